defmodule SaladUI.Installer.Earlier do
  @moduledoc false
  # Plans the upgrade of an app that the earlier SaladUI's tasks set up.

  alias SaladUI.Installer.Earlier.{Modules, Scripts, Stylesheets}
  alias SaladUI.Installer.{Plan, Project, Text}
  alias SaladUI.Installer.Project.WebModule

  @not_covered """
  This app has no hook of the earlier SaladUI, so it is on 0.14 or older. The upgrade does not cover
  that version, whose components take other attrs. Modules that it copied into lib are left as they
  are, and your templates still call them. Move to ours one component at a time: import
  SaladUI.Dialog in place of the old module, and rewrite its tags as its docs show. See "From 0.14"
  in the library's docs/upgrading.md.\
  """

  @unused """
  Nothing uses these copies of the earlier library now, so they can go. If you edited one, make
  that edit again in the copy that `mix salad.add NAME` gives, with --eject for a script.\
  """

  @doc "An app that has our styles is left alone, since the setting would change what its code means."
  @spec plan(Plan.t(), Project.t(), String.t() | nil) :: Plan.t()
  def plan(plan, project, scheme) do
    traces? = Stylesheets.traces?(project) or Scripts.copies(project) != []

    if traces? and not Stylesheets.ours?(project) and not set?(plan, project),
      do: upgrade(plan, project, scheme),
      else: plan
  end

  @doc "Whether the config has the setting. Such an app imports components where it uses them."
  @spec set?(Plan.t(), Project.t()) :: boolean()
  def set?(plan, project),
    do: (Plan.read(plan, project.config) || "") =~ ~r/^[^#\n]*(:earlier,|\bearlier:)/m

  defp upgrade(plan, project, scheme) do
    {plan, sheets} = Stylesheets.plan(plan, project, scheme)
    {plan, scripts} = Scripts.plan(plan, project)
    {plan, modules} = Modules.plan(plan, project)
    release = inspect(release(project))

    plan
    |> WebModule.configure(project, earlier: release)
    |> Plan.note(if Scripts.hook?(project), do: covered(release), else: @not_covered)
    |> Plan.note_files(@unused, Enum.sort(sheets ++ scripts ++ modules))
  end

  defp covered(release) do
    """
    This app was set up for the earlier SaladUI. `config :salad_ui, :earlier, #{release}` keeps the
    meaning of its code. The library's docs/upgrading.md says what still differs.\
    """
  end

  # Only 1.0.0 has toasts, and only its set-up downloads this stylesheet.
  defp release(project) do
    toaster? = Enum.any?(Modules.sources(project), &(Text.read!(&1) =~ ~r/<[\w.]*\.toaster\b/))
    animate? = File.exists?(Project.path(project, "assets/vendor/tw-animate.css"))
    if toaster? or animate?, do: "1.0.0", else: "beta"
  end
end
