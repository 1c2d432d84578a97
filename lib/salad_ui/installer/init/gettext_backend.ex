defmodule SaladUI.Installer.Init.GettextBackend do
  @moduledoc false
  # Finds the app's Gettext backend, and names it in the config.

  alias SaladUI.Installer.{Plan, Project, Text}
  alias SaladUI.Installer.Project.WebModule

  # The second form is that of Gettext before 0.26.
  @backend ~r/^\s*use[ (]Gettext(\.Backend\b|,\s*otp_app:)/m

  @spec init(Plan.t(), Project.t()) :: Plan.t()
  def init(plan, project) do
    backends = backends(project)
    usual = "#{project.web_module}.Gettext"

    case if(usual in backends, do: [usual], else: backends) do
      [] -> plan
      [backend] -> WebModule.configure(plan, project, gettext_backend: backend)
      several -> ask(plan, project, several)
    end
  end

  defp backends(project) do
    for path <- Text.files(project.root, "lib/**/*.ex"),
        Text.decode(File.read!(path)) =~ @backend,
        module = Project.module_in(path),
        do: module
  end

  defp ask(plan, project, backends) do
    if (Plan.read(plan, project.config) || "") =~ "gettext_backend" do
      plan
    else
      Plan.note(plan, """
      The app has several Gettext backends: #{Enum.join(backends, ", ")}.
      To translate the components' own text, name one in the config:

          config :salad_ui, :gettext_backend, #{hd(backends)}\
      """)
    end
  end
end
