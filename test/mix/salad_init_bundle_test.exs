defmodule Mix.Tasks.Salad.InitBundleTest do
  use SaladUI.InstallerCase

  @layout "lib/shop_web/components/layouts/root.html.heex"

  test "the script is split, loaded as a module and given its headers" do
    write(%{"lib/shop_web/admin.html.heex" => ~s(<script src={~p"/assets/js/app.js"} />)})
    mix("salad.init")

    assert read("assets/js/app.js") =~ ~s(import {SaladUIHook} from "LIB/js/lazy.js")
    assert read("config/config.exs") =~ "assets/js --splitting --format=esm --chunk-names="
    assert read(@layout) =~ ~s(<script defer type="module" src=)
    assert read("lib/shop_web/admin.html.heex") =~ ~s(<script type="module" src=)
    assert read("lib/shop_web/endpoint.ex") =~ ~s("/",\n    headers: {SaladUI.Static, )
  end

  test "the arguments and the tag change together, or not at all" do
    edits = [
      {"config/config.exs", "js/app.js", "js/app.js js/admin.js"},
      {"config/config.exs", "--bundle", "--bundle --format=iife"},
      {@layout, "app.js", "main.js"}
    ]

    for {path, old, new} <- edits, before = files() do
      write(%{path => String.replace(read(path), old, new)})
      assert mix("salad.init") =~ "Until your bundler splits app.js"
      refute read("config/config.exs") =~ "--splitting"
      refute read(@layout) =~ "module"
      write(before)
    end
  end

  test "an app that imports its components stays in one file, until it imports salad_ui/lazy" do
    socket = "new LiveSocket(url, Socket, {hooks: {SaladUI: SaladUIHook}})\n"
    imports = ~s(import {SaladUIHook} from "salad_ui"\nimport "salad_ui/components/tabs"\n)
    write(%{"assets/js/app.js" => imports <> socket})
    mix("salad.add dialog")
    mix("salad.init")
    refute read("config/config.exs") =~ "--splitting"
    assert read("assets/js/salad_ui/index.js") =~ ~s(import "LIB/js/components/dialog.js")

    write(%{"assets/js/app.js" => ~s(import {SaladUIHook} from "salad_ui/lazy"\n) <> socket})
    mix("salad.init")
    assert read("config/config.exs") =~ "--splitting"
  end

  test "the app's own scripts load lazily too" do
    mix("salad.add dialog")
    refute File.exists?("assets/js/salad_ui/index.js")

    mix("salad.add sheet checkbox --eject")
    index = read("assets/js/salad_ui/index.js")
    assert index =~ ~s[register("checkbox-group", () => import("./components/checkbox").then(]
    assert index =~ ~s(import {register} from "LIB/js/lazy.js")
    assert index =~ ~s[register("dialog", () => import("./components/dialog"))]
  end
end
