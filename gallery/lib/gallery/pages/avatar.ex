defmodule Gallery.Pages.Avatar do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Avatar, group: "Display"

  example :basic, "Loaded, failed and missing" do
    ~H"""
    <.avatar id="salad" on-status-changed="picture">
      <.avatar_image src="/assets/icon.svg" alt="SaladUI" /><.avatar_fallback>SU</.avatar_fallback>
    </.avatar>
    <.avatar>
      <.avatar_image src="/assets/app.css" alt="Support" /><.avatar_fallback>S</.avatar_fallback>
    </.avatar>
    <.avatar>
      <.avatar_fallback>+3</.avatar_fallback>
    </.avatar>
    """
  end
end
