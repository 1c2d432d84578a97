defmodule Gallery.Pages.ZagMachine do
  @moduledoc false
  use Gallery.Page,
    title: "Your own Zag machine",
    group: "Guides",
    summary:
      "`defineComponent` turns any Zag machine into a component, with events, commands and " <>
        "repair after patches. This one is `@zag-js/steps`."

  example :steps, "Steps", "Its whole script is `gallery/assets/wizard.ts`." do
    ~H"""
    <div
      id="checkout"
      class="grid gap-4 w-full max-w-sm"
      phx-hook="SaladUI"
      data-component="wizard"
      data-options={json(%{default_step: 0})}
      data-event-mappings={json(%{"step-changed" => "step_changed"})}
    >
      <div data-part="list" class="steps-list">
        <div :for={title <- ~w(Address Payment Review)} data-part="item">
          <button data-part="trigger">{title}</button>
        </div>
      </div>
      <div data-part="content" class="text-sm text-muted-foreground">Where should we send it?</div>
      <div data-part="content" class="text-sm text-muted-foreground" hidden>How will you pay?</div>
      <div data-part="content" class="text-sm text-muted-foreground" hidden>Check your order.</div>
      <div class="flex flex-wrap items-center gap-3">
        <.button data-part="prev-trigger" variant="outline">Back</.button>
        <.button data-part="next-trigger">Next</.button>
        <.button data-action="reset_step" variant="ghost">Start again</.button>
      </div>
    </div>
    """
  end
end
