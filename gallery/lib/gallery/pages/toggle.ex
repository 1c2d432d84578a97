defmodule Gallery.Pages.Toggle do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Toggle, group: "Forms"

  example :basic, "Plain and outlined" do
    ~H"""
    <.toggle id="bold" aria-label="Bold" on-pressed-changed="pressed"><b>B</b></.toggle>
    <.toggle id="italic" aria-label="Italic" default-pressed><i>I</i></.toggle>
    <.toggle id="pinned" variant="outline">Pinned</.toggle>
    """
  end

  example :sizes, "Sizes, and disabled" do
    ~H"""
    <.toggle id="small" variant="outline" size="sm">Small</.toggle>
    <.toggle id="large" variant="outline" size="lg" default-pressed>Large</.toggle>
    <.toggle id="off" variant="outline" disabled>Disabled</.toggle>
    """
  end
end
