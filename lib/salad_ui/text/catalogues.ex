# The translations in `priv/gettext`. Gettext is optional, and has `use Gettext.Backend` since 0.26.
if Code.ensure_loaded?(Gettext.Macros) do
  defmodule SaladUI.Text.Catalogues do
    @moduledoc false
    use Gettext.Backend, otp_app: :salad_ui
  end
else
  defmodule SaladUI.Text.Catalogues do
    @moduledoc false
    def lgettext(_locale, _domain, _context, message, _bindings), do: {:default, message}
    def lngettext(_locale, _domain, _context, one, _other, _count, _bindings), do: {:default, one}
  end
end
