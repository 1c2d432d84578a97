defmodule Mix.Tasks.Salad.InitTest do
  use SaladUI.InstallerCase

  test "it wires a Tailwind 4 app once, and a dry run writes nothing" do
    before = files()
    assert mix("salad.init --dry-run") =~ "changed   assets/js/app.js"
    assert files() == before

    assert mix("salad.init") =~ ~s(only: [button: 1, header: 1], prefix: "ui")
    assert read("assets/js/app.js") =~ "hooks: {...colocatedHooks, SaladUI: SaladUIHook},"
    assert read("assets/css/app.css") =~ ~s[LIB/css/all.css" layer(components);]

    assert read("lib/shop_web.ex") =~
             ~s(      use SaladUI, names: "0.2", except: [button: 1, header: 1]\n    end)

    assert read("config/config.exs") =~ "{ShopWeb.CoreComponents, :translate_error}\n\n# This"

    wired = files()
    refute mix("salad.setup") =~ ~r/^(new|changed)/m
    assert files() == wired
  end

  test "the app's Gettext backend is named once, and a choice of them is left to the user" do
    backend = &"defmodule #{&1} do\n  use Gettext.Backend, otp_app: :shop\nend\n"
    write(%{"lib/a.ex" => backend.("Shop.A"), "lib/b.ex" => backend.("Shop.B")})
    assert mix("salad.init") =~ "several Gettext backends: Shop.A, Shop.B"
    refute read("config/config.exs") =~ "gettext_backend"

    write(%{"lib/shop_web/gettext.ex" => backend.("ShopWeb.Gettext")})
    mix("salad.init")
    assert read("config/config.exs") =~ "config :salad_ui, :gettext_backend, ShopWeb.Gettext\n"
    refute mix("salad.init") =~ ~r/^(new|changed)/m
  end

  test "a colour scheme is replaced only when asked" do
    mix("salad.init -c rose")
    mix("salad.init")
    assert read("assets/css/app.css") =~ "LIB/themes/rose.css"
    mix("salad.init -c daisyui")
    assert read("assets/css/app.css") =~ ~r{bridges/daisyui.css";\n.*bridges/tailwind.css}
    assert_refused("salad.init -c voilet", ~r/Did you mean violet/)
    assert_refused("salad.init --dryrun", ~r/Did you mean --dry-run/)
  end

  test "under Tailwind 3, ours come between the reset and the utilities" do
    write(%{
      "assets/css/app.css" => "/* Mine */\n@tailwind base;\n@tailwind utilities;\n",
      "assets/tailwind.config.js" => "module.exports = {\n\ttheme: {}\n}\n"
    })

    mix("salad.init")
    assert read("assets/css/app.css") =~ ~r{"tailwindcss/base";\n.*all.css";\n.*\n@tailwind util}
    assert read("assets/tailwind.config.js") =~ ~s[\tpresets: \[require("LIB/bridges/]
  end

  test "with no stylesheet, esbuild builds ours and the layout links it" do
    File.rm!("assets/css/app.css")
    mix("salad.init")
    assert read("assets/css/salad_ui.css") =~ "LIB/css/all.css"
    assert read("config/config.exs") =~ "js/app.js salad_ui=css/salad_ui.css --bundle"
    assert read("lib/shop_web/components/layouts/root.html.heex") =~ "/assets/js/salad_ui.css"
  end

  test "in an umbrella, it finds the web app and the shared config" do
    File.mkdir_p!("apps/shop_web")
    for dir <- ~w(lib assets), do: File.rename!(dir, "apps/shop_web/#{dir}")
    write(%{"apps/admin/lib/admin.ex" => "defmodule Admin do\n  def html, do: 1\nend\n"})

    assert_refused("salad.init", ~r/--app.*admin, shop_web/)
    mix("salad.init --app shop_web")
    assert read("apps/shop_web/assets/js/app.js") =~ "SaladUIHook"
    assert read("config/config.exs") =~ "error_translator_function"
  end

  test "a function or template that a view already has is not imported over" do
    write(%{
      "lib/shop_web/a.ex" => "defmodule A do\n use ShopWeb, :html\n defp select(a), do: a\nend",
      "lib/shop_web/a/dialog.html.heex" => "",
      "lib/shop/b.ex" => "defmodule B do\n def accordion(a), do: a\nend"
    })

    mix("salad.init")
    assert read("lib/shop_web.ex") =~ "except: [button: 1, dialog: 1, header: 1, select: 1]"
  end

  test "app.ts, a BOM and CRLF are kept" do
    File.rename!("assets/js/app.js", "assets/js/app.ts")
    paths = ~w(assets/js/app.ts assets/css/app.css lib/shop_web.ex config/config.exs)
    write(for path <- paths, do: {path, "\uFEFF" <> String.replace(read(path), "\n", "\r\n")})
    mix("salad.init")

    for path <- paths do
      assert "\uFEFF" <> text = File.read!(path)
      assert text =~ ~r/salad_?ui|all\.css/i
      refute text =~ ~r/(?<!\r)\n|\xEF\xBB\xBF/
    end
  end

  test "a file in UTF-16 is named, with or without a mark, and nothing is written" do
    write(%{"assets/tailwind.config.js" => "module.exports = {}", "assets/js/a.js" => "//"})

    for {path, text} <- files(),
        {mark, order} <- [{"\uFEFF", :little}, {"\uFEFF", :big}, {"", :little}] do
      File.write!(path, :unicode.characters_to_binary(mark <> text, :utf8, {:utf16, order}))
      assert_refused("salad.init", ~r/in UTF-16\. Save them as UTF-8.*\n\n    #{path}\z/)
      File.write!(path, text)
    end
  end

  test "--new-names raises the names, and spares those that the app has" do
    mix("salad.init")
    latest = read("lib/shop_web.ex")

    # As release 0.1 wrote it, and as it is once the version has been raised by hand.
    for options <- ["except: [button: 1]", ~s(names: "0.2", except: [button: 1])] do
      write(%{"lib/shop_web.ex" => String.replace(latest, ~r/names: .*/, options)})
      before = files()
      assert mix("salad.init") =~ "`mix salad.init --new-names`"
      assert files() == before

      mix("salad.init --new-names")
      assert files() == %{before | "lib/shop_web.ex" => latest}
      refute mix("salad.init") =~ "--new-names"
    end
  end

  test "--new-names keeps what was adopted or left out, and tells of <.dynamic>" do
    mix("salad.init --adopt")
    web = String.replace(read("lib/shop_web.ex"), ~s(names: "0.2"), "except: [:chart]")
    write(%{"lib/shop_web.ex" => web, "lib/a/page.html.heex" => ~s(<.dynamic tag="a" />)})

    assert mix("salad.init --new-names") =~ "write <SaladUI.Helpers.dynamic>"
    assert read("lib/shop_web.ex") =~ "CoreComponents, except: [button: 1, header: 1]\n"
    assert read("lib/shop_web.ex") =~ ~s(use SaladUI, names: "0.2", except: [:chart]\n)
  end

  test "where an edit is not safe, it prints the lines and leaves the file" do
    write(%{"assets/js/app.js" => "new LiveSocket(url, Socket, options)"})
    assert mix("salad.init") =~ ~r/import \{SaladUIHook\}.*hooks: \{SaladUI: SaladUIHook\}/s
    assert read("assets/js/app.js") == "new LiveSocket(url, Socket, options)"
  end

  test "a write that fails undoes the others" do
    File.write!("lib/shop_web/components/ui", "a file in the folder's way")
    assert_refused("salad.add dialog", ~r/Could not write.*Nothing was changed/)
    refute File.exists?("assets/css/salad_ui")
  end
end
