defmodule Gallery.Pages.Select do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Select, group: "Forms"

  def assigns do
    seats = for row <- ?A..?Z, do: {"Row #{[row]}", Enum.map(1..100, &seat("#{[row]}#{&1}", &1))}
    %{form: to_form(%{"role" => :editor, "offices" => []}, as: :member), seats: seats}
  end

  defp seat(name, number), do: %{label: "Seat #{name}", value: name, disabled: number == 13}

  def handle_event("validate", %{"member" => params}, socket) do
    assign(socket, form: to_form(params, as: :member))
  end

  example :form, "From options" do
    ~H"""
    <.form for={@form} id="member" class="grid gap-4 w-full max-w-sm" phx-change="validate">
      <.select
        field={@form[:role]}
        label="Role"
        description="Admins can invite others."
        options={[Admin: :admin, Editor: :editor, Viewer: :viewer]}
      />
      <.select
        field={@form[:offices]}
        label="Offices"
        placeholder="Anywhere"
        options={[Europe: ~w(Berlin Lisbon Oslo), Asia: ~w(Hanoi Seoul)]}
        multiple
        clearable
      />
    </.form>
    """
  end

  example :compound, "From parts" do
    ~H"""
    <form id="order" phx-change="order_changed">
      <.select name="fruit" aria-label="Fruit" on-value-changed="fruit_changed">
        <.select_trigger><.select_value placeholder="Choose a fruit" /></.select_trigger>
        <.select_content>
          <.select_group>
            <.select_label>In season</.select_label>
            <.select_item value="apple">Apple</.select_item>
            <.select_item value="blood orange">Blood orange</.select_item>
          </.select_group>
          <.select_separator />
          <.select_item value="cherry" disabled>Cherry</.select_item>
          <.select_item value="date">Date</.select_item>
        </.select_content>
      </.select>
    </form>
    """
  end

  example :long, "A long list", "Of 2,600 options, only those in sight are drawn." do
    ~H"""
    <form id="ticket" class="w-full max-w-sm" phx-change="seat_changed">
      <.select name="seat" label="Seat" default-value="M50" options={@seats} />
    </form>
    """
  end

  example :in_dialog, "In a scrolled dialog", "The list is never clipped." do
    ~H"""
    <.dialog id="booking">
      <.dialog_trigger><.button variant="outline">Book a room</.button></.dialog_trigger>
      <.dialog_content>
        <.dialog_title>Book a room</.dialog_title>
        <p :for={rule <- 1..14}>House rule {rule}: leave the room as you found it.</p>
        <.select id="hour" label="Hour" placeholder="Any" options={0..23} />
      </.dialog_content>
    </.dialog>
    """
  end
end
