defmodule Mix.Tasks.Gallery.Messages do
  @shortdoc "Writes the library's messages to the template and catalogues in priv/gettext"
  @moduledoc "#{@shortdoc}. A new message then needs a translation in each catalogue."

  use Mix.Task

  @requirements ["compile"]

  @impl true
  def run([]) do
    for {path, text} <- Gallery.Messages.files(), File.read(path) != {:ok, text} do
      File.write!(path, text)
      Mix.shell().info("Wrote #{path}")
    end
  end
end
