defmodule SaladUI.Toast do
  @moduledoc """
  Brief messages in a corner of the screen.

  Put one toaster in the layout of your LiveViews:

      <.toaster flash={@flash} />

  Then raise toasts from the server, from the browser or through the flash:

      toast_success(socket, "Saved", action: %{label: "Undo", event: "undo"})

      <.button phx-click={toast(%JS{}, "Copied")}>Copy</.button>

      socket |> put_flash(:info, "Welcome back") |> push_navigate(to: ~p"/")

  Toasts outlive live navigation, stay above modal dialogs, and wait while the pointer or the focus
  is on one of them, or the tab is hidden. A finger holds them only while it swipes. A toast that
  takes the id of one that has gone starts afresh.

  A swipe of 40 pixels towards an edge that the toaster is at dismisses a toast; in the centre,
  either side does too. A mouse swipes from beside the text, so that the text can still be selected.

  ## Options of a toast

  | Option | Meaning |
  |---|---|
  | `:id` | Names it for `toast_update/3` and `toast_dismiss/3`. A toast with the same id is changed. |
  | `:type` | `:default`, `:success`, `:error`, `:warning`, `:info`, or `:loading`, which stays. |
  | `:title`, `:description` | Text. Markup in it shows as it is. |
  | `:duration` | Milliseconds, or `:infinity`. |
  | `:action` | A map of `:label`, `:event` (a name or a `%JS{}`) and, if need be, `:value`, a map. |
  | `:cancel` | As `:action`, for a second, quieter button. Without an `:event`, it only dismisses. |
  | `:template` | The name of a `:template` slot of the toaster, which shows below any text. |
  | `:class` | Classes for this toast. |
  | `:dismissible` | With `false`, it has no close button and cannot be swiped. |
  | `:toaster` | The toaster's id, if that is not `"toaster"`. |

  The options and calls of the earlier SaladUI 1.0.0 work too: see [Upgrading](upgrading.md).

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-dismiss` | `id`; `reason`: `"timeout"`, `"close"`, `"swipe"`, `"escape"`, `"action"`, `"cancel"` or `"command"` |

  An action's event gets the toast's `id`, and its `:value`. It goes to the LiveView that raised the
  toast, wherever the toaster is, unless it or the toaster has a target. Once that LiveView has gone,
  as after live navigation, a button that would push to it is hidden. For a button on the next page,
  use `put_toast/4`. `on-dismiss` is not sent for a toast that an earlier page has left.

  ## Commands

  `add` and `update` with a toast's options. `dismiss`, `pause` and `resume` with an `id` or, for
  all, none. A paused toast stays, and its time runs on from where it stopped.

  ## Keys

  | Key | Action |
  |---|---|
  | Alt+T | Moves the focus to the newest toast. |
  | Tab | Reaches the toasts' buttons, also from a modal dialog. |
  | Escape | Dismisses the toast that has the focus, and returns the focus. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Text
  import SaladUI.Wiring

  alias Phoenix.LiveView.Socket
  alias SaladUI.Earlier

  @type target :: Socket.t() | JS.t()
  @type type :: :default | :success | :error | :warning | :info | :loading

  @type options :: keyword() | map()

  defguardp is_options(term) when is_list(term) or (is_map(term) and not is_struct(term))

  @types ~w(default success error warning info loading)
  @options ~w(id type title description duration action cancel template class dismissible)a ++
             ~w(color icon important unstyled)a
  @positions for y <- ~w(top bottom), x <- ~w(start center end left right), do: "#{y}-#{x}"

  @doc "Renders the place where toasts show."
  attr :id, :string, default: "toaster"
  attr :position, :string, default: "bottom-end", values: @positions
  attr :"visible-toasts", :integer, default: 3, doc: "Older ones wait for their turn."
  attr :stacked, :boolean, default: false, doc: "They lie in a pile until pointed at or focused."
  attr :duration, :integer, default: 5000, doc: "In milliseconds."
  attr :gap, :any, default: nil, doc: "Between toasts: pixels, or a CSS length."
  attr :offset, :any, default: nil, doc: "From the screen's edges: pixels, or a CSS length."
  attr :hotkey, :any, default: "alt+t"
  attr :"swipe-to-dismiss", :boolean, default: true
  attr :flash, :map, default: nil, doc: "Shows its messages as toasts, and clears them."
  attr :label, :string, default: "Notifications", doc: "What screen readers call the region."
  attr :"close-label", :string, default: "Dismiss"
  attr :"on-dismiss", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(colors expand icons mobile-offset swipe-direction width)

  slot :template, doc: "Markup that a toast shows a copy of, by its `:template` option." do
    attr :name, :string, required: true
  end

  def toaster(assigns) do
    assigns =
      assigns
      |> check_attrs!(position: @positions, "visible-toasts": 1..100)
      |> translate(~w(label close-label)a)
      |> Earlier.Toast.assign_toaster()
      |> wire(:toaster, ~w(gap offset visible-toasts duration hotkey swipe-to-dismiss)a,
        earlier: %{}
      )

    ~H"""
    <section
      id={@id}
      class="salad-toast-root"
      aria-label={@label}
      aria-live="polite"
      phx-hook="SaladUI"
      data-component="toast"
      data-part="root"
      data-over-modal
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <div
        id={"#{@id}-list"}
        class={["salad-toast-list", @class]}
        phx-update="ignore"
        data-part="list"
        data-corner={@position}
        data-stacked={@stacked}
      >
        <template>
          <div class="salad-toast-item" data-part="item">
            <span data-part="icon" aria-hidden="true"></span>
            <div class="salad-toast-text">
              <div class="salad-toast-title" data-part="title"></div>
              <div class="salad-toast-description" data-part="description"></div>
              <div data-part="body"></div>
            </div>
            <button type="button" class="salad-toast-cancel-trigger" data-part="cancel-trigger"></button>
            <button type="button" class="salad-toast-action-trigger" data-part="action-trigger"></button>
            <button
              type="button"
              class="salad-toast-close-trigger"
              data-part="close-trigger"
              aria-label={assigns[:"close-label"]}
            ></button>
          </div>
        </template>
      </div>
      <template :for={template <- @template} data-name={template.name}>{render_slot(template)}</template>
    </section>
    <.toast_flash :if={@flash} id={"#{@id}-flash"} toaster={@id} flash={@flash} />
    """
  end

  @doc """
  Shows the flash in a toaster that is elsewhere, such as in the root layout.

  It takes the keys that name a type, such as `:info` and `:error`, and those of `put_toast/4`.
  """
  attr :id, :string, default: "toast-flash"
  attr :flash, :map, required: true
  attr :toaster, :string, default: "toaster", doc: "The toaster's id."

  def toast_flash(assigns) do
    assigns =
      assigns
      |> derive(messages: flash_toasts(@flash), "on-shown": "lv:clear-flash")
      |> wire(:toast_flash, ~w()a, toaster: nil, messages: [])

    ~H"""
    <div
      id={@id}
      hidden
      phx-hook="SaladUI"
      data-component="toast-flash"
      data-options={@data_options}
      data-event-mappings={@data_events}
    >
    </div>
    """
  end

  defp flash_toasts(flash) do
    for {key, message} <- Enum.sort(flash),
        toast = from_flash(to_string(key), message),
        do: %{key: key, toast: toast}
  end

  @doc """
  Raises a toast, from a socket or in a chain of JS commands.

      toast(socket, "Saved")
      toast(socket, "Saved", description: "Two files changed.")
      toast(socket, :error, "Not saved")
      toast(socket, template: "new-follower")
  """
  @spec toast(target(), String.t() | options()) :: target()
  def toast(target, title), do: add(target, :default, title, [])

  @doc "See `toast/2`."
  @spec toast(target(), String.t() | type() | options(), options() | String.t()) :: target()
  def toast(target, title, opts) when is_options(opts), do: add(target, :default, title, opts)
  def toast(target, type, title), do: add(target, type, title, [])

  @doc "See `toast/2`. A string in place of the type is the id of a toaster."
  @spec toast(target(), type() | String.t(), String.t() | nil, options()) :: target()
  def toast(target, type, title, opts) do
    if is_binary(type) and (type not in @types or Earlier.on?()),
      do: add(target, :default, title, Enum.to_list(opts) ++ [toaster: type]),
      else: add(target, type, title, opts)
  end

  for type <- ~w(success error warning info)a do
    @doc "Raises a toast of the type `#{inspect(type)}`."
    @spec unquote(:"toast_#{type}")(target(), String.t() | options(), options()) :: target()
    def unquote(:"toast_#{type}")(target, title, opts \\ []),
      do: add(target, unquote(type), title, opts)
  end

  @doc "Changes a toast that is still there, and starts its time again."
  @spec toast_update(target(), String.t(), options()) :: target()
  def toast_update(target, id, opts),
    do: command(target, "update", Keyword.put(Earlier.Toast.changes(opts), :id, id))

  @doc """
  Dismisses a toast, or with no id all of them.

  Under the setting of `SaladUI.Earlier`, the id is that of a toaster, and all of its toasts go.
  """
  @spec toast_dismiss(target(), String.t() | nil) :: target()
  def toast_dismiss(target, id \\ nil) do
    if id && Earlier.on?(),
      do: toast_dismiss(target, id, nil),
      else: toast_dismiss(target, id, [])
  end

  @doc """
  Dismisses a toast of any toaster.

      toast_dismiss(socket, "export", toaster: "jobs")
      toast_dismiss(socket, "jobs", "export")
  """
  @spec toast_dismiss(target(), String.t() | nil, keyword() | String.t() | nil) :: target()
  def toast_dismiss(target, id, opts) when is_list(opts),
    do: command(target, "dismiss", Keyword.put(opts, :id, id))

  def toast_dismiss(target, toaster, id), do: toast_dismiss(target, id, toaster: toaster)

  @doc "Puts a toast in the flash of a socket or a conn, so that it shows after a redirect."
  @spec put_toast(Socket.t() | Plug.Conn.t(), type(), String.t(), keyword()) ::
          Socket.t() | Plug.Conn.t()
  def put_toast(socket_or_conn, type, title, opts \\ []) do
    # The earlier library's toaster shows it with no `flash`.
    if is_struct(socket_or_conn, Socket) and Earlier.on?(),
      do: add(socket_or_conn, type, title, opts),
      else: put_in_flash(socket_or_conn, params(new(type, title, opts)))
  end

  defp put_in_flash(socket_or_conn, toast) do
    key = "toast-#{System.unique_integer([:positive, :monotonic])}"

    case socket_or_conn do
      %Socket{} = socket -> Phoenix.LiveView.put_flash(socket, key, json(toast))
      %Plug.Conn{} = conn -> Phoenix.Controller.put_flash(conn, key, json(toast))
    end
  end

  defp from_flash("toast-" <> _, encoded) when is_binary(encoded) do
    case Jason.decode(encoded) do
      {:ok, %{} = toast} -> toast
      _ -> nil
    end
  end

  defp from_flash(type, title) when type in @types and is_binary(title) and title != "",
    do: %{type: type, title: title}

  defp from_flash(_key, _message), do: nil

  defp add(target, type, title, opts), do: command(target, "add", new(type, title, opts))

  defp new(type, [{_key, _value} | _] = more, opts), do: new(type, nil, Enum.concat(more, opts))
  defp new(type, %{} = more, opts) when is_options(more), do: new(type, Enum.to_list(more), opts)

  defp new(type, title, opts),
    do: Keyword.merge([type: type, title: title], Earlier.Toast.options(opts))

  defp command(target, name, opts) do
    {toaster, opts} = Keyword.pop(opts, :toaster, "toaster")

    case target do
      %Socket{} -> SaladUI.LiveView.send_command(target, toaster, name, signed(opts, target))
      %JS{} -> SaladUI.JS.dispatch_command(target, name, to: "##{toaster}", detail: params(opts))
    end
  end

  # A button's event comes back to this LiveView, wherever the toaster is.
  defp signed(opts, %Socket{id: id}) do
    if opts[:action] || opts[:cancel], do: Map.put(params(opts), "view", id), else: params(opts)
  end

  defp params(opts) do
    opts
    |> Keyword.validate!(@options)
    |> Map.new(fn {key, value} -> {to_string(key), param(key, value)} end)
  end

  defp param(key, nil) when key != :type, do: nil
  defp param(:duration, ms) when (is_integer(ms) and ms > 0) or ms == :infinity, do: ms
  defp param(key, text) when key in [:id, :title, :description, :template], do: to_string(text)
  defp param(:icon, false), do: false
  defp param(key, class) when key in [:class, :color, :icon], do: classes(class)
  defp param(key, flag) when key in [:dismissible, :important, :unstyled], do: !!flag

  defp param(key, %{label: label} = button) when key in [:action, :cancel] do
    handler = add_event_mapping(%{key => button[:event]}, "action", key)["action"]
    %{"label" => label, "handler" => handler, "value" => button[:value]}
  end

  defp param(:type, type) do
    if to_string(type) in @types,
      do: to_string(type),
      else: bad!(:type, "one of #{inspect(@types)}", type)
  end

  defp param(:duration, other), do: bad!(:duration, "milliseconds or :infinity", other)
  defp param(button, other), do: bad!(button, "a map with :label and :event", other)

  @spec bad!(atom(), String.t(), term()) :: no_return()
  defp bad!(key, expected, value) do
    raise ArgumentError, "expected a toast's #{key} to be #{expected}, got: #{inspect(value)}"
  end
end
