defmodule SaladUI.Input do
  @moduledoc """
  A native input, with its label, description and errors.

      <.input field={@form[:email]} type="email" label="Email" />
      <.input field={@form[:role]} type="select" label="Role" prompt="Choose" options={@roles} />

  It takes all that the `<.input>` of a generated Phoenix app takes, and needs no script. `class`
  and global attributes go on the input. Without a label, nothing wraps it.

  With a `field`, a `name`, `value` or `checked` that you give wins even if it is `nil`. So
  `value={nil}` keeps a password out of the page.

  The value of a select may be a list of records or changesets, which count by their ids.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive
  import SaladUI.Field
  import SaladUI.Wiring

  alias Phoenix.HTML.Form
  alias SaladUI.{Choices, Param}

  @types ~w(checkbox color date datetime-local email file hidden month number password range search
            select tel text textarea time url week)

  @doc "Renders the input."
  attr :field, Phoenix.HTML.FormField, default: nil, doc: "Gives the id, name, value and errors."
  attr :id, :any, default: nil
  attr :name, :any, default: nil
  attr :value, :any, default: nil
  attr :"default-value", :any, default: nil, doc: "Shows while there is no value."
  attr :type, :string, default: "text", values: @types
  attr :label, :string, default: nil
  attr :description, :string, default: nil
  attr :errors, :list, default: []
  attr :checked, :boolean, default: nil, doc: "For a checkbox, in place of the value."
  attr :options, :any, default: [], doc: "For a select: see `options_for_select/2` in Phoenix."
  attr :prompt, :string, default: nil, doc: "For a select: the text of an empty first option."
  attr :multiple, :boolean, default: false, doc: "Adds `[]` to a field's name, except for emails."
  attr :class, :any, default: nil
  attr :error_class, :any, default: nil, doc: "Added to `class` while there are errors."

  attr :rest, :global,
    include: ~w(accept autocomplete capture cols disabled form list max maxlength min minlength
                pattern placeholder readonly required rows size step wrap)

  def input(assigns) do
    assigns
    |> check_attrs!(type: @types)
    |> assign_ids()
    |> keep_given_nils()
    |> derive(
      name: if(@field && list?(@type, @multiple, @__given__), do: @name <> "[]", else: @name),
      attrs: attrs(@rest, @invalid, @describedby)
    )
    |> assign_value()
    |> layout()
  end

  defp attrs(rest, invalid?, describedby) do
    {given, rest} = Map.pop(rest, :"aria-describedby")
    ids = [given, describedby] |> Enum.filter(& &1) |> Enum.join(" ")
    own = ["aria-invalid": invalid? && "true", "aria-describedby": ids != "" && ids]
    Keyword.merge(own, Enum.sort(aria(rest)))
  end

  # These often share a name, so it gives them no id. The one made up here is for their messages.
  defp assign_ids(%{type: type, id: nil, field: nil} = assigns)
       when type in ~w(checkbox hidden) do
    assigns
    |> assign(:id, "salad-#{System.unique_integer([:positive])}")
    |> assign_native_field()
    |> Map.put(:input_id, nil)
  end

  # The last render may have had a type that made up its id.
  defp assign_ids(assigns), do: assigns |> mark_derived([:id], [:type]) |> assign_native_field()

  # A list of emails is one text.
  defp list?(type, multiple, given), do: multiple && type != "email" && !is_map_key(given, :name)

  defp assign_value(%{type: "checkbox"} = assigns),
    do: derive(assigns, checked: Map.get(@__given__, :checked, on?(@value)))

  # A record counts by its id, and anything else as Phoenix prints it in an option.
  defp assign_value(%{type: "select", value: value} = assigns) do
    printed = for one <- Param.list(value, 10_000), printable?(one), do: Param.printable(one)
    %{assigns | value: Enum.uniq(printed ++ Choices.chosen(value))}
  end

  defp assign_value(assigns), do: %{assigns | value: Param.printable(assigns.value)}

  # Junk prints as nothing, but must not select the option that has no value.
  defp printable?(value), do: value in [nil, ""] or Param.printable(value) != ""

  defp on?(value),
    do: not is_list(value) and Form.normalize_value("checkbox", Param.printable(value))

  defp layout(%{type: "hidden"} = assigns) do
    ~H"""
    <input type="hidden" id={@input_id} name={@name} value={@value} {aria(@rest)} />
    """
  end

  defp layout(%{label: nil} = assigns) do
    ~H"""
    {control(assigns)}
    <.field_messages id={@id} description={@description} errors={@errors} />
    """
  end

  defp layout(%{type: "checkbox", input_id: nil} = assigns) do
    ~H"""
    <div class="salad-input-root">
      <label class="salad-field-label salad-choice">{control(assigns)}{@label}</label>
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  # The tests of `phx.gen.auth` compare the start of this tag as text. So its attributes keep their
  # order, and it is not the root of a template, to which LiveView may add one.
  defp layout(%{type: type} = assigns) when type not in ~w(checkbox select textarea) do
    ~H"""
    <div class="salad-input-root">
      <.field_label id={@id} text={@label} for={@id} />
      <input
        type={@type}
        name={@name}
        id={@input_id}
        value={shown(@type, @value)}
        class={["salad-input", @class, @invalid && @error_class]}
        multiple={@multiple}
        {@attrs}
      />
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  defp layout(assigns) do
    ~H"""
    <div class={if @type == "checkbox", do: "salad-check-field", else: "salad-input-root"}>
      <.field_label id={@id} text={@label} for={@id} />
      {control(assigns)}
      <.field_messages id={@id} description={@description} errors={@errors} />
    </div>
    """
  end

  defp control(%{type: "checkbox"} = assigns) do
    ~H"""
    <input type="hidden" name={@name} value="false" {Map.take(@rest, [:disabled, :form])} />
    <input
      type="checkbox"
      name={@name}
      id={@input_id}
      class={["salad-checkbox", @class, @invalid && @error_class]}
      value="true"
      checked={@checked}
      {@attrs}
    />
    """
  end

  defp control(%{type: "select"} = assigns) do
    ~H"""
    <span class="salad-input-select">
      <select
        name={@name}
        id={@input_id}
        class={["salad-input", @class, @invalid && @error_class]}
        multiple={@multiple}
        {@attrs}
      >
        <option :if={@prompt} value="">{@prompt}</option>
        {Form.options_for_select(@options, @value)}
      </select>
    </span>
    """
  end

  defp control(%{type: "textarea"} = assigns) do
    ~H"""
    <textarea
      name={@name}
      id={@input_id}
      class={["salad-textarea", @class, @invalid && @error_class]}
      {@attrs}
    >{Form.normalize_value("textarea", @value)}</textarea>
    """
  end

  defp control(assigns) do
    ~H"""
    <input
      type={@type}
      name={@name}
      id={@input_id}
      value={shown(@type, @value)}
      class={["salad-input", @class, @invalid && @error_class]}
      multiple={@multiple}
      {@attrs}
    />
    """
  end

  defp shown("file", _value), do: nil
  defp shown(type, value), do: Form.normalize_value(type, value)
end
