defmodule SaladUI.Chart do
  @moduledoc """
  A Chart.js chart in the theme's colours.

      <.chart id="sales" name="Sales by month" chart-type="bar" chart-options={%{}}
        chart-data={%{labels: ["Jan", "Feb"], datasets: [%{label: "Sales", data: [12, 19]}]}} />

  Chart.js is large, and loads only on a page with a chart. An app that imports `salad_ui/all`, and
  not `salad_ui/lazy`, needs `import "salad_ui/components/chart"` too.

  A patch to the attrs moves the chart to the new data. A dataset without colours gets those of
  `--salad-chart-1` to `5`, and any colour may be a `var(--…)`. It is 16rem tall, unless `class` says
  otherwise.

  ## Commands

  `update`, with `data`, `options` or both. Their keys replace those that the chart has.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text

  @doc "Renders a chart."
  attr :id, :string, required: true
  attr :name, :string, default: "", doc: "What screen readers call it."
  attr :"chart-type", :string, default: "line", doc: "Any type of Chart.js."
  attr :"chart-options", :map, default: %{}, doc: "Chart.js's `options`."

  attr :"chart-data", :any,
    required: true,
    doc: "Chart.js's `data`, or just its list of datasets."

  attr :class, :any, default: nil
  attr :rest, :global

  def chart(assigns) do
    if not (is_map(assigns[:"chart-data"]) or is_list(assigns[:"chart-data"])) do
      raise ArgumentError,
            "expected the attr chart-data to be a map or a list, got: #{inspect(assigns[:"chart-data"])}"
    end

    ~H"""
    <div
      id={@id}
      class={["salad-chart-root", @class]}
      phx-hook="SaladUI"
      data-component="chart"
      data-part="root"
      data-chart-type={assigns[:"chart-type"]}
      data-chart-options={json(assigns[:"chart-options"])}
      data-chart-data={json(assigns[:"chart-data"])}
      role="img"
      aria-label={if @name == "", do: t("Chart"), else: @name}
      {aria(Map.reject(@rest, &unrenderable?/1))}
    >
      <div id={"#{@id}-canvas"} class="salad-chart-canvas" phx-update="ignore"><canvas></canvas></div>
    </div>
    """
  end

  # The compiler has warned of such an attr, as of `chart-config`, and HEEx would raise.
  defp unrenderable?({name, _value}) when name in [:aria, :data, :phx], do: false

  defp unrenderable?({_name, value}),
    do: Enum.any?(List.wrap(value), &(is_map(&1) and not is_struct(&1)))
end
