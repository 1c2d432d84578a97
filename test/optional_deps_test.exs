defmodule SaladUI.OptionalDepsTest do
  use ExUnit.Case

  import SaladUI.InstallerCase, only: [scratch_dir: 0]

  # It compiles the whole library, so it runs with the install test.
  @moduletag :install
  @moduletag timeout: 600_000

  @required ~w(
    jason mime phoenix phoenix_html phoenix_live_view phoenix_pubsub phoenix_template plug
    plug_crypto telemetry websock websock_adapter
  )a

  test "the library compiles with no warning beside only the dependencies that it needs" do
    paths = Enum.flat_map(@required, &["-pa", Application.app_dir(&1, "ebin")])
    args = paths ++ ["--warnings-as-errors", "-o", scratch_dir() | Path.wildcard("lib/**/*.ex")]
    assert {_output, 0} = System.cmd("elixirc", args, stderr_to_stdout: true)
  end
end
