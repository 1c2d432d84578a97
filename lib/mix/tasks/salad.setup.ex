defmodule Mix.Tasks.Salad.Setup do
  @shortdoc "The same as salad.init"
  @moduledoc "The same as `mix salad.init`."

  use Mix.Task

  @impl true
  defdelegate run(args), to: Mix.Tasks.Salad.Init
end
