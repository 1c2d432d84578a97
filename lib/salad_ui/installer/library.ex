defmodule SaladUI.Installer.Library do
  @moduledoc false
  # Reads what there is, and what depends on what, from the library's source.

  alias SaladUI.Installer.{Graph, Text}
  alias SaladUI.Text.Suggestion

  @checkout Path.expand("../../..", __DIR__)

  # The folders whose modules can be copied into an app. Each such file is named after its module.
  @copyable "lib/salad_ui/{components,controls,markup,tables}"

  @spec root() :: Path.t()
  def root, do: Mix.Project.deps_paths()[:salad_ui] || @checkout

  @doc "The components, in kebab case."
  @spec components(Path.t()) :: [String.t()]
  def components(root), do: names(root, "lib/salad_ui/components/*.ex")

  @spec themes(Path.t()) :: [String.t()]
  def themes(root), do: names(root, "assets/css/themes/*.css")

  @doc "The components' stylesheets in cascade order: other parts restyle the button."
  @spec stylesheets(Path.t()) :: [String.t()]
  def stylesheets(root) do
    root |> names("assets/css/components/*.css") |> Enum.sort_by(&(&1 != "button"))
  end

  @doc "Checks the names that a user typed, in any case style."
  @spec resolve!(Path.t(), [String.t()]) :: [String.t()]
  def resolve!(root, typed) do
    known = components(root)

    for words <- typed, word <- String.split(words, ",", trim: true), reduce: [] do
      names ->
        cond do
          word == "all" -> names ++ known
          kebab(word) in known -> names ++ [kebab(word)]
          true -> unknown!(word, known)
        end
    end
  end

  @spec unknown!(String.t(), [String.t()]) :: no_return()
  defp unknown!(word, known) do
    hint = Suggestion.hint(word, known)
    Mix.raise("There is no component #{word}.#{hint} See `mix salad.add --list`.")
  end

  @doc """
  These components and the modules that must be copied with them: other components, and any shared
  module that itself calls one. The remaining shared modules stay in the library.
  """
  @spec with_dependencies(Path.t(), [String.t()]) :: [String.t()]
  def with_dependencies(root, names) do
    components = components(root)
    modules = names(root, "#{@copyable}/*.ex")
    uses = &Enum.filter(mentions(source(root, &1)), fn name -> name in modules end)
    calls_component? = &Enum.any?(Graph.reachable([&1], uses), fn name -> name in components end)
    Enum.filter(Graph.reachable(names, uses), calls_component?)
  end

  @doc "A module's source, with one `alias` to a line."
  @spec source(Path.t(), String.t()) :: String.t()
  def source(root, name) do
    [path] = Text.files(root, "#{@copyable}/#{snake(name)}.ex")

    Regex.replace(~r/^( *\w+) SaladUI\.\{([^}]*)\}/m, Text.read!(path), fn _, verb, list ->
      list
      |> String.split(~r/[\s,]+/, trim: true)
      |> Enum.map_join("\n", &"#{verb} SaladUI.#{&1}")
    end)
  end

  @doc "The first paragraph of a component's docs."
  @spec summary(Path.t(), String.t()) :: String.t()
  def summary(root, name) do
    case Regex.run(~r/@moduledoc\s+(?:~S)?"+\s*(.+?)(?:\n\n|"+\n)/s, source(root, name)) do
      [_, text] -> String.replace(text, ~r/\s+/, " ")
      nil -> ""
    end
  end

  @doc "The scripts that a module's markup names."
  @spec scripts(Path.t(), String.t()) :: [String.t()]
  def scripts(root, name) do
    named = captures(code(source(root, name)), ~r/data-component\W{1,4}([a-z-]+)/)
    Enum.filter(names(root, "assets/js/components/*.ts"), &(&1 in [name | named]))
  end

  @doc "The stylesheets that a module's classes come from."
  @spec styles(Path.t(), String.t()) :: [String.t()]
  def styles(root, name) do
    longest_first = Enum.sort_by(stylesheets(root), &(-byte_size(&1)))

    for class <- [name | captures(code(source(root, name)), ~r/["\s]salad-([a-z-]+)/)],
        sheet = Enum.find(longest_first, &String.starts_with?("#{class}-", "#{&1}-")),
        uniq: true,
        do: sheet
  end

  @doc """
  These scripts and all that they import, as paths below assets/js. The imports of a file are left
  out if `follow?` says no to it.
  """
  @spec script_files(Path.t(), [String.t()], (Path.t() -> boolean())) :: [Path.t()]
  def script_files(root, scripts, follow? \\ fn _file -> true end) do
    entries = Enum.map(scripts, &"components/#{&1}.ts")
    Graph.reachable(entries, &if(follow?.(&1), do: imported_files(root, &1), else: []))
  end

  @doc """
  The other components that a script defines, as the checkbox's does its group. The build has
  found them, for the loaders of `salad_ui/lazy`.
  """
  @spec companions(Path.t(), String.t()) :: [String.t()]
  def companions(root, script) do
    loaders = Text.read!(Path.join(root, "priv/static/js/lazy.js"))
    captures(loaders, ~r{"([\w-]+)": .*/#{script}\.js"}) -- [script]
  end

  @doc "The files below assets/js that one of them imports."
  @spec imported_files(Path.t(), Path.t()) :: [Path.t()]
  def imported_files(root, file) do
    for "." <> _ = path <- imports(root, file) do
      String.trim_leading(Path.expand("../#{path}.ts", "/#{file}"), "/")
    end
  end

  @doc "The npm packages that these scripts and their helpers import, each as `name@version`."
  @spec packages(Path.t(), [String.t()]) :: [String.t()]
  def packages(root, scripts) do
    imported = Enum.flat_map(script_files(root, scripts), &imports(root, &1))

    for {name, version} <- Enum.sort(versions(root)),
        Enum.any?(imported, &String.starts_with?(&1 <> "/", name <> "/")),
        do: "#{name}@#{version}"
  end

  @spec versions(Path.t()) :: %{String.t() => String.t()}
  def versions(root) do
    package = root |> Path.join("package.json") |> File.read!() |> Jason.decode!()
    Map.merge(package["devDependencies"], package["dependencies"])
  end

  @spec kebab(String.t()) :: String.t()
  def kebab(name), do: name |> snake() |> Macro.underscore() |> String.replace("_", "-")

  @spec snake(String.t()) :: String.t()
  def snake(name), do: String.replace(name, "-", "_")

  @spec pascal(String.t()) :: String.t()
  def pascal(name), do: name |> snake() |> Macro.camelize()

  defp imports(root, file) do
    source = Text.read!(Path.join([root, "assets/js", file]))
    captures(source, ~r/^(?:import|export|\})[^"\n]*?(?:from |(?<=import ))"([^"]+)";/m)
  end

  defp mentions(source) do
    for name <- captures(code(source), ~r/\bSaladUI\.([A-Z]\w*)/), do: kebab(name)
  end

  # An example in the docs is no dependency.
  defp code(source) do
    String.replace(source, ~r/doc:?\s+(~S)?(""".*?"""|"(\\.|[^"\\])*")|^\s*#(?!\{)[^\n]*/ms, "")
  end

  defp captures(text, regex), do: regex |> Regex.scan(text) |> Enum.map(&List.last/1)

  defp names(root, pattern) do
    for path <- Text.files(root, pattern),
        do: path |> Path.basename() |> Path.rootname() |> kebab()
  end
end
