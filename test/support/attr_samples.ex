defmodule SaladUI.AttrSamples do
  @moduledoc "A few values for any attr or slot of a component, chosen by its name or its type."

  import Phoenix.Component, only: [to_form: 2]

  alias Phoenix.LiveView.{JS, UploadConfig}
  alias SaladUI.Listing

  @dates ["2027-01-05", "2027-02-09T10:30:00Z"]
  @values [nil, "1", "3", "1234", ["1", "2"], true, "10:30", "#663399" | @dates]
  @rows [[%{id: 1, name: "Ada"}], [%{id: 2, name: "Bo"}, %{id: 1, name: "Ada"}]]

  @doc """
  The values for an attr, as `__components__/0` describes it. The first of a required attr is one
  that its component takes.
  """
  def of_attr(%{name: name, type: type, opts: opts} = attr) do
    values = Enum.take(opts[:values] || by_name(to_string(name), type) || by_type(type), 12)
    if attr.required, do: List.delete(values, nil), else: Enum.uniq([opts[:default] | values])
  end

  @doc "The entries for a slot: two, one, some with further attrs, and none if that is allowed."
  def of_slot(%{name: name, attrs: attrs} = slot) do
    entry = fn text ->
      for %{required: true} = attr <- attrs,
          into: %{__slot__: name, inner_block: fn _changed, _argument -> text end},
          do: {attr.name, text}
    end

    optional = for %{required: false} = attr <- attrs, do: {attr.name, List.last(of_attr(attr))}

    # A column's other attrs need its field.
    further =
      for pair <- optional,
          do: [Enum.into([pair | Keyword.take(optional, [:field])], entry.("1")), entry.("2")]

    [[entry.("1"), entry.("2")], [entry.("2")]] ++
      further ++ if(slot.required, do: [], else: [[]])
  end

  defp by_name(name, {:struct, _}) when name in ~w(field end-field) do
    [
      field(:a, %{}, %{}),
      field(:a, %{}, %{id: 1, a: "1"}),
      field(:a, %{"a" => "3"}, %{id: 1, a: "1"}),
      field(:b, %{"b" => "2"}, %{}, b: {"is wrong", []}),
      field(:c, %{}, %{id: 2, c: ["1", "3"]}),
      field(:d, %{}, %{id: 3, d: ~D[2027-01-09]})
    ]
  end

  defp by_name(name, :any) when name in ~w(options chosen-options),
    do: [[One: "1", Two: "2"], [Second: "2", Third: "3"], [Group: [First: "1"]], []]

  defp by_name(name, :any) when name in ~w(min max), do: [1, 3, 40, "09:00", "17:30" | @dates]
  defp by_name(name, :any) when name in ~w(href navigate patch), do: ["/a", &"/b/#{&1}"]
  defp by_name(name, _) when name in ~w(default-time placeholder-value), do: ["09:00", "17:30"]
  defp by_name("row" <> name, :any) when name != "s", do: [& &1.id, &"/#{&1.name}"]
  defp by_name("on-" <> _event, _type), do: ["event", JS.push("other")]
  defp by_name("as", _type), do: ["span", &SaladUI.Button.button/1]
  defp by_name("name", :any), do: ["a", "b[]"]
  defp by_name("id", _type), do: ["a", "b"]
  defp by_name("class", _type), do: ["a", "b"]
  defp by_name("errors", _type), do: [["is wrong"], ["is short", "is long"]]
  defp by_name("locale", _type), do: ["de", "ar"]
  defp by_name("time-zone", _type), do: ["Etc/UTC", "Europe/Oslo"]
  defp by_name("path", _type), do: ["/a", "/b"]
  defp by_name("multiple", _type), do: [true, false]
  defp by_name("rows", :any), do: @rows
  defp by_name("flash", _type), do: [%{}, %{"info" => "Saved"}, %{"error" => "Failed"}]
  defp by_name("swatches", _type), do: [["#000000"], ["#ffffff", "#663399"]]
  defp by_name("presets", _type), do: [[{"Launch", ~D[2027-01-05]}]]
  defp by_name("unavailable", _type), do: [[~D[2027-01-05]]]
  defp by_name("units", _type), do: [~w(minutes), ~w(days hours)]
  defp by_name("chart-data", _type), do: [%{labels: ["a"]}, %{labels: ["b"]}]
  defp by_name("hour-cycle", _type), do: [12, 24]

  defp by_name("builder", _type) do
    group = %{id: "a", name: "a", chosen: ["1"], tab_stop: "1", input_attrs: []}
    for on? <- [true, false], do: Map.merge(group, %{disabled: on?, multiple: on?, required: on?})
  end

  defp by_name("meta", _type) do
    filter = %{field: :name, op: :ilike_and, value: "a"}
    flop = %{filters: [filter], order_by: [:name], order_directions: [:desc]}
    [%Listing{total_count: 1}, %Listing{flop: flop, total_count: 95, has_next_page?: true}]
  end

  defp by_name("items", _type) do
    leaf = %{value: "2", label: "Two"}
    [[leaf], [%{value: "1", label: "One", children: [leaf]}]]
  end

  defp by_name(name, :any), do: if(String.ends_with?(name, "value"), do: @values)
  defp by_name(_name, _type), do: nil

  defp by_type(:boolean), do: [true, false]
  defp by_type(:string), do: ["1", "2"]
  defp by_type(:atom), do: [:id, :name]
  defp by_type(:float), do: [0.25, 0.5]
  defp by_type(:list), do: [[1], [2, 3]]
  defp by_type(:map), do: [%{}, %{x: 1, y: 2, width: 100, height: 50}]
  defp by_type(number) when number in [:integer, :any], do: [1, 3, 40]
  defp by_type({:struct, DateTime}), do: [~U[2020-01-01 00:00:00Z], ~U[2021-01-01 00:00:00Z]]

  defp by_type({:struct, UploadConfig}),
    do: for(name <- [:a, :b], do: UploadConfig.build(name, "ref-#{name}", accept: :any))

  defp field(key, params, data, errors \\ []),
    do: %{to_form(params, as: :record, errors: errors) | data: data}[key]
end
