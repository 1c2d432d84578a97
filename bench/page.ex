defmodule Bench.Page do
  @moduledoc """
  Rows that each have a dialog, a select in a form and an accordion: with SaladUI's compound
  components, or as the same visible page in plain HEEx. A tick changes text in every panel.
  """

  use Phoenix.LiveView
  use SaladUI

  @impl true
  def mount(params, _session, socket) do
    number = &String.to_integer(Map.get(params, &1, &2))

    assigns = %{
      plain: params["kind"] == "plain",
      one_tag: params["form"] == "one-tag",
      rows: 1..number.("rows", "100")//1,
      options: 1..number.("options", "10"),
      tick: 0,
      shown: true
    }

    {:ok, assign(socket, assigns)}
  end

  @impl true
  def handle_event("tick", _params, socket), do: {:noreply, update(socket, :tick, &(&1 + 1))}
  def handle_event("toggle", _params, socket), do: {:noreply, update(socket, :shown, &(!&1))}
  def handle_event("change", _params, socket), do: {:noreply, socket}

  @impl true
  def render(%{plain: true} = assigns) do
    ~H"""
    <p id="control">{@tick}</p>
    <section :for={row <- @rows} :if={@shown}>
      <button type="button" commandfor={"dialog-#{row}"} command="show-modal">Open {row}</button>
      <dialog id={"dialog-#{row}"}>
        <h2>Row {row}</h2>
        <p>Tick {@tick}</p>
        <button type="button" commandfor={"dialog-#{row}"} command="close">Close</button>
      </dialog>
      <form id={"form-#{row}"} phx-change="change">
        <select id={"select-#{row}"} name="choice" aria-label="Choice">
          <option :for={option <- @options} value={option}>Option {option}</option>
        </select>
      </form>
      <details :for={item <- 1..3} name={"accordion-#{row}"}>
        <summary>Item {item}</summary>
        <div>Tick {@tick}</div>
      </details>
    </section>
    """
  end

  def render(%{one_tag: true} = assigns) do
    ~H"""
    <p id="control">{@tick}</p>
    <section :for={row <- @rows} :if={@shown}>
      <.dialog id={"dialog-#{row}"}>
        <:trigger><.button>Open {row}</.button></:trigger>
        <:heading>Row {row}</:heading>
        <:description>Tick {@tick}</:description>
      </.dialog>
      <form id={"form-#{row}"} phx-change="change">
        <.select
          id={"select-#{row}"}
          name="choice"
          aria-label="Choice"
          options={for option <- @options, do: {"Option #{option}", option}}
        />
      </form>
      <.accordion id={"accordion-#{row}"}>
        <:item :for={item <- 1..3} value={item} title={"Item #{item}"}>Tick {@tick}</:item>
      </.accordion>
    </section>
    """
  end

  def render(assigns) do
    ~H"""
    <p id="control">{@tick}</p>
    <section :for={row <- @rows} :if={@shown}>
      <.dialog id={"dialog-#{row}"}>
        <.dialog_trigger><.button>Open {row}</.button></.dialog_trigger>
        <.dialog_content>
          <.dialog_title>Row {row}</.dialog_title>
          <.dialog_description>Tick {@tick}</.dialog_description>
        </.dialog_content>
      </.dialog>
      <form id={"form-#{row}"} phx-change="change">
        <.select id={"select-#{row}"} name="choice" aria-label="Choice">
          <.select_trigger><.select_value placeholder="Option 1" /></.select_trigger>
          <.select_content>
            <.select_item :for={option <- @options} value={option}>Option {option}</.select_item>
          </.select_content>
        </.select>
      </form>
      <.accordion id={"accordion-#{row}"}>
        <.accordion_item :for={item <- 1..3} value={item}>
          <.accordion_trigger>Item {item}</.accordion_trigger>
          <.accordion_content>Tick {@tick}</.accordion_content>
        </.accordion_item>
      </.accordion>
    </section>
    """
  end
end
