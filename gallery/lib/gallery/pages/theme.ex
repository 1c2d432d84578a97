defmodule Gallery.Pages.Theme do
  @moduledoc false
  # `gallery/assets/frame/theme.ts` fills in the contrast and the CSS, so the export has them too.
  use Gallery.Page,
    group: "Overview",
    summary:
      "Pick a colour and a radius. The whole gallery follows, and the CSS is yours to copy."

  # Each scheme with its primary colour. Gray is the default, so the tokens have its colour.
  @css Path.expand("../../../../assets/css", __DIR__)
  @schemes (for path <- Path.wildcard("#{@css}/themes/*.css") do
              @external_resource path
              text = File.read!(path) <> File.read!("#{@css}/tokens.css")
              [_, colour] = Regex.run(~r/--salad-primary: (.+);/, text)
              {Path.basename(path, ".css"), colour}
            end)

  @pairs [
    {"Text", "foreground", "background", 4.5},
    {"Quiet text", "muted-foreground", "accent", 4.5},
    {"A button's text", "primary-foreground", "primary", 4.5},
    {"An error", "destructive-text", "background", 4.5},
    {"The focus ring", "ring", "background", 3}
  ]

  def content(assigns) do
    assigns = Map.merge(assigns, %{schemes: @schemes, pairs: @pairs})

    ~H"""
    <div id="gallery-theme" class="gallery-theme" phx-update="ignore">
      <%!-- The script reads each mode's colours from these. --%>
      <i class="light" hidden></i><i class="dark" hidden></i>
      <.choices schemes={@schemes} />
      <.sample />
      <div class="gallery-results">
        <.contrast pairs={@pairs} />
        <section class="gallery-docs">
          <h2>CSS</h2>
          <p>Paste it into <code>app.css</code>. It wins over any colour scheme.</p>
          <div class="gallery-source" dir="ltr">
            <.clipboard id="gallery-copy-theme" class="gallery-copy" value="">
              <span class="gallery-unseen">Copy the CSS</span>
            </.clipboard>
            <pre class="gallery-code" tabindex="0"><code id="gallery-css"></code></pre>
          </div>
        </section>
      </div>
    </div>
    """
  end

  defp choices(assigns) do
    ~H"""
    <div class="gallery-choices">
      <.toggle_group
        :let={builder}
        id="gallery-scheme"
        name="scheme"
        label="Colour scheme"
        default-value="gray"
        size="sm"
        deselectable={false}
      >
        <.toggle_group_item :for={{name, colour} <- @schemes} builder={builder} value={name}>
          <svg viewBox="0 0 2 2" aria-hidden="true"><circle cx="1" cy="1" r="1" fill={colour} /></svg>
          {String.capitalize(name)}
        </.toggle_group_item>
      </.toggle_group>
      <.toggle_group
        id="gallery-radius"
        name="radius"
        label="Radius, in rem"
        options={~w(0 0.25 0.5 0.625 0.75 1)}
        default-value="0.625"
        variant="outline"
        deselectable={false}
      />
      <.color_picker id="gallery-brand" name="brand" label="Your own colour" placeholder="#0f766e" />
    </div>
    """
  end

  defp sample(assigns) do
    ~H"""
    <div class="gallery-sample">
      <.card>
        <.card_header>
          <.card_title level={2}>New project</.card_title>
          <.card_description>It is live in a minute.</.card_description>
        </.card_header>
        <.card_content class="grid gap-4">
          <.input id="sample-name" name="name" value="" label="Name" placeholder="Greenhouse" />
          <.select
            id="sample-region"
            label="Region"
            options={~w(Frankfurt Osaka)}
            default-value="Osaka"
          />
        </.card_content>
        <.card_footer>
          <.button>Create</.button>
          <.button variant="outline">Cancel</.button>
        </.card_footer>
      </.card>
      <.card>
        <.card_header>
          <.card_title level={2}>Backups</.card_title>
          <.card_description>14 GB of 20 GB are in use.</.card_description>
        </.card_header>
        <.card_content class="grid gap-4">
          <.progress value={70} aria-label="Storage" />
          <.switch id="sample-nightly" label="Every night" default-checked />
          <.checkbox id="sample-files" label="With uploaded files" default-checked />
          <.slider id="sample-days" label="Days to keep" default-value={30} max={90} show-value />
          <div class="flex flex-wrap items-center gap-3">
            <.badge>Healthy</.badge>
            <.badge variant="secondary">Encrypted</.badge>
          </div>
        </.card_content>
      </.card>
      <.date_picker id="sample-day" aria-label="Day" default-value="2027-03-17" inline />
    </div>
    """
  end

  defp contrast(assigns) do
    ~H"""
    <section class="gallery-docs">
      <h2>Contrast</h2>
      <p>WCAG's level AA asks for 4.5 of text, and for 3 of a focus ring.</p>
      <.table rows={@pairs} aria-label="Contrast">
        <:col :let={{title, _, _, _}} label="Of">{title}</:col>
        <:col
          :let={{_, front, back, least}}
          :for={mode <- ~w(light dark)}
          label={String.capitalize(mode)}
        >
          <.badge variant="outline" data-contrast={"#{mode} #{front} #{back} #{least}"}>…</.badge>
        </:col>
      </.table>
    </section>
    """
  end
end
