defmodule Gallery.Pages.Index do
  @moduledoc false
  use Gallery.Page,
    title: "Introduction",
    group: "Guides",
    summary:
      "Components for Phoenix LiveView that keep their state through every patch, behave as " <>
        "real form fields, and cost almost nothing until they are used."

  example :taste, "A taste" do
    ~H"""
    <.dialog id="welcome" on-open="opened" on-close="closed">
      <.dialog_trigger><.button>Verify your phone</.button></.dialog_trigger>
      <.dialog_content>
        <.dialog_header>
          <.dialog_title>Verify your phone</.dialog_title>
          <.dialog_description>Enter the code that we sent you.</.dialog_description>
        </.dialog_header>
        <.pin_input id="code" label="Code" otp on-value-complete="verify" />
      </.dialog_content>
    </.dialog>
    """
  end
end
