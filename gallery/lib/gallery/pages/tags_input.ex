defmodule Gallery.Pages.TagsInput do
  @moduledoc false
  use Gallery.Page, component: SaladUI.TagsInput, group: "Forms"

  def assigns, do: %{form: to_form(%{"topics" => ["Elixir", "Live view"]}, as: :post)}

  def handle_event("validate", %{"post" => params}, socket) do
    assign(socket, form: to_form(params, as: :post))
  end

  example :form, "In a form", "Try pasting a column from a spreadsheet." do
    ~H"""
    <.form
      for={@form}
      id="post"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="save"
    >
      <.tags_input field={@form[:topics]} label="Topics" placeholder="Add a topic" clearable />
    </.form>
    """
  end

  example :limited, "With a pattern and a limit" do
    ~H"""
    <.tags_input
      id="invites"
      class="w-full max-w-sm"
      label="Invite"
      placeholder="name@example.com"
      pattern=".+@.+"
      max={2}
      invalid-text="Enter up to two email addresses."
      on-value-invalid="refused"
    />
    """
  end
end
