defmodule SaladUI.Text.Lookup do
  @moduledoc false
  # Finds a message in the app's backend, then in ours: by locale, then by its language alone.
  #
  # It calls the backends' own callbacks. Unlike `Gettext.dgettext/4`, those tell a missing
  # translation from a found one, and keep an unbound placeholder without logging an error.

  alias SaladUI.Text.Catalogues

  @compile {:no_warn_undefined, Gettext}
  @domain "salad_ui"

  @typedoc "The app's backend and its locale, or `nil` if it has configured none."
  @type source :: {module(), String.t()} | nil

  @spec current() :: source()
  def current do
    if backend = Application.get_env(:salad_ui, :gettext_backend) do
      check!(backend)
      {backend, Gettext.get_locale(backend)}
    end
  end

  @spec singular(source(), String.t()) :: String.t()
  def singular(nil, message), do: message

  def singular(source, message),
    do: find(source, message, & &1.lgettext(&2, @domain, nil, message, %{}))

  @spec plural(source(), String.t(), String.t(), non_neg_integer()) :: String.t()
  def plural(nil, one, other, count),
    do: String.replace(if(count == 1, do: one, else: other), "%{count}", "#{count}")

  def plural(source, one, other, count) do
    english = plural(nil, one, other, count)
    find(source, english, & &1.lngettext(&2, @domain, nil, one, other, count, %{}))
  end

  @doc "The locale as a tag that `Intl` takes. Gettext's own default says nothing about the page."
  @spec language(source()) :: String.t() | nil
  def language(nil), do: nil
  def language({backend, "en"}), do: if(backend.__gettext__(:default_locale) != "en", do: "en")

  def language({_backend, locale}) do
    tag = String.replace(locale, "_", "-")

    with [known] <- Regex.run(~r/^[a-z]{2,3}\b(?:-[a-z]{4}\b)?(?:-[a-z]{2}\b|-\d{3}\b)?/i, tag),
         do: known
  end

  defp find({backend, "en"}, english, ask), do: found(ask.(backend, "en"), english) || english

  defp find({backend, locale}, english, ask) do
    language = language_of(locale, "")

    found(ask.(backend, locale), english) ||
      (language != locale && found(ask.(backend, language), english)) ||
      found(ask.(Catalogues, language), english) || english
  end

  defp found({:ok, text}, _english), do: text
  defp found({:missing_bindings, text, _keys}, english) when text != english, do: text
  defp found(_missing, _english), do: nil

  defp language_of(<<char, rest::binary>>, language) when char not in ~c"_-@.",
    do: language_of(rest, <<language::binary, char>>)

  defp language_of(_rest, language), do: language

  defp check!(backend) do
    if not (is_atom(backend) and Code.ensure_loaded?(backend) and
              function_exported?(backend, :__gettext__, 1)) do
      raise ArgumentError,
            "expected config :salad_ui, :gettext_backend to be a Gettext backend, " <>
              "such as MyAppWeb.Gettext, got: #{inspect(backend)}"
    end
  end
end
