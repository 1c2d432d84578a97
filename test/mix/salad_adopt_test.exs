defmodule Mix.Tasks.Salad.AdoptTest do
  use SaladUI.InstallerCase

  @core "lib/shop_web/components/core_components.ex"
  @layout "lib/shop_web/components/layouts/root.html.heex"
  @daisyui ~s(@import "tailwindcss";\n@plugin "../vendor/daisyui" {\n  themes: false;\n}\n)

  defp core(body) do
    write(%{@core => "defmodule ShopWeb.CoreComponents do\nuse Phoenix.Component\n#{body}\nend"})
  end

  defp helpers(lines) do
    edit = &String.replace(&1, "import ShopWeb.CoreComponents", lines)
    write(%{"lib/shop_web.ex" => edit.(read("lib/shop_web.ex"))})
  end

  defp sheets do
    List.flatten(
      Regex.scan(~r{(?:themes|bridges)/([\w-]+)}, read("assets/css/app.css"), capture: [1])
    )
  end

  test "views call ours, CoreComponents is not edited, and a second run changes nothing" do
    core("def button(a), do: a\ndef header(a), do: a\ndef card(a), do: a\ndef mine(a), do: a")
    before = read(@core)

    assert mix("salad.init --adopt") =~ "The app keeps its own <.card>."
    assert read("lib/shop_web.ex") =~ "CoreComponents, except: [button: 1, header: 1]\n"
    assert read("lib/shop_web.ex") =~ ~s(use SaladUI, names: "0.2", except: [card: 1]\n)
    assert read("assets/css/app.css") =~ ~s[LIB/bridges/adopt.css" layer(components);]
    assert read(@core) == before

    adopted = files()
    for line <- ["salad.init --adopt", "salad.init"], do: mix(line)
    assert files() == adopted
  end

  test "a component that the user has extended stays theirs, and the task says why" do
    core("""
    @variants ~w(primary danger)
    attr :variant, :string, values: @variants
    attr :rest, :global, include: ~w(href)
    def button(a), do: a
    attr :id, :string
    slot :logo
    def header(a), do: a
    def icon(%{name: "hero-" <> _} = a), do: a
    def icon(%{name: "flag-" <> _} = a), do: a
    attr :type, :string
    def input(a), do: a
    slot :item do
      attr :title, :string
    end
    def list(a), do: a
    """)

    output = mix("salad.init --adopt")
    assert output =~ ~s(<.button> stays the app's: ours does not take variant="danger".)
    assert output =~ "<.header> stays the app's: ours does not take <:logo>."
    assert output =~ ~s(<.icon> stays the app's: ours does not take "flag-".)
    assert output =~ "<.input> stays the app's: ours does not take any type."
    assert read("lib/shop_web.ex") =~ "CoreComponents, except: [list: 1]\n"
    assert read("lib/shop_web.ex") =~ "except: [button: 1, header: 1, icon: 1, input: 1]\n"
  end

  test "a copy that calls <.dynamic> gets no advice to change" do
    mix("salad.add dialog")
    assert read("lib/shop_web/components/ui/dialog.ex") =~ "<.dynamic"
    refute mix("salad.init --adopt") =~ "dynamic"
  end

  test "an earlier `use SaladUI` keeps its other options and its comments" do
    helpers("""
    import ShopWeb.CoreComponents, except: [mine: 1]
    use SaladUI, only: [:badge], prefix: "ui"
    use SaladUI,
      # Too heavy
      except: [:chart, :button]\
    """)

    write(%{
      "lib/a.ex" => "defmodule A do\n use ShopWeb, :html\n import ShopWeb.CoreComponents\nend",
      "lib/a/page.html.heex" => ~s(<.dynamic tag="a" />)
    })

    assert mix("salad.init --adopt") =~ "In lib/a/page.html.heex, write <SaladUI.Helpers.dynamic>"
    assert read("lib/shop_web.ex") =~ "CoreComponents, except: [button: 1, header: 1, mine: 1]\n"
    assert read("lib/shop_web.ex") =~ ~s(use SaladUI, only: [:badge], prefix: "ui"\n)
    assert read("lib/shop_web.ex") =~ ~s(# Too heavy\nuse SaladUI, names: "0.2", except: [:chart])
    assert read("lib/a.ex") =~ "CoreComponents, except: [button: 1, header: 1]\n"
  end

  test "options that are computed are left alone, and the lines are printed" do
    helpers("import ShopWeb.CoreComponents\nuse SaladUI, except: mine()")
    before = read("lib/shop_web.ex")
    assert mix("salad.init --adopt") =~ ~r/needs your hand.*CoreComponents, except: \[button: 1/s
    assert read("lib/shop_web.ex") == before
  end

  test "a copy that takes too little is not adopted, and a list of styles gets the new ones" do
    core("attr :variant, :string, values: ~w(primary)\ndef button(a), do: a")
    mix("salad.add button")
    {copy, index} = {"lib/shop_web/components/ui/button.ex", "assets/css/salad_ui/index.css"}

    write(%{
      copy => String.replace(read(copy), "default primary", "default"),
      index => String.replace(File.read!(index), ~r/.*header.css.*\n/, "")
    })

    assert mix("salad.init --adopt") =~ ~r/your copy of ours .* `mix salad.add button --update`/
    assert read("lib/shop_web.ex") =~ "except: [button: 1]"
    assert read(index) =~ "LIB/css/header.css"
  end

  test "a copy of a newer component is kept from clashing with the app's" do
    helpers("import ShopWeb.CoreComponents\nuse SaladUI, except: [button: 1]")
    assert mix("salad.add header list") =~ "<.header> will not call your copy"
    assert read("lib/shop_web.ex") =~ "local: ShopWeb.UI.Index, except: [button: 1, header: 1]\n"
  end

  test "ours follow daisyUI until they are adopted, and the two never follow each other" do
    write(%{"assets/css/app.css" => @daisyui})
    assert mix("salad.init") =~ "Or run `mix salad.init --adopt`"
    assert sheets() == ~w(daisyui tailwind)
    mix("salad.init --adopt")
    assert sheets() == ~w(gray tailwind adopt adopt-daisyui)
    mix("salad.init -c daisyui")
    mix("salad.init --adopt")
    assert sheets() == ~w(daisyui tailwind adopt)
    mix("salad.init -c rose")
    assert sheets() == ~w(rose tailwind adopt adopt-daisyui)
  end

  test "a layout that does not mark the system's dark mode is made to, once" do
    write(%{"assets/css/app.css" => @daisyui <> ~s(@plugin "theme" { prefersdark: true; }\n)})
    for _ <- 1..2, do: mix("salad.init --adopt")
    assert [_, rest] = String.split(read(@layout), "prefers-color-scheme")
    assert rest =~ "</script>\n</head>"
  end

  test "a Phoenix 1.7 app has the palette of zinc" do
    write(%{
      "assets/css/app.css" => ~s(@import "tailwindcss/base";\n@import "tailwindcss/utilities";\n),
      @layout => ~s(<body class="bg-white"></body>)
    })

    mix("salad.init")
    assert sheets() == ~w(zinc)
    mix("salad.init --adopt")
    assert sheets() == ~w(zinc adopt adopt-zinc)
    assert read("assets/css/app.css") =~ ~r{adopt.css";\n.*\n@import "tailwindcss/utilities"}
  end
end
