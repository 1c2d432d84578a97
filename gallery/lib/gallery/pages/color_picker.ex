defmodule Gallery.Pages.ColorPicker do
  @moduledoc false
  use Gallery.Page, component: SaladUI.ColorPicker, group: "Forms"

  def assigns, do: %{form: to_form(%{"color" => "#3b82f6"}, as: :brand)}

  def handle_event("validate", %{"brand" => params}, socket) do
    assign(socket, form: to_form(params, as: :brand))
  end

  example :form, "In a form", "Try typing `#ABC` or `rebeccapurple`." do
    ~H"""
    <.form
      for={@form}
      id="brand"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="save"
    >
      <.color_picker
        field={@form[:color]}
        label="Brand colour"
        swatches={~w(#ef4444 #f59e0b #22c55e #3b82f6 #a855f7 #000000)}
      />
    </.form>
    """
  end

  example :inline, "Inline, with opacity" do
    ~H"""
    <.color_picker
      id="tint"
      label="Tint"
      default-value="hsla(150, 60%, 40%, 0.8)"
      format="hsl"
      channels="hsl"
      alpha
      inline
      on-value-change-end="tint_set"
    />
    """
  end

  example :formats, "RGB, HSL or HSB", "It submits hex, whichever the panel shows." do
    ~H"""
    <form id="theme" class="w-full max-w-sm" phx-change="theme_changed">
      <.color_picker
        name="accent"
        label="Accent"
        default-value="#3b82f6"
        alpha
        format-switcher
        on-format-changed="format_changed"
      />
    </form>
    """
  end
end
