defmodule SaladUI.Installer.Project do
  @moduledoc false
  # Where things are in the user's app. In an umbrella, `root` is the web app's folder.

  alias SaladUI.Installer.{Library, Text}

  defstruct [:root, :library, :web_file, :web_module, :config, :prefix, :components_dir]

  @type t :: %__MODULE__{}

  @doc "Takes `:app`, `:prefix`, and `:library`, the folder that SaladUI is in."
  @spec load!(Path.t(), keyword()) :: t()
  def load!(dir, opts) do
    web_file = web_file!(dir, opts[:app])
    root = web_file |> Path.dirname() |> Path.dirname()
    web_module = module_in(web_file)
    configs = for up <- [".", "../.."], do: Path.expand("#{up}/config/config.exs", root)

    components_dir =
      case Application.get_env(:salad_ui, :components_path) do
        nil -> Path.join(Path.rootname(web_file), "components/ui")
        path -> Path.expand(path, root)
      end

    %__MODULE__{
      root: root,
      library: opts[:library] || Library.root(),
      web_file: web_file,
      web_module: web_module,
      config: Enum.find(configs, hd(configs), &File.exists?/1),
      components_dir: components_dir,
      prefix: prefix!(opts[:prefix], components_dir, web_module)
    }
  end

  @spec path(t(), Path.t()) :: Path.t()
  def path(project, relative), do: Path.join(project.root, relative)

  @doc "The script that makes the `LiveSocket`."
  @spec script(t()) :: Path.t()
  def script(project) do
    paths = for ext <- ~w(js ts jsx tsx mjs), do: path(project, "assets/js/app.#{ext}")
    Enum.find(paths, hd(paths), &File.exists?/1)
  end

  @doc "The stylesheet that imports ours: the app's, or else one of our own."
  @spec stylesheet(t()) :: Path.t()
  def stylesheet(project) do
    app = path(project, "assets/css/app.css")
    if File.exists?(app), do: app, else: path(project, "assets/css/salad_ui.css")
  end

  @spec root_layout(t()) :: Path.t()
  def root_layout(project) do
    Path.join(Path.rootname(project.web_file), "components/layouts/root.html.heex")
  end

  @spec core_components(t()) :: Path.t()
  def core_components(project) do
    Path.join(Path.rootname(project.web_file), "components/core_components.ex")
  end

  @doc "The path of one of the library's built files, as `from` imports it."
  @spec static(t(), Path.t(), Path.t()) :: String.t()
  def static(project, file, from) do
    Text.relative(Path.join([project.library, "priv/static", file]), from)
  end

  @doc """
  How `from` imports a script: `"index"`, `"all"` or `"components/dialog"`. esbuild finds a package
  by name only in `deps`, where a `path:` dependency is not.
  """
  @spec specifier(t(), String.t(), Path.t()) :: String.t()
  def specifier(project, entry, from) do
    cond do
      not String.ends_with?(project.library, "/deps/salad_ui") ->
        static(project, "js/#{entry}.js", from)

      entry == "index" ->
        "salad_ui"

      true ->
        "salad_ui/#{entry}"
    end
  end

  @spec module_in(Path.t()) :: String.t() | nil
  def module_in(path) do
    with {:ok, source} <- File.read(path),
         [_, name] <- Regex.run(~r/^\s*defmodule\s+([\w.]+)/m, Text.decode(source)) do
      name
    else
      _ -> nil
    end
  end

  defp web_file!(dir, app) do
    files = Text.files(dir, "lib/*.ex") ++ Text.files(dir, "apps/*/lib/*.ex")
    webs = Enum.filter(files, &(File.read!(&1) =~ ~r/def\s+(html|live_view)\b/ and module_in(&1)))
    app_of = &(&1 |> Path.dirname() |> Path.dirname() |> Path.basename())

    case Enum.filter(webs, &(app in [nil, app_of.(&1), Path.basename(&1, ".ex")])) do
      [file] ->
        file

      _ when webs == [] ->
        Text.refuse_utf16!(files)

        Mix.raise(
          "Found no Phoenix web module, such as lib/my_app_web.ex with a `def html`. " <>
            "Run this in the root of a Phoenix app."
        )

      _ ->
        names = Enum.map_join(webs, ", ", &Path.basename(&1, ".ex"))
        Mix.raise("Say which web app to use with --app. It is one of: #{names}.")
    end
  end

  defp prefix!(given, components_dir, web_module) do
    index = module_in(Path.join(components_dir, "index.ex"))
    in_use = index && String.replace_suffix(index, ".Index", "")
    wanted = given || Application.get_env(:salad_ui, :component_module_prefix)
    prefix = String.replace_prefix("#{wanted || in_use || web_module <> ".UI"}", "Elixir.", "")

    if prefix == "SaladUI" or not (prefix =~ ~r/^[A-Z]\w*(\.[A-Z]\w*)*$/) do
      Mix.raise("The prefix must be a module name of your own, as in MyAppWeb.UI, got: #{prefix}")
    end

    if in_use not in [nil, prefix] do
      Mix.raise("The copies in #{components_dir} have the prefix #{in_use}, not #{prefix}.")
    end

    prefix
  end
end
