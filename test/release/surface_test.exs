defmodule SaladUI.Release.SurfaceTest do
  use ExUnit.Case

  alias SaladUI.Release

  @moduletag timeout: 600_000

  setup_all do
    lib = Path.expand("lib") <> "/"
    in_lib? = &String.starts_with?(to_string(&1.module_info(:compile)[:source]), lib)
    modules = Enum.filter(Application.spec(:salad_ui, :modules), in_lib?)
    [today: Release.Surface.of(modules, File.cwd!())]
  end

  for commit <- Release.all() do
    describe "since #{String.slice(commit, 0, 7)}," do
      setup do: [released: Release.surface(unquote(commit))]

      test "no public function has gone", %{released: released, today: today} do
        assert "SaladUI.LiveView.send_command/3" in released.functions
        assert released.functions -- today.functions == []
      end

      test "no attr or slot has gone", %{released: released, today: today} do
        assert "SaladUI.Select.select attr options" in released.inputs
        assert Enum.uniq(released.inputs) -- today.inputs == []
      end

      test "no component requires more", %{released: released, today: today} do
        # A new component, or a new slot, may require what it likes.
        owner = &String.replace(&1, ~r/ (attr|slot) \S+$/, "")
        known = MapSet.new(Enum.map(released.inputs, owner) ++ released.inputs)
        assert Enum.filter(today.required -- released.required, &(owner.(&1) in known)) == []
      end

      test "no attr has lost a value", %{released: released, today: today} do
        lost =
          for {attr, values} <- released.values,
              {^attr, allowed} <- today.values,
              value <- values,
              value not in allowed,
              do: {attr, value}

        assert List.keymember?(released.values, "SaladUI.Button.button attr variant", 0)
        assert lost == []
      end

      # A new name would clash with an app's own function of that name.
      test "`use SaladUI` imports the same names", %{released: released, today: today} do
        assert "dialog/1" in released.imports
        assert released.imports -- today.imports == []
        assert today.imports -- released.imports == []

        for {version, names} <- released.named_imports,
            do: assert(Enum.sort(today.named_imports[version]) == Enum.sort(names))
      end

      test "no task has lost a flag", %{released: released, today: today} do
        assert "mix salad.add --eject" in released.flags
        refute "mix salad.add --machine" in released.flags
        assert released.flags -- today.flags == []
      end
    end
  end
end
