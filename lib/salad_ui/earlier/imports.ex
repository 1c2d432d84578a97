defmodule SaladUI.Earlier.Imports do
  @moduledoc false
  # What `use SaladUI` imports under the `:earlier` setting.

  alias SaladUI.Earlier

  @components ~w(
    accordion alert alert_dialog avatar badge breadcrumb button card chart checkbox collapsible
    dialog dropdown_menu form hover_card icon input label menu pagination popover progress
    radio_group scroll_area select separator sheet sidebar skeleton slider switch table tabs
    textarea toggle toggle_group tooltip
  )a

  @helpers ~w(
    add_event_mapping as_child button_variant dynamic field_errors has_error? json prepare_assign
  )a

  # Those modules have them here, and did not there.
  @newer ~w(
    checkbox_group dialog_close dropdown_menu_radio_group dropdown_menu_radio_item dropdown_menu_sub
    dropdown_menu_sub_content dropdown_menu_sub_trigger menu_checkbox_item menu_link_item
    menu_radio_group menu_radio_item menu_sub menu_sub_content menu_sub_trigger popover_anchor
    popover_close popover_description popover_title
  )a

  @spec components() :: [atom()]
  def components, do: @components

  @doc "For a `use SaladUI` that chooses no names itself, or else `nil`."
  @spec for_views([module()], term(), Macro.Env.t()) :: Macro.t()
  def for_views(library, opts, env) do
    if (opts == [] or match?([local: _], opts)) && release(env) do
      later = if release(env) == "1.0.0", do: [:toast, :event_mappings], else: []
      own = for {:local, index} <- opts, own <- Code.ensure_compiled!(index).components(), do: own
      names = [only: @components ++ @helpers ++ later ++ own, except: @newer]

      quote do
        unquote(SaladUI.Imports.Selection.quoted(library, names ++ opts, env))
        import SaladUI.Earlier.Helpers, except: [classes: 1], warn: false
      end
    end
  end

  @doc "For `use SaladUI, :component` in the app's modules, or else `nil`."
  @spec for_components(Macro.Env.t()) :: Macro.t()
  def for_components(env) do
    if not match?("SaladUI." <> _, inspect(env.module)) and release(env) do
      quote do
        import SaladUI.Earlier.Helpers, warn: false
        import SaladUI.Helpers, except: [classes: 1], warn: false
      end
    end
  end

  defp release(env), do: Earlier.release!(Application.compile_env(env, :salad_ui, :earlier, nil))
end
