defmodule SaladUI do
  @moduledoc """
  Components for Phoenix LiveView.

  `use SaladUI` imports the components, and `SaladUI.Helpers`. `mix salad.init` adds it to the
  app's `html_helpers`, without the names that the app defines itself:

      use SaladUI, names: "0.2", except: [button: 1, icon: 1, input: 1, table: 1]

  ## Options

    * `:names` - the version whose names are imported. A later release adds no name to it, so an
      upgrade never clashes with a function of the app. `"0.2"` has every component, and leaves
      out `dynamic/1`, which `Ecto.Query` has too. Defaults to `"0.1"`.
    * `:only`, `:except` - lists of what to import or leave out. `:dialog` and `SaladUI.Dialog`
      stand for a component with all of its parts; `:dialog_title` and `dialog: 1` for one function.
      They may name what `:names` does not have.
    * `:prefix` - with `"ui"`, `<.button>` is `<.ui_button>`.
    * `:local` - the index of the app's own components, which `mix salad.add` writes. They take
      the place of the library's, and are imported whatever `:names` is.

  It can be used more than once:

      use SaladUI, names: "0.2", except: [button: 1]
      use SaladUI, only: [button: 1], prefix: "ui"

  In an app of the earlier SaladUI, a line with no options imports what it did there: see
  `SaladUI.Earlier`.

  `use SaladUI, :component` sets up a module that defines components of its own, with
  `Phoenix.Component` and `SaladUI.Helpers`.
  """

  use SaladUI.Index, dir: "salad_ui/components"

  alias SaladUI.Earlier

  defmacro __using__(:component) do
    quote do
      use Phoenix.Component

      import SaladUI.Helpers
      unquote(Earlier.Imports.for_components(__CALLER__))

      alias Phoenix.LiveView.JS
    end
  end

  defmacro __using__(opts) do
    {opts, _binding} = Code.eval_quoted(opts, [], __CALLER__)

    Earlier.Imports.for_views(components(), opts, __CALLER__) ||
      SaladUI.Imports.Selection.quoted(components(), opts, __CALLER__)
  end
end
