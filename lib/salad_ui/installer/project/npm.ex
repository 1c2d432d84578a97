defmodule SaladUI.Installer.Project.Npm do
  @moduledoc false
  # Installs the npm packages that ejected and generated scripts import.

  alias SaladUI.Installer.{Plan, Project}

  @doc "Notes the packages, each `name@version`, that the app does not have at that version."
  @spec need(Plan.t(), Project.t(), [String.t()]) :: Plan.t()
  def need(plan, project, packages) do
    %{plan | packages: Enum.uniq(plan.packages ++ Enum.reject(packages, &has?(project, &1)))}
  end

  @spec command(Project.t(), [String.t()]) :: String.t()
  def command(project, packages), do: Enum.join(["npm" | args(project, packages)], " ")

  @spec install!(Project.t(), [String.t()]) :: :ok
  def install!(project, packages) do
    npm = System.find_executable("npm") || fail!(project, packages, "npm is not installed")

    case System.cmd(npm, args(project, packages), stderr_to_stdout: true) do
      {_output, 0} -> :ok
      {output, _status} -> fail!(project, packages, output)
    end
  end

  @spec fail!(Project.t(), [String.t()], String.t()) :: no_return()
  defp fail!(project, packages, cause) do
    Mix.raise("`#{command(project, packages)}` failed, so nothing was written:\n\n#{cause}")
  end

  defp args(project, packages) do
    assets = Path.relative_to_cwd(Project.path(project, "assets"))
    ["install", "--prefix", assets, "--save-exact" | packages]
  end

  defp has?(project, package) do
    [_, name, version] = Regex.run(~r/^(.+)@(.+)$/, package)

    case File.read(Project.path(project, "assets/node_modules/#{name}/package.json")) do
      {:ok, json} -> match?({:ok, %{"version" => ^version}}, Jason.decode(json))
      _ -> false
    end
  end
end
