defmodule Mix.Tasks.Salad.Gen.ComponentTest do
  use SaladUI.InstallerCase

  @script "assets/js/salad_ui/components/peek-box.ts"

  test "a name that the first release left free can still be generated" do
    mix("salad.gen.component Steps --machine steps --parts list,item")
    assert read("assets/js/salad_ui/index.js") =~ ~s[register("steps", ]
  end

  test "it writes and registers a component, and a dry run classes the files" do
    task = "salad.gen.component PeekBox --parts root,trigger,content --states closed,open"
    assert mix("#{task} --dry-run") =~ "new       #{@script}"
    mix(task)

    assert read(@script) =~ ~s(closed: { transitions: { open: "open", toggle: "open" } })
    assert read("assets/js/salad_ui/index.js") =~ ~s[() => import("./components/peek-box")]
    assert read("assets/css/salad_ui/index.css") =~ ~s(@import "./peek-box.css";)
    assert [{module, _}] = Code.compile_file("lib/shop_web/components/ui/peek_box.ex")
    assert function_exported?(module, :peek_box_trigger, 1)

    refute mix(task) =~ ~r/^(new|changed)/m
    assert mix("#{task} --role region --dry-run") =~ ~r/^changed +#{@script}.*^unchanged .*ex$/ms
    assert_refused("#{task} --role region", ~r/--overwrite/)
  end

  test "events find their states by name, or say them" do
    mix("salad.gen.component PeekBox --states idle,focused,on --events focus,blur,go:focused:on")
    assert read(@script) =~ ~s(focused: { transitions: { blur: "idle", go: "on" } })
  end

  test "--machine uses the pinned release of Zag" do
    assert mix("salad.gen.component PeekBox --machine steps") =~ ~r{@zag-js/steps@\d}
    assert read(@script) =~ ~s(from "@zag-js/steps")
    assert read("lib/shop_web/components/ui/peek_box.ex") =~ "def peek_box_part("
  end

  test "it refuses what could not work" do
    for {args, message} <- [
          {"peek", ~r/PascalCase/},
          {"../Peek", ~r/PascalCase/},
          {"Dialog", ~r/mix salad.add dialog/},
          {"Header", ~r/header is already in use/},
          {"Link", ~r/link is already in use/},
          {"Peek --states a,b,c --events go:a:b", ~r/c is unreachable/},
          {"Peek --events go:ajar", ~r/ajar, which is not in --states/},
          {"Peek --states a,b,c --events go:b,go:c", ~r/more than one state/},
          {"Peek --parts a,a", ~r/a twice/},
          {"Peek --parts '<b>'", ~r/--parts takes names/},
          {"Peek --role regoin", ~r/Did you mean region/},
          {"Peek --machine steps --states a", ~r/its own states/}
        ] do
      assert_refused("salad.gen.component #{args}", message)
    end
  end
end
