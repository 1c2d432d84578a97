import { join } from "node:path";
import { build } from "esbuild";
import { assetsDir } from "../../../scripts/gallery.js";
import { root } from "../../../scripts/shell.js";
import { expect, test } from "../support/ui";

// As docs/performance.md has it, from the built package.
const APP = `
  import { register, SaladUIHook } from "salad_ui";
  register("dialog", () => import("salad_ui/components/dialog"));
  register("select", () => import("salad_ui/components/select"));
  window.liveSocket = new LiveView.LiveSocket("/live", Phoenix.Socket, { hooks: { SaladUI: SaladUIHook } });
  liveSocket.connect();`;

test("with esbuild's splitting, a component's script loads when a page first has one", async ({
  ui,
}) => {
  await build({
    stdin: { contents: APP, resolveDir: root },
    outdir: join(assetsDir, "split"),
    tsconfigRaw: "{}",
    bundle: true,
    splitting: true,
    format: "esm",
  });
  const loaded = () =>
    ui.page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .flatMap(({ name }) => name.match(/split\/(dialog|select)/)?.[1] ?? []),
    );

  await ui.page.goto("/assets/test.html");
  await ui.page.evaluate(() => server.start("", { type: "module", src: "/assets/split/stdin.js" }));
  expect(await loaded()).toEqual([]);

  await ui.page.evaluate(async () => {
    server.view.innerHTML = await server.example("dialog", "commands");
    server.patch({ commands: [{ target: "notice", command: "open" }] });
  });
  await expect(ui.role("dialog")).toBeVisible();
  expect(await loaded()).toEqual(["dialog"]);
});
