defmodule SaladUI.Release.EjectedScriptsTest do
  use SaladUI.InstallerCase

  alias SaladUI.Installer.Library
  alias SaladUI.Release

  @moduletag timeout: 600_000

  # The scripts that no one file of today's stands for. An edit to one is shown as a conflict.
  @dropped %{
    "9b5926d" => ~w(shared/changes.ts shared/clicks.ts shared/numbers.ts),
    "21c22b6" => ~w(components/data-table/filters.ts components/number-input/numbers.ts)
  }

  @dir "assets/js/salad_ui"

  # A release is found from the checkout, which each test leaves.
  setup_all do: [salad_add: Map.new(Release.all(), &{&1, Release.salad_add(&1)})]

  for commit <- Release.all(), name = String.slice(commit, 0, 7) do
    test "the scripts of #{name} build, and their edits follow them through an update", context do
      assert context.salad_add[unquote(commit)].("all --eject") == :ok
      scripts = scripts_in(@dir)
      for file <- scripts, do: File.write!("#{@dir}/#{file}", "// mine: #{file}\n", [:append])

      # It points the imports of the core, which name the release's folder, at today's.
      mix("salad.init")
      File.ln_s!(Path.join(Library.root(), "node_modules"), "assets/node_modules")
      assert bundle() == {"", 0}

      mix("salad.add --update --keep-mine")
      today = scripts_in(Path.join(Library.root(), "assets/js"))
      text = for file <- scripts_in(@dir), file in today, into: "", do: read("#{@dir}/#{file}")
      assert Enum.reject(scripts, &(text =~ "// mine: #{&1}\n")) == @dropped[unquote(name)]
    end
  end

  defp scripts_in(dir), do: Enum.map(Path.wildcard("#{dir}/**/*.ts"), &Path.relative_to(&1, dir))

  defp bundle do
    args = ~w(#{@dir}/index.js --bundle --outdir=out --log-level=warning)
    System.cmd(Path.expand("assets/node_modules/.bin/esbuild"), args, stderr_to_stdout: true)
  end
end
