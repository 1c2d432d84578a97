defmodule Gallery.Demos.ManyToMany do
  @moduledoc "The association is the field. The control shows its records by id, and submits ids."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  import Ecto.Changeset

  defmodule Tag do
    @moduledoc false
    use Ecto.Schema

    schema "tags" do
      field(:name, :string)
    end
  end

  defmodule Post do
    @moduledoc false
    use Ecto.Schema

    schema "posts" do
      many_to_many(:tags, Tag, join_through: "posts_tags", on_replace: :delete)
    end
  end

  # An app would load these, and preload the post's tags.
  def mount(_params, _session, socket) do
    tags =
      for {name, id} <- Enum.with_index(~w(Ecto LiveView Nerves OTP), 1),
          do: Ecto.put_meta(%Tag{id: id, name: name}, state: :loaded)

    {:ok, socket |> assign(tags: tags) |> show(%Post{id: 1, tags: Enum.take(tags, 2)})}
  end

  def handle_event("validate", %{"post" => params}, %{assigns: assigns} = socket),
    do: {:noreply, assign(socket, form: to_form(changeset(assigns.post, params, assigns.tags)))}

  def handle_event("save", %{"post" => params}, %{assigns: assigns} = socket),
    do: {:noreply, show(socket, apply_changes(changeset(assigns.post, params, assigns.tags)))}

  defp changeset(post, params, tags), do: post |> cast(params, []) |> put_tags(params, tags)

  defp put_tags(changeset, %{"tags" => ids}, tags) do
    allowed = Enum.uniq_by(changeset.data.tags ++ tags, & &1.id)
    put_assoc(changeset, :tags, Enum.filter(allowed, &(to_string(&1.id) in List.wrap(ids))))
  end

  defp put_tags(changeset, _params, _tags), do: changeset

  defp show(socket, post), do: assign(socket, post: post, form: to_form(change(post)))

  def render(assigns) do
    ~H"""
    <.form
      for={@form}
      id="post"
      class="grid gap-4 w-full max-w-sm"
      phx-change="validate"
      phx-submit="save"
    >
      <.combobox
        field={@form[:tags]}
        label="Tags"
        options={Enum.map(@tags, &{&1.name, &1.id})}
        multiple
      />
      <div class="flex flex-wrap items-center gap-3 justify-between">
        <p id="saved" class="text-sm text-muted-foreground">
          Saved: {Enum.map_join(@post.tags, ", ", & &1.name)}
        </p>
        <.button>Save</.button>
      </div>
    </.form>
    """
  end
end
