defmodule Gallery.Pages.Listbox do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Listbox, group: "Forms"

  def assigns, do: %{form: to_form(%{"sides" => ["Rice"]}, as: :meal)}

  def handle_event("validate", %{"meal" => params}, socket) do
    assign(socket, form: to_form(params, as: :meal))
  end

  example :form, "Several, with a filter" do
    ~H"""
    <.form
      for={@form}
      id="meal"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="save"
    >
      <.listbox
        field={@form[:sides]}
        label="Sides"
        options={[Warm: ~w(Rice Purée Fries), Cold: ~w(Salad Pickles)]}
        multiple
        filter
      />
    </.form>
    """
  end

  example :extended, "Extended selection", "Hold Shift or Ctrl to pick more than one." do
    ~H"""
    <.listbox
      id="files"
      class="w-full max-w-sm"
      label="Files"
      selection-mode="extended"
      on-value-changed="files_changed"
    >
      <.listbox_item :for={file <- ~w(mix.exs README.md LICENSE config.exs)} value={file}>
        {file}
      </.listbox_item>
    </.listbox>
    """
  end

  example :grid, "Grid" do
    ~H"""
    <.listbox
      id="size"
      class="w-full max-w-sm"
      label="Shoe size"
      options={36..47}
      columns={4}
      default-value={38}
    />
    """
  end
end
