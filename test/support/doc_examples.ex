defmodule SaladUI.DocExamples do
  @moduledoc "The HEEx examples of the modules' docs and the guides, and a LiveView that has them."

  import Phoenix.Component, only: [assign: 2, to_form: 2]
  import Phoenix.LiveView, only: [allow_upload: 3, stream: 3]

  @root Path.expand("../..", __DIR__)

  @doc "Each example, with the module or file that it is from."
  def all do
    for {origin, markdown} <- guides() ++ module_docs(),
        block <- fenced(markdown) ++ indented(markdown),
        example = heex(block),
        example != "",
        do: {origin, example}
  end

  @doc "The source of a LiveView of the app `web`, which renders the example that its session names."
  def live_view(web) do
    clauses =
      for {{origin, example}, index} <- Enum.with_index(all()) do
        ~s[# #{origin}\ndef render(%{example: #{index}} = assigns) do\n~H"""\n#{example}\n"""\nend\n]
      end

    """
    defmodule #{web}.ExampleLive do
    use #{web}, :live_view
    def mount(_params, session, socket), do: {:ok, #{inspect(__MODULE__)}.mount(socket, session)}
    #{clauses}
    end
    """
  end

  @doc "Gives what the examples take for granted. One that reads another assign needs it here."
  def mount(socket, %{"example" => index}) do
    user = %{id: 1, name: "Ada", photo: "/ada.png"}

    choices =
      for name <- ~w(cities customers kinds matches plans roles tags)a, do: {name, ~w(a b)}

    socket
    |> assign(choices)
    |> assign(example: index, form: to_form(%{}, as: :record), user: user, rest: %{})
    |> assign(editing: nil, page: 1, size: 10, total: 95, uploaded: 40, url: "/invite")
    |> assign(
      users: [%{id: 1, name: "Ada", role: "admin"}],
      meta: %SaladUI.Listing{total_count: 1}
    )
    |> assign(tasks: [%{id: 1, name: "Write"}], step: nil)
    |> assign(open_rooms: ~w(a), all_rooms: ~w(a b))
    |> assign(notes: [%{id: 1, title: "A", text: "B"}], photos: [%{url: "/a.png", alt: "A"}])
    |> assign(sale: %{ends_at: ~U[2030-01-01 00:00:00Z]})
    |> stream(:users, [user])
    |> allow_upload(:photos, accept: :any)
  end

  # The recipes are parts of the gallery's LiveViews, and are tested there.
  defp guides do
    for pattern <- ["{README,usage-rules}.md", "docs/*.md"],
        path <- Path.wildcard(Path.join(@root, pattern)),
        Path.basename(path) != "recipes.md",
        do: {Path.relative_to(path, @root), File.read!(path)}
  end

  defp module_docs do
    for module <- Application.spec(:salad_ui, :modules),
        String.starts_with?("#{module.module_info(:compile)[:source]}", "#{@root}/lib/"),
        {:docs_v1, _, _, _, %{} = moduledoc, _, docs} <- [Code.fetch_docs(module)],
        %{"en" => markdown} <- [moduledoc | Enum.map(docs, &elem(&1, 3))],
        do: {inspect(module), markdown}
  end

  defp fenced(markdown),
    do: List.flatten(Regex.scan(~r/^ *```heex\n(.*?)^ *```/ms, markdown, capture: [1]))

  defp indented(markdown) do
    prose = String.replace(markdown, ~r/^ *```.*?^ *```/ms, "")

    for [block] <- Regex.scan(~r/(?<=\n\n)(?: {4}.*\n*)+/, prose),
        do: String.replace(block, ~r/^ {4}/m, "")
  end

  # A block may have Elixir too, in paragraphs of its own.
  defp heex(block) do
    block
    |> String.trim()
    |> String.split(~r/\n\n+(?=\S)/)
    |> Enum.filter(&String.starts_with?(&1, "<"))
    |> Enum.join("\n")
  end
end
