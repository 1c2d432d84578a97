defmodule SaladUI.Switch do
  @moduledoc """
  Turns a setting on or off, and submits `"true"` or `"false"`.

      <.switch field={@form[:alerts]} label="Email alerts" />

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-checked-changed` | `checked`, also as `value` |

  ## Commands

  `focus`, `toggle` or `toggle_checked`, and `set_checked` with `checked`.

  ## Keys

  | Key | Action |
  |---|---|
  | Space, Enter | Flips the switch. |
  """

  use SaladUI, :component

  alias SaladUI.Checkable

  @doc "Renders the switch. `class` and global attributes go on the switch itself."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :string, default: nil
  attr :name, :any, default: nil
  attr :checked, :boolean, default: nil, doc: "Applies when it changes, and after a submit."
  attr :value, :any, default: nil, doc: "As `checked`, but also takes `\"true\"` and `\"false\"`."
  attr :"default-checked", :boolean, default: false, doc: "Read once."
  attr :"default-value", :any, default: nil, doc: "As `default-checked`."
  attr :controlled, :boolean, default: false, doc: "`checked` wins after every event's reply."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :disabled, :boolean, default: false
  attr :readonly, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"on-checked-changed", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)

  def switch(assigns), do: Checkable.checkable(assigns, "switch")
end
