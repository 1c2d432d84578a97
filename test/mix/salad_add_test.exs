defmodule Mix.Tasks.Salad.AddTest do
  use SaladUI.InstallerCase

  alias SaladUI.Installer.Library

  # An earlier release kept every helper in shared/.
  @earlier_copy %{
    "assets/js/salad_ui/components/date-picker.ts" => ~s(import "../shared/calendar";\n),
    "assets/js/salad_ui/shared/calendar.ts" => "export {};\n"
  }

  @copy "lib/shop_web/components/ui/accordion.ex"

  test "a copy takes the library's place in templates, styles and scripts" do
    mix("salad.add accordion pin_input")
    assert read(@copy) =~ "defmodule ShopWeb.UI.Accordion do"
    assert read("lib/shop_web.ex") =~ ~s(use SaladUI, local: ShopWeb.UI.Index, names: "0.2")
    assert read("assets/css/app.css") =~ ~s["./salad_ui/index.css" layer(components)]

    assert read("assets/css/salad_ui/index.css") =~
             ~r{css/button.css";\n@import "./accordion.css"}

    assert read("assets/js/app.js") =~ "LIB/js/lazy.js"

    added = files()
    mix("salad.add accordion")
    mix("salad.init")
    assert files() == added
  end

  test "all the copies compile without warnings, and call no component of the library" do
    mix("salad.install --prefix Copied")
    paths = Path.wildcard("lib/shop_web/components/ui/*.ex")
    ebin = scratch_dir()
    assert {:ok, modules, []} = Kernel.ParallelCompiler.compile_to_path(paths, ebin)
    assert length(Module.concat(Copied, Index).components()) >= length(SaladUI.components())

    for module <- modules do
      {:ok, {_, [atoms: atoms]}} = :beam_lib.chunks(~c"#{ebin}/#{module}.beam", [:atoms])

      assert {module, for({_, atom} <- atoms, atom in SaladUI.components(), do: atom)} ==
               {module, []}
    end

    assert_refused("salad.add dialog --prefix Other", ~r/have the prefix Copied/)
  end

  test "an edited copy shows in --diff, and is replaced only with --overwrite" do
    mix("salad.add accordion")
    assert mix("salad.add --diff") =~ "the same"
    fresh = File.read!(@copy)
    File.write!(@copy, String.replace(fresh, "<h3", "<h2"))

    assert mix("salad.add accordion --diff") =~ ~r/^- +<h3.*\n\+ +<h2/m
    assert mix("salad.add accordion --yes") =~ "--overwrite"
    assert read(@copy) =~ "<h2"
    mix("salad.add accordion --overwrite")
    assert File.read!(@copy) == fresh
  end

  test "--eject copies the scripts, and downloads nothing unasked" do
    mix("salad.add select")
    assert mix("salad.add select --eject") =~ ~r{npm install --prefix assets .*@zag-js/select@\d}
    assert File.exists?("assets/js/salad_ui/shared/lists/choices.ts")
    assert read("assets/js/salad_ui/index.js") =~ ~s[() => import("./components/select")]
    assert read("assets/js/app.js") =~ ~s(import "./salad_ui/index.js")
    refute read("assets/js/salad_ui/index.js") =~ "LIB/js/components/select"
    refute File.exists?("assets/node_modules")
  end

  test "--eject adds no helpers beside a script that the app keeps" do
    write(@earlier_copy)
    mix("salad.add date-picker --eject")
    scripts = Map.filter(files(), fn {path, _text} -> String.ends_with?(path, ".ts") end)
    assert scripts == @earlier_copy
  end

  test "--eject --overwrite names the helpers that it has left unused" do
    write(@earlier_copy)
    output = mix("salad.add date-picker --eject --overwrite")
    assert output =~ ~r{can be deleted:\s+assets/js/salad_ui/shared/calendar.ts\n}
    assert File.exists?("assets/js/salad_ui/components/date-picker/calendar.ts")
  end

  test "--eject tells when a new script relies on a helper that the app keeps" do
    write(%{"assets/js/salad_ui/shared/lists/choices.ts" => "export {};\n"})
    assert mix("salad.add select --eject") =~ ~r{may lack .*salad_ui/shared/lists/choices.ts\n}s
    assert read("assets/js/salad_ui/shared/lists/choices.ts") == "export {};\n"
  end

  test "all the ejected scripts bundle, and pass the type check" do
    modules = Path.join(Library.root(), "node_modules")
    mix("salad.add all --eject")
    File.ln_s!(modules, "assets/node_modules")
    run = &System.cmd("#{modules}/.bin/#{&1}", &2, stderr_to_stdout: true)

    assert {"", 0} =
             run.(
               "esbuild",
               ~w(assets/js/salad_ui/index.js --bundle --outdir=out --log-level=warning)
             )

    # An app finds the library's types by its package's name, which a `path:` dependency lacks.
    for path <- Path.wildcard("assets/js/**/*.ts") do
      File.write!(path, String.replace(read(path), "LIB/js/index.js", "salad_ui"))
    end

    config = %{extends: Path.join(Library.root(), "tsconfig.json"), include: ["assets/js"]}
    write(%{"tsconfig.json" => Jason.encode!(config)})
    assert {"", 0} = run.("tsc", [])
  end

  test "with --yes it runs npm, and writes nothing if that fails" do
    [bin, path] = [scratch_dir(), System.get_env("PATH")]
    File.write!("#{bin}/npm", ~s(#!/bin/sh\necho "refused $*"; exit 1))
    File.chmod!("#{bin}/npm", 0o755)
    System.put_env("PATH", bin)
    on_exit(fn -> System.put_env("PATH", path) end)
    assert_refused("salad.add dialog --eject --yes", ~r{refused install .*@zag-js/dialog@})
  end

  test "the config can name the folder and the prefix" do
    config = [components_path: "lib/kit", component_module_prefix: "Kit"]
    Application.put_all_env(salad_ui: config)
    on_exit(fn -> for {key, _} <- config, do: Application.delete_env(:salad_ui, key) end)
    mix("salad.add button")
    assert read("lib/kit/button.ex") =~ "defmodule Kit.Button do"
  end

  test "it lists the components, and suggests one for a misspelt name" do
    assert mix("salad.add --list") =~ ~r/^accordion +A stack of headings/m
    assert_refused("salad.add dialog acordion", ~r/Did you mean accordion\?/)
    assert_refused("salad.add", ~r/Name the components/)
  end
end
