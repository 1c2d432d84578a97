defmodule Mix.Tasks.Gallery.Export do
  @shortdoc "Writes the gallery's pages to gallery/export"
  @moduledoc """
  #{@shortdoc}.

  With `--check`, writes nothing and fails if the export is out of date.
  """

  use Mix.Task

  @dir "gallery/export"
  @requirements ["app.start"]

  @impl true
  def run(args) do
    {opts, []} = OptionParser.parse!(args, strict: [check: :boolean])
    Logger.configure(level: :warning)
    {:ok, _} = Gallery.start_link()
    File.mkdir_p!(@dir)

    files = Gallery.Export.files()
    stale = for {name, html} <- files, File.read(Path.join(@dir, name)) != {:ok, html}, do: name
    gone = File.ls!(@dir) -- Map.keys(files)

    if opts[:check] && stale ++ gone != [] do
      Mix.raise("Run `mix gallery.export`. Out of date: #{Enum.join(stale ++ gone, ", ")}")
    end

    for name <- stale, do: File.write!(Path.join(@dir, name), files[name])
    for name <- gone, do: File.rm!(Path.join(@dir, name))
    Mix.shell().info("#{@dir} is current: #{map_size(files)} files.")
  end
end
