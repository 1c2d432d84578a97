defmodule SaladUI.CoreInput do
  @moduledoc """
  Renders `<.input>` beside the one that Phoenix generates, over seeded random attrs, and compares
  what each would submit and label.
  """

  import Phoenix.Component, only: [to_form: 2]

  alias SaladUI.CoreInput.Reading

  @per_seed 250
  @types ~w(checkbox color date datetime-local email file hidden month number password range search
            select tel text textarea time url week)

  @scalars [nil, "", "a", "<b> & \"c\"", "\nline", "true", "false", "on", "1", :a, true, false] ++
             [0, 1, 1.5, 1.0e20, Decimal.new("1.50"), Decimal.new("1E+3"), {:safe, "a"}] ++
             [~D[2027-03-01], ~T[09:30:00], ~T[09:30:00.123456], ~N[2027-03-01 09:30:15]] ++
             [~U[2027-03-01 14:00:00Z], ~U[2027-03-01 14:00:00.123456Z]] ++
             [DateTime.new!(~D[2027-03-01], ~T[09:00:00], "Europe/Oslo", Tz.TimeZoneDatabase)]

  @doc "The path of the template of the installed Phoenix."
  def template do
    hd(Path.wildcard("#{:code.priv_dir(:phoenix)}/templates/phx.gen.live/core_components.ex*"))
  end

  @doc "The source of `web`'s CoreComponents, from a template or from an app's generated file."
  def source(path, web) do
    case File.read!(path) do
      "defmodule <%" <> _ = template ->
        EEx.eval_string(template,
          assigns: [web_namespace: web, gettext: false, live: true, javascript: true],
          maybe_heex_attr_gettext: fn text, _ -> inspect(text) end,
          maybe_eex_gettext: fn text, _ -> text end
        )

      generated ->
        generated
        |> String.replace(~r/\w+\.Gettext\b/, "Gallery.Gettext")
        |> String.replace(~r/\w+\.CoreComponents\b/, "#{web}.CoreComponents")
    end
  end

  @doc """
  Compares with the CoreComponents at `path`. Gives how many sets of attrs Phoenix's input took, and
  those on which ours differs in a way that is not intended, shortest first.
  """
  def compare(path, seeds) do
    [{core, _}] = Code.compile_string(source(path, "Core#{System.unique_integer([:positive])}"))

    results =
      for seed <- seeds,
          attrs <- samples(seed),
          ours = Reading.of(&SaladUI.Input.input/1, attrs),
          theirs <- read_if_taken(core, attrs),
          do: %{attrs: attrs, ours: ours, phoenix: intend(theirs, attrs)}

    differing = Enum.reject(results, &(&1.ours == &1.phoenix))
    {length(results), Enum.sort_by(differing, &map_size(&1.attrs))}
  end

  # Phoenix's raises on some, such as a text input with no value. Ours must not.
  defp read_if_taken(core, attrs) do
    [Reading.of(&core.input/1, attrs)]
  rescue
    _refusal -> []
  end

  # The intended differences, as changes to what Phoenix's gives. docs/forms.md lists them too.
  defp intend(theirs, attrs) do
    Enum.reduce(
      ~w(errors id_for_label emails files hidden unchecked_form)a,
      theirs,
      &Map.merge(&2, intended(&1, attrs, &2))
    )
  end

  # `errors` wins over the field's, which go through the app's translator.
  defp intended(:errors, %{errors: [_ | _] = errors}, _), do: %{errors: errors}

  defp intended(:errors, %{field: %{}}, %{errors: errors}),
    do: %{errors: Enum.map(errors, &Gallery.translate_error({&1, []}))}

  # A label with no id to point at gets one from the name. That of a checkbox wraps it instead.
  defp intended(:id_for_label, %{label: label, type: type}, %{id: nil, name: name})
       when label != nil and type not in ~w(checkbox hidden) do
    id = if name, do: String.trim_trailing(String.replace(name, ~r/[\[\]]+/, "_"), "_")
    %{id: id || :made_up, for: id || :made_up, label: label}
  end

  # `multiple` lets an email input take several addresses in one text, and a file input several files.
  defp intended(:emails, %{type: "email", multiple: true} = attrs, %{name: name}) do
    own? = is_map_key(attrs, :name)
    %{multiple: true, name: if(own?, do: name, else: String.trim_trailing(name, "[]"))}
  end

  defp intended(:files, %{type: "file", multiple: true}, _), do: %{multiple: true}

  # In these two, 1.7 differs from 1.8, which ours follows.
  defp intended(:hidden, %{type: "hidden"}, _), do: %{label: nil, for: nil, errors: []}

  defp intended(:unchecked_form, %{form: form}, %{unchecked: %{} = unchecked}),
    do: %{unchecked: %{unchecked | form: form}}

  defp intended(_difference, _attrs, _theirs), do: %{}

  defp samples(seed) do
    :rand.seed(:exsss, seed)
    for _ <- 1..@per_seed, do: sample()
  end

  defp sample do
    offered = Enum.take_random(@scalars, 4)
    type = Enum.random(Enum.random([@types, ~w(checkbox select)]))

    optional = [
      id: [nil, "own"],
      name: [nil, "own", "own[]", "own[key]"],
      value: [nil, value(offered)],
      checked: [nil, true, false],
      label: [nil, "Label", "<b> & c"],
      errors: [[], ["is given"]],
      prompt: [nil, "", "Choose"],
      multiple: [true, false],
      form: [nil, "other"],
      disabled: [true, false],
      required: [true, false]
    ]

    source = Enum.random([%{field: field(offered)}, %{name: "done", value: value(offered)}])

    for {key, values} <- optional,
        :rand.uniform(3) == 1,
        into: Map.merge(source, %{type: type, options: options(offered)}),
        do: {key, Enum.random(values)}
  end

  defp value(offered) do
    list = offered |> Enum.reject(&match?({:safe, _}, &1)) |> Enum.take_random(Enum.random(0..3))
    Enum.random([list, Enum.random(@scalars) | offered])
  end

  # A field that is stored, one that the user has changed, or one that came along untouched.
  defp field(offered) do
    sent = %{"key" => value(offered)}
    params = Enum.random([%{}, sent, Map.put(sent, "_unused_key", "")])

    errors =
      Enum.take([key: {"needs %{count}", count: 2}, key: {"is taken", []}], Enum.random(0..2))

    form = to_form(params, as: :record, id: Enum.random([nil, "edit"]), errors: errors)
    %{form | data: %{key: value(offered)}}[:key]
  end

  defp options(offered) do
    pairs = Enum.with_index(offered, &{"Option #{&2}", &1})
    keywords = for {key, value} <- pairs, do: [key: key, value: value, disabled: value == "a"]
    Enum.random([offered, pairs, keywords, [{"Group", tl(pairs)}, :hr, hd(pairs)], []])
  end
end
