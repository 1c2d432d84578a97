defmodule Gallery.Pages.Chart do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Chart, group: "Display"

  def assigns, do: %{sales: sales([12, 19, 15, 24, 21, 28])}

  def handle_event("shuffle", _params, socket) do
    assign(socket, sales: sales(for _ <- 1..6, do: Enum.random(8..30)))
  end

  defp sales(figures) do
    %{
      labels: ~w(Jan Feb Mar Apr May Jun),
      datasets: [
        %{label: "Online", data: figures},
        %{label: "Shops", data: Enum.reverse(figures)}
      ]
    }
  end

  example :bar, "Updated by a patch" do
    ~H"""
    <.chart id="sales" name="Sales by month" chart-type="bar" chart-data={@sales} />
    <.button variant="outline" phx-click="shuffle">New figures</.button>
    """
  end

  example :line, "A filled line" do
    ~H"""
    <.chart
      id="visits"
      name="Visits by day"
      chart-data={
        %{
          labels: ~w(Mon Tue Wed Thu Fri),
          datasets: [%{label: "Visits", data: [120, 180, 150, 240, 210], fill: true, tension: 0.4}]
        }
      }
    />
    """
  end

  example :doughnut, "Doughnut" do
    ~H"""
    <.chart
      id="plans"
      name="Customers by plan"
      chart-type="doughnut"
      chart-options={%{cutout: "65%"}}
      chart-data={%{labels: ~w(Free Team Business), datasets: [%{data: [55, 30, 15]}]}}
    />
    """
  end
end
