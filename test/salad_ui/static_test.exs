defmodule SaladUI.StaticTest do
  use ExUnit.Case, async: true

  @moduletag :tmp_dir

  test "Plug.Static lets a chunk be kept, and a script be loaded from anywhere", %{tmp_dir: dir} do
    options = Plug.Static.init(at: "/", from: dir, headers: {SaladUI.Static, :headers, []})
    File.mkdir!(Path.join(dir, "chunks"))

    for {path, cache, origins} <- [
          {"/chunks/dialog-AB3DEF7H.js", "public, max-age=31536000, immutable", ["*"]},
          {"/chunks/by-hand.js", "public", ["*"]},
          {"/robots.txt", "public", []}
        ] do
      File.write!(Path.join(dir, path), "")
      conn = Plug.Static.call(Plug.Test.conn(:get, path), options)
      assert Plug.Conn.get_resp_header(conn, "cache-control") == [cache]
      assert Plug.Conn.get_resp_header(conn, "access-control-allow-origin") == origins
    end
  end
end
