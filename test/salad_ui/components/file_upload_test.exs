defmodule SaladUI.FileUploadTest do
  use SaladUI.ComponentCase, async: true

  alias Phoenix.LiveView.{UploadConfig, UploadEntry}

  test "lists an upload's entries with their progress and errors, in the app's words" do
    entries = [
      %UploadEntry{ref: "0", client_name: "a.png", progress: 40},
      %UploadEntry{ref: "1", client_name: "b.png"}
    ]

    errors = [{"1", :too_large}, {"up", :too_many_files}]
    assigns = %{upload: %UploadConfig{name: :photos, ref: "up", entries: entries, errors: errors}}
    html = ~H|<.file_upload upload={@upload} messages={%{too_large: "Zu groß"}} on-cancel="x" />|

    assert attrs_of(html, "progress", "value") == ["40"]
    assert texts(html, "[role=alert]") == ["Zu groß", "There are too many files."]
    assert attrs_of(html, "[phx-click=x]", "phx-value-ref") == ~w(0 1)
    assert attrs_of(html, "[phx-drop-target=up] #up", "aria-invalid") == ["true"]
  end

  test "is required only until it has an entry, and takes any id" do
    empty = %UploadConfig{name: :photos, ref: "up"}

    assigns = %{
      empty: empty,
      full: %{empty | entries: [%UploadEntry{ref: "0", client_name: "a"}]}
    }

    html = ~H|<.file_upload id={~S(1.a["b\])} upload={@full} required on-cancel="x" />|

    assert attrs_of(~H|<.file_upload upload={@empty} required />|, "[required]", "id") == ["up"]
    assert attrs_of(html, "[required]", "id") == []
    assert [target] = attrs_of(html, "[phx-click]", "phx-target")
    assert attrs_of(html, target, "data-component") == ["file-upload"]
  end

  test "sends a list where several files are allowed, and refuses a limit of none" do
    assigns = %{none: 0}

    assert attrs_of(~H|<.file_upload name="f" max-files={2} />|, "[multiple]", "name") == ["f[]"]

    assert_raise ArgumentError, ~r/attr max-files/, fn ->
      query(~H|<.file_upload name="f" max-files={@none} />|, "div")
    end
  end
end
