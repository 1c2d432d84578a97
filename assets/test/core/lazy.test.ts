import { join } from "node:path";
import { build } from "esbuild";
import { test as base, beforeAll } from "vitest";
import { assetsDir } from "../../../scripts/gallery.js";
import { root } from "../../../scripts/shell.js";
import { isFirefox } from "../support/browser";
import { expect, Ui } from "../support/ui";

// What `mix salad.init` sets up, from the built package.
const APP = `
  import { register, SaladUIHook } from "salad_ui/lazy";
  window.register = register;
  window.liveSocket = new LiveView.LiveSocket("/live", Phoenix.Socket, { hooks: { SaladUI: SaladUIHook } });
  liveSocket.connect();`;

beforeAll(async () => {
  await build({
    stdin: { contents: APP, resolveDir: root },
    outdir: join(assetsDir, "lazy"),
    chunkNames: "chunks/[name]-[hash]",
    tsconfigRaw: "{}",
    bundle: true,
    splitting: true,
    format: "esm",
  });
});

/** A page whose chunks wait for `arrive`, and fail while `fails` is set. */
class SlowPage {
  requested: string[] = [];
  fails = false;
  arrive: () => void;

  constructor(readonly ui: Ui) {}

  async show(examples: [page: string, id: string][], { joins = true } = {}) {
    const arrived = new Promise<void>((resolve) => {
      this.arrive = resolve;
    });
    await this.ui.page.unrouteAll();
    await this.ui.page.route("**/lazy/chunks/*", async (route) => {
      this.requested.push(
        route
          .request()
          .url()
          .match(/chunks\/(.*)-\w{8}/)[1],
      );
      await arrived;
      return this.fails ? route.abort() : route.continue();
    });
    // The entry's own imports are part of what every page loads.
    await this.ui.page.route("**/lazy/chunks/chunk-*", (route) => route.continue());
    await this.ui.page.goto("/assets/test.html");
    await this.ui.page.evaluate(
      async ([examples, joins]) => {
        const html = await Promise.all(examples.map((example) => server.example(...example)));
        if (!joins) server.delayJoin();
        await server.start(html.join(""), { type: "module", src: "/assets/lazy/stdin.js" });
      },
      [examples, joins],
    );
  }
}

const test = base.extend<{ ui: Ui; slow: SlowPage }>({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
  ui: async ({}, use) => {
    const ui = await Ui.open();
    await use(ui);
    await ui.close();
  },
  slow: ({ ui }, use) => use(new SlowPage(ui)),
});

test("a page loads only what it has, and a command waits for it", async ({ ui, slow }) => {
  await slow.show([]);
  expect(slow.requested).toEqual([]);

  await ui.page.evaluate(async () => {
    server.view.innerHTML = await server.example("dialog", "commands");
    server.patch({ commands: [{ target: "notice", command: "open" }] });
  });
  slow.arrive();
  await expect(ui.role("dialog")).toBeVisible();
  expect(slow.requested.sort()).toEqual(["dialog", "hook"]);
});

test("a component that another's script defines is loaded too", async ({ ui, slow }) => {
  await slow.show([["checkbox", "form"]]);
  slow.arrive();
  await ui.get("[data-component=checkbox-group] [type=checkbox]").first().click();
  await expect(ui.get("[data-scope=checkbox-group]").first()).toBeAttached();
});

