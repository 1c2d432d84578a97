defmodule SaladUI.UploadsFeatureTest do
  use SaladUI.FeatureCase

  setup do
    dir = Path.join(System.tmp_dir!(), "salad-uploads-#{System.unique_integer([:positive])}")
    File.mkdir_p!(dir)
    on_exit(fn -> File.rm_rf!(dir) end)
    [dir: dir]
  end

  # One opaque pixel.
  @png Base.decode64!(
         "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC"
       )

  defp pick(session, scope, path, content) do
    File.write!(path, content)
    attach_file(session, css("#{scope} [type=file]", visible: :any), path: path)
  end

  feature "a LiveView upload shows previews, progress and errors, and can be cancelled",
          %{session: session, dir: dir} do
    session
    |> visit_live("/file-upload")
    |> pick("#album", Path.join(dir, "dot.png"), @png)
    |> assert_has(css("#album li", text: "69 byte"))
    |> assert_has(css("#album progress[value='100']"))
    |> await(
      ~s/return document.querySelector("#album canvas").getContext("2d").getImageData(9, 9, 1, 1).data[3]/,
      255
    )
    |> pick("#album", Path.join(dir, "huge.png"), :binary.copy("x", 2_000_001))
    |> assert_has(css("#album [role=alert]", text: "This file is too large."))
    |> click(css("[aria-label='Remove huge.png']"))
    |> assert_gone("#album [role=alert]")
    |> click(button("Save"))
    |> assert_has(css("#album p", text: "Saved dot.png."))
    |> assert_gone("#album li")
  end

  feature "a plain form posts the accepted files", %{session: session, dir: dir} do
    session
    |> visit_plain("/plain/file-upload")
    |> pick("#claim", Path.join(dir, "dot.png"), @png)
    |> assert_has(css("#claim li", text: "dot.png"))
    |> click(button("Send"))
    |> assert_has(css("pre", text: ~s(filename: "dot.png")))
  end

  feature "the whole form shows the params of a change, and its errors after a submit",
          %{session: session} do
    session
    |> visit_live("/whole-form")
    |> click(css("#event_meals [data-value=Lunch]"))
    |> assert_has(css("#params", text: ~s("meals" => ["Lunch"])))
    |> assert_gone("#event .salad-field-errors")
    |> click(button("Publish"))
    |> assert_has(css("#event_city-errors", text: "This can't be blank."))
  end
end
