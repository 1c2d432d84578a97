defmodule SaladUI.Popup do
  @moduledoc "The markup that anchored popups share."

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive

  @doc """
  Renders a positioner and its content, from the assigns of a function such as `popover_content/1`:
  `side`, `align`, `side-offset`, `align-offset`, `arrow`, `class`, `rest` and `inner_block`.
  """
  @spec popup(map(), String.t()) :: Phoenix.LiveView.Rendered.t()
  def popup(assigns, class) do
    assigns =
      assigns
      |> Map.put(:own_class, class)
      |> derive(
        position: position(@side, @align, assigns[:"side-offset"], assigns[:"align-offset"])
      )

    ~H"""
    <div data-part="positioner" data-position={@position} hidden>
      <div class={[@own_class, @class]} data-part="content" {aria(@rest)}>
        <div :if={@arrow} class="salad-popup-arrow" data-part="arrow">
          <div class="salad-popup-arrow-tip" data-part="arrow-tip"></div>
        </div>
        {render_slot(@inner_block)}
      </div>
    </div>
    """
  end
end
