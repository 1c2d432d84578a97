defmodule SaladUI.Postgres do
  @moduledoc "A throwaway Postgres cluster, which starts when a test first asks for it."

  @script Path.expand("postgres.sh", __DIR__)

  defmodule Repo do
    @moduledoc false
    use Ecto.Repo, otp_app: :salad_ui, adapter: Ecto.Adapters.Postgres
  end

  @doc "For `@moduletag`: the tests are skipped where there is no Postgres."
  def tags, do: [postgres: true, skip: !programs() && "Postgres is not installed"]

  @doc "Starts the cluster and `Repo` unless they run, and gives the options for another repo."
  def start do
    case Agent.start(fn -> nil end, name: __MODULE__) do
      {:ok, _agent} -> :ok
      {:error, {:already_started, _agent}} -> :ok
    end

    Agent.get_and_update(__MODULE__, &Tuple.duplicate(&1 || boot(), 2), :infinity)
  end

  # The agent owns the port, so the cluster lasts as long as the VM.
  defp boot do
    sh = System.find_executable("sh")
    options = [:binary, :exit_status, line: 1024, args: [@script, programs()]]
    port = Port.open({:spawn_executable, sh}, options)

    receive do
      {^port, {:data, {:eol, dir}}} -> connect(dir)
      {^port, {:exit_status, _status}} -> raise "Postgres did not start. Its log is above."
    end
  end

  defp connect(dir) do
    options = [
      socket_dir: dir,
      port: 5432,
      username: "postgres",
      database: "postgres",
      pool_size: 2,
      queue_target: 10_000,
      log: false
    ]

    {:ok, _repo} = Repo.start_link(options)
    options
  end

  # Debian keeps the server's programs off the PATH.
  defp programs do
    initdb =
      System.find_executable("initdb") ||
        List.last(Path.wildcard("/usr/lib/postgresql/*/bin/initdb"))

    initdb && Path.dirname(initdb)
  end
end
