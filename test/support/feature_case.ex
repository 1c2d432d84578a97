defmodule SaladUI.FeatureCase do
  @moduledoc """
  For Wallaby features, which drive the running gallery in Chromium. An uncaught error or a CSP
  violation in the browser fails the feature.
  """

  use ExUnit.CaseTemplate

  import Wallaby.Browser

  alias Wallaby.Query

  @keys %{escape: "\uE00C", enter: "\uE007", tab: "\uE004", space: " ", backspace: "\uE003"}
        |> Map.merge(%{left: "\uE012", up: "\uE013", right: "\uE014", down: "\uE015"})
        |> Map.merge(%{home: "\uE011", end: "\uE010", delete: "\uE017"})
        |> Map.merge(%{shift: "\uE008", control: "\uE009", release: "\uE000"})

  # It starts in a fraction of the whole browser's time. Debian's command of this name is a script
  # that stays its parent, so chromedriver would end the script and leave the browser running.
  @headless_shell "/usr/lib/chromium/chromium-headless-shell"

  # Asking without a break would take the processor from the page that is awaited.
  @poll_ms 20

  # `--only feature` would override the exclusion of another tag, so a module has just the one.
  using opts do
    quote do
      use Wallaby.DSL

      import SaladUI.FeatureCase
      import Wallaby.Feature, only: [feature: 3]
      import Wallaby.Query, only: [button: 1, css: 1, css: 2]

      @moduletag unquote(Keyword.get(opts, :tag, :feature))

      ExUnit.Case.register_attribute(__MODULE__, :sessions)
    end
  end

  setup_all context do
    shell = context[:feature] && System.find_executable(@headless_shell)
    path = shell || System.get_env("CHROMIUM")
    binary = if path, do: [binary: path], else: []
    Application.put_env(:wallaby, :chromedriver, [headless: true] ++ binary)
    {:ok, _} = Application.ensure_all_started(:wallaby)
    :ok
  end

  # A module may share one browser, which it opens in its own `setup_all`.
  setup context do
    [session: context[:session] || start_browser()]
  end

  @doc "Opens another browser, which closes when the test ends."
  def start_browser do
    {:ok, session} = Wallaby.start_session(window_size: [width: 1280, height: 900])
    if !System.get_env("FULL"), do: speed_up_animations(session)
    session
  end

  # Drawing them in software is a large part of what a feature costs.
  defp speed_up_animations(session) do
    command = %{cmd: "Animation.setPlaybackRate", params: %{playbackRate: 20}}
    {:ok, _} = Wallaby.HTTPClient.request(:post, "#{session.url}/goog/cdp/execute", command)
  end

  @doc "Visits a LiveView, and waits until it and its children are connected."
  def visit_live(session, path), do: session |> visit(path) |> await_connected()

  @doc "Visits a page with no LiveView, where hooks mount in the first frame."
  def visit_plain(session, path) do
    session
    |> visit(path)
    |> execute_script_async("requestAnimationFrame(() => setTimeout(arguments[0]))")
  end

  def await_connected(session) do
    await(session, """
    const views = [...document.querySelectorAll("[data-phx-session]")];
    return views.length > 0 && views.every((el) => el.matches(".phx-connected"));
    """)
  end

  def reconnect(session) do
    session
    |> execute_script("liveSocket.disconnect()")
    |> await(~s[return !document.querySelector(".phx-connected")])
    |> execute_script("liveSocket.connect()")
    |> await_connected()
  end

  @doc "Delays messages in each direction, so that a round trip takes `ms`."
  def with_latency(session, ms) do
    execute_script(
      session,
      "sessionStorage.setItem('phx:live-socket:latency-sim', #{div(ms, 2)})"
    )
  end

  @doc "Waits until every push has been answered."
  def await_replies(session) do
    await(session, ~s{return !document.querySelector("[data-phx-ref-src]")})
  end

  @doc "Types text and keys such as `:enter` wherever the focus is."
  def press(session, keys) do
    send_keys(session, keys |> List.wrap() |> Enum.map(&Map.get(@keys, &1, &1)))
  end

  def assert_focus(session, selector) do
    await(session, "return document.activeElement.matches(#{Jason.encode!(selector)})")
  end

  @doc "Waits until nothing that matches `selector` shows."
  def assert_gone(session, selector), do: assert_has(session, Query.css(selector, count: 0))

  @doc "Waits until the page's event log has an entry with this text."
  def assert_logged(session, text) do
    assert_has(session, Query.css("#event-log li", text: text, minimum: 1))
  end

  @doc "The result of a script's `return`."
  def evaluate(session, script) do
    execute_script(session, script, &send(self(), {:evaluated, &1}))
    receive do: ({:evaluated, value} -> value)
  end

  @doc "Waits until a script returns `expected`."
  def await(session, script, expected \\ true) do
    deadline =
      System.monotonic_time(:millisecond) + Application.fetch_env!(:wallaby, :max_wait_time)

    actual =
      Stream.concat([:now], Stream.interval(@poll_ms))
      |> Stream.map(fn _ -> {evaluate(session, script)} end)
      |> Enum.find(&(&1 == {expected} or System.monotonic_time(:millisecond) > deadline))

    ExUnit.Assertions.assert(
      actual == {expected},
      "expected #{inspect(expected)}, got #{inspect(elem(actual, 0))} from: #{script}"
    )

    session
  end
end
