defmodule SaladUI.Text do
  @moduledoc """
  Translates the text that is built into components. [Translation](translation.md) has the setup.

  A message is its English text. It is looked up in the `"salad_ui"` domain of the app's Gettext
  backend, then in the library's own catalogues. With no backend configured, it stays English.

  ## Adding a message

  `import SaladUI.Text`, and write the English as a literal in one of these ways.

  The default of an attr. For `aria-label`, declare an attr too. `@labels` is a map of messages,
  and the attr of that name replaces any of them:

      attr :"close-label", :string, default: "Close"
      assigns = translate(assigns, [:"close-label", labels: @labels])

  Text with no attr, in code or in a template:

      t("Select all")
      t("Sort by %{column}", column: "Name")
      t_plural("%{count} row", "%{count} rows", 3)

  Text that only the script writes. It is sent only if it differs from the English, which the
  script gives to `t` or `tPlural` from `shared/text/translate.ts`:

      assigns
      |> translate_script(["No tags selected", {"Added %{count} tag", "Added %{count} tags"}])
      |> wire(:tags_input, ~w(translated language)a)

  In the library itself, the task `gallery.messages` then adds it to the `.pot` and to each catalogue
  in `priv/gettext`, where it needs a translation.
  """

  alias SaladUI.Text.Lookup

  @typedoc "The English text, or its singular and plural."
  @type message :: String.t() | {String.t(), String.t()}

  # Between them, these numbers fall in every plural category that a catalogue can have.
  @samples [1, 2, 3, 6, 7, 11, 100, 0]

  # A plural rule looks at a count below 20 as a whole, and at the last two digits of any other.
  @counts Enum.concat(0..19, 100..199)

  # The count whose form is that of most.
  @usual 120

  @doc "Translates a message. A placeholder with no binding stays, for `fill/2` or a script."
  @spec t(String.t(), keyword()) :: String.t()
  def t(message, bindings \\ []),
    do: Lookup.current() |> Lookup.singular(message) |> fill(bindings)

  @doc "Translates a message in the form that `count` calls for, which also fills `%{count}`."
  @spec t_plural(String.t(), String.t(), non_neg_integer(), keyword()) :: String.t()
  def t_plural(one, other, count, bindings \\ []) when is_integer(count) and count >= 0,
    do: Lookup.current() |> Lookup.plural(one, other, count) |> fill(bindings)

  @doc "Fills the placeholders of a text, such as an attr's. Unknown ones stay."
  @spec fill(String.t(), keyword()) :: String.t()
  def fill(text, []), do: text

  def fill(text, bindings) do
    values = Map.new(bindings, fn {key, value} -> {"%{#{key}}", to_string(value)} end)
    String.replace(text, Map.keys(values), &Map.fetch!(values, &1))
  end

  @doc """
  Translates the defaults of these attrs. One that the caller gave is left as it is.

  With `{key, messages}`, the assign is a map that is merged over the translated `messages`.
  """
  @spec translate(map(), [atom() | {atom(), %{atom() => String.t()}}]) :: map()
  def translate(assigns, keys) do
    source = Lookup.current()
    Enum.reduce(keys, assigns, &translate_attr(&2, &1, source))
  end

  defp translate_attr(assigns, {key, messages}, source) do
    defaults = Map.new(messages, fn {name, text} -> {name, Lookup.singular(source, text)} end)
    Map.update!(assigns, key, &Map.merge(defaults, &1))
  end

  defp translate_attr(assigns, _key, nil), do: assigns

  defp translate_attr(assigns, key, source) do
    case assigns do
      %{__given__: %{^key => _}} ->
        assigns

      %{^key => [_ | _] = texts} ->
        %{assigns | key => Enum.map(texts, &Lookup.singular(source, &1))}

      %{^key => text} ->
        %{assigns | key => Lookup.singular(source, text)}
    end
  end

  @doc """
  Assigns what a script needs to speak the app's language. Both are `nil` in English.

    * `@translated` - the translation of each of `messages` that has one.
    * `@language` - the locale, for plurals, numbers and dates.
  """
  @spec translate_script(map(), [message()]) :: map()
  def translate_script(assigns, messages \\ []) do
    source = Lookup.current()
    found = if source, do: Enum.flat_map(messages, &for_script(source, &1)), else: []

    translated = if found != [], do: Map.new(found)
    Map.merge(assigns, %{translated: translated, language: Lookup.language(source)})
  end

  defp for_script(source, {one, other}) do
    texts = for count <- @samples, do: Lookup.plural(source, one, other, count)

    if texts == for(count <- @samples, do: Lookup.plural(nil, one, other, count)) do
      []
    else
      [{one, once({source, one, texts}, fn -> forms(source, one, other) end)}]
    end
  end

  defp for_script(source, message) do
    for text <- [Lookup.singular(source, message)], text != message, do: {message, text}
  end

  # The forms take over a hundred lookups, and a LiveView needs them again at each render.
  defp once(key, work) do
    with nil <- Process.get({__MODULE__, key}),
         do: tap(work.(), &Process.put({__MODULE__, key}, &1))
  end

  # Each form goes with counts that take it. A count that is left out takes its stand-in's form.
  # Scripts that were copied from earlier releases need the samples.
  defp forms(source, one, other) do
    form_of = &(source |> Lookup.plural(one, other, &1) |> without_count(&1))
    (@samples ++ [@usual | exceptions(form_of)]) |> Enum.uniq() |> Enum.group_by(form_of)
  end

  # Most languages have one form for every count above 1, which a few counts are enough to tell.
  defp exceptions(form_of) do
    if match?([_], Enum.uniq_by([2, 3, 11, 101, @usual], form_of)) do
      []
    else
      form = Map.new(@counts, &{&1, form_of.(&1)})
      Enum.filter(@counts, &(form[&1] != form[stand_in(&1)]))
    end
  end

  # `shared/text/translate.ts` has the same steps.
  defp stand_in(count) when count < 100, do: 100 + count
  defp stand_in(count) when count in @usual..(@usual + 9)//1, do: @usual
  defp stand_in(count), do: @usual + rem(count, 10)

  defp without_count(text, count),
    do: String.replace(text, ~r/\d+/, &if(&1 == "#{count}", do: "%{count}", else: &1))
end
