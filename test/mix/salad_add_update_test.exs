defmodule Mix.Tasks.Salad.AddUpdateTest do
  use SaladUI.InstallerCase

  alias SaladUI.Installer.{Plan, Project, Text}
  alias SaladUI.Installer.Project.Lockfile

  @badge "lib/shop_web/components/ui/badge.ex"
  @badge_css "assets/css/salad_ui/badge.css"
  @skeleton "lib/shop_web/components/ui/skeleton.ex"
  @scripts "assets/js/salad_ui"

  # Makes a copy and its record what an earlier library would have left, and gives today's text.
  defp age(path, change) do
    today = File.read!(path)
    copy_as(path, change.(today))
    today
  end

  defp copy_as(path, text) do
    write(%{path => text})
    project = Project.load!(File.cwd!(), [])
    Plan.new([]) |> Lockfile.put(project, [{Path.expand(path), text}]) |> Plan.write!()
  end

  defp edit(path, change), do: File.write!(path, change.(File.read!(path)))
  defp older(text), do: "# older\n" <> text
  defp mine(text), do: text <> "\n# mine\n"
  defp crlf(text), do: "\uFEFF" <> String.replace(text, "\n", "\r\n")

  defp failing(line) do
    error = assert_raise(Mix.Error, fn -> mix(line) end)
    printed() <> error.message
  end

  test "it replaces an untouched copy, merges an edited one, and adds what is missing" do
    mix("salad.add badge skeleton")
    today = files()
    for path <- [@badge, @skeleton], do: age(path, &older/1)
    edit(@badge, &mine/1)
    File.rm!(@badge_css)

    diff = mix("salad.add badge skeleton --diff")
    assert diff =~ ~r/badge.ex: you and the library.*\+ yours.*\+# mine.*\+ library.*-# older/s
    assert diff =~ "skeleton.ex: only the library changed it"

    before = files()
    assert mix("salad.add --update --dry-run") =~ ~r/^merged +#{@badge}/m
    assert files() == before

    mix("salad.add badge --update")
    assert read(@skeleton) =~ "# older"
    mix("salad.add --update")
    assert files() == Map.update!(today, @badge, &mine/1)
    refute mix("salad.add --update") =~ ~r/^(new|changed|merged)/m
    assert mix("salad.add badge --diff") =~ "you edited it, and the library has not"
  end

  for {task, place} <- [{"salad.init", :kept}, {"salad.add --update", :removed}] do
    test "#{task} follows a dependency that has moved, whose old folder is #{place}" do
      theirs = ~s(import "../../priv/static/js/index.js"\n)
      write(%{"mix.exs" => "app: :shop", "assets/js/chart.js/other.js" => theirs})
      mix("salad.add tabs --eject")
      today = files()

      old = scratch_dir()

      if unquote(place == :kept),
        do: write(%{"#{old}/mix.exs" => "app: :salad_ui,"}),
        else: File.rmdir!(old)

      for {"assets/" <> _ = path, text} <- Map.delete(today, "assets/js/chart.js/other.js") do
        folder = Text.relative(old, Path.expand(path))
        moved = String.replace(text, ~r{\.\.[^"\n]*(?=/priv/static/)}, folder)
        if path =~ ".ts", do: copy_as(path, moved), else: write(%{path => moved})
      end

      assert mix(unquote(task)) =~ ~r{^changed +assets/js/app.js}m
      assert Map.delete(files(), "salad_ui.lock") == Map.delete(today, "salad_ui.lock")
      assert mix("salad.add tabs --diff") =~ "the same as the library"
    end
  end

  test "it follows a git dependency that has become a path, and is still in deps" do
    mix("salad.add tabs --eject")
    today = files()

    left = %{
      "deps/salad_ui/mix.exs" => "app: :salad_ui",
      "deps/salad_ui/priv/static/js/index.js" => ""
    }

    write(left)

    for {"assets/js/" <> _ = path, _} <- today do
      named = String.replace(read(path), "LIB/js/index.js", "salad_ui")
      write(%{path => String.replace(named, "LIB/js/lazy.js", "salad_ui/lazy")})
    end

    assert mix("salad.add --update") =~ ~r{^changed +assets/js/app.js}m
    assert files() == Map.merge(today, left)
  end

  test "it names a stylesheet that the app's list lacks" do
    mix("salad.add badge")
    refute mix("salad.add --update") =~ "it lacks"
    edit("assets/css/salad_ui/index.css", &String.replace(&1, ~r{.*/drawer.css.*\n}, ""))

    assert mix("salad.add --update") =~
             ~r{index.css needs your hand.*\n\n +@import.*/drawer.css";$}
  end

  test "a conflict holds back its component, until the user settles it" do
    mix("salad.add badge skeleton")
    today = files()
    age(@badge, &(older(&1) <> "\n# last\n"))
    age(@badge_css, &("/* older */\n" <> &1))
    age(@skeleton, &older/1)
    edit(@badge, &String.replace(&1, "# older", "# mine"))
    before = files()

    output = failing("salad.add --update")
    assert output =~ "<<<<<<< yours, line 1\n# mine\n||||||| as copied\n# older\n=======\n>>>>>>>"
    assert output =~ "Not updated: badge."
    assert Map.take(files(), [@badge, @badge_css]) == Map.take(before, [@badge, @badge_css])
    assert files()[@skeleton] == today[@skeleton]

    mix("salad.add badge")
    assert failing("salad.add --update --dry-run") =~ ~r/^conflict +#{@badge}/m
    mix("salad.add --update --keep-mine")
    assert files() == Map.update!(today, @badge, &("# mine\n" <> &1))
    mix("salad.add --update --overwrite")
    assert files() == today
  end

  test "a merge that is not valid Elixir is never written" do
    mix("salad.add badge")
    age(@badge, &("if true do\n\n" <> &1 <> "\nend\n"))
    edit(@badge, &String.replace(&1, "if true do\n\n", "if false do\n\n"))
    assert_refused("salad.add --update --keep-mine", ~r/Not updated: badge/)
    assert printed() =~ "not valid Elixir"
  end

  test "formatting and line ends are no edits, and a file keeps them" do
    write(%{".formatter.exs" => "[line_length: 50]"})
    format = &IO.iodata_to_binary([Code.format_string!(&1, line_length: 50), "\n"])
    mix("salad.add badge skeleton")
    [badge, skeleton] = for path <- [@badge, @skeleton], do: age(path, &older/1)
    css = age(@badge_css, &(&1 <> "a { b: c }\n"))
    edit(@badge, &crlf(format.(&1)))
    edit(@skeleton, &format.(mine(&1)))

    edit(
      @badge_css,
      &crlf(String.replace(&1, ["  ", "\""], fn s -> if s == "  ", do: "\t", else: "'" end))
    )

    refute mix("salad.add badge --diff") =~ "yours"
    mix("salad.add --update")
    assert File.read!(@badge) == crlf(format.(badge))
    assert File.read!(@skeleton) == format.(mine(skeleton))
    assert File.read!(@badge_css) == crlf(css)
    refute mix("salad.add badge") =~ "differs"
  end

  test "ejected components that share a changed script are updated together" do
    mix("salad.add select listbox --eject")
    today = files()

    for file <- ~w(shared/lists/choices components/listbox),
        do: age("#{@scripts}/#{file}.ts", &("older();\n" <> &1))

    assert mix("salad.add select --update") =~ "takes in listbox too"
    assert files() == today
  end

  test "an edit follows a moved script, also if the app has the new file already" do
    mix("salad.add marquee --eject")
    {old, new} = {"#{@scripts}/shared/motion.ts", "#{@scripts}/shared/browser/motion.ts"}
    age("#{@scripts}/components/marquee.ts", &String.replace(&1, "browser/motion", "motion"))
    copy_as(old, File.read!(new))
    edit(old, &("mine();\n" <> &1))

    assert mix("salad.add --update") =~ ~r{can be deleted:\s+#{old}}
    assert File.read!(new) == File.read!(old)
  end

  test "an edited script that the library has dropped is a conflict" do
    mix("salad.add toggle --eject")
    today = age("#{@scripts}/components/toggle.ts", &(~s(import "../shared/old";\n) <> &1))
    copy_as("#{@scripts}/shared/old.ts", "old();\n")
    edit("#{@scripts}/shared/old.ts", &(&1 <> "mine();\n"))

    assert failing("salad.add --update") =~ ~r/no longer has .*old.ts.*\+mine\(\)/s
    assert mix("salad.add --update --keep-mine") =~ ~r/can be deleted:\s+\S+old.ts/
    assert File.read!("#{@scripts}/components/toggle.ts") == today
    assert read("#{@scripts}/shared/old.ts") =~ "mine()"
  end

  test "it refuses what it cannot read, and names the cause" do
    mix("salad.add badge")
    record = File.read!("salad_ui.lock")
    utf16 = &:unicode.characters_to_binary(&1, :utf8, :utf16)

    for {text, cause} <- [
          {String.replace(record, "version 1", "version 2"), ~r/format 2, from a newer SaladUI/},
          {binary_slice(record, 0..-42//1), ~r/salad_ui.lock is damaged: line 4 is cut short/},
          {"<<<<<<< HEAD\n" <> record, ~r/has a merge conflict/},
          {utf16.(record), ~r/not UTF-8/},
          {"", ~r/version line/}
        ] do
      File.write!("salad_ui.lock", text)

      for flags <- ["--update", "--diff", ""],
          do: assert_refused("salad.add badge #{flags}", cause)
    end

    File.write!("salad_ui.lock", crlf(record))
    edit(@badge, utf16)
    assert failing("salad.add --update") =~ "badge.ex is not UTF-8"
    assert_refused("salad.add tabs --update", ~r/no copy of tabs/)
    assert_refused("salad.add badge --keep-mine", ~r/goes with --update/)
  end

  test "it says when templates will not call a copy, and how they can" do
    refute mix("salad.add badge") =~ "your copy"
    output = mix("salad.add button")
    assert output =~ "<.button> will not call your copy"
    line = ~s(use SaladUI, local: ShopWeb.UI.Index, only: [button: 1], prefix: "ui")
    assert output =~ line

    edit("lib/shop_web.ex", &String.replace(&1, "import ShopWeb.CoreComponents", line))
    refute mix("salad.add button") =~ "your copy"

    write(%{
      "lib/shop_web.ex" => """
      defmodule ShopWeb do
        def html do
          use SaladUI, except: [:button]
          use SaladUI, only: [:button], prefix: "ui"
        end
      end
      """
    })

    assert mix("salad.add button") =~ "the library's <.ui_button>, and not your copy"
  end
end
