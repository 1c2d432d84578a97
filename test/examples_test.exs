defmodule SaladUI.ExamplesTest do
  @moduledoc "Pastes every HEEx example into an adopted app that has Phoenix's own CoreComponents."

  use SaladUI.InstallerCase

  import Phoenix.ConnTest, only: [build_conn: 0]
  import Phoenix.LiveViewTest

  alias SaladUI.{CoreInput, DocExamples, Release}

  @endpoint Gallery.Endpoint
  @moduletag timeout: :timer.minutes(5)

  @others """
  defmodule AdoptedWeb.Router do
    use Phoenix.Router
    get "/*path", Gallery.PlainController, :show
  end

  defmodule AdoptedWeb.Layouts do
    use Phoenix.Component
    def flash_group(assigns), do: assigns
  end
  """

  @helpers """
  defmodule AdoptedWeb do
    defmacro __using__(:live_view), do: live_view()

    def live_view do
      quote do
        use Phoenix.LiveView
        unquote(html_helpers())
      end
    end

    defp html_helpers do
      quote do
        import Phoenix.HTML
        import AdoptedWeb.CoreComponents
        alias Phoenix.LiveView.JS
        use Phoenix.VerifiedRoutes, endpoint: Gallery.Endpoint, router: AdoptedWeb.Router
      end
    end
  end
  """

  test "each compiles with no warning, and renders" do
    File.rm!("lib/shop_web/endpoint.ex")

    write(%{
      "lib/shop_web.ex" => @helpers,
      "lib/shop_web/router.ex" => @others,
      "lib/shop_web/components/core_components.ex" =>
        CoreInput.source(CoreInput.template(), "AdoptedWeb")
    })

    refute mix("salad.init --adopt") =~ "the app's"
    write(%{"lib/shop_web/example_live.ex" => DocExamples.live_view("AdoptedWeb")})
    assert Release.compile(Path.wildcard("lib/**/*.ex")) == []

    examples = DocExamples.all()
    assert length(examples) > length(SaladUI.components())
    assert List.keymember?(examples, "README.md", 0)

    failures =
      for {{origin, example}, index} <- Enum.with_index(examples),
          error = failure(index),
          do: "#{origin}: #{error}\n#{example}\n"

    assert failures == [], Enum.join(failures, "\n")
  end

  defp failure(index) do
    session = %{"example" => index}
    {:ok, _view, _html} = live_isolated(build_conn(), AdoptedWeb.ExampleLive, session: session)
    nil
  rescue
    error -> error |> Exception.message() |> String.slice(0, 200)
  end
end
