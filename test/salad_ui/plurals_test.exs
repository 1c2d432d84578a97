defmodule SaladUI.PluralsTest do
  # Gives the script what the server sends, in Node, and compares the form that it picks with Gettext's.
  use ExUnit.Case

  alias SaladUI.Backends

  @moduletag :tmp_dir

  @counts Enum.concat([0..320, 1000..1120, [10_011, 1_000_000, 2_000_000, 1_000_021]])

  defmodule Lettered do
    @moduledoc "Its translation is the letter of the form that Gettext picks."
    use Gettext.Backend, otp_app: :salad_ui, priv: "test/support/none"

    def handle_missing_plural_translation(
          locale,
          _domain,
          _context,
          _one,
          _other,
          count,
          _values
        ),
        do: {:ok, <<?a + Gettext.Plural.plural(locale, count)>>}
  end

  test "a script picks Gettext's form, in each language that it knows", %{tmp_dir: dir} do
    Backends.configure(Lettered)
    locales = Expo.PluralForms.known_locales()
    assert ~w(mk cy mt) -- locales == []

    for {locale, forms} <- Enum.zip(locales, picked(Enum.map(locales, &options/1), dir)) do
      assert {locale, forms} == {locale, gettexts(locale)}
    end
  end

  test "markup from earlier releases, which has only samples, keeps its forms", %{tmp_dir: dir} do
    forms = %{a: [1], b: [2, 3], c: [6, 7, 11, 100, 0]}
    assert picked([%{language: "ru", translated: %{one: forms}}], dir) == [gettexts("ru")]
  end

  defp gettexts(locale),
    do: for(count <- @counts, into: "", do: <<?a + Gettext.Plural.plural(locale, count)>>)

  defp options(locale) do
    Gettext.put_locale(locale)
    SaladUI.Text.translate_script(%{}, [{"one", "other"}])
  end

  defp picked(all_options, dir) do
    script = Path.join(dir, "plurals.js")

    File.write!(script, """
    import { tPlural } from #{Jason.encode!(Path.expand("assets/js/shared/text/translate.ts"))};
    globalThis.document = { documentElement: { lang: "" } };
    const forms = (options) => #{Jason.encode!(@counts)}.map((count) => tPlural(options, "one", "other", count));
    for (const options of #{Jason.encode!(all_options)}) console.log(forms(options).join(""));
    """)

    {output, 0} = System.shell(~s(node_modules/.bin/esbuild --bundle "#{script}" | node))
    lines = String.split(output)
    assert length(lines) == length(all_options)
    lines
  end
end
