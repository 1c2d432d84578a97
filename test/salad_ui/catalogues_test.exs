defmodule SaladUI.CataloguesTest do
  use ExUnit.Case, async: true

  alias Expo.Message
  alias Gallery.Messages

  setup_all do
    [messages: for({message, _users} <- Messages.all(), do: message)]
  end

  test "the template and the catalogues are current" do
    stale = for {path, text} <- Messages.files(), File.read!(path) != text, do: path
    assert stale == [], "Run `mix gallery.messages`, and translate what it adds."
  end

  test "each catalogue has every message, with its placeholders, and says who translated it" do
    assert Enum.map(Messages.catalogues(), &Enum.at(Path.split(&1), 2)) ==
             ~w(ar de es fr ja pt zh)

    for path <- Messages.catalogues() do
      assert File.read!(path) =~ "Model-translated"
      po = Expo.PO.parse_file!(path)
      faulty = for message <- po.messages, not whole?(message, po), do: message.msgid
      assert {path, faulty} == {path, []}
    end
  end

  test "every attr that has English for a default is a message", %{messages: messages} do
    left =
      for module <- SaladUI.components(),
          {name, %{attrs: attrs}} <- module.__components__(),
          attr <- attrs,
          text <- texts_in(attr.opts[:default]),
          text =~ ~r/^\p{Lu}\p{Ll}|\p{L} \p{L}/u and text not in messages,
          do: {name, attr.name, text}

    assert left == []
  end

  test "every message that a script asks for is one that the server has", %{messages: messages} do
    known = for message <- messages, do: with({one, _other} <- message, do: one)

    asked =
      for path <- Path.wildcard("assets/js/**/*.ts"),
          [_, text] <- Regex.scan(~r/\bt(?:Plural)?\([\w.]+, "([^"]+)"/, File.read!(path)),
          do: text

    assert "Added %{count} tag" in asked
    assert Enum.reject(asked, &(&1 in known)) == []
  end

  defp whole?(%Message.Singular{msgid: english, msgstr: text}, _po),
    do: text != [""] and placeholders(text) == placeholders(english)

  # A form for one number may spell that number out, but the last is for many.
  defp whole?(%Message.Plural{msgid_plural: english, msgstr: forms}, po) do
    {needed, last} = {placeholders(english), Messages.forms(po) - 1}

    Map.keys(forms) == Enum.to_list(0..last) and placeholders(forms[last]) == needed and
      Enum.all?(forms, fn {_, text} ->
        text != [""] and placeholders(text) -- ["%{count}"] == needed -- ["%{count}"]
      end)
  end

  defp placeholders(text),
    do: ~r/%?\{\w+\}/ |> Regex.scan(Enum.join(text)) |> List.flatten() |> Enum.sort()

  defp texts_in(text) when is_binary(text), do: [text]
  defp texts_in(list) when is_list(list), do: Enum.flat_map(list, &texts_in/1)
  defp texts_in(map) when is_map(map) and not is_struct(map), do: texts_in(Map.values(map))
  defp texts_in(_other), do: []
end
