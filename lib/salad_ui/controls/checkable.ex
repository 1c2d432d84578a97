defmodule SaladUI.Checkable do
  @moduledoc "The markup of checkboxes and switches: native boxes, after the empty value that they override."

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Wiring

  alias SaladUI.Earlier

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
      |> derive(
        checked: if(@indeterminate, do: "indeterminate", else: @checked),
        on: @on and not @indeterminate
      )
      |> wire(:checkbox, ~w(
        checked default-checked controlled disabled readonly required invalid
      )a)

    # The box takes the global attributes, since a click on its label would reach the root twice.
    ~H"""
    <div
      id={@id}
      class="salad-check-field"
      phx-hook="SaladUI"
      data-component={@component}
      data-part="root"
      data-state={Earlier.on?() && switch_state(@component, @on)}
      data-sleep={!@indeterminate or "later"}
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
        data-state={switch_state(@component, @on)}
        checked={@on}
        disabled={@disabled}
        required={@required}
        aria-readonly={@readonly && "true"}
        aria-invalid={@invalid && "true"}
        aria-describedby={@describedby}
        {Map.merge(Map.new(@input_attrs), aria(@rest))}
      />
      <.field_label id={@id} text={@label} for={"#{@id}-input"} />
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  @doc """
  Renders the hidden inputs of a group of checkboxes, which submit what its boxes cannot: the empty
  list, and the `locked` values of boxes that are ticked and disabled.
  """
  attr :name, :any, required: true
  attr :chosen, :list, required: true
  attr :locked, :list, required: true
  attr :rest, :global, include: ~w(disabled form)

  def group_inputs(%{name: nil} = assigns) do
    ~H"""
    <.field_inputs value={@chosen} multiple {@rest} />
    """
  end

  def group_inputs(assigns) do
    # With no script, an empty entry would join the ticked values. So while there are some, the
    # empty value has a name without `[]`, which any ticked box overrides.
    # The radio is never picked. It lets `Phoenix.LiveViewTest.form/3` take `[""]` for the group.
    # The span is always there, since a patch replaces the boxes if their siblings come and go.
    ~H"""
    <span hidden>
      <%= if @chosen != [] do %>
        <input
          type="hidden"
          name={String.replace_suffix(list_name(@name), "[]", "")}
          value=""
          data-field-text
          {Map.take(@rest, [:disabled, :form])}
        />
        <input
          type="radio"
          hidden
          name={list_name(@name)}
          value=""
          {Map.take(@rest, [:disabled, :form])}
        />
      <% end %>
    </span>
    <.field_inputs
      name={if @chosen == [] or @locked != [], do: @name}
      value={@locked}
      multiple
      autocomplete="off"
      data-name={list_name(@name)}
      {@rest}
    />
    """
  end

  defp switch_state("switch", on?), do: if(on?, do: "checked", else: "unchecked")
  defp switch_state("checkbox", _on?), do: nil
end
