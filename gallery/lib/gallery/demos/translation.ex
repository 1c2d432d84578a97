defmodule Gallery.Demos.Translation do
  @moduledoc "The components' own text, numbers and dates follow the locale of your Gettext backend."

  use Phoenix.LiveView
  use SaladUI, names: "0.2"

  @languages %{"ar" => "العربية", "de" => "Deutsch", "en" => "English", "ja" => "日本語"}

  def mount(params, _session, socket) do
    locale = if Map.has_key?(@languages, params["locale"]), do: params["locale"], else: "en"
    Gettext.put_locale(Gallery.Gettext, locale)
    {:ok, assign(socket, locale: locale, languages: @languages)}
  end

  def render(assigns) do
    ~H"""
    <div class="grid gap-4 w-full max-w-sm">
      <div class="flex flex-wrap items-center gap-3">
        <.button
          :for={{locale, name} <- @languages}
          variant={if locale == @locale, do: "secondary", else: "ghost"}
          size="sm"
          lang={locale}
          navigate={"/translation?locale=#{locale}"}
        >
          {name}
        </.button>
      </div>
      <div class="grid gap-4" lang={@locale} dir={if @locale == "ar", do: "rtl", else: "ltr"}>
        <.date_picker id="day" aria-label="Day" default-value="2027-03-17" clearable />
        <.number_input id="price" aria-label="Price" default-value="1234.5" />
        <.file_upload id="receipt" name="receipt" />
      </div>
    </div>
    """
  end
end
