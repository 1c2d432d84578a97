defmodule SaladUI.Clipboard do
  @moduledoc """
  A text with a button that copies it.

      <.clipboard id="invite" value={@url} label="Invite link" />

  With content, it is a button alone: `<.clipboard id="c" value={@key}>Copy the key</.clipboard>`.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-status-changed` | `copied` |
  | `on-value-changed` | `value` |

  ## Commands

  `copy`, `focus`, and `set_value` with `value`. A browser copies only during a click or a key press,
  so send `copy` with `SaladUI.JS.dispatch_command/3`.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Text
  import SaladUI.Wiring

  @doc "Renders the text and its button."
  attr :id, :string, required: true
  attr :value, :string, required: true
  attr :label, :string, default: nil
  attr :timeout, :integer, default: 3000, doc: "How long it shows as copied, in milliseconds."
  attr :"copy-label", :string, default: "Copy"
  attr :"copied-label", :string, default: "Copied"
  attr :"on-status-changed", :any, default: nil
  attr :"on-value-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def clipboard(assigns) do
    assigns =
      assigns
      |> translate(~w(copy-label copied-label)a)
      |> wire(:clipboard, ~w(value timeout copied-label)a)

    ~H"""
    <div
      id={@id}
      class={["salad-clipboard-root", @class]}
      phx-hook="SaladUI"
      data-component="clipboard"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <label :if={@label} for={"#{@id}-input"} class="salad-field-label">{@label}</label>
      <div class="salad-clipboard-control" data-part="control">
        <input
          :if={@inner_block == []}
          id={"#{@id}-input"}
          class="salad-clipboard-input"
          data-part="input"
          value={@value}
          aria-label={!@label && assigns[:"copy-label"]}
          readonly
        />
        <button
          type="button"
          class="salad-clipboard-trigger"
          data-part="trigger"
          aria-label={@inner_block == [] && assigns[:"copy-label"]}
        >{render_slot(@inner_block)}</button>
      </div>
      <span class="salad-clipboard-status" data-part="status" role="status"></span>
    </div>
    """
  end
end
