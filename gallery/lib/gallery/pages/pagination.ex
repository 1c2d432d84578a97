defmodule Gallery.Pages.Pagination do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Pagination, group: "Navigation"

  def assigns, do: %{linked: 5, clicked: 1}
  def handle_params(params, socket), do: assign(socket, linked: number(params["page"], 5))
  def handle_event("turn", params, socket), do: assign(socket, clicked: number(params["page"], 1))

  defp number(text, usual) do
    case Integer.parse(to_string(text)) do
      {page, ""} -> page
      _ -> usual
    end
  end

  example :basic, "Links", "The page is in the URL." do
    ~H"""
    <.pagination count={240} page={@linked} page-size={20} patch={&"/pagination?page=#{&1}"} />
    """
  end

  example :events, "Buttons" do
    ~H"""
    <.pagination
      id="comments"
      count={42}
      page={@clicked}
      on-page-changed="turn"
      aria-label="Comments"
    />
    """
  end
end
