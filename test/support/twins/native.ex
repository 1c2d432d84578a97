defmodule SaladUI.Twins.Native do
  @moduledoc """
  The native twins, with the markup of the `<.input>` that Phoenix generates.

  That has no radios, lists of checkboxes or pairs, and cannot submit an empty list. Those are
  written as apps write them, with a hidden input for the empty value.
  """

  use Phoenix.Component

  alias Phoenix.HTML.Form

  attr :type, :string, required: true
  attr :field, Phoenix.HTML.FormField, required: true
  attr :options, :list, default: []
  attr :multiple, :boolean, default: false
  attr :upload, :any, default: nil
  attr :rest, :global

  def input(%{type: "checkbox"} = assigns) do
    ~H"""
    <input type="hidden" name={@field.name} value="false" disabled={@rest[:disabled]} />
    <input
      type="checkbox"
      id={@field.id}
      name={@field.name}
      value="true"
      checked={Form.normalize_value("checkbox", @field.value)}
      {@rest}
    />
    """
  end

  def input(%{type: "select"} = assigns) do
    ~H"""
    <input :if={@multiple} type="hidden" name={name(assigns)} value="" disabled={@rest[:disabled]} />
    <select id={@field.id} name={name(assigns)} multiple={@multiple} {@rest}>
      <option :if={!@multiple} value="">Choose</option>
      {Form.options_for_select(@options, @field.value)}
    </select>
    """
  end

  def input(%{type: "boxes"} = assigns) do
    ~H"""
    <input type="hidden" name={name(assigns)} value="" disabled={@rest[:disabled]} />
    <label :for={{label, value} <- @options} id={"#{@field.id}_#{value}_label"}>
      <input
        type={if @multiple, do: "checkbox", else: "radio"}
        id={"#{@field.id}_#{value}"}
        name={name(assigns)}
        value={value}
        checked={value in Enum.map(List.wrap(@field.value), &to_string/1)}
        {@rest}
      />{label}
    </label>
    """
  end

  def input(%{type: "textarea"} = assigns) do
    ~H"""
    <textarea id={@field.id} name={@field.name} {@rest}>{Form.normalize_value("textarea", @field.value)}</textarea>
    """
  end

  def input(%{type: "file", upload: nil} = assigns) do
    ~H"""
    <input type="file" id={@field.id} name={name(assigns)} multiple={@multiple} {@rest} />
    """
  end

  def input(%{type: "file"} = assigns) do
    ~H"""
    <.live_file_input upload={@upload} {@rest} />
    <ul>
      <li :for={entry <- @upload.entries}>{entry.client_name}</li>
    </ul>
    """
  end

  def input(%{multiple: true} = assigns) do
    ~H"""
    <input
      :for={index <- 0..1}
      type={@type}
      id={"#{@field.id}_#{index}"}
      name={name(assigns)}
      value={Enum.at(@field.value || [], index)}
      {@rest}
    />
    """
  end

  def input(assigns) do
    ~H"""
    <input
      type={@type}
      id={@field.id}
      name={@field.name}
      value={Form.normalize_value(@type, @field.value)}
      {@rest}
    />
    """
  end

  defp name(%{field: field, multiple: multiple}),
    do: if(multiple, do: field.name <> "[]", else: field.name)
end
