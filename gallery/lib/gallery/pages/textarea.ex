defmodule Gallery.Pages.Textarea do
  @moduledoc false
  use Gallery.Page, component: SaladUI.Textarea, group: "Forms"

  example :basic, "Grows with its text" do
    ~H"""
    <div class="w-full max-w-sm">
      <.textarea name="bio" label="Bio" description="Shown on your profile." placeholder="About you" />
    </div>
    """
  end

  example :states, "Fixed rows, invalid and disabled" do
    ~H"""
    <div class="grid gap-4 w-full max-w-sm">
      <.textarea name="reason" label="Reason" rows="3" value="No." errors={["Say a little more."]} />
      <.textarea name="reply" label="Reply" value="This thread is closed." disabled />
    </div>
    """
  end
end
