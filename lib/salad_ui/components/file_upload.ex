defmodule SaladUI.FileUpload do
  @moduledoc """
  A drop zone for files, with previews and errors, for LiveView's uploads or for a plain form.

  With `upload`, the limits come from `allow_upload/3`, and each file shows its progress. As for any
  LiveView upload, the form needs `phx-change`.

      <.file_upload upload={@uploads.photos} label="Photos" on-cancel="cancel_photo" />

      def handle_event("cancel_photo", %{"ref" => ref}, socket) do
        {:noreply, cancel_upload(socket, :photos, ref)}
      end

  Without `upload`, it checks the files in the browser and sends them with a multipart form:

      <.file_upload field={@form[:files]} label="Files" accept=".pdf" max-files={3} />

  Each pick, drop or removal that changes the files is then one `phx-change`, and a reset empties it.

  Previews are drawn on a canvas, so they need no `blob:` in a content security policy.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-cancel`, with `upload` | `ref` of the entry |
  | `on-file-changed` | `acceptedFiles` and `rejectedFiles` |
  | `on-file-accept`, `on-file-reject` | `files` |

  A file is a map of `name`, `size` and `type`. A rejected one has `errors` too.

  ## Commands

  `focus` and `open_file_picker`. Without `upload`, also `clear_files`, `clear_rejected_files`, and
  `delete_file` with `name`.

  ## Keys

  | Key | Action |
  |---|---|
  | Space, Enter | Opens the file picker. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Text
  import SaladUI.Wiring

  @messages %{
    too_large: "This file is too large.",
    too_small: "This file is too small.",
    not_accepted: "This type of file is not accepted.",
    too_many_files: "There are too many files.",
    duplicate: "This file is already in the list.",
    failed: "The upload failed."
  }

  @doc "Renders the drop zone and the list of files. Its content takes the place of `prompt`."
  attr :upload, Phoenix.LiveView.UploadConfig, default: nil, doc: "As in `@uploads.photos`."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name and errors."
  attr :id, :string, default: nil
  attr :name, :any, default: nil, doc: "Gets `[]` added if there may be several files."
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :prompt, :string, default: "Drop files here, or click to browse"
  attr :"remove-label", :string, default: "Remove %{name}", doc: "Names each file's button."

  attr :messages, :map,
    default: %{},
    doc: "Texts for #{Enum.map_join(Enum.sort(Map.keys(@messages)), ", ", &"`:#{&1}`")}."

  attr :accept, :string, default: nil, doc: "As in HTML. Not with `upload`, nor the next four."
  attr :"max-files", :integer, default: 1
  attr :"max-file-size", :integer, default: nil, doc: "In bytes."
  attr :"min-file-size", :integer, default: nil
  attr :directory, :boolean, default: false, doc: "Picks a folder's files."
  attr :capture, :string, default: nil, values: [nil, "user", "environment"]
  attr :"allow-drop", :boolean, default: true
  attr :"prevent-document-drop", :boolean, default: true, doc: "A drop that misses opens no file."
  attr :disabled, :boolean, default: false
  attr :required, :boolean, default: false
  attr :invalid, :boolean, default: false, doc: "Set by any error."
  attr :"on-cancel", :any, default: nil, doc: "With `upload`, gives each file a remove button."
  attr :"on-file-changed", :any, default: nil
  attr :"on-file-accept", :any, default: nil
  attr :"on-file-reject", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(form)
  slot :inner_block

  def file_upload(assigns) do
    assigns =
      assigns
      |> check_attrs!("max-files": 1..10_000)
      |> translate([:prompt, :"remove-label", messages: @messages])
      |> derive(
        id: @id || (@upload && "#{@upload.name}-upload"),
        errors: errors(@upload, @messages, @errors, @field),
        texts: if(!@upload, do: Map.put(@messages, :remove, assigns[:"remove-label"]))
      )
      |> assign_field()
      |> translate_script()
      |> wire(:file_upload, ~w(
        accept capture texts max-file-size min-file-size max-files directory allow-drop
        prevent-document-drop disabled required invalid language
      )a)
      |> derive(
        attrs: [
          class: "salad-file-upload-input",
          capture: @capture,
          disabled: @disabled,
          required: @required && !has_entries?(@upload),
          "aria-labelledby": @label && "#{@id}-label",
          "aria-describedby": @describedby,
          "aria-invalid": @invalid && "true"
        ],
        attrs: @attrs ++ @input_attrs
      )

    ~H"""
    <div
      id={@id}
      class={["salad-file-upload-root", @class]}
      phx-hook="SaladUI"
      data-component="file-upload"
      data-part="root"
      data-options={@data_options}
      data-event-mappings={@data_events}
      data-sleep
      {aria(@rest)}
    >
      <.field_label id={@id} text={@label} for={if @upload, do: @upload.ref, else: "#{@id}-input"} />
      <label
        class="salad-file-upload-dropzone"
        data-part={!@upload && "dropzone"}
        phx-drop-target={@upload && assigns[:"allow-drop"] && @upload.ref}
      >
        <.live_file_input :if={@upload} upload={@upload} {@attrs} />
        <input
          :if={!@upload}
          type="file"
          id={"#{@id}-input"}
          data-part="hidden-input"
          name={input_name(@name, assigns[:"max-files"])}
          accept={@accept}
          multiple={assigns[:"max-files"] > 1}
          {@attrs}
        />
        {render_slot(@inner_block) || @prompt}
      </label>
      {if @upload, do: entries(assigns), else: files(assigns)}
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  defp errors(nil, _messages, given, _field), do: given

  defp errors(upload, messages, given, field) do
    Enum.map(upload_errors(upload), &message(messages, &1)) ++
      with [] <- given, do: field_errors(field)
  end

  defp entries(assigns) do
    ~H"""
    <ul class="salad-file-upload-item-group">
      <li
        :for={entry <- @upload.entries}
        id={"#{@id}-entry-#{entry.ref}"}
        class="salad-file-upload-item"
        data-type={if upload_errors(@upload, entry) == [], do: "accepted", else: "rejected"}
      >
        <canvas
          id={"#{@id}-preview-#{entry.ref}"}
          class="salad-file-upload-item-preview"
          data-part="item-preview"
          data-value={"#{entry.client_size} #{entry.client_name}"}
          phx-update="ignore"
          aria-hidden="true"
        ></canvas>
        <span class="salad-file-upload-item-name">{entry.client_name}</span>
        <span
          class="salad-file-upload-item-size-text"
          data-part="item-size-text"
          data-value={"#{entry.client_size} #{entry.client_name}"}
        ></span>
        <progress
          :if={entry.progress > 0}
          class="salad-file-upload-item-progress"
          value={entry.progress}
          max="100"
          aria-label={entry.client_name}
        ></progress>
        <span
          :for={error <- upload_errors(@upload, entry)}
          class="salad-file-upload-item-error"
          role="alert"
        >{message(@messages, error)}</span>
        <button
          :if={assigns[:"on-cancel"]}
          type="button"
          class="salad-file-upload-item-delete-trigger"
          phx-click={assigns[:"on-cancel"]}
          phx-value-ref={entry.ref}
          phx-target={@rest[:"phx-target"] || id_selector(@id)}
          disabled={@disabled}
          aria-label={String.replace(assigns[:"remove-label"], "%{name}", entry.client_name)}
        ></button>
      </li>
    </ul>
    """
  end

  defp files(assigns) do
    ~H"""
    <ul
      id={"#{@id}-files"}
      class="salad-file-upload-item-group"
      data-part="item-group"
      phx-update="ignore"
    >
      <template>
        <li class="salad-file-upload-item" data-part="item">
          <canvas class="salad-file-upload-item-preview" data-part="item-preview"></canvas>
          <span class="salad-file-upload-item-name" data-part="item-name"></span>
          <span class="salad-file-upload-item-size-text" data-part="item-size-text"></span>
          <span class="salad-file-upload-item-error" data-part="item-error"></span>
          <button class="salad-file-upload-item-delete-trigger" data-part="item-delete-trigger"></button>
        </li>
      </template>
    </ul>
    """
  end

  # LiveView holds the files of its entries outside the input, which the browser then finds empty.
  defp has_entries?(upload), do: upload != nil and upload.entries != []

  defp id_selector(id),
    do: ~s([id="#{String.replace(to_string(id), ["\\", "\""], &("\\" <> &1))}"])

  defp input_name(name, max_files) when name == nil or max_files == 1, do: name
  defp input_name(name, _several), do: list_name(name)

  defp message(_messages, text) when is_binary(text), do: text
  defp message(messages, error), do: Map.get(messages, error, messages.failed)
end
