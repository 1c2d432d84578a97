defmodule SaladUI.ChoiceList do
  @moduledoc "What the controls that keep all their choices in sight share."

  use SaladUI, :component

  alias SaladUI.Choices

  @doc "Renders its content for each choice in `options`, under the name of the choice's group."
  attr :options, :any, default: nil

  attr :entries, :list,
    default: nil,
    doc: "In place of `options`, if they are normalized already."

  slot :inner_block, required: true

  def each_choice(assigns) do
    ~H"""
    <%= for entry <- @entries || Choices.normalize(@options), entry != :hr do %>
      <div :if={entry[:group]} class="salad-choices" role="group" aria-label={entry.group}>
        <span class="salad-field-description" aria-hidden="true">{entry.group}</span>
        <%= for choice <- Choices.flatten(entry.choices) do %>
          {render_slot(@inner_block, choice)}
        <% end %>
      </div>
      {if !entry[:group], do: render_slot(@inner_block, entry)}
    <% end %>
    """
  end
end
