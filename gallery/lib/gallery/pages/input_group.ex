defmodule Gallery.Pages.InputGroup do
  @moduledoc false
  use Gallery.Page, component: SaladUI.InputGroup, group: "Forms"

  example :basic, "Text and buttons" do
    ~H"""
    <form id="profile" class="grid gap-4 w-full max-w-sm" phx-change="changed" phx-submit="save">
      <.input_group>
        <:leading>https://</:leading>
        <.input name="site" label="Website" placeholder="example.com" description="It is public." />
        <:trailing><.button type="submit" variant="secondary">Check</.button></:trailing>
      </.input_group>
      <.input_group>
        <:leading>@</:leading>
        <.input name="handle" label="Handle" value="ada" errors={["This is taken."]} />
      </.input_group>
      <.input_group>
        <.input name="domain" label="Domain" value="acme" disabled />
        <:trailing>.example.com</:trailing>
      </.input_group>
    </form>
    """
  end

  example :controls, "Around other controls" do
    ~H"""
    <div class="grid gap-4 w-full max-w-sm">
      <.input_group>
        <:leading>$</:leading>
        <.number_input name="rate" label="Rate in dollars an hour" value={85} min={0} />
        <:trailing>/h</:trailing>
      </.input_group>
      <.input_group>
        <:leading>Sort by</:leading>
        <.select name="order" aria-label="Sort by" value="Date" options={~w(Date Name Total)} />
      </.input_group>
      <.input_group>
        <.textarea name="comment" label="Comment" placeholder="Write a comment" />
        <:bottom>Markdown works <.button type="button">Send</.button></:bottom>
      </.input_group>
    </div>
    """
  end

  example :sizes, "Sizes", "Every control that is a box takes the button's `size`." do
    ~H"""
    <div class="grid gap-4">
      <div :for={size <- ~w(sm default lg)} class="flex flex-wrap items-center gap-3">
        <.input_group size={size}>
          <:leading>#</:leading>
          <.input aria-label="Order" placeholder="Order" />
        </.input_group>
        <.select id={"status-#{size}"} size={size} placeholder="Status" options={~w(Open Paid)} />
        <.date_picker id={"day-#{size}"} size={size} aria-label="Day" value={~D[2026-03-12]} />
        <.time_input id={"time-#{size}"} size={size} aria-label="Time" value={~T[09:30:00]} />
        <.button size={size}>Find</.button>
      </div>
    </div>
    """
  end
end
