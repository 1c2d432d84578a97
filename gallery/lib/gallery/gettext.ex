defmodule Gallery.Gettext do
  @moduledoc "The backend of the translation recipe. It has no messages, so the library's show."

  use Gettext.Backend, otp_app: :salad_ui, priv: "gallery/priv/gettext"
end
