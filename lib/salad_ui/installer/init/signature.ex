defmodule SaladUI.Installer.Init.Signature do
  @moduledoc false
  # Reads from source what a function component takes, to tell whether another can stand in for it.

  alias SaladUI.Installer.Text

  @global ~r/^(id|class|title|style|hidden|role|tabindex|autofocus|(phx|aria|data)-.*)$/

  @doc "What the component `name` takes in `source` and not in `other`, as text for the user."
  @spec missing_inputs(binary(), binary(), atom()) :: [String.t()]
  def missing_inputs(source, other, name) do
    {statements, others} = {statements(source), inputs(statements(other), name)}

    inputs =
      for {input, values} <- inputs(statements, name),
          text <- lacking(input, values, others[input]),
          do: text

    # A clause may take a value that no attr declares, such as another set's icons.
    known = ["hero-" | List.flatten(Map.values(others))]
    inputs ++ for(text <- matched(statements, name), text not in known, do: inspect(text))
  end

  defp lacking(input, _values, nil), do: if(input =~ @global, do: [], else: [input])
  defp lacking(_input, _values, :any), do: []
  defp lacking(input, :any, _allowed), do: ["any #{input}"]

  defp lacking(input, values, allowed),
    do: for(value <- values -- [nil | allowed], do: "#{input}=#{inspect(value)}")

  defp statements(source) do
    for {:defmodule, _, [_, [do: {:__block__, _, body}]]} <- Macro.prewalker(Text.parse(source)),
        statement <- body,
        do: statement
  end

  # Each attr and slot that is declared between the function and the one before it, with its values.
  defp inputs(statements, name) do
    constants = for {:@, _, [{key, _, [value]}]} <- statements, into: %{}, do: {key, value}

    statements
    |> Enum.take_while(&(head(&1, name) == nil))
    |> Enum.reverse()
    |> Enum.take_while(&(not match?({kind, _, _} when kind in [:def, :defp], &1)))
    |> Enum.flat_map(&declared(&1, constants))
    |> Map.new()
  end

  defp declared({:attr, _, [_name, :global | opts]}, constants) do
    case list(List.first(opts, [])[:include] || [], constants) do
      :any -> [{"attrs that are computed", :any}]
      names -> for name <- names, do: {name, :any}
    end
  end

  defp declared({:attr, _, [name, _type | opts]}, constants),
    do: [{to_string(name), list(List.first(opts, [])[:values], constants)}]

  defp declared({:slot, _, [name | _]} = slot, _constants) do
    attrs = for {:attr, _, [attr | _]} <- Macro.prewalker(slot), do: "<:#{name} #{attr}>"
    for input <- ["<:#{name}>" | attrs], do: {input, :any}
  end

  defp declared(_statement, _constants), do: []

  defp list({:@, _, [{key, _, _}]}, constants), do: list(constants[key], %{})

  defp list(node, _constants) do
    values = if match?({:sigil_w, _, _}, node), do: Macro.expand(node, __ENV__), else: node
    if is_list(values) and Macro.quoted_literal?(values), do: values, else: :any
  end

  defp matched(statements, name) do
    for statement <- statements,
        text when is_binary(text) <- Macro.prewalker(head(statement, name)),
        uniq: true,
        do: text
  end

  defp head({:def, _, [{:when, _, [{name, _, [_]} | _]} = head | _]}, name), do: head
  defp head({:def, _, [{name, _, [_]} = head | _]}, name), do: head
  defp head(_statement, _name), do: nil
end