for (const joins of [true, false]) {
  test(`clicks and keys happen once the code is there, ${joins ? "after" : "before"} the join`, async ({
    ui,
    slow,
  }) => {
    await slow.show([["dialog", "basic"]], { joins });
    await ui.get("[data-part=trigger]").click();
    slow.arrive();
    await expect(ui.role("dialog")).toBeVisible();

    await slow.show([["select", "compound"]], { joins });
    await ui.role("combobox").focus();
    await ui.press("Enter", "End", "Enter");
    slow.arrive();
    const last = await ui.get("[data-part=item]:not([data-disabled])").last().textContent();
    await expect(ui.role("combobox")).toContainText(last.trim());
    await expect(ui.role("listbox")).toBeHidden();

    await slow.show([["tags-input", "form"]], { joins });
    await ui.get("[data-part=input]").click();
    await ui.press("x", "y", "Enter", "z", "q", "Backspace", "Enter");
    slow.arrive();
    await expect(ui.get("[data-part=item-text]").last()).toHaveText("z");
    if (!joins) await ui.server("join");
    await expect
      .poll(async () => Object.values((await ui.events()).at(-1)?.payload ?? {}).flat())
      .toEqual(expect.arrayContaining(["xy", "z"]));
  });
}

test("a submit waits for the tick that waits for its code", async ({ ui, slow }) => {
  await slow.show([["switch", "form"]]);
  await ui.patch(() => {
    server.get("form").setAttribute("phx-submit", "save");
    server.get("form").insertAdjacentHTML("beforeend", "<button>Send</button>");
  });
  const box = ui.role("switch").first();
  const [name, wasOn] = [await box.getAttribute("name"), await box.isChecked()];
  await box.click();
  await ui.click("Send");
  slow.arrive();
  await expect.poll(() => ui.received("save")).toMatchObject([{ [name]: String(!wasOn) }]);
});

test("a page with no LiveView opens at its error once the code is there", async ({ ui, slow }) => {
  await slow.show([]);
  await ui.page.goto("/assets/test.html");
  await ui.page.evaluate(async () => {
    document.body.innerHTML = `<form>${await server.example("collapsible", "basic")}</form>`;
    document.querySelector("input").ariaInvalid = "true";
    const script = { type: "module", src: "/assets/lazy/stdin.js" };
    document.head.append(Object.assign(document.createElement("script"), script));
  });
  await expect.poll(() => slow.requested).toContain("collapsible");
  slow.arrive();
  await expect(ui.role("textbox")).toBeFocused();
});

// Firefox remembers a failed import until the page is loaded again.
test.skipIf(isFirefox)(
  "a script that fails is tried again, by itself and at the next use",
  async ({ ui, slow }) => {
    slow.fails = true;
    await slow.show([["dialog", "basic"]]);
    slow.arrive();
    await expect.poll(() => ui.errors.join()).toMatch(/"dialog" could not be loaded/);
    expect(slow.requested.filter((name) => name === "dialog").length).toBe(3);

    slow.fails = false;
    await ui.get("[data-part=trigger]").click();
    await expect(ui.role("dialog")).toBeVisible();
    ui.errors.length = 0;
  },
);

test.skipIf(isFirefox)(
  "a script that failed loads when the network is back",
  async ({ ui, slow }) => {
    slow.fails = true;
    await slow.show([["timer", "stopwatch"]]);
    slow.arrive();
    await expect.poll(() => ui.errors.join()).toMatch(/"timer" could not be loaded/);

    slow.fails = false;
    await ui.page.evaluate(() => dispatchEvent(new Event("online")));
    await expect(ui.get("[data-component=timer]")).toHaveAttribute("data-scope");
    ui.errors.length = 0;
  },
);

test("the app's component stays, when another's script brings the library's", async ({
  ui,
  slow,
}) => {
  await slow.show([]);
  slow.arrive();
  await ui.patch(async () => {
    const create = ({ el }) => ({ refresh: () => el.setAttribute("data-mine", ""), destroy() {} });
    register("menu", { create });
    server.view.innerHTML = await server.example("dropdown-menu", "basic");
  });
  await ui.get("[data-part=trigger]").first().click();
  await expect(ui.role("menu").first()).toBeVisible();
  await ui.patch(() => {
    server.view.innerHTML += `<p id="b" phx-hook="SaladUI" data-component="menu"></p>`;
  });
  await expect(ui.get("#b[data-mine]")).toBeAttached();
});
