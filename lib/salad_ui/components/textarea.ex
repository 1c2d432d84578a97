defmodule SaladUI.Textarea do
  @moduledoc """
  A native box for several lines of text, with its label, description and errors.

      <.textarea field={@form[:bio]} label="Bio" />

  It grows with its text where the browser can do that, unless it is given `rows`.
  """

  use SaladUI, :component

  import SaladUI.Input

  @doc "Renders the box. `class` and global attributes go on the `<textarea>`."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :any, default: nil
  attr :name, :any, default: nil
  attr :value, :any, default: nil
  attr :"default-value", :any, default: nil, doc: "Shows while there is no value."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :class, :any, default: nil

  attr :rest, :global,
    include: ~w(autocomplete cols disabled form maxlength minlength placeholder readonly required
                rows size wrap)

  def textarea(assigns) do
    # The input tells an attr that is `nil` from one that was left out.
    input(
      Map.merge(assigns.__given__, %{
        type: "textarea",
        rest: assigns.rest,
        __changed__: assigns[:__changed__]
      })
    )
  end
end
