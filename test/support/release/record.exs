# Runs in an unpacked release, with today's dependencies but not today's library. It compiles the
# release, has it copy its components into a small app, and writes down its surface.
[prefix] = System.argv()
release = File.cwd!()

Mix.start()
File.mkdir_p!("ebin")
Code.prepend_path(Path.expand("ebin"))
{:ok, modules, _} = Kernel.ParallelCompiler.compile_to_path(Path.wildcard("lib/**/*.ex"), "ebin")

for {path, text} <- %{
      "app/mix.exs" => """
      defmodule Shop.MixProject do
        use Mix.Project
        def project, do: [app: :shop, version: "1.0.0", deps: [{:salad_ui, path: ".."}]]
      end
      """,
      "app/assets/js/app.js" => ~s|const liveSocket = new LiveSocket("/live", Socket, {})\n|,
      "app/assets/css/app.css" => "",
      "app/config/config.exs" => "import Config\n",
      "app/lib/shop_web.ex" => """
      defmodule ShopWeb do
        def html, do: html_helpers()

        defp html_helpers do
          quote do
            import Phoenix.HTML
          end
        end
      end
      """
    } do
  File.mkdir_p!(Path.dirname(path))
  File.write!(path, text)
end

Mix.Project.in_project(:shop, "app", fn _project ->
  Mix.Tasks.Salad.Add.run(~w(all --yes --prefix #{prefix}.UI))
end)

File.write!("surface", :erlang.term_to_binary(SaladUI.Release.Surface.of(modules, release)))
