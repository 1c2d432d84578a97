# Writes priv/bases/9b5926d.tar.gz: what `mix salad.add` copied at that commit, when it kept no
# record. Run it as `elixir scripts/base.exs`, in a clone that has the commit.
commit = "9b5926d"
root = Path.expand("..", __DIR__)
release = Path.join(System.tmp_dir!(), "salad_ui-#{commit}-#{System.pid()}")

{tar, 0} = System.cmd("git", ~w(archive #{commit} lib assets/js assets/css), cd: root)
:ok = :erl_tar.extract({:binary, tar}, cwd: release)

# The commit's own code says which files it copied, and which names it changed in them.
Code.put_compiler_option(:no_warn_undefined, :all)
for file <- ~w(text library), do: Code.require_file("lib/salad_ui/installer/#{file}.ex", release)
alias SaladUI.Installer.Library

names = Library.with_dependencies(release, Library.components(release))
gather = fn of -> names |> Enum.flat_map(&of.(release, &1)) |> Enum.uniq() end
asset = &File.read!(Path.join([release, "assets", &1]))

# A module is kept unformatted, since its line breaks depend on the length of the app's prefix.
modules =
  for name <- names do
    copied = Enum.map_join(Library.with_dependencies(release, [name]), "|", &Library.pascal/1)
    source = Library.source(release, name)
    renamed = String.replace(source, ~r/\bSaladUI(?=\.(#{copied})\b)/, "__PREFIX__")
    {"modules/#{Library.snake(name)}.ex", renamed}
  end

styles =
  for name <- gather.(&Library.styles/2),
      do: {"styles/#{name}.css", asset.("css/components/#{name}.css")}

scripts =
  for file <- Library.script_files(release, gather.(&Library.scripts/2)),
      do: {"scripts/#{file}", asset.("js/#{file}")}

files = for {key, text} <- Enum.sort(modules ++ styles ++ scripts), do: {to_charlist(key), text}
:ok = :erl_tar.create(Path.join(root, "priv/bases/#{commit}.tar.gz"), files, [:compressed])
File.rm_rf!(release)
