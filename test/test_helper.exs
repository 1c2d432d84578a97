# Features run against a real server, on a port that the system picks.
{:ok, _} = Gallery.start_link(port: 0)
{:ok, {_ip, port}} = Gallery.Endpoint.server_info(:http)
Application.put_env(:wallaby, :base_url, "http://127.0.0.1:#{port}")

# `npm test -- dialog` runs the tests whose title or file names that component.
selection =
  if pattern = System.get_env("COMPONENT") do
    name = Regex.compile!(pattern, "i")
    in_file_name = Regex.compile!("#{pattern}[^/]*$", "i")
    [exclude: [:test], include: [test: name, file: in_file_name]]
  else
    [exclude: [:install]]
  end

# The limits are for a busy machine. A test that passes never waits them out.
ExUnit.start([capture_log: true, timeout: 300_000, assert_receive_timeout: 10_000] ++ selection)
