defmodule SaladUI.CoreInputTest do
  @moduledoc """
  Holds `<.input>` to the one that Phoenix generates. `SEEDS=200` searches further, and
  `CORE_COMPONENTS` names more templates or generated files, with commas between them.
  """

  use ExUnit.Case, async: true

  alias SaladUI.CoreInput

  @moduletag timeout: :infinity

  @seeds String.to_integer(System.get_env("SEEDS", "8"))
  @others String.split(System.get_env("CORE_COMPONENTS", ""), ",", trim: true)

  for {name, path} <- [
        {"the installed Phoenix", CoreInput.template()} | Enum.zip(@others, @others)
      ] do
    test "submits and labels as the input of #{name} does" do
      {compared, differing} = CoreInput.compare(unquote(path), 1..@seeds)

      assert compared > 150 * @seeds

      for %{attrs: attrs, ours: ours, phoenix: phoenix} <- differing,
          do: assert({attrs, ours} == {attrs, phoenix})
    end
  end
end
