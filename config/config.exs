import Config

# This configures the gallery and the tests. An app that depends on the library never reads it.
config :salad_ui, Gallery.Endpoint,
  adapter: Bandit.PhoenixAdapter,
  url: [host: "127.0.0.1"],
  check_origin: ["//127.0.0.1", "//localhost"],
  pubsub_server: Gallery.PubSub,
  render_errors: [formats: [html: Gallery.ErrorHTML], layout: false],
  live_view: [signing_salt: "gallery-live"]

config :salad_ui, :error_translator_function, {Gallery, :translate_error}
config :phoenix, :json_library, Jason
config :logger, level: if(config_env() == :dev, do: :info, else: :warning)

if config_env() == :test do
  config :wallaby, driver: Wallaby.Chrome, js_logger: nil, max_wait_time: 20_000
  # On a busy machine, Chromium takes longer to start than the client's usual five seconds.
  config :wallaby, hackney_options: [recv_timeout: 60_000]
end
