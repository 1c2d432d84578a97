# Features run against a real server, on a port that the system picks.
{:ok, _} = Gallery.start_link(port: 0)
{:ok, {_ip, port}} = Gallery.Endpoint.server_info(:http)
Application.put_env(:wallaby, :base_url, "http://127.0.0.1:#{port}")

ExUnit.start(capture_log: true, exclude: [:install])
