defmodule SaladUI.Release.UpdateTest do
  use SaladUI.InstallerCase

  alias SaladUI.Installer.Add.Copies
  alias SaladUI.Installer.{Plan, Project}
  alias SaladUI.Installer.Project.Lockfile
  alias SaladUI.Installer.Update.MergeBases
  alias SaladUI.Release

  @moduletag timeout: 600_000

  # The first release kept no record of its copies.
  setup_all do: [salad_add: Release.salad_add(hd(Release.all()))]

  test "the package's bases are what the first release wrote", %{salad_add: salad_add} do
    assert salad_add.("all --eject --prefix AnAppWithQuiteALongNameWeb.Components.Kit") == :ok
    project = Project.load!(File.cwd!(), [])
    bases = MergeBases.load!(Plan.new([]), project)

    keys =
      for {file, text} <- files(),
          file =~ ~r{/(salad_)?ui/(?!index\.)},
          path = Path.expand(file) do
        assert {file, MergeBases.get(bases, path, text)} == {file, text}
        Lockfile.key(project, path)
      end

    assert Enum.sort(keys) == Enum.sort(Map.keys(bases.unrecorded))
  end

  test "its copies are updated, with their edits, also in a moved script", %{salad_add: salad_add} do
    assert salad_add.("file-upload tabs --eject") == :ok
    tabs = "lib/shop_web/components/ui/tabs.ex"
    moved = "assets/js/salad_ui/components/file-upload/thumbnail.ts"

    edits = %{
      tabs => &(&1 <> "\n# mine\n"),
      "assets/css/salad_ui/tabs.css" => &(".mine { color: red }\n" <> &1),
      moved => &(&1 <> "\nmine();\n")
    }

    for {path, edit} <- edits do
      path = if path == moved, do: "assets/js/salad_ui/shared/thumbnail.ts", else: path
      File.write!(path, edit.(File.read!(path)))
    end

    assert mix("salad.add tabs --diff") =~ "tabs.ex: you and the library both changed it"
    assert mix("salad.add --update") =~ ~r{can be deleted:.*shared/thumbnail.ts}s

    project = Project.load!(File.cwd!(), [])

    for {path, text} <- Copies.fresh(project, Copies.needs(project, ~w(file-upload tabs))) do
      edit = Map.get(edits, Path.relative_to_cwd(path), & &1)
      assert {path, File.read!(path)} == {path, edit.(text)}
    end

    refute mix("salad.add --update") =~ ~r/^(new|changed|merged)/m
  end
end
