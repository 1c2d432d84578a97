defmodule SaladUI.Twins.HTML do
  @moduledoc "A run's page: the control, or its native twin, between two text inputs."

  use Phoenix.Component

  alias SaladUI.Twins.{Native, Stored}

  def root(assigns) do
    ~H"""
    <!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <title>Twins</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/assets/app.css?vsn=1" />
        <script defer src="/assets/app.js?vsn=1">
        </script>
      </head>
      <body>{@inner_content}</body>
    </html>
    """
  end

  def plain(assigns) do
    ~H"""
    <form
      id="form"
      action={"/plain/#{@id}"}
      method="post"
      enctype="multipart/form-data"
      target="reply"
    >
      <.fields form={@form} run={@run} kept={Stored.keep(@run, @form, [], [])} upload={nil} />
    </form>
    <iframe name="reply" hidden></iframe>
    """
  end

  # The buttons come first, where no open list covers them.
  def fields(assigns) do
    ~H"""
    <button id="save">Save</button>
    <button id="reset" type="reset">Reset</button>
    <Native.input type="text" field={@form[:before]} />
    <div id="control" data-steady={@run["steady"]} data-settings={Jason.encode!(@run["settings"])}>
      <.control field={@form[:x]} run={@run} kept={@kept} upload={@upload} />
    </div>
    <Native.input type="text" field={@form[:after]} />
    """
  end

  defp control(%{run: %{"twin" => _}} = assigns) do
    ~H"""
    <Native.input
      type={@run["twin"]}
      field={@field}
      {Keyword.update!(attrs(@run, @upload), :options, &(&1 ++ Stored.options(@kept, @field)))}
    />
    """
  end

  defp control(%{run: %{"function" => "toggle"}} = assigns) do
    ~H"""
    <SaladUI.Toggle.toggle field={@field} {attrs(@run, @upload)}>Field</SaladUI.Toggle.toggle>
    """
  end

  defp control(assigns) do
    ~H"""
    <.any function={@run["function"]} field={@field} label="Field" {attrs(@run, @upload)} />
    """
  end

  defp any(%{function: function} = assigns) do
    name = String.to_atom(function)
    module = Enum.find(SaladUI.components(), &is_map_key(&1.__components__(), name))
    apply(module, name, [Map.delete(assigns, :function)])
  end

  defp attrs(run, upload) do
    attrs = for {key, value} <- run["attrs"], do: {String.to_atom(key), attr_value(key, value)}
    if upload, do: [{:upload, upload} | attrs], else: attrs
  end

  defp attr_value("options", pairs), do: Enum.map(pairs, &List.to_tuple/1)
  defp attr_value(_key, value), do: value
end
