defmodule SaladUI.TextTest do
  use SaladUI.ComponentCase

  import ExUnit.CaptureLog
  import SaladUI.Text

  alias SaladUI.Backends

  defp speak(locale) do
    Backends.configure(Backends.App)
    Gettext.put_locale(locale)
  end

  defp tags(assigns \\ %{}), do: ~H|<.tags_input id="tags" clearable />|

  test "the app's wording wins over ours, and ours fills its gaps, also for a region" do
    for locale <- ~w(de de_CH de-AT) do
      speak(locale)
      assert {t("Close"), t("Clear"), t("Copy")} == {"Zumachen", "Leeren", "Kopieren"}
    end

    speak("en")
    assert t("Choose a colour") == "Choose a color"
    speak("fi")
    assert t("Remove %{tag}", tag: "%{tag} <b>") == "Remove %{tag} <b>"
  end

  test "an attr wins, even in English, and no placeholder makes Gettext log" do
    speak("de")
    assigns = %{}

    log =
      capture_log(fn ->
        given = ~H|<.tags_input id="t" remove-label="Drop %{tag}" edit-label="Edit %{tag}" />|
        assert %{"remove-label" => "Drop %{tag}"} = wiring(given)
        refute wiring(given)["edit-label"]
        assert %{"remove-label" => "Weg mit %{tag}"} = wiring(tags())

        picker = ~H|<.date_picker id="d" labels={%{next: "Vor"}} />|
        assert attrs_of(picker, "[data-part$=v-trigger]", "aria-label") == ["Zurück"]
        assert attrs_of(picker, "[data-part=next-trigger]", "aria-label") == ["Vor"]

        nav = ~H|<.breadcrumb aria-label="Path"><.breadcrumb_ellipsis /></.breadcrumb>|
        assert attrs_of(nav, "[aria-label]", "aria-label") == ["Path", "Mehr"]
      end)

    assert log == ""
  end

  test "an English page is the same with a backend as without" do
    plain = Phoenix.LiveViewTest.rendered_to_string(tags())
    speak("en")
    assert Phoenix.LiveViewTest.rendered_to_string(tags()) == plain
    assert wiring(tags()) == %{}
  end

  test "plurals follow the locale, and a script gets each form with numbers that take it" do
    added = &t_plural("Added %{count} tag", "Added %{count} tags", &1)
    assert {added.(1), added.(0)} == {"Added 1 tag", "Added 0 tags"}

    speak("ar")
    assert {added.(2), added.(5)} == {"تمت إضافة وسمين", "تمت إضافة 5 وسوم"}
    forms = wiring(tags())["translated"]["Added %{count} tag"]
    assert {6, [3, 6, 7 | _]} = {map_size(forms), forms["تمت إضافة %{count} وسوم"]}
  end

  test "scripts get the locale as a tag that Intl takes, or not at all" do
    for {locale, tag} <-
          [{"pt_BR", "pt-BR"}, {"zh_Hans_CN", "zh-Hans-CN"}, {"sr@latin", "sr"}] ++
            [{"es_419", "es-419"}, {"en_GB", "en-GB"}, {"pirate", nil}, {"", nil}] do
      speak(locale)
      assert wiring(tags())["language"] == tag
    end
  end

  test "a setting that is no backend is named" do
    Backends.configure(ShopWeb.Getext)
    assert_raise ArgumentError, ~r/:gettext_backend .* got: ShopWeb.Getext/, fn -> t("Close") end
  end

  test "in a pseudo-locale, no example has a word that is not its own" do
    Backends.configure(Backends.Pseudo)
    spoken = ~w(aria-label aria-valuetext aria-roledescription placeholder title alt)

    left =
      for page <- Gallery.pages(), %{id: id, source: source} <- page.page().examples do
        assigns = Gallery.Page.plain_assigns(page)
        nodes = query(apply(page, :"example_#{id}", [assigns]), "*")

        texts =
          for {_tag, attrs, children} <- LazyHTML.to_tree(nodes) do
            for({name, text} <- attrs, name in spoken or name =~ ~r/-text$/, do: text) ++
              Enum.filter(children, &is_binary/1)
          end

        own =
          File.read!(page.module_info(:compile)[:source]) <>
            source <> inspect(assigns, limit: :infinity)

        {page, id, Backends.untranslated(List.flatten(texts), own)}
      end

    assert Enum.reject(left, &match?({_, _, []}, &1)) == []
  end
end
