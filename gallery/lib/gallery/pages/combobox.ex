defmodule Gallery.Pages.Combobox do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Combobox, group: "Forms"

  @cities [
    Europe: ["Łódź", "Málaga", "München", "Zürich"],
    Americas: ["Bogotá", "Montréal", "São Paulo"]
  ]
  @elements Enum.with_index(
              ~w(Hydrogen Helium Lithium Beryllium Boron Carbon Nitrogen Oxygen Fluorine Neon Sodium Magnesium Aluminium Silicon),
              1
            )

  def assigns do
    %{
      form: to_form(%{"city" => ""}, as: :trip),
      cities: @cities,
      matches: search(""),
      invoices: invoices(20)
    }
  end

  def handle_event("validate", %{"trip" => params}, socket) do
    assign(socket, form: to_form(params, as: :trip))
  end

  def handle_event("find_element", %{"query" => query}, socket) do
    assign(socket, matches: search(query))
  end

  def handle_event("more_invoices", _params, socket) do
    update(socket, :invoices, &invoices(length(&1) + 20))
  end

  defp invoices(count), do: for(number <- 1..count, do: {"Invoice #{number}", number})

  defp search(query) do
    @elements
    |> Enum.filter(fn {name, _} -> String.downcase(name) =~ String.downcase(query) end)
    |> Enum.take(5)
  end

  example :form,
          "Filtered in the browser",
          "Case and accents do not matter: try `sao` or `lodz`." do
    ~H"""
    <.form
      for={@form}
      id="trip"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="save"
    >
      <.combobox field={@form[:city]} label="City" placeholder="Search" options={@cities} clearable />
    </.form>
    """
  end

  example :search, "Searched on the server", "The chosen label stays when its option goes." do
    ~H"""
    <.combobox
      id="element"
      class="w-full max-w-sm"
      label="Element"
      default-value={8}
      chosen-options={[Oxygen: 8]}
      options={@matches}
      on-search="find_element"
      on-value-changed="element_changed"
    />
    """
  end

  example :more, "More as it scrolls" do
    ~H"""
    <.combobox
      id="invoice"
      class="w-full max-w-sm"
      label="Invoice"
      options={@invoices}
      on-load-more={length(@invoices) < 200 && "more_invoices"}
    />
    """
  end

  example :long, "A long list", "Of 2,500 options, only those in sight are drawn." do
    ~H"""
    <form id="stay" class="w-full max-w-sm" phx-change="room_changed">
      <.combobox name="room" label="Room" options={for n <- 1..2500, do: {"Room #{n}", n}} />
    </form>
    """
  end

  example :free_text, "Free text", "What is typed is the value. The options are suggestions." do
    ~H"""
    <form id="birth" class="w-full max-w-sm" phx-change="birth_changed" phx-submit="save_birth">
      <.combobox name="town" label="Place of birth" options={@cities} free-text />
    </form>
    """
  end

  example :multiple, "Several, and new ones" do
    ~H"""
    <form id="issue" class="w-full max-w-sm" phx-change="labels_changed">
      <.combobox
        name="labels"
        label="Labels"
        default-value={["bug"]}
        multiple
        creatable
        on-create="label_created"
      >
        <.combobox_item value="bug">Bug</.combobox_item>
        <.combobox_item value="docs">Documentation</.combobox_item>
        <.combobox_item value="first">Good first issue</.combobox_item>
        <.combobox_item value="legacy" disabled>Legacy</.combobox_item>
      </.combobox>
    </form>
    """
  end

  example :autocomplete,
          "Completed by the arrow keys",
          "The list opens at the second letter, and Enter submits." do
    ~H"""
    <form id="flight" class="w-full max-w-sm" phx-change="flight_changed" phx-submit="find_flights">
      <.combobox
        name="to"
        label="Fly to"
        options={@cities}
        input-behavior="autocomplete"
        open-on-change={2}
        open-on-click={false}
        always-submit-on-enter
      />
    </form>
    """
  end
end
