defmodule Gallery.Page do
  @moduledoc """
  Defines a page. An example is written once, here: the live demo, the source beside it, the export
  and the contract suite all come from it.

      defmodule Gallery.Pages.Dialog do
        use Gallery.Page, component: SaladUI.Dialog, group: "Overlays"

        example :basic, "Basic", "An optional note." do
          ~H"<.dialog …>"
        end
      end

  `Gallery.Pages.PinInput` is served at `/pin-input`. A page that is not about one component gives
  a `:summary` in place of `:component`. Every event is logged; `handle_event/3` is for those that
  should do more.

  A screen or a recipe is an ordinary LiveView in `gallery/lib/gallery/demos`, which its page names
  as `:live_view`. That module is the page's one example, and its whole file is the source. A page
  with no examples defines `content/1`.
  """

  alias Phoenix.LiveView.Socket

  @doc "The assigns that the examples start with. `{:stream, items}` becomes a stream."
  @callback assigns() :: map()

  @doc "Runs in the LiveView only, after `assigns/0`."
  @callback mount(Socket.t()) :: Socket.t()
  @callback handle_params(map(), Socket.t()) :: Socket.t()
  @callback handle_event(String.t(), map(), Socket.t()) :: Socket.t()
  @callback handle_info(term(), Socket.t()) :: Socket.t()

  defmacro __using__(opts) do
    quote do
      @behaviour Gallery.Page
      @before_compile Gallery.Page

      use Phoenix.Component
      use SaladUI, names: "0.2"

      import Gallery.Page, only: [example: 3, example: 4]
      import SaladUI.JS
      import SaladUI.LiveView

      alias Phoenix.LiveView.JS

      Module.register_attribute(__MODULE__, :examples, accumulate: true)
      @page_opts unquote(opts)

      def assigns, do: Gallery.Page.first_assigns(unquote(opts[:live_view]))
      def mount(socket), do: socket
      def handle_params(_params, socket), do: socket
      def handle_info(_message, socket), do: socket

      defoverridable assigns: 0, mount: 1, handle_params: 2, handle_info: 2
    end
  end

  defmacro example(id, title, note \\ nil, do: {:sigil_H, _, [{:<<>>, _, [source]}, _]} = body) do
    quote do
      @examples %{
        id: unquote(id),
        title: unquote(title),
        note: unquote(note),
        source: String.trim_trailing(unquote(source))
      }

      def unquote(:"example_#{id}")(var!(assigns)), do: unquote(body)
    end
  end

  defmacro __before_compile__(env) do
    name = env.module |> Module.split() |> List.last() |> Macro.underscore()
    title = name |> String.replace("_", " ") |> String.capitalize()
    examples = Enum.reverse(Module.get_attribute(env.module, :examples))
    defaults = [name: String.replace(name, "_", "-"), title: title, examples: examples]
    unset = [component: nil, summary: nil, live_view: nil]
    page = Map.new(unset ++ defaults ++ Module.get_attribute(env.module, :page_opts))
    {page, functions} = with_live_view(page, env)

    quote generated: true do
      unquote(functions)
      def page, do: unquote(Macro.escape(page))
      def handle_event(_event, _params, socket), do: socket
    end
  end

  defp with_live_view(%{live_view: nil} = page, _env), do: {page, nil}

  defp with_live_view(%{live_view: view} = page, env) do
    file =
      Path.expand("../demos/#{Path.basename(Macro.underscore(view))}.ex", Path.dirname(env.file))

    example = %{id: :demo, title: nil, note: nil, source: String.trim_trailing(File.read!(file))}

    {%{page | examples: [example]},
     quote do
       @external_resource unquote(file)
       def example_demo(assigns), do: unquote(view).render(assigns)
     end}
  end

  @doc "The assigns that a LiveView has at a URL with no params."
  @spec first_assigns(module() | nil) :: map()
  def first_assigns(nil), do: %{}

  def first_assigns(view) do
    {:ok, socket} = view.mount(%{}, %{}, %Socket{})

    {:noreply, socket} =
      if function_exported?(view, :handle_params, 3),
        do: view.handle_params(%{}, "/", socket),
        else: {:noreply, socket}

    Map.delete(socket.assigns, :__changed__)
  end

  @doc "Puts a page's assigns in a socket."
  @spec mount(Socket.t(), module()) :: Socket.t()
  def mount(socket, page) do
    page.assigns()
    |> Enum.reduce(socket, fn
      {key, {:stream, items}}, socket -> Phoenix.LiveView.stream(socket, key, items)
      {key, value}, socket -> Phoenix.Component.assign(socket, key, value)
    end)
    |> page.mount()
  end

  @doc "A page's assigns for a controller, where a stream is a list of its pairs."
  @spec plain_assigns(module()) :: map()
  def plain_assigns(page) do
    Enum.reduce(page.assigns(), %{streams: %{}, flash: %{}}, fn
      {key, {:stream, items}}, assigns ->
        put_in(assigns.streams[key], Enum.map(items, &{"#{key}-#{&1.id}", &1}))

      {key, value}, assigns ->
        Map.put(assigns, key, value)
    end)
  end
end
