defmodule Gallery.Showcase.InvoiceForm do
  @moduledoc "The dialog that writes an invoice. Sending it adds a pending order."

  use Phoenix.LiveComponent
  use Gallery.Showcase.HTML

  import SaladUI.LiveView

  alias Gallery.Showcase.{Invoice, Orders, Report}

  @impl true
  def mount(socket), do: {:ok, socket |> assign(live?: true) |> search("") |> start()}

  @impl true
  def handle_event("search", %{"query" => query}, socket), do: {:noreply, search(socket, query)}

  def handle_event("validate", %{"invoice" => params}, socket),
    do: {:noreply, assign(socket, form: to_form(Invoice.changeset(params), action: :validate))}

  def handle_event("send", %{"invoice" => params}, socket) do
    changeset = Invoice.changeset(params)

    with {:ok, %{email: email}} <- Ecto.Changeset.apply_action(changeset, :insert),
         name = Enum.find_value(Orders.list(), &(&1.email == email && &1.customer)),
         order = %{customer: name, email: email, total: Invoice.total(changeset)},
         {:ok, order} <- Orders.save(%Order{}, order) do
      send(self(), :orders_changed)

      {:noreply,
       socket
       |> start()
       |> send_command("invoicing", "close")
       |> toast_success("Invoice sent as order #{order.id}")}
    else
      {:error, %{data: %Invoice{}} = changeset} ->
        {:noreply, assign(socket, form: to_form(changeset))}

      {:error, _order} ->
        {:noreply, toast_error(socket, "The shop cannot take this order")}
    end
  end

  @impl true
  def render(assigns) do
    ~H"""
    <div>
      <.dialog id="invoicing">
        <.dialog_content class="shop-invoice">
          <.dialog_title>New invoice</.dialog_title>
          <.form
            for={@form}
            id="invoice"
            class="shop-form"
            phx-change={@live? && "validate"}
            phx-submit={@live? && "send"}
            phx-target={@myself}
            novalidate
          >
            <div class="shop-pair">
              <.combobox
                field={@form[:email]}
                label="Customer"
                options={@customers}
                on-search={(@live? && "search") || nil}
              />
              <.date_picker field={@form[:due_at]} label="Due" type="utc_datetime" />
              <.select field={@form[:country]} label="Country" options={Invoice.countries()} />
              <.select
                field={@form[:region]}
                label="Region"
                options={Invoice.regions(@form[:country].value)}
                disabled={@form[:country].value in [nil, ""]}
              />
            </div>
            <.lines form={@form} live?={@live?} />
            <.dialog_footer>
              <strong class="shop-total">Total {money(Invoice.total(@form.source))}</strong>
              <.dialog_close><.button type="button" variant="outline">Cancel</.button></.dialog_close>
              <.button
                type={(!@live? && "button") || nil}
                phx-click={!@live? && Actions.needs_server()}
              >Send invoice</.button>
            </.dialog_footer>
          </.form>
        </.dialog_content>
      </.dialog>
    </div>
    """
  end

  @doc "The assigns of the form in the export, which has no LiveView."
  @spec static([Order.t()]) :: map()
  def static(orders) do
    %{
      live?: false,
      myself: nil,
      form: to_form(Invoice.changeset()),
      customers: Report.customers(orders, "")
    }
  end

  defp lines(assigns) do
    assigns =
      assign(assigns,
        change: if(assigns.live?, do: JS.dispatch("change"), else: Actions.needs_server())
      )

    ~H"""
    <div class="shop-lines">
      <.sortable id="lines" label="Lines">
        <.inputs_for :let={line} field={@form[:lines]}>
          <.sortable_item
            id={line.id}
            name="invoice[lines_sort][]"
            value={line.index}
            label={"line #{line.index + 1}"}
          >
            <div class="shop-line">
              <.input field={line[:item]} aria-label="Item" placeholder="Item" autocomplete="off" />
              <.number_input
                field={line[:price]}
                aria-label="Price"
                placeholder="Price"
                min={0}
                format-options={%{style: "currency", currency: "EUR"}}
              />
              <.button
                type="button"
                variant="ghost"
                size="icon"
                name="invoice[lines_drop][]"
                value={line.index}
                aria-label={"Remove line #{line.index + 1}"}
                phx-click={@change}
              >
                <.glyph name="delete" />
              </.button>
            </div>
          </.sortable_item>
        </.inputs_for>
      </.sortable>
      <input type="hidden" name="invoice[lines_drop][]" />
      <p :if={@form[:lines].errors != []} class="salad-field-errors">An invoice needs a line.</p>
      <.button
        type="button"
        variant="ghost"
        size="sm"
        name="invoice[lines_sort][]"
        value="new"
        phx-click={@change}
      >
        <.glyph name="plus" /> Add a line
      </.button>
    </div>
    """
  end

  defp start(socket), do: assign(socket, form: to_form(Invoice.changeset()))

  defp search(socket, query),
    do: assign(socket, customers: Report.customers(Orders.list(), query))
end
