defmodule SaladUI.Resizable do
  @moduledoc """
  Panes whose border can be dragged.

      <.resizable id="mail" class="h-96" remember>
        <:pane name="folders" label="Folders" size={25} min={15} collapsible>…</:pane>
        <:pane name="message" label="Message">…</:pane>
      </.resizable>

  Sizes are percentages, and panes with no `size` share what is left. A pane may hold another
  `resizable`, which fills it. A vertical one needs a height.

  A pane is known by its `name`. When one comes or goes, those with a `size` stay as the user left
  them, and the others give or take the room. With `remember`, each set of panes has its own sizes.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-resize-end` | `size`, a list of percentages |
  | `on-resize` | The same, all through a drag |
  | `on-resize-start` | |
  | `on-collapse`, `on-expand` | `panelId`, which is the pane's name |

  ## Commands

  `collapse` and `expand` with `pane`; `resize` with `pane` and `size`; `set_sizes` with `sizes`;
  `reset` and `focus`.

  ## Keys

  | Key | Action |
  |---|---|
  | Arrows | Move the border by `step`, or with Shift by 10. |
  | Home, End | Move it as far as it goes. |
  | Enter | Collapses or expands the pane before it. |
  | F6 | Goes to the next border. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Text
  import SaladUI.Wiring

  @orientations ~w(horizontal vertical)

  @doc "Renders the panes, with a handle between each two."
  attr :id, :string, required: true
  attr :orientation, :string, default: "horizontal", values: @orientations
  attr :remember, :boolean, default: false, doc: "The browser keeps the sizes, under the `id`."
  attr :step, :integer, default: 1, doc: "How far an arrow key moves a border."
  attr :disabled, :boolean, default: false
  attr :"on-resize", :any, default: nil
  attr :"on-resize-start", :any, default: nil
  attr :"on-resize-end", :any, default: nil
  attr :"on-collapse", :any, default: nil
  attr :"on-expand", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global

  slot :pane, required: true do
    attr :name, :string, required: true, doc: "Letters, digits, `_` and `-`."
    attr :label, :string, required: true, doc: "Names its handle for screen readers."
    attr :size, :any, doc: "Applies when it changes."
    attr :min, :any
    attr :max, :any
    attr :collapsible, :boolean, doc: "It snaps shut when dragged well below `min`."
    attr :"collapsed-size", :any
    attr :class, :any
  end

  def resizable(assigns) do
    assigns =
      assigns
      |> check_attrs!(orientation: @orientations)
      |> derive(
        size: sizes!(@pane),
        panels: Enum.map(@pane, &panel/1),
        entries: Enum.zip([@pane, @size, tl(@pane) ++ [nil]])
      )
      |> wire(:resizable, ~w(size panels orientation remember step disabled)a)

    ~H"""
    <div
      id={@id}
      class={["salad-resizable-root", @class]}
      phx-hook="SaladUI"
      data-component="resizable"
      data-part="root"
      data-orientation={@orientation}
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <.pane
        :for={{pane, size, next} <- @entries}
        :key={pane.name}
        id={@id}
        pane={pane}
        size={size}
        next={next && next.name}
      />
    </div>
    """
  end

  defp pane(assigns) do
    ~H"""
    <div
      id={"splitter:#{@id}:panel:#{@pane.name}"}
      class={["salad-resizable-panel", @pane[:class]]}
      data-part="panel"
      data-value={@pane.name}
      data-size={@size}
    >
      {render_slot(@pane)}
    </div>
    <div
      :if={@next}
      id={"splitter:#{@id}:splitter:#{@pane.name}:#{@next}"}
      class="salad-resizable-handle"
      data-part="resize-trigger"
      data-value={"#{@pane.name}:#{@next}"}
      role="separator"
      aria-label={t("Resize %{name}", name: @pane.label)}
    >
    </div>
    """
  end

  defp panel(%{name: name} = pane) do
    if not (name =~ ~r/\A[\w-]+\z/) do
      raise ArgumentError,
            "expected a pane's name to be letters, digits, _ and -, got: #{inspect(name)}"
    end

    limits = [
      minSize: :min,
      maxSize: :max,
      collapsible: :collapsible,
      collapsedSize: :"collapsed-size"
    ]

    for {key, attr} <- limits, pane[attr], into: %{id: name}, do: {key, pane[attr]}
  end

  defp sizes!(panes) do
    given = for pane <- panes, pane[:size], do: pane.size

    if not (Enum.all?(given, &(is_number(&1) and &1 >= 0)) and Enum.sum(given) <= 100.01) do
      raise ArgumentError,
            "expected the panes' sizes to be percentages of 100 in all, got: #{inspect(given, charlists: :as_lists)}"
    end

    for pane <- panes,
        do: pane[:size] || (100 - Enum.sum(given)) / (length(panes) - length(given))
  end
end
