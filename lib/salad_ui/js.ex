defmodule SaladUI.JS do
  @moduledoc "Drives components from the browser, with no round trip."

  alias Phoenix.LiveView.JS

  @type command :: String.t() | atom()

  @doc """
  Sends a command to the nearest component at or above the target. Chains run in order.

      <.button phx-click={SaladUI.JS.dispatch_command("open", to: "#confirm")}>Delete</.button>

      JS.push("save")
      |> SaladUI.JS.dispatch_command("set_value", to: "#faq", detail: %{value: "billing"})

  ## Options

    * `:to` - the target, as for `Phoenix.LiveView.JS.dispatch/2`. Defaults to the element that
      has the binding.
    * `:detail` - the command's params.
  """
  @spec dispatch_command(JS.t(), command(), keyword()) :: JS.t()
  def dispatch_command(js, command, opts) do
    {params, opts} = opts |> Keyword.validate!([:to, :detail]) |> Keyword.pop(:detail)
    JS.dispatch(js, "salad_ui:command", [detail: command!(command, params || %{})] ++ opts)
  end

  @doc "See `dispatch_command/3`."
  @spec dispatch_command(JS.t() | command(), command() | keyword()) :: JS.t()
  def dispatch_command(command, opts) when is_list(opts),
    do: dispatch_command(%JS{}, command, opts)

  def dispatch_command(js, command), do: dispatch_command(js, command, [])

  @doc "See `dispatch_command/3`."
  @spec dispatch_command(command()) :: JS.t()
  def dispatch_command(command), do: dispatch_command(%JS{}, command, [])

  @doc false
  @spec command!(term(), term()) :: %{command: String.t(), params: map()}
  def command!(command, params) do
    if not (is_binary(command) or is_atom(command)) or command in [nil, ""] do
      raise ArgumentError, ~s(expected a command such as "open", got: #{inspect(command)})
    end

    if not (is_map(params) or Keyword.keyword?(params)) do
      raise ArgumentError,
            "expected the params of #{inspect(command)} to be a map, got: #{inspect(params)}"
    end

    params = if is_map(params), do: params, else: Map.new(params)
    %{command: to_string(command), params: plain(params)}
  end

  # The app's JSON library encodes the params. It may know neither `%JS{}` nor Jason's structs.
  defp plain(js) when is_struct(js, JS), do: plain(Map.from_struct(js).ops)

  defp plain(%Jason.OrderedObject{values: pairs}),
    do: Map.new(pairs, fn {key, value} -> {to_string(key), plain(value)} end)

  defp plain(map) when is_map(map) and not is_struct(map),
    do: Map.new(map, fn {key, value} -> {key, plain(value)} end)

  defp plain(list) when is_list(list), do: Enum.map(list, &plain/1)
  defp plain(other), do: other
end
