defmodule Gallery.Pages.Tour do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Tour, group: "Overlays"

  example :basic,
          "Each kind of step",
          "After the third step, the tour waits until you open the details." do
    ~H"""
    <.button phx-click={dispatch_command("start", to: "#intro")}>Show me around</.button>
    <.button id="upload" variant="outline" class="upload">Upload</.button>
    <.popover id="details">
      <.popover_trigger><.button variant="outline">Details</.button></.popover_trigger>
      <.popover_content>
        <p id="quota" class="text-sm text-muted-foreground">3 GB of 10 GB used.</p>
      </.popover_content>
    </.popover>
    <.tour id="intro" on-status-changed="status" on-step-changed="step">
      <:step
        id="welcome"
        title="Welcome"
        actions={[%{label: "Skip", action: "skip"}, %{label: "Start", action: "next"}]}
      >
        This takes less than a minute.
      </:step>
      <:step id="upload" title="Add files" target=".upload">Drop them here, or pick them.</:step>
      <:step id="ask" title="Your turn" target="#details" advance-on="click">Open the details.</:step>
      <:step id="wait" type="wait" target="#quota" />
      <:step id="end" type="floating" title="That is all">You can take this tour again.</:step>
    </.tour>
    """
  end
end
