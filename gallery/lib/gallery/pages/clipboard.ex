defmodule Gallery.Pages.Clipboard do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Clipboard, group: "Display"

  example :basic, "With its text" do
    ~H"""
    <.clipboard
      id="invite"
      class="w-full max-w-sm"
      label="Invite link"
      value="https://example.com/join/x7k2"
      on-status-changed="copied"
    />
    """
  end

  example :button, "A button alone" do
    ~H"""
    <.clipboard id="command" value="mix salad.init">Copy the command</.clipboard>
    """
  end
end
