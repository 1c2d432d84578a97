defmodule Gallery.Pages.FileUpload do
  @moduledoc false
  use Gallery.Page, component: SaladUI.FileUpload, group: "Forms"

  import Phoenix.LiveView, only: [allow_upload: 3, cancel_upload: 3, consume_uploaded_entries: 3]

  def assigns, do: %{saved: []}

  def mount(socket) do
    limits = [accept: ~w(.jpg .jpeg .png), max_entries: 3, max_file_size: 2_000_000]
    allow_upload(socket, :photos, [auto_upload: true] ++ limits)
  end

  def handle_event("cancel", %{"ref" => ref}, socket), do: cancel_upload(socket, :photos, ref)

  def handle_event("save", _params, socket) do
    names = consume_uploaded_entries(socket, :photos, fn _, entry -> {:ok, entry.client_name} end)
    assign(socket, saved: names)
  end

  example :live, "A LiveView upload" do
    ~H"""
    <form
      :if={assigns[:uploads]}
      id="album"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="save"
    >
      <.file_upload
        upload={@uploads.photos}
        label="Photos"
        description="Up to three JPEG or PNG files, of 2 MB each."
        on-cancel="cancel"
      />
      <.button>Save</.button>
      <p :if={@saved != []} class="text-sm text-muted-foreground">Saved {Enum.join(@saved, ", ")}.</p>
    </form>
    <p :if={!assigns[:uploads]} class="text-sm text-muted-foreground">
      This example needs a LiveView.
    </p>
    """
  end

  example :plain, "In a plain form" do
    ~H"""
    <form
      id="claim"
      class="grid gap-4 w-full max-w-sm"
      action="/plain/echo"
      method="post"
      enctype="multipart/form-data"
    >
      <.file_upload
        name="receipts"
        label="Receipts"
        description="Up to two images or PDF files, of 1 MB each."
        accept="image/*,.pdf"
        max-files={2}
        max-file-size={1_000_000}
        on-file-reject="refused"
      />
      <div class="flex flex-wrap items-center gap-3">
        <.button>Send</.button>
        <.button type="reset" variant="outline">Reset</.button>
      </div>
    </form>
    """
  end
end
