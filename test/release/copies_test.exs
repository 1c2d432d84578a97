defmodule SaladUI.Release.CopiesTest do
  use ExUnit.Case

  alias SaladUI.Release

  @moduletag timeout: 600_000

  for commit <- Release.all() do
    describe "the copies that #{String.slice(commit, 0, 7)} wrote" do
      @describetag commit: commit

      test "compile with no warning", %{commit: commit} do
        assert Release.load_copies(commit) == []
      end

      @tag :tmp_dir
      test "render that release's examples as it did", %{commit: commit, tmp_dir: dir} do
        Release.load_copies(commit)
        gallery = Module.concat(Release.prefix(commit), Gallery)
        ebin = Release.path(commit, "compiled/gallery")
        assert Release.compile_or_load(write_gallery(commit, dir), ebin) == []

        for file <- pages(commit) do
          page = Module.concat([gallery, Pages, Macro.camelize(Path.basename(file, ".ex"))])
          %{name: name, examples: examples} = page.page()
          assigns = Module.concat(gallery, Page).plain_assigns(page)
          export = File.read!(Release.path(commit, "gallery/export/#{name}.html"))
          document = LazyHTML.from_document(export)

          for %{id: id} <- examples do
            rendered = apply(page, :"example_#{id}", [Map.put(assigns, :__changed__, nil)])

            today =
              rendered |> Phoenix.LiveViewTest.rendered_to_string() |> LazyHTML.from_fragment()

            released = LazyHTML.query(document, "[data-example=#{id}]")

            assert {name, id, gist(today)} == {name, id, gist(released)}
          end
        end
      end
    end
  end

  defp pages(commit) do
    all = Path.wildcard(Release.path(commit, "gallery/lib/gallery/pages/*.ex"))

    if Release.full?() or commit == List.last(Release.all()),
      do: all,
      else: Enum.take_every(all, 4)
  end

  # The release's pages, renamed so that they load beside today's, and calling the copies.
  defp write_gallery(commit, dir) do
    prefix = Release.prefix(commit)

    root = Release.path(commit, "gallery/lib/gallery")

    for file <- ["#{root}/page.ex" | Path.wildcard("#{root}/demos/*.ex")] ++ pages(commit) do
      source =
        file
        |> File.read!()
        |> String.replace(~r/\bGallery(?=\.(Page|Demos))/, "#{prefix}.Gallery")
        |> String.replace(~r/use SaladUI(, names: "[\d.]+")?$/m, "\\0, local: #{prefix}.UI.Index")

      path = Path.join(dir, Path.relative_to(file, root))
      File.mkdir_p!(Path.dirname(path))
      tap(path, &File.write!(&1, source))
    end
  end

  # The shared functions that a copy calls may change their markup, but not what it amounts to.
  defp gist(html) do
    fields = "input[name]:not([disabled], [type=checkbox], [type=radio]), input[name][checked]"

    %{
      components:
        html |> LazyHTML.query("[data-component]") |> LazyHTML.attribute("data-component"),
      text: html |> LazyHTML.text() |> String.replace(~r/\s/, ""),
      params:
        html
        |> LazyHTML.query(fields)
        |> Enum.map(
          &{hd(LazyHTML.attribute(&1, "name")), Enum.join(LazyHTML.attribute(&1, "value"))}
        )
        |> URI.encode_query()
        |> Plug.Conn.Query.decode()
    }
  end
end
