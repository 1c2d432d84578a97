defmodule SaladUI.Installer.Update.FormattingTest do
  use ExUnit.Case, async: true

  alias SaladUI.Installer.Update.Formatting

  defp same?(path, one, other), do: Formatting.same?(path, one, other, & &1)

  test "layout is no edit" do
    assert same?("a.css", ~s(a > b,\ni {\n  content: "x";\n}\n), "a>b,i{content:'x'}")
    assert same?("a.ts", ~s|f("a", (b) => {\n  c;\n},\n);|, "f('a', b => { c })")
    assert same?("a.ts", ~s|() => (a ? `${f("b")}` : c);|, "() =>\n  a ? `${f('b')}` : c")
  end

  test "a space that has meaning is an edit, and so is a comment" do
    for {path, one, other} <- [
          {"a.css", ".a .b {}", ".a.b {}"},
          {"a.css", ".a :hover {}", ".a:hover {}"},
          {"a.css", ".a:is(b) c {}", ".a:is(b)c {}"},
          {"a.css", ~s(a { b: "c  d" }), ~s(a { b: "c d" })},
          {"a.css", "a {}", "/* mine */ a {}"},
          {"a.ts", ~s|f("a b")|, ~s|f("ab")|},
          {"a.ts", "f(`a `)", "f(`a`)"},
          {"a.ts", "f(/a, /)", "f(/a,/)"},
          {"a.ts", "return (a + b) * c", "return a + b * c"},
          {"a.ts", "f()", "// f()"}
        ] do
      refute same?(path, one, other), "#{one} and #{other}"
    end
  end
end
