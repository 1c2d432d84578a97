defmodule SaladUI.Installer.CLI do
  @moduledoc false
  # What the tasks share: their flags, and showing, confirming and writing a plan.

  alias SaladUI.Installer.{Plan, Project}
  alias SaladUI.Installer.Project.{LibraryImports, Npm}
  alias SaladUI.Text.Suggestion

  @common [app: :string, prefix: :string, dry_run: :boolean, yes: :boolean, overwrite: :boolean]
  @aliases [p: :prefix, y: :yes, c: :color_scheme]
  @colors %{
    new: :green,
    changed: :yellow,
    unchanged: :faint,
    kept: :red,
    merged: :yellow,
    conflict: :red,
    waiting: :faint
  }

  @spec parse!([String.t()], keyword()) :: {keyword(), [String.t()]}
  def parse!(args, switches) do
    switches = switches ++ @common
    known = for {key, _} <- switches, do: "--" <> String.replace("#{key}", "_", "-")

    case OptionParser.parse(args, strict: switches, aliases: @aliases) do
      {opts, names, []} ->
        {opts, names}

      {_, _, [{flag, _} | _]} ->
        if flag in known, do: Mix.raise("#{flag} has a missing or bad value.")
        Mix.raise("There is no flag #{flag}.#{Suggestion.hint(flag, known)}")
    end
  end

  @doc "Builds a plan for the app in the current folder, and carries it out."
  @spec run(keyword(), (Plan.t(), Project.t() -> Plan.t())) :: :ok
  def run(opts, planner) do
    project = Project.load!(File.cwd!(), opts)
    plan = opts |> Plan.new() |> LibraryImports.follow_move(project) |> planner.(project)

    for {path, status} <- Enum.sort(Enum.into(plan.labels, Map.new(Plan.statuses(plan)))),
        do: show(path, status)

    plan = if opts[:dry_run], do: defer_packages(plan, project), else: write(plan, project, opts)
    for note <- plan.notes, do: Mix.shell().info("\n" <> note)
    if opts[:dry_run], do: Mix.shell().info("\nThis was a dry run: nothing was written.")
    if plan.failure, do: Mix.raise(plan.failure), else: :ok
  end

  defp show(path, :kept),
    do: show(path, :kept, "changed", " (yours differs, so it is kept; --overwrite replaces it)")

  defp show(path, {label, remark}), do: show(path, label, "#{label}", " (#{remark})")
  defp show(path, status), do: show(path, status, "#{status}", "")

  defp show(path, status, label, remark) do
    label = String.pad_trailing(label, 10)
    Mix.shell().info([@colors[status], label, :reset, Path.relative_to_cwd(path), remark])
  end

  defp write(plan, project, opts) do
    if Plan.pending(plan) != [] and not agrees?("Write these files?", true, opts) do
      Mix.raise("Nothing was written.")
    end

    question = "Run `#{Npm.command(project, plan.packages)}`?"
    install? = plan.packages != [] and agrees?(question, false, opts)
    if install?, do: Npm.install!(project, plan.packages)
    Plan.write!(plan)
    if install?, do: plan, else: defer_packages(plan, project)
  end

  defp defer_packages(%{packages: []} = plan, _project), do: plan

  defp defer_packages(plan, project) do
    Plan.note(plan, "The scripts need this:\n\n    #{Npm.command(project, plan.packages)}")
  end

  @doc "Asks about something that the task was not run for. With nobody to ask, it is a no."
  @spec offer?(String.t(), keyword()) :: boolean()
  def offer?(question, opts),
    do: !opts[:yes] and terminal?() and Mix.shell().yes?(question, default: :no)

  # With nobody to ask, the edits that the task was run for go ahead, and a download does not.
  defp agrees?(question, unattended, opts) do
    cond do
      opts[:yes] -> true
      terminal?() -> Mix.shell().yes?(question)
      true -> unattended
    end
  end

  defp terminal? do
    device = :io.getopts()
    is_list(device) and :proplists.get_value(:stdin, device, device[:terminal]) == true
  end
end
