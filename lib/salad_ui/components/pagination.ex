defmodule SaladUI.Pagination do
  @moduledoc """
  Links to the pages of a long list.

      <.pagination count={@total} page={@page} page-size={20} patch={&~p"/orders?page=\#{&1}"} />

  Or lay out the parts yourself:

      <.pagination>
        <.pagination_content>
          <.pagination_item><.pagination_previous disabled /></.pagination_item>
          <.pagination_item><.pagination_link href="?page=1" is-active>1</.pagination_link></.pagination_item>
          <.pagination_item><.pagination_next href="?page=2" /></.pagination_item>
        </.pagination_content>
      </.pagination>

  It needs no script, and has no commands. Its links take the styles of `SaladUI.Button`.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-page-changed` | `page`, as a string |

  The event goes to `phx-target`, or else to the LiveView or LiveComponent that renders the
  pagination. `Phoenix.LiveViewTest` finds a LiveComponent only through `phx-target`.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text

  @doc "Renders the landmark, and with `count` the links too."
  attr :count, :integer, default: nil, doc: "How many entries the list has."
  attr :page, :integer, default: 1, doc: "One that is out of range counts as the nearest."
  attr :"page-size", :integer, default: 10
  attr :"sibling-count", :integer, default: 1, doc: "Pages on each side of the current one."
  attr :"boundary-count", :integer, default: 1, doc: "Pages at each end."
  attr :patch, :any, default: nil, doc: "A function from a page's number to its path."
  attr :navigate, :any, default: nil, doc: "Likewise."
  attr :href, :any, default: nil, doc: "Likewise."
  attr :"on-page-changed", :any, default: nil, doc: "For buttons in place of links."
  attr :"previous-label", :string, default: "Previous"
  attr :"next-label", :string, default: "Next"
  attr :"page-label", :string, default: "Page {page}", doc: "What screen readers call a link."
  attr :"aria-label", :string, default: "Pagination"
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def pagination(%{count: nil} = assigns) do
    assigns = translate(assigns, [:"aria-label"])

    ~H"""
    <nav class={["salad-pagination-root", @class]} aria-label={assigns[:"aria-label"]} {aria(@rest)}>
      {render_slot(@inner_block)}
    </nav>
    """
  end

  def pagination(assigns) do
    for {key, least} <- [count: 0, "page-size": 1, "sibling-count": 0, "boundary-count": 0],
        not (is_integer(assigns[key]) and assigns[key] >= least) do
      raise ArgumentError,
            "expected the attr #{key} to be an integer from #{least} up, got: #{inspect(assigns[key])}"
    end

    if not is_integer(assigns.page) do
      raise ArgumentError,
            "expected the attr page to be an integer, got: #{inspect(assigns.page)}"
    end

    last = max(div(assigns.count - 1, assigns[:"page-size"]) + 1, 1)
    page = assigns.page |> max(1) |> min(last)
    window = window(page, last, assigns[:"sibling-count"], assigns[:"boundary-count"])

    assigns =
      assigns
      |> translate(~w(aria-label previous-label next-label page-label)a)
      |> assign_target()

    assigns =
      assign(assigns,
        previous: way_to(assigns, page > 1 && page - 1),
        next: way_to(assigns, page < last && page + 1),
        pages: Enum.map(window, &{&1, &1 != :gap && page_attrs(assigns, &1, page)})
      )

    ~H"""
    <nav
      class={["salad-pagination-root", @class]}
      data-pagination={@mark}
      aria-label={assigns[:"aria-label"]}
      {aria(@rest)}
    >
      <.pagination_content>
        <.pagination_item>
          <.pagination_previous label={assigns[:"previous-label"]} {@previous} />
        </.pagination_item>
        <.pagination_item :for={{page, attrs} <- @pages}>
          <.pagination_link :if={attrs} {attrs}>{page}</.pagination_link>
          <.pagination_ellipsis :if={!attrs} />
        </.pagination_item>
        <.pagination_item>
          <.pagination_next label={assigns[:"next-label"]} {@next} />
        </.pagination_item>
      </.pagination_content>
    </nav>
    """
  end

  @doc "Holds the items."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def pagination_content(assigns) do
    ~H"""
    <ul class={["salad-pagination-content", @class]} {aria(@rest)}>{render_slot(@inner_block)}</ul>
    """
  end

  @doc "Holds a link or an ellipsis."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def pagination_item(assigns) do
    ~H"""
    <li class={["salad-pagination-item", @class]} {aria(@rest)}>{render_slot(@inner_block)}</li>
    """
  end

  @doc "A link to a page, or with `phx-click` a button."
  attr :"is-active", :boolean, default: false, doc: "Marks the current page."
  attr :size, :string, default: "icon", values: ~w(default sm lg icon)
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(href navigate patch replace rel disabled)
  slot :inner_block, required: true

  def pagination_link(assigns) do
    ~H"""
    <SaladUI.Button.button
      type="button"
      variant={if assigns[:"is-active"], do: "outline", else: "ghost"}
      size={@size}
      class={["salad-pagination-link", @class]}
      aria-current={assigns[:"is-active"] && "page"}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </SaladUI.Button.button>
    """
  end

  @doc "A link to the page before."
  attr :label, :string, default: "Previous"
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(href navigate patch replace rel disabled)

  def pagination_previous(assigns) do
    assigns = translate(assigns, [:label])

    ~H"""
    <.pagination_link size="default" class={["salad-pagination-previous", @class]} {aria(@rest)}>
      <span class="salad-pagination-chevron"></span>
      <span class="salad-pagination-label">{@label}</span>
    </.pagination_link>
    """
  end

  @doc "A link to the page after."
  attr :label, :string, default: "Next"
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(href navigate patch replace rel disabled)

  def pagination_next(assigns) do
    assigns = translate(assigns, [:label])

    ~H"""
    <.pagination_link size="default" class={["salad-pagination-next", @class]} {aria(@rest)}>
      <span class="salad-pagination-label">{@label}</span>
      <span class="salad-pagination-chevron"></span>
    </.pagination_link>
    """
  end

  @doc "Stands for pages that are left out."
  attr :class, :any, default: nil
  attr :rest, :global

  def pagination_ellipsis(assigns) do
    ~H"""
    <span class={["salad-pagination-ellipsis", @class]} aria-hidden="true" {aria(@rest)}>…</span>
    """
  end

  # A bare `phx-click` goes to the LiveView. One that targets an element goes to that element's
  # owner, so the buttons target their own landmark, which gets a mark if it has no id.
  defp assign_target(%{rest: rest} = assigns) do
    cond do
      rest[:"phx-target"] || !assigns[:"on-page-changed"] ->
        assign(assigns, mark: nil, target: rest[:"phx-target"])

      rest[:id] ->
        assign(assigns, mark: nil, target: SaladUI.Wiring.owner_of(rest.id))

      true ->
        mark = System.unique_integer([:positive])
        assign(assigns, mark: mark, target: "[data-pagination='#{mark}']")
    end
  end

  # The window has the same length on every page, so the links stay under the pointer.
  defp window(_page, last, siblings, ends) when last <= 2 * (siblings + ends) + 3,
    do: Enum.to_list(1..last)

  defp window(page, last, siblings, ends) do
    from = (page - siblings) |> max(ends + 2) |> min(last - ends - 1 - 2 * siblings)
    to = from + 2 * siblings

    Enum.concat([
      1..ends//1,
      [if(from == ends + 2, do: from - 1, else: :gap)],
      from..to,
      [if(to == last - ends - 1, do: to + 1, else: :gap)],
      (last - ends + 1)..last//1
    ])
  end

  defp page_attrs(assigns, page, current) do
    label = String.replace(assigns[:"page-label"], "{page}", to_string(page))
    ["is-active": page == current, "aria-label": label] ++ way_to(assigns, page)
  end

  defp way_to(_assigns, false), do: [disabled: true]

  defp way_to(assigns, page) do
    case {Enum.find([:patch, :navigate, :href], &is_function(assigns[&1], 1)),
          assigns[:"on-page-changed"]} do
      {nil, nil} ->
        raise ArgumentError,
              "expected pagination to have on-page-changed, or a function of the page as its patch, navigate or href"

      {nil, event} ->
        ["phx-click": event, "phx-value-page": page, "phx-target": assigns.target]

      {kind, _event} ->
        [{kind, assigns[kind].(page)}]
    end
  end
end
