defmodule Gallery.Pages.Collapsible do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Collapsible, group: "Navigation"

  example :basic, "Basic" do
    ~H"""
    <.collapsible
      id="advanced"
      class="w-full max-w-sm grid gap-4"
      on-open="opened"
      on-exit-complete="gone"
    >
      <.collapsible_trigger>
        <.button variant="outline">Advanced options</.button>
      </.collapsible_trigger>
      <.collapsible_content>
        <.input id="timeout" name="timeout" label="Timeout" />
      </.collapsible_content>
    </.collapsible>
    """
  end

  example :partial, "Partly on show" do
    ~H"""
    <.collapsible id="story" class="w-full max-w-sm grid gap-4" collapsed-height="2lh">
      <.collapsible_content class="text-sm text-muted-foreground">
        The engine weaves algebraic patterns just as the loom weaves flowers and leaves. It has no
        pretensions to originate anything, and can do whatever we know how to order it to perform.
      </.collapsible_content>
      <.collapsible_trigger>
        <.button variant="outline" size="sm">Read more</.button>
      </.collapsible_trigger>
    </.collapsible>
    """
  end
end
