defmodule Gallery.Pages.Editable do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Editable, group: "Forms"

  def assigns, do: %{form: to_form(%{"title" => "Launch plan"}, as: :doc)}

  def handle_event("validate", %{"doc" => params}, socket) do
    assign(socket, form: to_form(params, as: :doc))
  end

  example :form, "With controls" do
    ~H"""
    <.form
      for={@form}
      id="doc"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="save"
    >
      <.editable field={@form[:title]} label="Title" placeholder="Untitled" controls />
    </.form>
    """
  end

  example :resizing, "As wide as its text", "A double click starts the edit." do
    ~H"""
    <.editable
      id="nickname"
      aria-label="Nickname"
      placeholder="Add a nickname"
      activation-mode="dblclick"
      auto-resize
      on-value-commit="renamed"
      on-value-revert="kept"
    />
    """
  end
end
