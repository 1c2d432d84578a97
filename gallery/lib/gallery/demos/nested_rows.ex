defmodule Gallery.Demos.NestedRows do
  @moduledoc "Rows are added, dragged and removed through Ecto's `sort_param` and `drop_param` alone."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  alias Phoenix.LiveView.JS

  defmodule Invoice do
    @moduledoc false
    use Ecto.Schema
    import Ecto.Changeset

    embedded_schema do
      embeds_many :lines, Line, on_replace: :delete, primary_key: false do
        field(:name, :string)
        field(:quantity, :integer, default: 1)
      end
    end

    def changeset(invoice, params) do
      invoice
      |> cast(params, [])
      |> cast_embed(:lines, with: &line/2, sort_param: :lines_sort, drop_param: :lines_drop)
    end

    defp line(line, params),
      do: line |> cast(params, [:name, :quantity]) |> validate_required([:name, :quantity])
  end

  def mount(_params, _session, socket) do
    lines = [%{"name" => "Lemon tree", "quantity" => 2}, %{"name" => "Clay pot"}]
    {:ok, assign(socket, form: build(%{"lines" => lines}))}
  end

  def handle_event("validate", %{"invoice" => params}, socket),
    do: {:noreply, assign(socket, form: build(params))}

  defp build(params), do: to_form(Invoice.changeset(%Invoice{}, params), action: :validate)

  def render(assigns) do
    ~H"""
    <.form
      for={@form}
      id="invoice"
      class="grid gap-4 w-full"
      phx-change="validate"
      phx-submit="validate"
    >
      <.sortable id="lines" label="Lines">
        <.inputs_for :let={line} field={@form[:lines]}>
          <.sortable_item id={line.id} name="invoice[lines_sort][]" value={line.index} label="Line">
            <div class="flex items-start gap-2">
              <div class="grow"><.input field={line[:name]} aria-label="Item" /></div>
              <div class="w-20 shrink-0">
                <.input field={line[:quantity]} type="number" aria-label="Quantity" />
              </div>
              <.button
                type="button"
                variant="ghost"
                size="icon"
                aria-label="Remove"
                name="invoice[lines_drop][]"
                value={line.index}
                phx-click={JS.dispatch("change")}
              >
                <.icon name="salad-icon-cross" />
              </.button>
            </div>
          </.sortable_item>
        </.inputs_for>
      </.sortable>
      <input type="hidden" name="invoice[lines_drop][]" />
      <.button
        type="button"
        variant="outline"
        name="invoice[lines_sort][]"
        value="new"
        phx-click={JS.dispatch("change")}
      >
        Add a line
      </.button>
    </.form>
    """
  end
end
