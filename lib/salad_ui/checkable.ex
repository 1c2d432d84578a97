defmodule SaladUI.Checkable do
  @moduledoc "The markup that a checkbox and a switch share: a native box, after the \"false\" that it overrides."

  use SaladUI, :component

  import SaladUI.Field

  @doc ~s(Renders a `"checkbox"` or a `"switch"` from that component's assigns.)
  @spec checkable(map(), String.t()) :: Phoenix.LiveView.Rendered.t()
  def checkable(assigns, component) do
    assigns =
      assigns
      |> assign_any_id()
      |> assign_field(false)
      |> assign_on_off(:checked, :"default-checked")
      |> Map.put(:component, component)
      |> Map.put_new(:indeterminate, false)

    # The box takes the global attributes, since a click on its label would reach the root twice.
    assigns =
      assigns
      |> assign_derived(:checked, [:indeterminate], state(assigns))
      |> assign_derived(:on, [:indeterminate], assigns.on and not assigns.indeterminate)
      |> assign_wiring([
        :checked,
        "default-checked": false,
        controlled: false,
        disabled: false,
        readonly: false,
        required: false,
        invalid: false
      ])

    ~H"""
    <div
      id={@id}
      class="salad-check-field"
      phx-hook="SaladUI"
      data-component={@component}
      data-part="root"
      data-sleep={!@indeterminate}
      data-options={@data_options}
      data-event-mappings={@data_events}
      phx-target={@rest[:"phx-target"]}
    >
      <.field_inputs
        name={@name}
        value={to_string(@on and !@name)}
        disabled={@disabled}
        {@input_attrs}
      />
      <input
        type="checkbox"
        id={"#{@id}-input"}
        class={["salad-#{@component}", @class]}
        data-part="hidden-input"
        data-field={!!@name}
        name={@name}
        value={@name && "true"}
        role={@component == "switch" && "switch"}
        checked={@on}
        disabled={@disabled}
        required={@required}
        aria-readonly={@readonly && "true"}
        aria-invalid={@invalid && "true"}
        aria-describedby={@describedby}
        {Map.merge(Map.new(@input_attrs), SaladUI.Aria.spell(@rest))}
      />
      <.field_label id={@id} text={@label} for={"#{@id}-input"} />
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  defp state(%{indeterminate: true}), do: "indeterminate"
  defp state(assigns), do: assigns.checked
end
