defmodule SaladUI.Release.LockTest do
  use SaladUI.InstallerCase

  alias SaladUI.Installer.Add.Copies
  alias SaladUI.Installer.{Library, Plan, Project}
  alias SaladUI.Installer.Project.Lockfile
  alias SaladUI.Release

  @moduletag timeout: 600_000

  @sample ~w(data-table select tabs)

  # The first release wrote no salad_ui.lock.
  @commits tl(Release.all())

  # A release is found from the checkout, which each test leaves.
  setup_all do
    releases =
      for commit <- @commits, into: %{} do
        names =
          if Release.full?(), do: Library.components(Release.path(commit, ".")), else: @sample

        {commit, {Release.salad_add(commit), names}}
      end

    [releases: releases]
  end

  for commit <- @commits do
    test "the lock and copies of #{String.slice(commit, 0, 7)} open whole, with their edits",
         context do
      {salad_add, names} = context.releases[unquote(commit)]
      assert salad_add.("#{Enum.join(names, " ")} --eject") == :ok
      project = Project.load!(File.cwd!(), [])

      written =
        for {file, text} <- files(),
            file =~ ~r{/(salad_)?ui/(?!index\.)},
            into: %{},
            do: {Lockfile.key(project, Path.expand(file)), text}

      assert is_map_key(written, "modules/data_table.ex")
      assert Lockfile.read!(Plan.new([]), project) == written

      edits = %{
        "lib/shop_web/components/ui/data_table.ex" => &(&1 <> "\n# my module\n"),
        "assets/css/salad_ui/tabs.css" => &(".my-style { color: red }\n" <> &1),
        "assets/js/salad_ui/components/select.ts" => &(&1 <> "\nmyScript();\n")
      }

      for {path, edit} <- edits, do: File.write!(path, edit.(File.read!(path)))

      diff = mix("salad.add --diff")
      for line <- ["+# my module", "+.my-style", "+myScript();"], do: assert(diff =~ line)
      assert length(Regex.scan(~r/^\S+: you /m, diff)) == map_size(edits)

      mix("salad.add --update")

      for {path, text} <- Copies.fresh(project, Copies.needs(project, names)) do
        edit = Map.get(edits, Path.relative_to_cwd(path), & &1)
        assert {path, File.read!(path)} == {path, edit.(text)}
      end
    end
  end
end
