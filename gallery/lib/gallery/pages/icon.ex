defmodule Gallery.Pages.Icon do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Icon, group: "Display"

  example :built_in, "Built in", "In a Phoenix app, `hero-` names work too." do
    ~H"""
    <.icon :for={name <- ~w(check cross minus chevron)} name={"salad-icon-#{name}"} label={name} />
    """
  end
end
