defmodule Mix.Tasks.Salad.InitEarlierTest do
  use SaladUI.InstallerCase

  @app %{
    "assets/css/app.css" => """
    @import "tailwindcss/base";
    @import "tailwindcss/utilities";
    @import "./salad_ui.css";
    :root { --primary: 220 40% 10%; --radius: 1rem; }
    * { @apply border-border !important; }
    """,
    "assets/css/salad_ui.css" => "/* Bars */\n.salad-scroll-area:hover { color: red; }\n",
    "assets/tailwind.config.js" => """
    module.exports = {
      content: [
        "../deps/salad_ui/lib/**/*.ex",
        "./js/**/*.js"
      ]
    }
    """,
    "assets/js/app.js" => """
    import SaladUI from "./ui/index.js";
    import "./ui/components/dialog.js";
    import "./ui/components/chart.js";
    import "./ui/components/stars.js";

    new LiveSocket("/live", Socket, {hooks: {SaladUI: SaladUI.SaladUIHook}})
    """,
    "assets/js/ui/index.js" => "",
    "assets/js/ui/core/hook.js" => "export const SaladUIHook = {}",
    "assets/js/ui/core/component.js" => "",
    "assets/js/ui/core/portal.js" => ~s(import "./utils"),
    "assets/js/ui/core/utils.js" => "",
    "assets/js/ui/components/dialog.js" => "",
    "assets/js/ui/components/chart.js" => "",
    "assets/js/ui/components/stars.js" => """
    import Base from "../core/component"
    import Portal from "../core/portal"
    """,
    "lib/shop/application.ex" => "children = [\n  TwMerge.Cache,\n  Shop.Repo\n]\n",
    "mix.exs" => ~s([\n  {:salad_ui, path: "x"}\n]\n)
  }

  setup do
    write(@app)
    :ok
  end

  test "it upgrades the styles, scripts and config, deletes nothing, and is done after one run" do
    before = files()
    mix("salad.init --dry-run")
    assert files() == before

    [notes, unused] = String.split(mix("salad.init"), "they can go")
    refute notes =~ "0.14"

    assert read("assets/css/app.css") =~ """
           @import "tailwindcss/base";
           @import "LIB/css/all.css";
           @import "LIB/bridges/earlier.css";
           @import "LIB/bridges/shadcn-hsl.css";
           @import "tailwindcss/utilities";
           :root { --primary: 220 40% 10%; --radius: 1rem; }
           * { @apply border-border; }
           """

    assert read("assets/css/app.css") =~ "--salad-radius: 0.5rem"
    refute read("assets/tailwind.config.js") =~ "deps/salad_ui/lib"

    assert read("assets/js/app.js") =~ """
           import SaladUI from "LIB/js/index.js";
           import "LIB/js/components/chart.js";
           import "./ui/components/stars.js";
           import "LIB/js/lazy.js";
           """

    assert read("assets/js/ui/components/stars.js") =~ ~s(Base from "LIB/js/core/component.js")
    assert read("config/config.exs") =~ ~s(config :salad_ui, :earlier, "beta")
    assert read("lib/shop/application.ex") == "children = [\n  Shop.Repo\n]\n"
    assert read("lib/shop_web.ex") == before["lib/shop_web.ex"]

    assert for([path] <- Regex.scan(~r/assets\S+/, unused), do: Path.basename(path)) ==
             ~w(salad_ui.css chart.js dialog.js component.js hook.js index.js)

    upgraded = files()
    assert Map.keys(upgraded) == Map.keys(before)
    mix("salad.init")
    assert files() == upgraded

    mix("salad.init -c blue")
    assert read("assets/css/app.css") =~ ~s(earlier.css";\n@import "LIB/themes/blue.css")
  end

  test "1.0.0 as a library: each entry is upgraded, and what we lack is named" do
    old =
      ~s(@import "tailwindcss";\n@import "../../deps/salad_ui/priv/static/assets/salad_ui.css";\n)

    write(%{
      "assets/css/app.css" => old <> ":root { --primary: red; --radius-lg: var(--radius) }\n",
      "assets/css/admin.css" => old,
      "assets/js/admin.js" => ~s(import Trap from "salad_ui/core/focus-trap"\n),
      "lib/shop_web/components/layouts/app.html.heex" => "<.toaster />"
    })

    assert mix("salad.init") =~ ~r{admin.js needs your hand.*\n.*"salad_ui/core/focus-trap"}
    assert read("config/config.exs") =~ ~s(:earlier, "1.0.0")

    for path <- ~w(assets/css/app.css assets/css/admin.css) do
      assert read(path) =~ ~s{earlier.css" layer(components);\n@import "LIB/bridges/shadcn.css"}
      refute read(path) =~ ~r/salad_ui\.css|--salad-radius/
    end
  end

  test "calls to copied modules go to ours, and the app's own merging keeps :tw_merge" do
    write(%{
      "lib/shop_web/components/ui/ui.ex" => """
      defmodule ShopUi do
        def classes(list), do: TwMerge.merge(list)
        defmacro __using__(_), do: quote(do: import ShopUi.Tooltip)
      end
      """,
      "lib/shop_web/components/ui/card.ex" => "defmodule ShopUi.Card do\nend\n",
      "lib/shop_web/components/ui/stars.ex" => """
      defmodule ShopUi.Stars do
        use ShopUi, :component
        import ShopUi.{Card, Badge}
        def a(b), do: ShopUi.LiveView.send_command(classes(b), ShopUi.CardDeck)
      end
      """
    })

    assert mix("salad.init") =~ ~r{can go.*ui/card\.ex\n +\S+ui/ui\.ex\n}s

    assert read("lib/shop_web/components/ui/stars.ex") == """
           defmodule ShopUi.Stars do
             use SaladUI, :component
             import SaladUI.{Card, Badge}
             def a(b), do: SaladUI.LiveView.send_command(classes(b), ShopUi.CardDeck)
           end
           """

    assert read("mix.exs") =~ ~s(  {:tw_merge, "~> 0.1"},\n  {:salad_ui)
    assert read("lib/shop/application.ex") =~ "TwMerge.Cache"
  end

  test "an app on 0.14 is told that it is not covered, and its copies go on being called" do
    File.rm_rf!("assets/js/ui")

    own = %{
      "lib/shop_web/components/component.ex" => "defp classes(list), do: TwMerge.merge(list)",
      "lib/shop_web/components/card.ex" => "defmodule Card do\n  use ShopWeb.Component\nend\n",
      "lib/shop_web.ex" => read("lib/shop_web.ex")
    }

    write(Map.put(own, "assets/js/app.js", ~s[new LiveSocket("/live", Socket, {})]))
    output = mix("salad.init")

    assert output =~ ~r/0\.14 or older\. The upgrade does not cover.*"From 0\.14"/s
    refute output =~ "keeps the\nmeaning"
    assert Map.take(files(), Map.keys(own)) == own
    assert read("mix.exs") =~ ":tw_merge"
  end

  test "an app that has our styles already does not get the setting" do
    File.write!("assets/css/app.css", ~s(@import "salad_ui/css";\n) <> @app["assets/css/app.css"])
    mix("salad.init")
    refute read("config/config.exs") =~ "earlier"
  end
end
