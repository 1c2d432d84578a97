defmodule Gallery.Pages.Label do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Label, group: "Forms"

  example :basic, "For an input, and for a component" do
    ~H"""
    <div class="grid gap-4 w-full max-w-sm">
      <.form_item>
        <.label for="city">City</.label>
        <.input id="city" />
      </.form_item>
      <.form_item>
        <.label for="country">Country</.label>
        <.select id="country" placeholder="Choose" options={~w(Chile Kenya Norway)} />
      </.form_item>
    </div>
    """
  end
end
