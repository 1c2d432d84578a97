defmodule Gallery.Pages.Header do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Header, group: "Display"

  example :actions, "With actions", "Beside a primary button, one with no variant steps back." do
    ~H"""
    <.header>
      Orders
      <:subtitle>Those of the last 30 days.</:subtitle>
      <:actions>
        <.button>Export</.button>
        <.button variant="primary">New order</.button>
      </:actions>
    </.header>
    """
  end
end
