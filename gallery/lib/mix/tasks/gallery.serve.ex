defmodule Mix.Tasks.Gallery.Serve do
  @shortdoc "Serves the gallery on 127.0.0.1"
  @moduledoc "#{@shortdoc}, at `PORT` or 4000. `npm start` builds its assets and then runs this."

  use Mix.Task

  @requirements ["app.start"]

  @impl true
  @spec run([String.t()]) :: no_return()
  def run(_args) do
    port = String.to_integer(System.get_env("PORT", "4000"))
    Application.put_env(:salad_ui, :gettext_backend, Gallery.Gettext)
    {:ok, _} = Gallery.start_link(port: port)
    Mix.shell().info("The gallery is at http://127.0.0.1:#{port}")
    Process.sleep(:infinity)
  end
end
