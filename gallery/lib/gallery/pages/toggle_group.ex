defmodule Gallery.Pages.ToggleGroup do
  @moduledoc false
  use Gallery.Page, component: SaladUI.ToggleGroup, group: "Forms"

  def assigns, do: %{form: to_form(%{"align" => "Center", "style" => ["bold"]}, as: :text)}

  def handle_event("validate", %{"text" => params}, socket) do
    assign(socket, form: to_form(params, as: :text))
  end

  example :form, "One, and several" do
    ~H"""
    <.form for={@form} id="text" class="grid gap-4" phx-change="validate">
      <.toggle_group
        field={@form[:align]}
        label="Align"
        variant="outline"
        options={~w(Start Center End)}
        on-value-changed="aligned"
      />
      <.toggle_group :let={builder} field={@form[:style]} label="Style" multiple>
        <.toggle_group_item builder={builder} value="bold" aria-label="Bold">
          <b>B</b>
        </.toggle_group_item>
        <.toggle_group_item builder={builder} value="italic" aria-label="Italic">
          <i>I</i>
        </.toggle_group_item>
        <.toggle_group_item builder={builder} value="strike" aria-label="Strike" disabled>
          <s>S</s>
        </.toggle_group_item>
      </.toggle_group>
    </.form>
    """
  end

  example :vertical, "Vertical and small, always with one pressed" do
    ~H"""
    <.toggle_group
      id="period"
      aria-label="Period"
      options={~w(Day Week Month)}
      default-value="Week"
      orientation="vertical"
      size="sm"
      deselectable={false}
    />
    """
  end
end
