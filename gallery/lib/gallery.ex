defmodule Gallery do
  @moduledoc "A Phoenix app with a page of live examples for each component."

  @doc "Starts the app. It serves on 127.0.0.1 if given a `:port`."
  @spec start_link(keyword()) :: Supervisor.on_start()
  def start_link(opts \\ []) do
    endpoint = [
      server: opts[:port] != nil,
      http: [ip: {127, 0, 0, 1}, port: opts[:port]],
      secret_key_base: Base.encode64(:crypto.strong_rand_bytes(48))
    ]

    children = [
      {Phoenix.PubSub, name: Gallery.PubSub},
      Gallery.Showcase.Orders,
      {Gallery.Endpoint, endpoint}
    ]

    Supervisor.start_link(children, strategy: :one_for_one)
  end

  @doc "Lists the pages, which are the modules under `Gallery.Pages`, by title."
  @spec pages() :: [module()]
  def pages do
    for module <- Application.spec(:salad_ui, :modules),
        match?(["Gallery", "Pages", _], Module.split(module)) do
      module
    end
    |> Enum.sort_by(& &1.page().title)
  end

  @doc "Finds the page at `/name`."
  @spec page!(String.t()) :: module()
  def page!(name) do
    Enum.find(pages(), &(&1.page().name == name)) || raise Gallery.NotFound, "no page #{name}"
  end

  @doc "Words a changeset's error as a sentence, where an app would call Gettext."
  @spec translate_error({String.t(), keyword()}) :: String.t()
  def translate_error({message, opts}) do
    text =
      Regex.replace(~r/%{(\w+)}/, message, fn _, key ->
        to_string(opts[String.to_existing_atom(key)])
      end)

    "This #{text}."
  end
end
