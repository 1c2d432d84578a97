defmodule SaladUI.Index do
  @moduledoc """
  Defines `components/0`, which lists the modules in a folder that `use SaladUI, :component`.

      defmodule MyAppWeb.UI.Index do
        use SaladUI.Index
      end

  The folder is the module's own, or `:dir` below it. A file that is added there needs no entry.
  """

  defmacro __using__(opts) do
    dir = __CALLER__.file |> Path.dirname() |> Path.join(Keyword.get(opts, :dir, "."))

    quote do
      @components SaladUI.Index.modules_in(unquote(dir))

      @doc "Lists the modules that define components."
      @spec components() :: [module()]
      def components, do: @components

      @doc false
      def __mix_recompile__?, do: SaladUI.Index.modules_in(unquote(dir)) != @components
    end
  end

  @doc false
  @spec modules_in(Path.t()) :: [module()]
  def modules_in(dir) do
    for {:ok, files} <- [File.ls(dir)],
        file <- Enum.sort(files),
        Path.extname(file) == ".ex",
        {:ok, source} <- [File.read(Path.join(dir, file))],
        source =~ ~r/^\s*use SaladUI, :component\b/m,
        [_, name] <- [Regex.run(~r/^\s*defmodule ([\w.]+)/m, source)] do
      Module.concat([name])
    end
  end
end
