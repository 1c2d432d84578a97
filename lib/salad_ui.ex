defmodule SaladUI do
  @moduledoc """
  Components for Phoenix LiveView.

  `use SaladUI` imports every component:

      defmodule MyAppWeb.SettingsLive do
        use MyAppWeb, :live_view
        use SaladUI
      end

  `use SaladUI, :component` sets up a module that defines components of its own, with
  `Phoenix.Component` and `SaladUI.Helpers`.
  """

  @pattern Path.join(__DIR__, "salad_ui/components/*.ex")
  @files Path.wildcard(@pattern)

  @doc false
  @spec __mix_recompile__?() :: boolean()
  def __mix_recompile__?, do: Path.wildcard(@pattern) != @files

  @doc "Lists the modules that define components."
  @spec components() :: [module()]
  def components do
    for file <- @files, do: Module.concat(SaladUI, Macro.camelize(Path.basename(file, ".ex")))
  end

  defmacro __using__(:component) do
    quote do
      use Phoenix.Component

      import SaladUI.Helpers

      alias Phoenix.LiveView.JS
    end
  end

  defmacro __using__([]) do
    imports = for module <- components(), do: quote(do: import(unquote(module), warn: false))

    [
      quote(
        do: import(SaladUI.Helpers, except: [position: 2, position: 3, position: 4], warn: false)
      )
      | imports
    ]
  end
end
