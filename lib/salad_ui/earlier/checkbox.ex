defmodule SaladUI.Earlier.Checkbox do
  @moduledoc false
  # A checkbox with nothing around it, so that `peer-checked:` matches on what follows it.

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Field

  alias SaladUI.Earlier

  # These need a root, or the script.
  @newer ~w(label description controlled indeterminate readonly on-checked-changed)a

  @spec applies?(map()) :: boolean()
  def applies?(assigns),
    do: Earlier.on?() and assigns.errors == [] and not Enum.any?(@newer, &assigns[&1])

  @spec render(map()) :: Phoenix.LiveView.Rendered.t()
  def render(assigns) do
    assigns = assigns |> assign_native_field() |> assign_on_off(:checked, :"default-checked")

    ~H"""
    <input
      :if={@name}
      type="hidden"
      name={@name}
      value="false"
      disabled={@disabled}
      form={@rest[:form]}
    />
    <input
      type="checkbox"
      id={@input_id}
      class={["salad-checkbox", Earlier.marker(:checkbox), @class]}
      name={@name}
      value="true"
      checked={@on}
      disabled={@disabled}
      required={@required}
      aria-invalid={@invalid && "true"}
      {aria(@rest)}
    />
    """
  end
end
