defmodule SaladUI.Flash do
  @moduledoc """
  A message from Phoenix's flash, in a corner of the screen until it is clicked.

      <.flash kind={:info} flash={@flash} />
      <.flash id="trial" kind={:warning} title="Your trial ends today">Choose a plan.</.flash>

  It takes all that the `<.flash>` of a generated Phoenix app takes, and needs no script of ours.
  For messages that go by themselves and show above a modal dialog, see `SaladUI.Toast`.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text

  @kinds [:info, :success, :warning, :error]

  @doc "Renders its content, or else the message of its `kind` in `flash`, or else nothing."
  attr :id, :string, default: nil, doc: "Defaults to `flash-<kind>`."
  attr :kind, :atom, default: :info, values: @kinds
  attr :flash, :map, default: %{}
  attr :title, :string, default: nil
  attr :"close-label", :string, default: "Dismiss"
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def flash(assigns) do
    assigns = assigns |> check_attrs!(kind: @kinds) |> translate([:"close-label"])

    ~H"""
    <div
      :if={message = render_slot(@inner_block) || Phoenix.Flash.get(@flash, @kind)}
      id={@id || "flash-#{@kind}"}
      class={["salad-flash", @class]}
      role="alert"
      data-kind={@kind}
      {aria(Map.put_new(@rest, :"phx-click", dismiss(@kind)))}
    >
      <p :if={@title} class="salad-flash-title">{@title}</p>
      <p class="salad-flash-message">{message}</p>
      <button type="button" class="salad-flash-close" aria-label={assigns[:"close-label"]}></button>
    </div>
    """
  end

  @doc """
  Stacks the flash's messages, and shows one more while a LiveView has lost its connection.

  The layouts of a Phoenix 1.8 app have a `flash_group/1` of their own, so there write it in full:

      <SaladUI.Flash.flash_group flash={@flash} />
  """
  attr :id, :string, default: "flash-group"
  attr :flash, :map, required: true
  attr :class, :any, default: nil
  attr :rest, :global

  def flash_group(assigns) do
    ~H"""
    <div id={@id} class={["salad-flash-group", @class]} aria-live="polite" {aria(@rest)}>
      <.flash :for={kind <- kinds()} kind={kind} flash={@flash} />
      <.disconnected id="client-error" title={t("The connection is lost")} />
      <.disconnected id="server-error" title={t("Something went wrong")} />
    </div>
    """
  end

  # LiveView gives its container the class `phx-client-error` or `phx-server-error`.
  defp disconnected(assigns) do
    ~H"""
    <.flash
      id={@id}
      kind={:error}
      title={@title}
      phx-disconnected={reveal(".phx-#{@id} ##{@id}")}
      phx-connected={JS.hide() |> JS.set_attribute({"hidden", ""})}
      hidden
    >
      {t("Trying to reconnect…")}
    </.flash>
    """
  end

  defp kinds, do: @kinds
  defp reveal(selector), do: JS.show(to: selector) |> JS.remove_attribute("hidden", to: selector)

  defp dismiss(kind) do
    JS.push("lv:clear-flash", value: %{key: kind})
    |> JS.hide(transition: "salad-flash-leaving", time: 160)
  end
end
