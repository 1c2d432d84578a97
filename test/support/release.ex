defmodule SaladUI.Release do
  @moduledoc """
  The releases in `test/releases.txt`, taken from git history and run in a VM of their own.

  What a release leaves is kept in the build folder, since a commit never changes.
  """

  @list Path.expand("../releases.txt", __DIR__)
  @root Path.expand("../..", __DIR__)
  @scripts [Path.join(__DIR__, "release/surface.ex"), Path.join(__DIR__, "release/record.exs")]
  @external_resource @list
  @commits List.flatten(Regex.scan(~r/^\w+/m, File.read!(@list)))

  def all, do: @commits

  @doc "Whether this is `npm test -- --full`, in which no slow check takes only a sample."
  def full?, do: System.get_env("FULL") != nil

  @doc "The namespace of the modules that are compiled from a release."
  def prefix(commit), do: "Release#{String.slice(commit, 0, 7)}"

  @doc "The release's `SaladUI.Release.Surface`."
  def surface(commit), do: commit |> path("surface") |> File.read!() |> :erlang.binary_to_term()

  @doc "A file of the release, or under `app`, of an app in which it ran `mix salad.add all`."
  def path(commit, file) do
    version = :erlang.phash2(Enum.map(@scripts, &File.read!/1))
    dir = Path.join([Mix.Project.build_path(), "releases", "#{commit}-#{version}"])
    recorded? = File.exists?(Path.join(dir, "surface"))
    with {:error, why} <- recorded? || once(dir, fn -> record(commit, dir) end), do: raise(why)
    Path.join(dir, file)
  end

  @doc "Builds each release that has not been built."
  def build_all, do: Enum.each(all(), &path(&1, "ebin"))

  @doc "Compiles the app's copies against today's library, once. Gives the compiler's complaints."
  def load_copies(commit) do
    files = Path.wildcard(path(commit, "app/lib/shop_web/components/ui/*.ex"))
    once(commit, fn -> compile_or_load(files, path(commit, "compiled/copies")) end)
  end

  @doc "Gives a function that runs the release's own `mix salad.add` in the current folder."
  def salad_add(commit) do
    code = "Mix.start(); Mix.Tasks.Salad.Add.run(System.argv())"
    args = dependencies() ++ ["-pa", path(commit, "ebin"), "-e", code, "--"]
    &run("elixir", args ++ OptionParser.split(&1), File.cwd!(), "salad.add failed.")
  end

  @doc "Prints, as JSON, the arguments that have `elixir` load today's build, and each release's."
  def print_code_paths do
    releases = Map.new(all(), &{String.slice(&1, 0, 7), path(&1, "ebin")})
    builds = Map.put(releases, "today", Mix.Project.compile_path())
    paths = Map.new(builds, fn {name, ebin} -> {name, dependencies() ++ ["-pa", ebin]} end)
    IO.puts(Jason.encode!(paths))
  end

  @doc "Compiles files into this VM, and gives the errors and warnings."
  def compile([_ | _] = files), do: files |> Kernel.ParallelCompiler.compile() |> complaints()

  @doc """
  As `compile/1`. If there is no complaint, the modules are kept in `ebin`, and are only loaded
  until the files, today's build or the dependencies change.
  """
  def compile_or_load([_ | _] = files, ebin) do
    today = Path.wildcard("#{Mix.Project.compile_path()}/*.beam")
    inputs = Enum.map(files ++ today ++ [Path.join(@root, "mix.lock")], &File.read!/1)
    stamp = Path.join(ebin, Base.encode16(:erlang.md5(inputs)))

    if File.exists?(stamp) do
      load(ebin)
      []
    else
      File.rm_rf!(ebin)
      File.mkdir_p!(ebin)
      found = files |> Kernel.ParallelCompiler.compile_to_path(ebin) |> complaints()
      if found == [], do: File.touch!(stamp)
      found
    end
  end

  defp complaints({:ok, _modules, warnings}), do: warnings
  defp complaints({:error, errors, _warnings}), do: errors

  defp load(ebin) do
    for beam <- Path.wildcard("#{ebin}/*.beam"),
        do: {:module, _} = beam |> Path.rootname() |> to_charlist() |> :code.load_abs()
  end

  # The work is slow, so it is not done again for each test, even if it failed.
  defp once(key, work) do
    with nil <- :persistent_term.get({__MODULE__, key}, nil),
         do: tap(work.(), &:persistent_term.put({__MODULE__, key}, &1))
  end

  defp record(commit, dir) do
    File.rm_rf!(dir)
    File.mkdir_p!(dir)
    archive = Path.join(dir, "release.tar")
    [surface, script] = @scripts
    args = dependencies() ++ ["-r", surface, script, prefix(commit)]
    missing = "The release #{commit} is not in this clone. Run `git fetch --unshallow`."

    with :ok <- run("git", ["archive", "-o", archive, commit], @root, missing) do
      :ok = :erl_tar.extract(archive, cwd: dir)
      run("elixir", args, dir, "The release #{commit} could not be run.")
    end
  end

  defp dependencies do
    deps = Path.wildcard("#{Mix.Project.build_path()}/lib/*/ebin") -- [Mix.Project.compile_path()]
    Enum.flat_map(deps, &["-pa", &1])
  end

  defp run(program, args, dir, complaint) do
    case System.cmd(program, args, cd: dir, stderr_to_stdout: true) do
      {_output, 0} -> :ok
      {output, _status} -> {:error, "#{complaint}\n#{output}"}
    end
  end
end
