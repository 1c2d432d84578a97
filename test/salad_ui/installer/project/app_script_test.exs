defmodule SaladUI.Installer.Project.AppScriptTest do
  use ExUnit.Case, async: true

  alias SaladUI.Installer.Project.AppScript

  defp socket(rest), do: ~s[let s = new LiveSocket("/live", Socket#{rest})]

  test "the hook joins the hooks, however they are given" do
    for {given, expected} <- [
          {"", ", {hooks: {HOOK}}"},
          {", {}", ", {hooks: {HOOK}}"},
          {", {a: {hooks: 1}}", ", {a: {hooks: 1}, hooks: {HOOK}}"},
          {", {\n\ta: 1\n}", ", {\n\ta: 1,\n\thooks: {HOOK}\n}"},
          {", {\n  a: 1, // one\n}", ", {\n  a: 1, // one\n  hooks: {HOOK},\n}"},
          {", {\n  a: 1 // hooks: {}\n}", ", {\n  a: 1, // hooks: {}\n  hooks: {HOOK}\n}"},
          {", {hooks}", ", {hooks: {...hooks, HOOK}}"},
          {", {'hooks': Hooks, a: ')}'}", ", {'hooks': {...Hooks, HOOK}, a: ')}'}"},
          {", {hooks: all(a, b)}", ", {hooks: {...all(a, b), HOOK}}"},
          {", {...base, hooks: {A: {b() {}}}}", ", {...base, hooks: {A: {b() {}}, HOOK}}"},
          {", {a: /[/'}]/, hooks: {}}", ", {a: /[/'}]/, hooks: {HOOK}}"},
          {", {hooks: H}); H.A = (a", ", {hooks: Object.assign(H, {HOOK})}); H.A = (a"}
        ] do
      expected = String.replace(expected, "HOOK", "SaladUI: SaladUIHook")
      assert AppScript.add_hook(socket(given)) == {:ok, socket(expected)}
    end
  end

  test "a LiveSocket in a comment or a string does not count" do
    noise = ~s[// #{socket("")}\n/* é\n#{socket("")} */ `#{socket("")}`\n]
    assert {:error, "it makes no LiveSocket"} = AppScript.add_hook(noise)
    assert {:ok, edited} = AppScript.add_hook(noise <> socket(""))
    assert String.starts_with?(edited, noise)
    refute AppScript.has_hook?("// hooks: {SaladUI: SaladUIHook}")
  end

  test "it gives up where the hooks are out of sight" do
    for rest <- [", options", ", {...options}", ", {a: (", ");" <> socket("")] do
      assert {:error, _reason} = AppScript.add_hook(socket(rest))
    end
  end

  test "imports follow the last one, in its style" do
    source = "import {\n  a,\n} from 'a'; // first\nimport('lazy')\n"

    assert AppScript.add_imports(source, [{"B", "b"}]) ==
             "import {\n  a,\n} from 'a'; // first\nimport {B} from 'b';\nimport('lazy')\n"
  end
end
