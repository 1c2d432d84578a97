defmodule SaladUI.Test.Page do
  @moduledoc false
  # Reads a view's HTML for `SaladUI.Test`.

  # LiveView's tests need it, so an app has it in that environment only.
  @compile {:no_warn_undefined, LazyHTML}

  @type html :: struct()

  @spec page(struct()) :: html()
  def page(view), do: view |> Phoenix.LiveViewTest.render() |> LazyHTML.from_fragment()

  @spec all(html(), String.t()) :: [html()]
  def all(page, selector), do: Enum.to_list(LazyHTML.query(page, selector))

  @spec any?(html(), String.t()) :: boolean()
  def any?(page, selector), do: all(page, selector) != []

  @spec attribute(html() | nil, String.t()) :: String.t() | nil
  def attribute(node, name), do: node && List.first(LazyHTML.attribute(node, name))

  @spec text(html()) :: String.t()
  def text(node), do: node |> LazyHTML.text() |> String.split() |> Enum.join(" ")

  @spec json(html(), String.t()) :: map()
  def json(node, name), do: Jason.decode!(attribute(node, name) || "{}")

  @spec closest(html(), String.t(), String.t()) :: html() | nil
  def closest(page, selector, kind),
    do: page |> all(kind) |> Enum.reverse() |> Enum.find(&any?(&1, selector))

  @spec one!(html(), String.t()) :: html()
  def one!(page, selector) do
    case all(page, selector) do
      [node] -> node
      nodes -> raise ArgumentError, "expected one element for #{selector}, got #{length(nodes)}"
    end
  end

  @doc "The root at `selector`, which must be of that component."
  @spec root!(html(), String.t(), String.t()) :: html()
  def root!(page, selector, component) do
    root = one!(page, selector)

    if attribute(root, "data-component") != component,
      do: raise(ArgumentError, "#{selector} is not a #{String.replace(component, "-", "_")}")

    root
  end

  @doc "Where `wanted` is among the `known`. The error starts with `subject`, and lists them."
  @spec index!([String.t()], term(), String.t()) :: non_neg_integer()
  def index!(known, wanted, subject) do
    Enum.find_index(known, &(&1 == to_string(wanted))) ||
      raise ArgumentError, "#{subject} #{inspect(known)}, got: #{inspect(wanted)}"
  end

  @spec submits?(html()) :: boolean()
  def submits?(input),
    do: attribute(input, "type") not in ~w(checkbox radio) or attribute(input, "checked") != nil

  @doc "The params that these names and values make."
  @spec params([{String.t(), String.t()}]) :: map()
  def params(pairs), do: pairs |> URI.encode_query() |> Plug.Conn.Query.decode()

  @doc "Sends a form's `phx-change`, with `pairs` in place of its own and `name` as the `_target`."
  @spec change(struct(), String.t(), String.t(), [{String.t(), String.t()}]) ::
          String.t() | {:error, term()}
  def change(view, listener, name, pairs) do
    params = Map.put(params(pairs), "_target", String.split(name, ~w([ ]), trim: true))
    view |> Phoenix.LiveViewTest.element(listener) |> Phoenix.LiveViewTest.render_change(params)
  end
end
