defmodule SaladUI.Backends do
  @moduledoc "Gettext backends, as an app has them. A test that uses one cannot be async."

  defmodule App do
    @moduledoc "Words a few messages its own way."
    use Gettext.Backend, otp_app: :salad_ui, priv: "test/support/gettext"
  end

  defmodule Pseudo do
    @moduledoc "Puts each message of the template in ⟦brackets⟧. Its numbers and dates are German."
    use Gettext.Backend, otp_app: :salad_ui, priv: "test/support/none", default_locale: "de"

    @external_resource template = "priv/gettext/salad_ui.pot"
    @known for message <- Expo.PO.parse_file!(template).messages, do: Enum.join(message.msgid)

    def handle_missing_translation(_locale, _domain, _context, text, _bindings),
      do: {:ok, mark(text, text)}

    def handle_missing_plural_translation(
          _locale,
          _domain,
          _context,
          one,
          other,
          count,
          _bindings
        ) do
      text = String.replace(if(count == 1, do: one, else: other), "%{count}", "#{count}")
      {:ok, mark(one, text)}
    end

    defp mark(message, text), do: if(message in @known, do: "⟦#{text}⟧", else: text)
  end

  @doc "Configures a backend until the test ends."
  def configure(backend) do
    Application.put_env(:salad_ui, :gettext_backend, backend)
    ExUnit.Callbacks.on_exit(fn -> Application.delete_env(:salad_ui, :gettext_backend) end)
  end

  @doc "The words of `texts` that are outside the pseudo-locale's brackets, and not in `given`."
  def untranslated(texts, given) do
    known = given |> words() |> Enum.flat_map(&[&1, String.capitalize(&1)]) |> MapSet.new()
    bare = Enum.map_join(texts, " ", &String.replace(&1, ~r/⟦(?:[^⟦⟧]|(?R))*⟧/u, " "))
    bare |> words() |> Enum.uniq() |> Enum.reject(&(&1 in known))
  end

  defp words(text), do: List.flatten(Regex.scan(~r/\b\p{L}{3,}\b/u, text))
end
