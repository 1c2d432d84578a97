defmodule Gallery.Pages.Tabs do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Tabs, group: "Navigation"

  def assigns, do: %{tab: "open"}
  def handle_params(params, socket), do: assign(socket, tab: params["tab"] || "open")

  example :basic, "Basic" do
    ~H"""
    <.tabs id="settings" default="account" class="w-full max-w-sm" on-tab-changed="changed">
      <.tabs_list indicator aria-label="Settings">
        <.tabs_trigger value="account">Account</.tabs_trigger>
        <.tabs_trigger value="team" disabled>Team</.tabs_trigger>
        <.tabs_trigger value="billing plan">Billing</.tabs_trigger>
      </.tabs_list>
      <.tabs_content value="account">Change your name and your password.</.tabs_content>
      <.tabs_content value="team">Invite others.</.tabs_content>
      <.tabs_content value="billing plan">You are on the free plan.</.tabs_content>
    </.tabs>
    """
  end

  example :url, "In the URL", "Each tab is a link that patches the page." do
    ~H"""
    <.tabs id="orders" value={@tab} class="w-full max-w-sm">
      <.tabs_list aria-label="Orders">
        <.tabs_trigger
          :for={tab <- ~w(open shipped returned)}
          value={tab}
          patch={"/tabs?tab=#{tab}"}
          selected={tab == @tab}
        >
          {String.capitalize(tab)}
        </.tabs_trigger>
      </.tabs_list>
      <.tabs_content :for={tab <- ~w(open shipped returned)} value={tab} selected={tab == @tab}>
        No {tab} orders.
      </.tabs_content>
    </.tabs>
    """
  end

  example :manual, "Vertical, with manual activation" do
    ~H"""
    <.tabs id="reports" orientation="vertical" activation-mode="manual" class="w-full max-w-sm">
      <.tabs_list aria-label="Reports">
        <.tabs_trigger value="sales">Sales</.tabs_trigger>
        <.tabs_trigger value="traffic">Traffic</.tabs_trigger>
      </.tabs_list>
      <.tabs_content value="sales">Sales are up by 4%.</.tabs_content>
      <.tabs_content value="traffic">Most visitors come on Mondays.</.tabs_content>
    </.tabs>
    """
  end
end
