defmodule SaladUI.Install.Generated do
  @moduledoc "Runs Phoenix's generators in a fresh app, and uses the pages that they write."

  use Wallaby.DSL

  import ExUnit.Assertions
  import SaladUI.FeatureCase
  import SaladUI.Install.FreshApp
  import SaladUI.Install.Looks
  import Wallaby.Query, only: [button: 1, css: 1, css: 2, link: 1, text_field: 1]

  @fields "title:string body:text views:integer due_on:date kind:enum:news:howto public:boolean"
  @page %{"light" => "oklch(1 0 0)", "dark" => "oklch(0.16 0.008 265)"}
  @blue %{"light" => "oklch(0.53 0.2 260)", "dark" => "oklch(0.72 0.14 260)"}

  def generate(app, version, :live) do
    sh!(app, "mix phx.gen.live Blog Post posts #{@fields} #{no_scope(version)}")

    if version == "1.8" do
      route(app, """
      live "/posts", PostLive.Index, :index
      live "/posts/new", PostLive.Form, :new
      live "/posts/:id", PostLive.Show, :show
      live "/posts/:id/edit", PostLive.Form, :edit
      """)
    else
      route(app, """
      live "/posts", PostLive.Index, :index
      live "/posts/new", PostLive.Index, :new
      live "/posts/:id/edit", PostLive.Index, :edit
      live "/posts/:id", PostLive.Show, :show
      live "/posts/:id/show/edit", PostLive.Show, :edit
      """)
    end
  end

  def generate(app, version, :html) do
    sh!(app, "mix phx.gen.html Desk Note notes #{@fields} #{no_scope(version)}")
    route(app, ~s(resources "/notes", NoteController))
  end

  def generate(app, _version, {:auth, flag}) do
    sh!(app, "mix phx.gen.auth Accounts User users #{flag} && mix deps.get")

    # Phoenix 1.7 writes a selector of Floki's, which LiveView 1.1 no longer has.
    for path <- Path.wildcard("#{app}/test/**/*.exs") do
      floki = ~r/element\(~s\|([^|]*):fl-contains\(("[^"]*")\)\|\)/
      File.write!(path, String.replace(File.read!(path), floki, ~S[element("\1", \2)]))
    end
  end

  defp no_scope(version), do: if(version == "1.8", do: "--no-scope")

  def route(app, lines),
    do: edit(app, "lib/shop_web/router.ex", ~s(get "/", ), ~s(#{lines}\nget "/", ))

  @doc "Makes a record through its pages, in an app that has adopted the blue scheme."
  def use_resource(session, url, path, name) do
    session
    |> open("#{url}/#{path}/new")
    |> click(button("Save"))
    |> assert_has(css(".salad-field-errors", text: "can't be blank", count: 5))
    |> look("#{name}-#{path}-form", "form .salad-button")
    |> assert_spaced()
    |> fill_in(text_field("Title"), with: "Ten minutes")
    |> fill_in(text_field("Body"), with: "One command, and a fresh app looks finished.")
    |> fill_in(css("[type=number]"), with: "42")
    |> fill_in(css("[type=date]"), with: "01022030")
    |> click(css("option[value=news]"))
    |> click(css(".salad-checkbox"))
    |> click(button("Save"))
    |> assert_has(css(".salad-flash", text: "created successfully"))
    |> assert_gone("form")
    |> look("#{name}-#{path}-flash", ".salad-header-actions > :last-child")
    |> click(css(".salad-flash-close"))
    |> assert_gone(".salad-flash")
    |> open("#{url}/#{path}")
    |> look("#{name}-#{path}-index", ".salad-header-actions > :last-child")
    |> click(css(".salad-table-cell", text: "Ten minutes"))
    |> assert_has(css(".salad-list-value", text: "2030-01-02"))
    |> look("#{name}-#{path}-show", ".salad-header-actions > :last-child")
  end

  @doc "Loses the connection and gets it back, then deletes the row of a stream."
  def use_live_index(session, url) do
    session
    |> open("#{url}/posts")
    |> execute_script("""
    liveSocket.socket.reconnectTimer.scheduleTimeout = () => {};
    liveSocket.socket.conn.close(4000);
    """)
    |> assert_has(css("#client-error.salad-flash"))
    |> reconnect()
    |> assert_gone(".salad-flash")
    |> accept_confirm(&click(&1, css("td a", text: "Delete")))

    await(session, ~s[return !document.querySelector("#posts tr")])
  end

  @doc "Registers, logs in and opens the settings."
  def use_auth(session, url, version, name) do
    log_in = if version == "1.8", do: "log-in", else: "log_in"

    session
    |> open("#{url}/users/#{log_in}")
    |> look("#{name}-log-in", "form .salad-button")
    |> open("#{url}/users/register")
    |> fill_in(text_field("Email"), with: "ada@example.com")
    |> look("#{name}-register", "form .salad-button")
    |> register(url, version, name)
    |> click(link("Settings"))
    |> assert_has(css("body", text: "Account Settings"))
    |> look("#{name}-settings", "form .salad-button")
  end

  defp register(session, _url, "1.7", _name) do
    session
    |> fill_in(css("[type=password]"), with: "a long enough password")
    |> click(button("Create an account"))
    |> dismiss("Account created|User created")
  end

  defp register(session, url, "1.8", name) do
    session
    |> click(button("Create an account"))
    |> assert_has(css(".salad-flash", text: "An email was sent"))
    |> visit("#{url}/dev/mailbox/json")

    [path] = Regex.run(~r{/users/log-in/[\w-]+}, text(session))

    session
    |> open(url <> path)
    |> look("#{name}-confirm", "form .salad-button")
    |> click(button("Confirm and stay logged in"))
    |> assert_has(css("body", text: "Peace of mind"))
    |> dismiss("confirmed")
  end

  # A page may be a LiveView's or a controller's.
  defp open(session, url) do
    session
    |> visit_plain(url)
    |> await(~s{return !document.querySelector("[data-phx-main]:not(.phx-connected)")})
  end

  # The flash lies over the menu.
  defp dismiss(session, pattern) do
    session
    |> await("return /#{pattern}/.test(document.querySelector('.salad-flash')?.textContent)")
    |> click(css(".salad-flash-close"))
    |> assert_gone(".salad-flash")
  end

  # Only the first of the buttons at `primary` has our colour, and no field is CoreComponents'.
  defp look(session, name, primary) do
    session
    |> hover(css("h1", minimum: 1, at: 0))
    |> assert_has(css("input:not([type=hidden], [class^=salad-])", count: 0))
    |> in_both_modes(name, 3, fn mode ->
      session
      |> assert_style("body", "backgroundColor", @page[mode])
      |> assert_style(
        ":is(#{primary}).salad-button, #{primary} > .salad-button",
        "backgroundColor",
        @blue[mode]
      )

      assert evaluate(session, """
             return [...document.querySelectorAll(".salad-button + .salad-button")].every(
               (second) => new Set([second, second.previousElementSibling]
                 .map((el) => getComputedStyle(el).backgroundColor)).size === 2)
             """)
    end)
  end

  defp assert_spaced(session) do
    gaps =
      evaluate(session, """
      const boxes = [...document.querySelectorAll(".salad-input-root, .salad-check-field")]
        .map((el) => el.getBoundingClientRect());
      return boxes.slice(1).map((box, i) => Math.round(box.top - boxes[i].bottom));
      """)

    assert [gap] = Enum.uniq(gaps)
    assert gap in 16..32
    session
  end
end
