defmodule SaladUI.Sidebar do
  @moduledoc """
  An app's side navigation, which collapses, and becomes a sheet on a phone.

      <.sidebar_provider>
        <.sidebar id="nav" collapsible="icon" hotkey="mod+b" remember>
          <.sidebar_content>
            <.sidebar_menu>
              <.sidebar_menu_item>
                <.sidebar_menu_button navigate={~p"/inbox"} tooltip="Inbox" is_active>
                  <.icon name="hero-inbox" /> <span>Inbox</span>
                </.sidebar_menu_button>
              </.sidebar_menu_item>
            </.sidebar_menu>
          </.sidebar_content>
        </.sidebar>
        <.sidebar_inset><.sidebar_trigger target="nav" /> …</.sidebar_inset>
      </.sidebar_provider>

  Below 48rem the same markup is a modal sheet, which a link or an entry with `phx-click` closes.
  Set its size with the CSS variables `--salad-sidebar-width`, `--salad-sidebar-width-icon` and
  `--salad-sidebar-height`.

  | Attr | Value | Effect |
  |---|---|---|
  | `variant` | `sidebar` | A column from edge to edge. |
  | | `floating` | A card with room around it. |
  | | `inset` | Bare, while the page beside it is a card. |
  | `collapsible` | `offcanvas` | Collapses out of sight, so give it a `sidebar_trigger/1` or a `hotkey`. |
  | | `icon` | Collapses to its entries' icons. |
  | | `none` | Never collapses, and is no sheet on a phone. |

  If collapsing hides what has the focus, the focus goes to the trigger.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-state-changed` | `state`: `"expanded"` or `"collapsed"` |
  | `on-open`, `on-close` | `open`, for the sheet |

  ## Commands

  `open`, `close`, `toggle` and `focus`.

  ## Keys

  | Key | Action |
  |---|---|
  | The `hotkey` | Toggles the sidebar. |
  | Escape | Closes the sheet. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Text
  import SaladUI.Wiring

  alias SaladUI.{Earlier, Tooltip}

  @sides ~w(left right)
  @variants ~w(sidebar floating inset)
  @modes ~w(offcanvas icon none)
  @states ~w(expanded collapsed)

  @doc "Lays out a sidebar beside a `sidebar_inset/1`."
  attr :style, :map, default: %{}, doc: "Inline styles, which a strict CSP blocks."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_provider(assigns) do
    ~H"""
    <div
      class={["salad-sidebar-provider", Earlier.marker(:sidebar_provider), @class]}
      {inline_style(@style)}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "Renders the sidebar."
  attr :id, :string, required: true
  attr :side, :string, default: "left", values: @sides, doc: "Mirrored in right-to-left text."
  attr :variant, :string, default: "sidebar", values: @variants
  attr :collapsible, :string, default: "offcanvas", values: @modes
  attr :state, :string, default: "expanded", values: @states, doc: "Applies when it changes."
  attr :is_mobile, :boolean, default: false, doc: "Makes it a sheet at any width."
  attr :remember, :boolean, default: false, doc: "Keeps the state in the browser's storage."
  attr :hotkey, :string, default: nil, doc: "Such as `\"mod+b\"`: ⌘B on a Mac, else Ctrl+B."
  attr :label, :string, default: "Sidebar", doc: "What screen readers call it."
  attr :style, :map, default: %{}, doc: "Inline styles, which a strict CSP blocks."
  attr :"on-state-changed", :any, default: nil
  attr :"on-open", :any, default: nil
  attr :"on-close", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar(assigns) do
    assigns =
      assigns
      |> check_attrs!(side: @sides, variant: @variants, collapsible: @modes, state: @states)
      |> derive(mobile: @is_mobile)
      |> translate([:label])
      |> wire(:sidebar, ~w(hotkey state collapsible remember)a, mobile: false)

    ~H"""
    <div
      id={@id}
      class={["salad-sidebar-root", Earlier.marker(:sidebar)]}
      phx-hook="SaladUI"
      phx-toggle-sidebar={toggle_sidebar()}
      data-component="sidebar"
      data-part="root"
      data-side={@side}
      data-variant={@variant}
      data-state={@state}
      data-collapsible={if @state == "collapsed", do: @collapsible, else: ""}
      data-sheet={@collapsible != "none" && if(@is_mobile, do: "always", else: "narrow")}
      data-options={@data_options}
      data-event-mappings={@data_events}
      {inline_style(@style)}
      {aria(@rest)}
    >
      <div class="salad-sidebar-positioner" data-part="positioner">
        <div
          class={["salad-sidebar-panel", @class]}
          data-part="content"
          role="navigation"
          aria-label={@label}
        >
          {render_slot(@inner_block)}
        </div>
      </div>
    </div>
    """
  end

  @doc "The JS command that toggles the sidebar with this id, or else the one around the element."
  @spec toggle_sidebar(String.t() | JS.t() | tuple()) :: JS.t()
  def toggle_sidebar(target \\ %JS{})

  def toggle_sidebar(id) when is_binary(id),
    do: SaladUI.JS.dispatch_command("toggle", to: "#" <> id)

  def toggle_sidebar(js) when is_struct(js, JS), do: SaladUI.JS.dispatch_command(js, "toggle")
  def toggle_sidebar({_state, _other_state}), do: toggle_sidebar()

  @doc "A button that toggles a sidebar. It shows an icon, or what it holds."
  attr :target, :string, required: true, doc: "The sidebar's id."
  attr :as, :any, default: "button", doc: "A tag's name or a function component."
  attr :"aria-label", :string, default: "Toggle the sidebar"
  attr :class, :any, default: nil
  attr :rest, :global, default: %{type: "button"}
  slot :inner_block

  def sidebar_trigger(assigns) do
    assigns = translate(assigns, [:"aria-label"])

    ~H"""
    <.dynamic
      tag={@as}
      class={["salad-sidebar-trigger", @class]}
      phx-click={toggle_sidebar(@target)}
      aria-controls={@target}
      data-sidebar-trigger
      data-icon={@inner_block == []}
      aria-label={assigns[:"aria-label"]}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </.dynamic>
    """
  end

  @doc "A strip along the sidebar's edge that toggles it, for the pointer."
  attr :"aria-label", :string, default: "Toggle the sidebar"
  attr :class, :any, default: nil
  attr :rest, :global

  def sidebar_rail(assigns) do
    assigns = translate(assigns, [:"aria-label"])

    ~H"""
    <button
      type="button"
      class={["salad-sidebar-rail", @class]}
      tabindex="-1"
      data-action="toggle"
      aria-label={assigns[:"aria-label"]}
      {aria(@rest)}
    ></button>
    """
  end

  @doc "The page beside the sidebar."
  attr :as, :any, default: "main", doc: "A tag's name or a function component."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_inset(assigns) do
    ~H"""
    <.dynamic tag={@as} class={["salad-sidebar-inset", @class]} {aria(@rest)}>
      {render_slot(@inner_block)}
    </.dynamic>
    """
  end

  @doc "A text field, such as for a search."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(name value type placeholder autocomplete disabled form)

  def sidebar_input(assigns) do
    ~H"""
    <input class={["salad-sidebar-input", @class]} {aria(@rest)} />
    """
  end

  @doc "Stays at the top."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_header(assigns) do
    ~H"""
    <div class={["salad-sidebar-header", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end

  @doc "Scrolls between the header and the footer."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_content(assigns) do
    ~H"""
    <div class={["salad-sidebar-content", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end

  @doc "Stays at the bottom."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_footer(assigns) do
    ~H"""
    <div class={["salad-sidebar-footer", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end

  @doc "A line between groups."
  attr :class, :any, default: nil
  attr :rest, :global

  def sidebar_separator(assigns) do
    ~H"""
    <hr class={["salad-sidebar-separator", @class]} {aria(@rest)} />
    """
  end

  @doc "A section of the sidebar."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_group(assigns) do
    ~H"""
    <div class={["salad-sidebar-group", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end

  @doc "A group's heading."
  attr :as, :any, default: "div", doc: "A tag's name or a function component."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_group_label(assigns) do
    ~H"""
    <.dynamic tag={@as} class={["salad-sidebar-group-label", @class]} {aria(@rest)}>
      {render_slot(@inner_block)}
    </.dynamic>
    """
  end

  @doc "A small button beside a group's heading."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_group_action(assigns) do
    ~H"""
    <button class={["salad-sidebar-group-action", @class]} type="button" {aria(@rest)}>
      {render_slot(@inner_block)}
    </button>
    """
  end

  @doc "What a group holds."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_group_content(assigns) do
    ~H"""
    <div class={["salad-sidebar-group-content", @class]} {aria(@rest)}>
      {render_slot(@inner_block)}
    </div>
    """
  end

  @doc "A list of entries."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_menu(assigns) do
    ~H"""
    <ul class={["salad-sidebar-menu", @class]} {aria(@rest)}>{render_slot(@inner_block)}</ul>
    """
  end

  @doc "One entry."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_menu_item(assigns) do
    ~H"""
    <li class={["salad-sidebar-menu-item", Earlier.marker(:sidebar_menu_item), @class]} {aria(@rest)}>
      {render_slot(@inner_block)}
    </li>
    """
  end

  @doc "An entry's button, or with `navigate`, `patch` or `href` its link. Put the icon first."
  attr :variant, :string, default: "default", values: ~w(default outline)
  attr :size, :string, default: "default", values: ~w(default sm lg)
  attr :is_active, :boolean, default: false, doc: "Marks the current page."
  attr :tooltip, :string, default: nil, doc: "Shows while the sidebar is collapsed to icons."
  attr :as, :any, default: "button", doc: "A tag's name or a function component."
  attr :is_mobile, :boolean, default: false, doc: "Has no effect: the styles follow the sidebar."
  attr :state, :string, default: "expanded", doc: "Has no effect."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(href navigate patch replace method target rel disabled)
  slot :inner_block, required: true

  def sidebar_menu_button(%{tooltip: nil} = assigns), do: entry(assigns)

  # As another component's trigger, it is marked outside the tooltip, where that one can find it.
  def sidebar_menu_button(%{rest: %{"data-part": _}} = assigns) do
    {part, rest} = Map.split(assigns.rest, ~w(data-part data-value data-disabled)a)
    assigns = assign(assigns, part: part, rest: rest)

    ~H"""
    <div {@part}>{with_tooltip(assigns)}</div>
    """
  end

  def sidebar_menu_button(assigns), do: with_tooltip(assigns)

  defp with_tooltip(assigns) do
    ~H"""
    <Tooltip.tooltip id={@rest[:id] && "#{@rest[:id]}-tooltip"} class="salad-sidebar-tooltip">
      <Tooltip.tooltip_trigger>{entry(assigns)}</Tooltip.tooltip_trigger>
      <Tooltip.tooltip_content side="right">{@tooltip}</Tooltip.tooltip_content>
    </Tooltip.tooltip>
    """
  end

  @doc "A small button at the end of an entry."
  attr :show_on_hover, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_menu_action(assigns) do
    ~H"""
    <button
      type="button"
      class={["salad-sidebar-menu-action", @class]}
      data-on-hover={@show_on_hover}
      {aria(@rest)}
    >{render_slot(@inner_block)}</button>
    """
  end

  @doc "A count at the end of an entry."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_menu_badge(assigns) do
    ~H"""
    <span class={["salad-sidebar-menu-badge", @class]} {aria(@rest)}>{render_slot(@inner_block)}</span>
    """
  end

  @doc "Stands for an entry that is loading."
  attr :show_icon, :boolean, default: false
  attr :class, :any, default: nil
  attr :rest, :global

  def sidebar_menu_skeleton(assigns) do
    ~H"""
    <div
      class={["salad-sidebar-menu-skeleton", @class]}
      aria-hidden="true"
      data-icon={@show_icon}
      {aria(@rest)}
    >
    </div>
    """
  end

  @doc "A list of entries below another."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_menu_sub(assigns) do
    ~H"""
    <ul class={["salad-sidebar-menu-sub", @class]} {aria(@rest)}>{render_slot(@inner_block)}</ul>
    """
  end

  @doc "One entry of a `sidebar_menu_sub/1`."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def sidebar_menu_sub_item(assigns) do
    ~H"""
    <li class={["salad-sidebar-menu-item", @class]} {aria(@rest)}>
      {render_slot(@inner_block)}
    </li>
    """
  end

  @doc "The link of a `sidebar_menu_sub_item/1`."
  attr :size, :string, default: "md", values: ~w(sm md)
  attr :is_active, :boolean, default: false, doc: "Marks the current page."
  attr :as, :any, default: "a", doc: "A tag's name or a function component."
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(href navigate patch replace method target rel)
  slot :inner_block, required: true

  def sidebar_menu_sub_button(assigns), do: assigns |> Map.put(:variant, "default") |> entry()

  defp entry(assigns) do
    ~H"""
    <.dynamic
      tag={
        if @as in ~w(a button) && (@rest[:href] || @rest[:navigate] || @rest[:patch]),
          do: &link/1,
          else: @as
      }
      class={["salad-sidebar-menu-button", Earlier.marker(:sidebar_menu_button), @class]}
      data-active={Earlier.on?() && to_string(@is_active)}
      aria-current={@is_active && "page"}
      data-variant={@variant != "default" && @variant}
      data-size={@size != "default" && @size}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </.dynamic>
    """
  end

  defp inline_style(style) when map_size(style) == 0, do: []

  defp inline_style(style),
    do: [style: Enum.map_join(style, "; ", fn {key, value} -> "#{key}: #{value}" end)]
end
