defmodule SaladUI.Static do
  @moduledoc """
  The headers that a split script needs. `mix salad.init` gives them to the endpoint:

      plug Plug.Static,
        at: "/",
        headers: {SaladUI.Static, :headers, []},
        from: :my_app
  """

  @cors {"access-control-allow-origin", "*"}
  @forever {"cache-control", "public, max-age=31536000, immutable"}

  @doc """
  Lets any origin load a script, since a browser takes a module from a CDN only then.

  Also lets a browser keep a chunk, whose name changes with its content. Phoenix does that only for
  a URL with `?vsn=d`, so every page would ask again for each of its chunks.
  """
  @spec headers(Plug.Conn.t()) :: [{String.t(), String.t()}]
  def headers(%{request_path: path}) do
    cond do
      path =~ ~r"/chunks/[^/]+-[A-Z2-7]{8}\.js$" -> [@cors, @forever]
      String.ends_with?(path, ".js") -> [@cors]
      true -> []
    end
  end
end
