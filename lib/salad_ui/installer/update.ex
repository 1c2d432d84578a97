defmodule SaladUI.Installer.Update do
  @moduledoc false
  # Plans `mix salad.add --update`. A component's markup, styles and scripts only work together, so
  # it is updated whole or not at all.

  alias SaladUI.Installer.Add.Copies
  alias SaladUI.Installer.{Library, Plan, Project}
  alias SaladUI.Installer.Project.{Lockfile, Npm, OwnComponents, Styles}
  alias SaladUI.Installer.Update.{Comparison, MergeBases, MovedScripts, Report}

  @advice "Make the lines in conflict read as you want them, then run this again with " <>
            "--keep-mine. Or take the library's files, and lose your edits, with --overwrite."

  @spec plan(Plan.t(), Project.t(), [String.t()], keyword()) :: Plan.t()
  def plan(plan, project, typed, opts) do
    copied = copied(plan, project)
    named = named!(project, typed, copied)
    all = for name <- copied, do: component(plan, project, name, opts[:eject] && name in named)
    [modules, styles, scripts] = Enum.map([:modules, :styles, :ejected], &gather(all, &1))
    fresh = Copies.fresh(project, %{modules: modules, styles: styles, scripts: scripts})
    copies = Comparison.all(plan, project, fresh)

    # A script cannot change under another that imports it, so the two are updated together.
    changing = for c <- copies, Path.extname(c.path) == ".ts", c.state != :current, do: c.path
    wanted = all |> Enum.filter(&(&1.name in named)) |> with_sharers(all, changing)
    blockers = Enum.filter(copies_of(copies, wanted), &blocks?(&1, opts))

    held =
      wanted |> Enum.filter(&(copies_of(blockers, [&1]) != [])) |> with_sharers(wanted, changing)

    going = copies_of(copies, wanted -- held)

    going
    |> Enum.reduce(plan, &write(&2, &1))
    |> record(project, going, Map.new(fresh))
    |> wire(project, wanted -- held)
    |> then(&if(copied == [], do: Plan.note(&1, "The app has no copies yet."), else: &1))
    |> Styles.note_unlisted(project)
    |> note_sharers(Enum.map(wanted, & &1.name) -- named)
    |> report_conflicts(copies_of(copies, held) -- going, blockers, held)
  end

  # A module of the app's own that has a component's name is no copy of it.
  defp copied(plan, project) do
    bases = MergeBases.load!(plan, project)

    for name <- Library.components(project.library),
        path = OwnComponents.module_path(project, name),
        mine = Plan.read(plan, path),
        MergeBases.get(bases, path, mine) || {path, mine} == Copies.module(project, name),
        do: name
  end

  defp named!(project, typed, copied) do
    words = Enum.flat_map(typed, &String.split(&1, ",", trim: true))
    names = Library.resolve!(project.library, Enum.reject(words, &(&1 == "all")))

    for name <- names, name not in copied do
      Mix.raise("The app has no copy of #{name} to update. `mix salad.add #{name}` makes one.")
    end

    if names == [] or "all" in words, do: copied, else: names
  end

  defp component(plan, project, name, eject?) do
    needs = Copies.needs(project, [name])

    ejected? =
      &(eject? || File.exists?(OwnComponents.script_path(project, "components/#{&1}.ts")))

    ejected = Enum.filter(needs.scripts, ejected?)
    files = Library.script_files(project.library, ejected)
    scripts = Enum.map(files, &OwnComponents.script_path(project, &1))

    paths =
      Enum.map(needs.modules, &OwnComponents.module_path(project, &1)) ++
        Enum.map(needs.styles, &OwnComponents.style_path(project, &1)) ++
        MovedScripts.imported(plan, scripts)

    Map.merge(needs, %{name: name, ejected: ejected, paths: MapSet.new(paths)})
  end

  defp gather(components, key), do: components |> Enum.flat_map(& &1[key]) |> Enum.uniq()

  defp copies_of(copies, components),
    do: Enum.filter(copies, fn copy -> Enum.any?(components, &(copy.path in &1.paths)) end)

  defp with_sharers(some, all, changing) do
    theirs = Enum.filter(changing, fn path -> Enum.any?(some, &(path in &1.paths)) end)

    case Enum.filter(all -- some, fn other -> Enum.any?(theirs, &(&1 in other.paths)) end) do
      [] -> some
      more -> with_sharers(some ++ more, all, changing)
    end
  end

  defp blocks?(%{state: state} = copy, opts) do
    cond do
      opts[:overwrite] -> false
      opts[:keep_mine] -> state == :unreadable or copy.broken?
      true -> state in [:conflict, :dropped, :unreadable]
    end
  end

  defp write(plan, %{state: :dropped} = copy), do: Plan.note(plan, Report.why_not_written(copy))

  defp write(plan, copy) do
    cond do
      copy.state in [:foreign, :unreadable] or (plan.overwrite and copy.edited?) ->
        Plan.create(plan, copy.path, copy.fresh)

      copy.state == :current and copy.from == copy.path ->
        Plan.edit(plan, copy.path, & &1)

      true ->
        plan |> Plan.edit(copy.path, &with_line_ends(copy.text, &1)) |> label_merged(copy)
    end
  end

  # The plan restores a file's line ends unless they are mixed. Such a file gets its usual kind.
  defp with_line_ends(text, old) do
    count = &length(:binary.matches(old, &1))
    if count.("\r\n") * 2 > count.("\n"), do: String.replace(text, "\n", "\r\n"), else: text
  end

  defp label_merged(plan, %{edited?: false}), do: plan

  defp label_merged(plan, copy) do
    source = if copy.from == copy.path, do: "", else: " to #{Path.relative_to_cwd(copy.from)}"
    kept = if copy.conflicts == [], do: "", else: ", also where they conflict"
    Plan.label(plan, copy.path, :merged, "with your edits#{source}#{kept}")
  end

  defp record(plan, project, copies, fresh) do
    taken =
      for %{path: path, state: state} <- copies,
          state != :dropped and (state != :foreign or plan.overwrite),
          do: {path, fresh[path]}

    Lockfile.put(plan, project, taken)
  end

  defp wire(plan, _project, []), do: plan

  defp wire(plan, project, components) do
    ejected = gather(components, :ejected)
    kind = &if(&1 in ejected, do: :local, else: :library)
    scripts = for name <- gather(components, :scripts), do: {name, kind.(name)}

    plan
    |> OwnComponents.wire(project, scripts, gather(components, :styles))
    |> Npm.need(project, Library.packages(project.library, ejected))
    |> MovedScripts.note_unused(project)
  end

  defp note_sharers(plan, []), do: plan

  defp note_sharers(plan, names) do
    Plan.note(
      plan,
      "The update takes in #{Enum.join(names, ", ")} too, for the scripts they share."
    )
  end

  defp report_conflicts(plan, _copies, [], _components), do: plan

  defp report_conflicts(plan, copies, blockers, components) do
    waiting = Enum.reject(copies -- blockers, &(&1.state in [:current, :foreign]))
    plan = Enum.reduce(waiting, plan, &Plan.label(&2, &1.path, :waiting, "for a conflict"))

    advice = if Enum.any?(blockers, &(&1.state != :unreadable)), do: " " <> @advice, else: ""

    blockers
    |> Enum.reduce(plan, fn copy, plan ->
      plan
      |> Plan.label(copy.from, :conflict, "not written")
      |> Plan.note(Report.why_not_written(copy))
    end)
    |> Plan.fail("Not updated: #{Enum.map_join(components, ", ", & &1.name)}.#{advice}")
  end
end
