defmodule SaladUI.Form do
  @moduledoc """
  The parts of a field, for a layout that a control's own label and errors do not give.

      <.form_item>
        <.form_label field={@form[:email]}>Email</.form_label>
        <.form_control><.input field={@form[:email]} type="email" /></.form_control>
        <.form_description>We never share it.</.form_description>
        <.form_message field={@form[:email]} />
      </.form_item>

  They go inside Phoenix's own `<.form>`. In an item that has a `form_message/1`, the control's own
  errors are out of sight, and still describe it to a screen reader.
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Derive

  @doc "Stacks the parts of one field."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def form_item(assigns) do
    ~H"""
    <div class={["salad-form-item", @class]} {aria(@rest)}>{render_slot(@inner_block)}</div>
    """
  end

  @doc "Names the field's control, and turns red with its errors."
  attr :field, Phoenix.HTML.FormField, default: nil
  attr :for, :string, default: nil, doc: "The control's id, where it is not the field's."
  attr :error, :boolean, default: false, doc: "Set by any error of the field."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def form_label(assigns) do
    ~H"""
    <label
      for={@for || (@field && @field.id)}
      class={["salad-form-label", @class]}
      data-invalid={@error || field_errors(@field) != []}
      {aria(@rest)}
    >
      {render_slot(@inner_block)}
    </label>
    """
  end

  @doc "Marks the place of the control. It adds no element."
  slot :inner_block, required: true

  def form_control(assigns), do: ~H"{render_slot(@inner_block)}"

  @doc "Renders a hint. Give it an `id`, and name that in the input's `aria-describedby`."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block, required: true

  def form_description(assigns) do
    ~H"""
    <p class={["salad-form-description", @class]} {aria(@rest)}>{render_slot(@inner_block)}</p>
    """
  end

  @doc "Renders `errors`, or else the field's once it is used, or else its content."
  attr :field, Phoenix.HTML.FormField, default: nil
  attr :errors, :any, default: [], doc: "A message, or a list of them."
  attr :class, :any, default: nil
  attr :rest, :global
  slot :inner_block

  def form_message(assigns) do
    assigns = derive(assigns, messages: with([] <- List.wrap(@errors), do: field_errors(@field)))

    ~H"""
    <div
      :if={@messages != [] or @inner_block != []}
      class={["salad-form-message", @class]}
      role="alert"
      {aria(@rest)}
    >
      <p :for={message <- @messages}>{message}</p>
      {if @messages == [], do: render_slot(@inner_block)}
    </div>
    """
  end
end
