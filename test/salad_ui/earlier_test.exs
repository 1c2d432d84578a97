defmodule SaladUI.EarlierTest do
  # Not async, since it changes the setting.
  use SaladUI.ComponentCase

  alias SaladUI.Earlier.Helpers

  setup context do
    Application.put_env(:salad_ui, :earlier, Map.get(context, :earlier, "beta"))
    on_exit(fn -> Application.delete_env(:salad_ui, :earlier) end)
  end

  defp imports(line) do
    source = """
    defmodule SaladUI#{System.unique_integer([:positive])}.App do
      #{line}
      def imports, do: __ENV__.functions
    end
    """

    [{module, _code}] = Code.compile_string(source)

    for {module, functions} <- module.imports(),
        "Elixir.SaladUI." <> from <- ["#{module}"],
        {name, _arity} <- functions,
        uniq: true,
        do: "#{from}.#{name}"
  end

  defp sent(%JS{ops: [["dispatch", %{to: to, detail: detail}]]}),
    do: {to, detail.command, Map.reject(detail.params, &(elem(&1, 1) == nil))}

  test "use SaladUI imports the components that it did, and its helpers" do
    {helpers, components} = Enum.split_with(imports("use SaladUI"), &(&1 =~ "Helpers."))

    earlier =
      for line <- File.stream!("test/fixtures/earlier_api.txt"),
          not String.starts_with?(line, ["#", "Command.", "Helpers."]),
          do: hd(String.split(line))

    assert {components -- earlier, earlier -- components} == {["Sidebar.toggle_sidebar"], []}
    assert ~w(Helpers.dynamic Earlier.Helpers.id Earlier.Helpers.style) -- helpers == []
    assert "Earlier.Helpers.classes" in imports("use SaladUI, :component")
    assert "Command.command" in imports(~s(use SaladUI, names: "0.2"))
  end

  @tag earlier: "1.0.0"
  test "for 1.0.0, it imports the toasts too" do
    assert "Toast.toaster" in imports("use SaladUI")
  end

  @tag earlier: true
  test "another value of the setting is named" do
    assert_raise ArgumentError, ~r/"beta" or "1.0.0", got: true/, &SaladUI.Earlier.on?/0
  end

  test "the helpers give what they did" do
    assert Helpers.id("Q3 Café/2") == "q3-caf---2"
    assert Helpers.style([%{top: 0}, "left: 0", nil, %{top: "1px"}]) == "top: 1px; left: 0;"
    assert Enum.map([3, "4px", "x", 1.5], &Helpers.normalize_integer/1) == [3, 4, nil, nil]
    assert Enum.map(["true", true, "on"], &Helpers.normalize_boolean/1) == [true, true, false]
    assert Helpers.exec_closest("phx-hide", ~s([a="b"])) =~ ~S|this.closest("[a=\"b\"]")|

    config = %{variants: %{size: %{s: "h-1", l: "h-2"}}, default_variants: %{size: "s"}}
    assert Helpers.variant_class(config, %{}) == "h-1"
    assert Helpers.variant_class(config, %{size: "l"}) == "h-2"
  end

  test "only a JS.push with no target is aimed at the LiveView" do
    assigns = %{js: JS.push("a") |> JS.push("b", target: 2)}

    assert %{"opened" => [[_, %{"target" => ""}], [_, %{"target" => 2}]], "closed" => "c"} =
             wiring(
               ~H|<.dialog id="d" on-open={@js} on-close="c">x</.dialog>|,
               "data-event-mappings"
             )
  end

  test "a checkbox is the peer of what follows it, and its value is true" do
    assigns = %{form: to_form(%{"done" => "true"})}
    html = ~H|<.checkbox field={@form[:done]} /><b>Done</b><.checkbox phx-click="tick" />|

    assert texts(html, "[name=done][value=false] + #done.peer[checked] ~ b") == ["Done"]
    assert attrs_of(html, "[phx-click]", "value") == ["true"]
    assert texts(~H|<.checkbox name="a" label="New" />|, "[data-component] label") == ["New"]
  end

  test "a sidebar is a group, and a single toggle group stays pressed" do
    assigns = %{}

    assert attrs_of(
             ~H|<.sidebar id="s" collapsible="icon" state="collapsed">x</.sidebar>|,
             ".group.peer",
             "data-collapsible"
           ) == ["icon"]

    assert wiring(~H|<.toggle_group name="a" />|)["deselectable"] == false
    refute wiring(~H|<.toggle_group name="a" deselectable />|)["deselectable"] == false
    refute wiring(~H|<.toggle_group name="a" multiple />|)["deselectable"] == false
  end

  test "a root has its state" do
    assigns = %{}

    html = ~H"""
    <.dropdown_menu id="a">x</.dropdown_menu>
    <.dialog id="b" open>x</.dialog>
    <.sheet id="c">x</.sheet>
    <.alert_dialog id="d">x</.alert_dialog>
    <.popover id="e" default-open>x</.popover>
    <.hover_card id="f">x</.hover_card>
    <.tooltip id="g">x</.tooltip>
    <.select id="h">x</.select>
    <.collapsible id="i" open>x</.collapsible>
    <.switch id="j" checked />
    """

    assert attrs_of(html, "[data-component]", "data-state") ==
             ~w(closed open closed closed open closed closed closed open checked)
  end

  test "a sheet has the attribute that apps close it by" do
    assigns = %{}
    assert [commands] = attrs_of(~H|<.sheet id="s">x</.sheet>|, "#s", "phx-hide-sheet")
    assert commands =~ ~s("command":"close")
  end

  test "where a toast's call has two meanings, it has the earlier one" do
    assert sent(toast_dismiss(%JS{}, "jobs")) == {"#jobs", "dismiss", %{}}
    assert sent(toast_dismiss(%JS{}, "a", [])) == {"#toaster", "dismiss", %{"id" => "a"}}
    assert {"#info", "add", %{"type" => "default"}} = sent(toast(%JS{}, "info", "Hi", []))

    socket = put_toast(%Phoenix.LiveView.Socket{}, :info, "Hi")
    assert [["saladui:command", %{command: "add"}]] = socket.private.live_temp.push_events

    assigns = %{}
    assert %{"class" => "card"} = wiring(~H|<.toaster class="card" />|)["earlier"]

    assert attrs_of(~H|<.toaster /><.toaster id="b" expand />|, "[data-stacked]", "id") == [
             "toaster-list"
           ]
  end

  describe "with the setting off," do
    @describetag earlier: nil

    test "nothing changes its meaning" do
      assigns = %{}
      html = ~H|<.sidebar id="s" on-open={JS.push("a")}><.checkbox /></.sidebar>|

      assert wiring(html, "data-event-mappings") == %{"opened" => [["push", %{"event" => "a"}]]}
      assert Enum.empty?(query(html, ".group, .peer, [value]"))
      assert wiring(~H|<.toggle_group name="a" />|)["deselectable"] == nil
      roots = ~H|<.dropdown_menu id="a">x</.dropdown_menu><.switch id="b" />|
      assert Enum.empty?(query(roots, "[data-component][data-state]"))
      assert sent(toast_dismiss(%JS{}, "a")) == {"#toaster", "dismiss", %{"id" => "a"}}
      assert {"#toaster", "add", %{"type" => "info"}} = sent(toast(%JS{}, "info", "Hi", []))
      refute "Earlier.Helpers.id" in imports("use SaladUI")
    end

    test "the toasts of 1.0.0 that clash with nothing work" do
      assert sent(toast(%JS{}, "jobs", "Hi", %{variant: "error", position: "top-left"})) ==
               {"#jobs", "add", %{"type" => "error", "title" => "Hi"}}

      assert {_, _, %{"type" => "info", "template" => "t", "cancel" => %{"label" => "No"}}} =
               sent(toast_info(%JS{}, template: :t, cancel: %{label: "No"}))

      assert sent(toast_dismiss(%JS{}, "jobs", "a")) == {"#jobs", "dismiss", %{"id" => "a"}}

      assert %JS{ops: [[_, %{detail: %{params: %{"duration" => nil}}}]]} =
               toast_update(%JS{}, "a", variant: "success")

      assert_raise ArgumentError, ~r/variant and type are one option/, fn ->
        toast(%JS{}, "Hi", variant: "error", type: :info)
      end

      assigns = %{}

      assert wiring(~H|<.toaster colors={%{info: "blue"}} offset={%{bottom: 8}} expand />|) ==
               %{"offset" => 8, "earlier" => %{"colors" => %{"info" => "blue"}}}
    end

    test "a chart leaves out an unknown attr that holds a map" do
      assigns = %{unknown: ["chart-config": %{a: 1}, title: "Sales"]}

      assert attrs_of(~H|<.chart id="c" chart-data={[]} {@unknown} />|, "#c", "title") == [
               "Sales"
             ]
    end
  end
end
