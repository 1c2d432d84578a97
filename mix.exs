defmodule SaladUI.MixProject do
  use Mix.Project

  def project do
    [
      app: :salad_ui,
      version: "0.2.0",
      elixir: "~> 1.15",
      description: "Components for Phoenix LiveView, with behaviour from Zag.js",
      elixirc_paths: elixirc_paths(Mix.env()),
      deps: deps(),
      package: package(),
      name: "SaladUI",
      docs: docs(),
      dialyzer: [plt_add_apps: [:mix, :ex_unit, :wallaby]]
    ]
  end

  def application, do: [extra_applications: [:logger, :eex]]

  # An app compiles its dependencies in :prod, and so gets the library alone.
  defp elixirc_paths(:prod), do: ["lib"]
  defp elixirc_paths(:bench), do: ["lib", "bench"]
  defp elixirc_paths(:test), do: ["lib", "gallery/lib", "test/support"]
  defp elixirc_paths(_env), do: ["lib", "gallery/lib"]

  defp deps do
    [
      {:phoenix_live_view, System.get_env("SALAD_UI_LIVE_VIEW", "~> 1.1.29 or ~> 1.2")},
      {:jason, "~> 1.4"},
      {:gettext, "~> 0.20 or ~> 1.0", optional: true},
      {:ecto, "~> 3.0", optional: true},
      {:bandit, "~> 1.5", only: [:dev, :test, :bench]},
      {:phoenix_ecto, "~> 4.6", only: [:dev, :test]},
      {:flop, "~> 0.26", only: :test},
      {:ecto_sql, "~> 3.12", only: :test},
      {:postgrex, "~> 0.19", only: :test},
      {:tz, "~> 0.28", only: :test},
      {:credo, "~> 1.7", only: [:dev, :test], runtime: false},
      {:dialyxir, "~> 1.4", only: [:dev, :test], runtime: false},
      {:ex_doc, "~> 0.34", only: [:dev, :test], runtime: false},
      {:earmark_parser, "~> 1.4", only: [:dev, :test]},
      {:makeup_eex, "~> 2.0", only: [:dev, :test]},
      {:makeup_html, "~> 0.2", only: [:dev, :test]},
      {:lazy_html, "~> 0.1", only: :test},
      {:wallaby, "~> 0.30", only: :test, runtime: false}
    ]
  end

  defp package do
    [
      licenses: ["MIT"],
      links: %{},
      files:
        ~w(lib priv assets/js assets/css package.json mix.exs .formatter.exs) ++
          ~w(README.md CHANGELOG.md LICENSE docs usage-rules.md)
    ]
  end

  defp docs do
    guides =
      ~w(installing forms server page data-table recipes theming translation custom-components) ++
        ~w(testing upgrading performance architecture checks)

    [
      main: "readme",
      formatters: ["html"],
      extras:
        ["README.md" | Enum.map(guides, &"docs/#{&1}.md")] ++
          ~w(usage-rules.md CHANGELOG.md LICENSE),
      assets: %{"docs/images" => "docs/images"},
      filter_modules: fn _module, meta -> in_lib?(meta, "") end,
      groups_for_modules: [
        "Driving components": [SaladUI.JS, SaladUI.LiveView, SaladUI.Test],
        "Data tables": ~r/^SaladUI\.Listing/,
        "Setting up": [SaladUI.Index, SaladUI.Static, SaladUI.Text, ~r/^SaladUI\.Earlier/],
        Components: &in_lib?(&1, "salad_ui/components/"),
        "Building components": &in_lib?(&1, "salad_ui/")
      ]
    ]
  end

  defp in_lib?(meta, dir),
    do: String.starts_with?("#{meta[:source_path]}", "#{__DIR__}/lib/#{dir}")
end
