defmodule SaladUI.Avatar do
  @moduledoc """
  A person's picture, with a fallback while it loads or if it fails.

      <.avatar id="me">
        <.avatar_image src={@user.photo} alt={@user.name} />
        <.avatar_fallback>AL</.avatar_fallback>
      </.avatar>

  Without an `id` it needs no script: the picture lies over the fallback, which then shows through
  any transparent parts of it. With one, the fallback is hidden once the picture has loaded.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-status-changed` | `status`: `"loaded"` or `"error"` |

  ## Commands

  `set_loaded`, `set_error`, and `set_src` with `src`.
  """

  use SaladUI, :component

  import SaladUI.Aria

  @doc "Renders the frame."
  attr :id, :string, default: nil
  attr :"on-status-changed", :any, default: nil, doc: "Needs an `id`."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def avatar(assigns) do
    if assigns[:"on-status-changed"] && !assigns.id do
      raise ArgumentError, "the attr on-status-changed needs the attr id"
    end

    assigns = assign_wiring(assigns)

    ~H"""
    <span
      id={@id}
      class={["salad-avatar-root", @class]}
      phx-hook={@id && "SaladUI"}
      data-component="avatar"
      data-part="root"
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </span>
    """
  end

  @doc "Renders the picture."
  attr :alt, :string, default: nil
  attr :class, :any, default: nil
  attr :rest, :global, include: ~w(src srcset sizes loading crossorigin referrerpolicy)

  # The name is beside the picture, since a browser draws a broken one that has a name.
  def avatar_image(assigns) do
    ~H"""
    <span
      class="salad-avatar-picture"
      role={@alt not in [nil, ""] && "img"}
      aria-label={@alt != "" && @alt}
    >
      <img class={["salad-avatar-image", @class]} data-part="image" alt="" {aria(@rest)} />
    </span>
    """
  end

  @doc "Shows until the picture does."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def avatar_fallback(assigns) do
    ~H"""
    <span class={["salad-avatar-fallback", @class]} data-part="fallback" {aria(@rest)}>
      {render_slot(@inner_block)}
    </span>
    """
  end
end
