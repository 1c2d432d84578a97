defmodule SaladUI.Markup.AttrDefaults do
  @moduledoc false
  # The defaults of the library's attrs. This is compiled after the components, which import
  # `SaladUI.Wiring`, and so cannot be part of that module.

  @spec of(atom()) :: %{atom() => term()}
  for module <- SaladUI.components(),
      {name, %{kind: :def, attrs: attrs}} <- Code.ensure_compiled!(module).__components__() do
    defaults = for %{name: attr, opts: opts} <- attrs, into: %{}, do: {attr, opts[:default]}
    def of(unquote(name)), do: unquote(Macro.escape(defaults))
  end

  def of(name) do
    raise ArgumentError,
          "the library has no component #{inspect(name)}. For one of your own, use assign_wiring/2"
  end
end
