defmodule SaladUI.ComponentCase do
  @moduledoc "For tests of what the server renders."

  use ExUnit.CaseTemplate

  using do
    quote do
      use SaladUI, names: "0.2"

      import Phoenix.Component
      import SaladUI.ComponentCase

      alias Phoenix.LiveView.JS
    end
  end

  @doc "The nodes of a rendered template that match `selector`."
  def query(rendered, selector) do
    rendered
    |> Phoenix.LiveViewTest.rendered_to_string()
    |> LazyHTML.from_fragment()
    |> LazyHTML.query(selector)
  end

  def attrs_of(rendered, selector, name), do: LazyHTML.attribute(query(rendered, selector), name)

  def texts(rendered, selector) do
    for node <- query(rendered, selector), do: node |> LazyHTML.text() |> String.trim()
  end

  @doc "The first root's `data-options`, or another of its JSON attributes."
  def wiring(rendered, name \\ "data-options") do
    rendered |> attrs_of("[data-component]", name) |> List.first("{}") |> Jason.decode!()
  end
end
