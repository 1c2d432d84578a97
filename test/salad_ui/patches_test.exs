defmodule SaladUI.PatchesTest do
  @moduledoc """
  A patch sends only what LiveView knows to have changed. So if an assign has an untracked source,
  the page goes stale. This changes each attr and slot of each component, among seeded others, and
  compares the patched page with a fresh one. `SEEDS=100` searches further.
  """

  use ExUnit.Case, async: true

  alias Phoenix.LiveView.{Diff, Socket}
  alias SaladUI.AttrSamples

  @moduletag timeout: :infinity

  @seeds String.to_integer(
           System.get_env("SEEDS", if(System.get_env("FULL"), do: "20", else: "3"))
         )
  # Much else depends on these, so they are set more often.
  @central ~w(field value options chosen-options meta inner_block)a
  @globals [title: ["a", "b"], "aria-describedby": ["a", "b"], "phx-target": [nil, "#a"]]

  for module <- SaladUI.components() do
    test "a patched #{inspect(module)} is a fresh one" do
      stale =
        for {name, %{kind: :def} = spec} <- unquote(module).__components__(),
            report <- stale(Function.capture(unquote(module), name, 1), spec),
            do: report

      assert stale == [], Enum.join(stale, "\n\n")
    end
  end

  test "a long list is not sent again when its value, its field or its errors change" do
    options = for number <- 1..3000, do: {"Room #{number}", number}
    form = &Phoenix.Component.to_form(%{"room" => &1}, as: :booking)

    for component <- [&SaladUI.Select.select/1, &SaladUI.Combobox.combobox/1],
        change <- [%{value: 2}, %{field: form.("2")[:room]}, %{field: nil}, %{errors: ["No"]}] do
      from = %{id: "room", options: options, field: form.("1")[:room], value: nil, errors: []}
      {page, prints} = render(component, from)
      {patch, _prints} = render(component, from, change, prints)

      assert Jason.encode!(page) =~ "Room 2999"
      refute Jason.encode!(patch) =~ "Room 2999"
    end
  end

  # One report for each set of attrs whose change leaves stale HTML.
  defp stale(component, spec) do
    results =
      for seed <- 1..@seeds,
          {from, change} <- cases(spec, seed),
          result <- compare(component, from, change),
          do: result

    assert results != [], "#{inspect(component)} raises on every sample. See SaladUI.AttrSamples."

    results
    |> Enum.reject(&(&1.patched == &1.fresh))
    |> Enum.sort_by(&{map_size(&1.change), map_size(&1.from)})
    |> Enum.uniq_by(&Map.keys(&1.change))
    |> Enum.take(3)
    |> Enum.map(&report(component, &1))
  end

  # Each sample is the change once, among a few other attrs. A third of the time, one more changes.
  defp cases(spec, seed) do
    :rand.seed(:exsss, seed)
    samples = samples(spec)
    {content, changing} = Enum.split_with(samples, &match?({:inner_block, _}, &1))

    for {key, values} <- with([] <- changing, do: content), value <- values do
      along = if :rand.uniform(3) == 1, do: along_with(key, changing), else: []
      others = Enum.take_random(samples, Enum.random(0..5))
      central = samples |> Keyword.take(@central) |> Enum.take_random(Enum.random(0..3))

      from =
        pick(others ++ central ++ along ++ [{key, with([] <- values -- [value], do: values)}])

      {Map.merge(least(spec, samples), from), Map.put(pick(along), key, value)}
    end
  end

  # A dependent select gets its field and its options in one patch.
  defp along_with(key, samples) do
    if key == :field and samples[:options],
      do: Keyword.take(samples, [:options]),
      else: Enum.take_random(samples, 1)
  end

  defp pick(samples), do: Map.new(samples, fn {key, values} -> {key, Enum.random(values)} end)

  defp samples(%{attrs: attrs, slots: slots}) do
    {global, attrs} = Enum.split_with(attrs, &(&1.type == :global))

    Keyword.new(
      if(global == [], do: [], else: @globals) ++
        Enum.map(attrs, &{&1.name, AttrSamples.of_attr(&1)}) ++
        Enum.map(slots, &{&1.name, AttrSamples.of_slot(&1)})
    )
  end

  # What a component cannot do without. A control needs an id or a name, and a table's meta a path.
  defp least(spec, samples) do
    required =
      for %{required: true, name: key} <- spec.attrs ++ spec.slots, do: {key, hd(samples[key])}

    named = if samples[:field], do: Enum.take_random([id: "a", name: "a"], 1), else: []
    Map.new(required ++ named ++ if(samples[:meta], do: [path: "/a"], else: []))
  end

  # Samples that a component refuses give no result.
  defp compare(component, from, change) do
    with {page, prints} <- try_render(component, from),
         {fresh, _prints} <- try_render(component, Map.merge(from, change)) do
      {patch, _prints} = render(component, from, change, prints)
      [%{from: from, change: change, patched: html([page, patch]), fresh: html([fresh])}]
    end
  end

  defp try_render(component, attrs) do
    render(component, attrs)
  rescue
    _refusal -> []
  end

  defp render(component, attrs), do: diff(component, Map.put(attrs, :__changed__, nil))

  defp render(component, from, change, prints) do
    assigns = Phoenix.Component.assign(Map.put(from, :__changed__, %{}), change)
    diff(component, assigns, prints)
  end

  defp diff(component, assigns, prints \\ Diff.new_fingerprints()) do
    {diff, prints, _} = Diff.render(%Socket{}, component.(assigns), prints, Diff.new_components())
    {diff, prints}
  end

  # An id that a component makes up differs in each render.
  defp html(diffs) do
    diffs
    |> Enum.reduce(%{}, &Phoenix.LiveViewTest.Diff.merge_diff(&2, &1))
    |> Map.delete(:streams)
    |> Diff.to_iodata()
    |> IO.iodata_to_binary()
    |> String.replace(~r/(salad-|pagination=(?:&#39;|"))\d+/, "\\1")
  end

  defp report(component, %{from: from, change: change, patched: patched, fresh: fresh}) do
    words = List.myers_difference(String.split(patched), String.split(fresh))

    """
    #{inspect(component)}
      from:    #{brief(from)}
      change:  #{brief(change)}
      keeps:   #{excerpt(words, :del)}
      lacks:   #{excerpt(words, :ins)}\
    """
  end

  defp brief(attrs),
    do:
      Enum.map_join(attrs, " ", fn {key, value} ->
        "#{key}=#{String.slice(inspect(value), 0, 60)}"
      end)

  defp excerpt(words, kind),
    do:
      words |> Keyword.get_values(kind) |> Enum.concat() |> Enum.join(" ") |> String.slice(0, 240)
end
