defmodule Gallery.Pages.Tooltip do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Tooltip, group: "Overlays"

  example :basic, "On a button, and on text" do
    ~H"""
    <.tooltip id="archive-hint" on-open="opened" on-close="closed">
      <.tooltip_trigger><.button variant="outline">Archive</.button></.tooltip_trigger>
      <.tooltip_content arrow>Hides it from the list</.tooltip_content>
    </.tooltip>
    <.tooltip id="mrr-hint">
      <.tooltip_trigger>MRR</.tooltip_trigger>
      <.tooltip_content side="right">Monthly recurring revenue</.tooltip_content>
    </.tooltip>
    """
  end

  example :shared, "On another component's trigger" do
    ~H"""
    <.popover id="share">
      <.popover_trigger>
        <.tooltip id="share-hint">
          <.tooltip_trigger><.button variant="outline">Share</.button></.tooltip_trigger>
          <.tooltip_content>Get a link</.tooltip_content>
        </.tooltip>
      </.popover_trigger>
      <.popover_content>Anyone with the link can read this page.</.popover_content>
    </.popover>
    """
  end

  example :triggers, "One hint for several triggers" do
    ~H"""
    <.tooltip
      id="plan-hint"
      class="flex flex-wrap items-center gap-3"
      on-trigger-value-changed="feature"
    >
      <.tooltip_trigger value="export"><.button variant="outline">Export</.button></.tooltip_trigger>
      <.tooltip_trigger value="history">
        <.button variant="outline">History</.button>
      </.tooltip_trigger>
      <.tooltip_trigger value="sso">SSO</.tooltip_trigger>
      <.tooltip_content side="bottom">Part of the team plan</.tooltip_content>
    </.tooltip>
    """
  end
end
