defmodule SaladUI.Install.Looks do
  @moduledoc "Measures how a page looks, for the install test."

  import ExUnit.Assertions
  import SaladUI.FeatureCase

  alias Wallaby.Browser

  # The page's texts whose contrast, on all that is painted behind them, is below `least`.
  @faint """
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", {willReadFrequently: true});
  const paint = (color) => {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((byte) => byte / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const behind = (el) =>
    el ? (behind(el.parentElement), paint(getComputedStyle(el).backgroundColor)) : paint("white");
  return [...document.body.querySelectorAll("*")]
    .filter((el) => [...el.childNodes].some((node) => node.nodeType === 3 && node.data.trim()))
    .filter((el) => el.checkVisibility())
    .filter((el) => {
      const ratio = behind(el) / paint(getComputedStyle(el).color);
      return Math.max(ratio, 1 / ratio) < least;
    })
    .map((el) => el.textContent.trim());
  """

  @doc """
  Calls `check` in light and in dark, where all text must have at least that contrast.

  With `SCREENSHOTS` set to a folder, it saves both pictures there.
  """
  def in_both_modes(session, name, least, check \\ & &1) do
    for mode <- ~w(dark light) do
      evaluate(session, "document.documentElement.dataset.theme = '#{mode}'")
      await(session, "return document.getAnimations().every((a) => a.playState !== 'running')")
      screenshot(session, "#{name}-#{mode}")

      assert {name, mode, evaluate(session, "const least = #{least};" <> @faint)} ==
               {name, mode, []}

      check.(mode)
    end

    session
  end

  defp screenshot(session, name) do
    if dir = System.get_env("SCREENSHOTS") do
      Application.put_env(:wallaby, :screenshot_dir, dir)
      Browser.take_screenshot(session, name: name)
    end
  end

  def style(session, selector, name), do: evaluate(session, style_script(selector, name))

  def assert_style(session, selector, name, value),
    do: await(session, style_script(selector, name), value)

  defp style_script(selector, name),
    do: "return getComputedStyle(document.querySelector(#{Jason.encode!(selector)})).#{name}"

  @doc "The gzipped size of the scripts that the page has loaded, in kB."
  def script_size(session) do
    script = """
    const done = arguments[0];
    const urls = performance.getEntriesByType("resource").map((entry) => entry.name);
    const gzipped = async (url) => {
      const body = (await fetch(url)).body.pipeThrough(new CompressionStream("gzip"));
      return (await new Response(body).blob()).size;
    };
    Promise.all(urls.filter((url) => /\\.js(\\?|$)/.test(url)).map(gzipped)).then(done);
    """

    Browser.execute_script_async(session, script, [], &send(self(), {:sizes, &1}))
    receive do: ({:sizes, [_ | _] = sizes} -> Enum.sum(sizes) / 1000)
  end

  @doc "Asserts that the page has chunks, and took each from the browser's cache without asking."
  def assert_chunks_kept(session) do
    script = """
    const chunks = performance.getEntriesByType("resource").filter(({name}) => name.includes("/chunks/"));
    return chunks.length > 5 && chunks.every(({transferSize}) => transferSize === 0);
    """

    await(session, script, true)
  end
end
