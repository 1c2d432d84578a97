defmodule Gallery.Pages.Empty do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Empty, group: "Display"

  example :basic, "With a way to begin" do
    ~H"""
    <.empty
      variant="outline"
      title="No invoices yet"
      description="Send your first one, or bring them in from a file."
    >
      <:media>
        <svg
          viewBox="0 0 20 20"
          fill="none"
          stroke="currentColor"
          stroke-width="1.5"
          aria-hidden="true"
        >
          <path d="M5 2.5h7l3 3v12H5zM8 10h4M8 13h4" stroke-linejoin="round" />
        </svg>
      </:media>
      <.button>New invoice</.button>
      <.button variant="outline">Import</.button>
    </.empty>
    """
  end
end
