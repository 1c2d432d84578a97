defmodule SaladUI.ImportsTest do
  use ExUnit.Case, async: false

  import ExUnit.CaptureIO

  defmodule Mine.Dialog do
    def dialog(_assigns), do: :mine
  end

  defmodule Mine.Spare do
    def card(_assigns), do: :old
    def spare(_assigns), do: :new
  end

  defmodule Mine do
    def components, do: [Mine.Dialog]
  end

  defp compile(opts, body) do
    name = "Use#{System.unique_integer([:positive])}"
    source = "defmodule #{name} do\nuse Phoenix.Component\nuse SaladUI, #{opts}\n#{body}\nend"
    Code.compile_string(source)
    Module.concat([name])
  end

  defp imports(opts) do
    module = compile(opts, "def imports, do: __ENV__.functions")

    for {module, functions} <- module.imports(),
        inspect(module) =~ "SaladUI",
        {name, _arity} <- functions,
        into: %{},
        do: {name, module}
  end

  test "a component's name stands for all of its parts, and name: arity for one function" do
    assert %{dialog: _, dialog_title: _} = only = imports("only: [:dialog]")
    assert only == imports("only: [SaladUI.Dialog]")
    assert Map.keys(imports("only: [:dialog_title]")) == [:dialog_title]

    rest = imports("except: [:accordion, dialog: 1]")
    assert %{dialog_title: _, button: _, json: _} = rest
    assert Map.take(rest, [:dialog, :accordion_item, :classes]) == %{}
  end

  test "a local module takes the place of the library's" do
    imports = imports("local: #{inspect(Mine)}")
    assert %{dialog: Mine.Dialog, button: SaladUI.Button} = imports
    refute imports[:dialog_title]
  end

  test "a new name is imported only by a line that asks for it" do
    library = [SaladUI.Badge, Mine.Spare]
    names = &for({_, name, _} <- SaladUI.Imports.Selection.chosen(library, &1, &2), do: name)

    assert :badge in names.([], [])
    refute :spare in names.([], [])
    assert :spare in names.([], names: "0.2")
    assert :spare in names.([Mine.Spare], [])
    assert names.([], only: [spare: 1]) == [:spare]

    # A component that a line named before it had a part does not bring that part.
    assert names.([], only: [:spare]) == [:card]
    assert names.([], only: [:spare], names: "0.2") == [:card, :spare]
  end

  test "the latest names leave out dynamic/1, unless it is asked for" do
    assert imports("[]")[:dynamic]
    refute imports(~s(names: "0.2"))[:dynamic]
    assert imports(~s(names: "0.2", only: [:dynamic]))[:dynamic]
  end

  test "a prefixed component renders, and its attrs are still checked" do
    body = ~S[def page(assigns), do: ~H(<.ui_button variant="ghost" colour="x">Go</.ui_button>)]
    {module, warnings} = with_io(:stderr, fn -> compile(~s[prefix: "ui"], body) end)

    assert warnings =~ ~s(undefined attribute "colour")
    assert Phoenix.LiveViewTest.rendered_to_string(module.page(%{})) =~ ~s(data-variant="ghost")
  end

  test "a bad option is named" do
    assert_raise ArgumentError, ~r/:dialgo.*mean dialog/, fn -> imports("only: [:dialgo]") end
    assert_raise ArgumentError, ~r/unknown keys \[:onyl\]/, fn -> imports("onyl: []") end
    assert_raise ArgumentError, ~r/"0.1" or "0.2", got: 0.2/, fn -> imports("names: 0.2") end
    assert_raise ArgumentError, ~r/a prefix such as/, fn -> imports(~s(prefix: "UI-")) end
  end

  test "no two components export the same function" do
    names = for module <- SaladUI.components(), name <- module.__info__(:functions), do: name
    assert Enum.reject(names -- Enum.uniq(names), &(inspect(&1) =~ "{:__")) == []
  end
end
