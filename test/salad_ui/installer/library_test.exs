defmodule SaladUI.Installer.LibraryTest do
  use SaladUI.InstallerCase

  alias SaladUI.Installer.{Add, Init, Plan, Project}

  setup %{dir: dir} do
    write(%{
      "deps/salad_ui/package.json" =>
        ~s({"dependencies": {}, "devDependencies": {"@zag-js/a": "1.2.3", "b": "4.0.0"}}),
      "deps/salad_ui/lib/salad_ui/components/side_bar.ex" => ~S'''
      defmodule SaladUI.SideBar do
        @moduledoc """
        Unlike `SaladUI.Other`.
        """
        alias SaladUI.{Frame,
          Plain}
        def a, do: ~H(<div data-component="pane" class="salad-pane-body" />)
      end
      ''',
      "deps/salad_ui/lib/salad_ui/markup/frame.ex" => "defmodule SaladUI.Frame, do: SaladUI.Leaf",
      "deps/salad_ui/lib/salad_ui/markup/plain.ex" => "defmodule SaladUI.Plain, do: 1",
      "deps/salad_ui/lib/salad_ui/components/leaf.ex" => "defmodule SaladUI.Leaf, do: 1",
      "deps/salad_ui/lib/salad_ui/components/other.ex" => "defmodule SaladUI.Other, do: 1",
      "deps/salad_ui/priv/static/js/lazy.js" => "",
      "deps/salad_ui/assets/css/themes/gray.css" => "",
      "deps/salad_ui/assets/css/components/pane.css" => "",
      "deps/salad_ui/assets/js/components/pane.ts" => ~s(import {\n  x,\n} from "../shared/x";\n),
      "deps/salad_ui/assets/js/shared/x.ts" => ~s(import "@zag-js/a/sub";\n)
    })

    [project: Project.load!(dir, library: Path.join(dir, "deps/salad_ui"))]
  end

  test "what a component needs is read from its source", %{project: project} do
    plan = Add.plan(Plan.new([]), project, ["SideBar"], eject: true)
    Plan.write!(plan)

    assert Enum.sort(File.ls!(project.components_dir)) ==
             ~w(frame.ex index.ex leaf.ex side_bar.ex)

    assert read("lib/shop_web/components/ui/frame.ex") =~ "do: ShopWeb.UI.Leaf"
    assert read("lib/shop_web/components/ui/side_bar.ex") =~ "UI.Frame\n  alias SaladUI.Plain"
    assert File.exists?("assets/css/salad_ui/pane.css")
    assert File.exists?("assets/js/salad_ui/shared/x.ts")
    assert plan.packages == ["@zag-js/a@1.2.3"]
  end

  test "a library in deps is imported by name", %{project: project} do
    Plan.write!(Init.plan(Plan.new([]), project, []))
    assert read("assets/js/app.js") =~ ~s({SaladUIHook} from "salad_ui/lazy"\n)
  end
end
