defmodule Gallery.DemosTest do
  @moduledoc "The gallery's screens and recipes. The translation needs a backend, so it is not async."

  use ExUnit.Case

  import Phoenix.ConnTest
  import Phoenix.LiveViewTest
  import SaladUI.Test

  @endpoint Gallery.Endpoint

  defp open(path) do
    {:ok, view, _html} = live(build_conn(), path)
    view
  end

  test "each block of the guide is from a recipe, with … for what it leaves out" do
    squeeze = &String.replace(&1, ~r/\s/, "")
    {_, pages} = List.keyfind(Gallery.Layout.sections(), "Recipes", 0)
    sources = for page <- pages, do: squeeze.(hd(page.page().examples).source)
    blocks = Regex.scan(~r/^```\w+\n(.*?)^```/ms, File.read!("docs/recipes.md"), capture: [1])

    used =
      for [block] <- blocks do
        parts = block |> squeeze.() |> String.split("…") |> Enum.map_join(".*", &Regex.escape/1)
        Enum.find(sources, &(&1 =~ Regex.compile!(parts))) || flunk("in no recipe:\n#{block}")
      end

    assert Enum.sort(Enum.uniq(used)) == Enum.sort(sources)
  end

  test "the Hex package has every file that the README links to" do
    files = Mix.Project.config()[:package][:files]
    links = Regex.scan(~r/\]\((?!https?:)([^)#]+)/, File.read!("README.md"), capture: [1])
    assert ["docs/recipes.md"] in links

    assert Enum.reject(links, fn [path] ->
             File.exists?(path) and String.starts_with?(path, files)
           end) == []
  end

  test "a dialog follows the URL, and the URL the dialog" do
    open? = &has_element?(&1, ~s(#order[data-options*='"open":true']))
    view = open("/url-dialog?order=unknown")
    refute open?.(view)
    assert view |> element("a", "Order 1042") |> render_click() =~ "packed for Oslo"
    assert open?.(view)
    render_event(view, "#order", "closed")
    assert_patched(view, "/url-dialog")
    refute open?.(view)
  end

  test "a city is dropped with its country" do
    view = open("/dependent-selects")
    assert_raise ArgumentError, ~r/disabled/, fn -> set_control(view, "#trip_city", "Lima") end
    set_control(view, "#trip_country", "Peru")
    set_control(view, "#trip_city", "Lima")
    assert control_value(view, "#trip_city") == "Lima"
    for country <- ~w(Japan Peru), do: set_control(view, "#trip_country", country)
    assert control_value(view, "#trip_city") == ""
  end

  test "nested rows are moved" do
    view = open("/nested-rows")
    move_item(view, "#lines", 1, 0)
    assert has_element?(view, "[name='invoice[lines][0][name]'][value='Clay pot']")
    assert has_element?(view, "[name='invoice[lines][1][quantity]'][value='2']")
  end

  test "a many-to-many gains and loses records, and can be emptied" do
    view = open("/many-to-many")
    assert control_value(view, "#post_tags") == ~w(1 2)
    set_control(view, "#post_tags", [2, 4])
    assert control_value(view, "#post_tags") == ~w(2 4)
    view |> form("#post") |> render_submit()
    assert has_element?(view, "#saved", "Saved: LiveView, OTP")
    set_control(view, "#post_tags", [])
    assert control_value(view, "#post_tags") == []
  end

  test "a many-to-many keeps the records that the user did not touch" do
    alias Gallery.Demos.ManyToMany

    {:ok, socket} = ManyToMany.mount(%{}, %{}, %Phoenix.LiveView.Socket{})
    first_withdrawn = Phoenix.Component.update(socket, :tags, &tl/1)

    for {params, saved} <- [{%{}, [1, 2]}, {%{"tags" => ~w(1 3 9)}, [1, 3]}] do
      {:noreply, socket} = ManyToMany.handle_event("save", %{"post" => params}, first_withdrawn)
      assert Enum.map(socket.assigns.post.tags, & &1.id) == saved
    end
  end

  test "the inner form adds an option to the outer one, which keeps its text" do
    view = open("/form-in-form")
    view |> form("#order", order: %{reference: "A-7"}) |> render_change()
    view |> form("#customer", customer: %{name: "Cedar"}) |> render_submit()
    assert_command(view, "new-customer", "close")
    assert control_value(view, "#order_customer") == "Cedar"
    assert has_element?(view, "#order_reference[value=A-7]")
  end

  test "a flash reaches the toaster of the next page" do
    click = "/flash-toasts" |> open() |> element("button[phx-click=publish]") |> render_click()
    {:ok, view, _html} = follow_redirect(click, build_conn())

    assert view |> element("[data-example] [data-component=toast-flash]") |> render() =~
             "Published"
  end

  test "the components follow the locale in the URL, if it is a known one" do
    SaladUI.Backends.configure(Gallery.Gettext)
    demo = &("/translation?locale=#{&1}" |> open() |> element("#receipt") |> render())
    assert demo.("de") =~ "Datei"
    assert demo.("xx") == demo.("en")
  end

  test "signing in takes the right code" do
    view = open("/sign-in")
    submit = &(view |> form("#login", login: %{email: "a@b.c", code: &1}) |> render_submit())
    view |> form("#login", login: %{email: "a@b.c"}) |> render_change()
    go_to_step(view, "#login-steps", "code")
    submit.("654321")
    assert has_element?(view, "#login_code-errors", "is not the code")
    assert_command(view, "login_code", "clear_value")
    submit.("123456")
    assert has_element?(view, "[data-example] .salad-card-title", "Welcome back")
  end

  test "settings are saved and reset" do
    view = open("/settings")
    set_control(view, "#settings_digest", "Never")
    view |> form("#settings") |> render_submit()
    assert_command(view, "toaster", "add", %{"title" => "Settings saved"})
    assert control_value(view, "#settings_digest") == "Never"
    view |> element("[phx-click=reset]") |> render_click()
    assert control_value(view, "#settings_digest") == "Weekly"
  end

  test "a member's sheet closes once it is valid, and forgets what was not saved" do
    view = open("/members")
    view |> form("#member-2", member: %{name: ""}) |> render_submit()
    assert has_element?(view, "#member-2", "can't be blank")
    render_event(view, "#edit-2", "exit-complete")
    view |> form("#member-2", member: %{role: "Owner"}) |> render_submit()
    assert_command(view, "edit-2", "close")
    assert_command(view, "toaster", "add", %{"title" => "Leo Tanaka is saved"})
  end

  test "a form in steps goes back to a step that the URL has skipped" do
    view = open("/onboarding?step=invite")
    view |> form("#workspace") |> render_submit()
    assert_patched(view, "/onboarding?step=about")
    view |> form("#workspace", workspace: %{name: "Orchard"}) |> render_change()
    go_to_step(view, "#workspace-steps", "invite")
    assert_patched(view, "/onboarding?step=invite")
    assert view |> form("#workspace") |> render_submit() =~ "Orchard is ready"
  end
end
