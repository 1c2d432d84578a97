defmodule Gallery.Sketch do
  @moduledoc """
  A small drawing of each component, for the index. Each is a line of `sketches.txt`: shapes on a
  field of 120 by 72.

  | Shape | Draws |
  |---|---|
  | `box`, `fill`, `soft` with `x y width height`, and a radius | An outlined, a primary or a grey rectangle |
  | `text`, `bold`, `light` with `x y width` | A line of text: quiet, strong, or on a fill |
  | `dot`, `ring`, `blob` with `x y radius` | A primary, an outlined or a grey circle |
  | `path`, `stroke`, `mark` with SVG's path data | A line: quiet, primary, or on a fill |
  """

  use Phoenix.Component

  @external_resource path = Path.join(__DIR__, "sketches.txt")
  @drawings for line <- String.split(File.read!(path), "\n", trim: true),
                into: %{},
                do: List.to_tuple(String.split(line, ": "))

  @plain "box 28 16 64 40; bold 38 30 28; text 38 42 44"

  @doc "Draws a component. One that has no drawing gets a plain card."
  attr :name, :string, required: true

  def sketch(assigns) do
    shapes = @drawings |> Map.get(assigns.name, @plain) |> String.split("; ")
    assigns = assign(assigns, shapes: Enum.map(shapes, &shape(String.split(&1))))

    ~H"""
    <svg class="gallery-sketch" viewBox="0 0 120 72" aria-hidden="true" phx-no-format><%= for {tag, attrs} <- @shapes do %><.dynamic_tag tag_name={tag} {attrs}></.dynamic_tag><% end %></svg>
    """
  end

  defp shape([kind, x, y, width, height | radius]) when kind in ~w(box fill soft),
    do:
      {"rect", [class: kind, x: x, y: y, width: width, height: height, rx: List.first(radius, 3)]}

  defp shape([kind, x, y, width]) when kind in ~w(text bold light),
    do: {"path", [class: kind, d: "M#{x} #{y}h#{width}"]}

  defp shape([kind, x, y, radius]) when kind in ~w(dot ring blob),
    do: {"circle", [class: kind, cx: x, cy: y, r: radius]}

  defp shape([kind | data]) when kind in ~w(path stroke mark),
    do: {"path", [class: kind, d: Enum.join(data, " ")]}
end
