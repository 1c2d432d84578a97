defmodule Gallery.Pages.WholeForm do
  @moduledoc false
  use Gallery.Page,
    title: "A whole form",
    group: "Forms",
    summary: "Every control on one Ecto changeset, with the params that the server receives."

  import Ecto.Changeset
  import Phoenix.LiveView, only: [allow_upload: 3, cancel_upload: 3, consume_uploaded_entries: 3]

  @types %{
    title: :string,
    tagline: :string,
    about: :string,
    kind: :string,
    city: :string,
    dates: {:array, :date},
    doors: :time,
    sale_ends_at: :utc_datetime,
    topics: {:array, :string},
    languages: {:array, :string},
    access: :string,
    format: :string,
    meals: {:array, :string},
    price: :decimal,
    seats: :integer,
    level: :integer,
    colour: :string,
    door_code: :string,
    password: :string,
    featured: :boolean,
    reminders: :boolean,
    terms: :boolean
  }

  @draft %{format: "On site", access: "Public", seats: 80, colour: "#3b82f6", reminders: true}

  def assigns, do: %{form: build(%{}), params: nil, saved: false}

  def mount(socket), do: allow_upload(socket, :poster, accept: ~w(.jpg .png), auto_upload: true)

  def handle_event("validate", %{"event" => params}, socket) do
    assign(socket, form: build(params), params: params, saved: false)
  end

  def handle_event("save", %{"event" => params}, socket) do
    saved? = build(params).source.valid?
    if saved?, do: consume_uploaded_entries(socket, :poster, fn _, _ -> {:ok, nil} end)
    assign(socket, form: build(if(saved?, do: %{}, else: params)), params: params, saved: saved?)
  end

  def handle_event("cancel", %{"ref" => ref}, socket), do: cancel_upload(socket, :poster, ref)

  defp build(params) do
    {@draft, @types}
    |> cast(params, Map.keys(@types))
    |> validate_required([:title, :kind, :city, :price, :format])
    |> validate_length(:dates, is: 2, message: "needs a first and a last day")
    |> validate_number(:price, less_than: 1000)
    |> validate_length(:door_code, is: 4, message: "needs %{count} digits")
    |> validate_acceptance(:terms)
    |> to_form(as: :event, action: :validate)
  end

  defp received(params) do
    params |> Map.reject(&match?({"_unused_" <> _, _}, &1)) |> inspect(pretty: true, width: 60)
  end

  example :event, "Plan an event" do
    ~H"""
    <.form for={@form} id="event" class="grid gap-4 w-full" phx-change="validate" phx-submit="save">
      <div class="columns">
        <.input field={@form[:title]} label="Title" placeholder="Elixir by the sea" />
        <.editable field={@form[:tagline]} label="Tagline" placeholder="Click to add one" />
      </div>
      <.textarea field={@form[:about]} label="About" description="Shown on the event's page." />
      <div class="columns">
        <.select
          field={@form[:kind]}
          label="Kind"
          placeholder="Choose"
          options={~w(Conference Meetup Workshop)}
        />
        <.combobox
          field={@form[:city]}
          label="City"
          placeholder="Search"
          options={~w(Kraków Lisbon Malmö Nairobi Zürich)}
        />
        <.date_picker field={@form[:dates]} label="Dates" selection-mode="range" />
        <.time_input field={@form[:doors]} label="Doors open" />
        <.date_picker field={@form[:sale_ends_at]} label="Sale ends" type="utc_datetime" />
        <.tags_input field={@form[:topics]} label="Topics" placeholder="Add a topic" />
        <.number_input
          field={@form[:price]}
          label="Ticket price"
          min={0}
          format-options={%{style: "currency", currency: "EUR"}}
        />
        <.color_picker field={@form[:colour]} label="Badge colour" />
        <.toggle_group
          field={@form[:format]}
          label="Format"
          variant="outline"
          options={["On site", "Online", "Both"]}
        />
        <.rating_group field={@form[:level]} label="Difficulty" deselectable />
        <.radio_group
          field={@form[:access]}
          label="Who can come"
          options={["Public", "Members", "Invited guests"]}
        />
        <.checkbox_group field={@form[:meals]} label="Meals" options={~w(Breakfast Lunch Dinner)} />
        <.listbox
          field={@form[:languages]}
          label="Languages"
          options={~w(English Polish Swahili)}
          multiple
        />
        <.file_upload
          upload={assigns[:uploads][:poster]}
          name="poster"
          label="Poster"
          on-cancel="cancel"
        />
        <.password_input field={@form[:password]} label="Stream password" autocomplete="new-password" />
        <.pin_input field={@form[:door_code]} label="Door code" count={4} />
      </div>
      <.slider field={@form[:seats]} label="Seats" min={10} max={500} step={10} show-value />
      <.switch field={@form[:reminders]} label="Remind guests the day before" />
      <.checkbox field={@form[:terms]} label="I accept the code of conduct" />
      <div class="flex flex-wrap items-center gap-3">
        <.button>Publish</.button>
        <.toggle field={@form[:featured]} variant="outline">Featured</.toggle>
        <p class="text-sm text-muted-foreground" role="status">{if @saved, do: "Published."}</p>
      </div>
      <pre :if={@params} id="params" class="params" dir="ltr">{received(@params)}</pre>
    </.form>
    """
  end
end
