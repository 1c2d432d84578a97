// An app's copies keep rendering a release's markup, so today's script and styles must serve it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, test } from "vitest";
import { assetsDir } from "../../../scripts/gallery.js";
import { root } from "../../../scripts/shell.js";
import { isInSample } from "../support/sample";
import { expect, Ui } from "../support/ui";
import { type Interaction, interactionsOf } from "./interactions";
import { latest, releases } from "./releases";

for (const { name, dir } of releases) {
  const interactions = await interactionsOf(dir);
  const share = name === latest.name ? 1 / 6 : 1 / 12;
  const exported = (file: string) => readFileSync(join(dir, "gallery/export", file), "utf8");

  describe(`the pages of ${name}`, () => {
    let released: Ui;
    let today: Ui;

    beforeAll(async () => {
      await Promise.all([bundle(dir, dir, name), bundle(dir, root, "today")]);
      [released, today] = await Promise.all([Ui.open(), Ui.open()]);
    }, 90_000);

    afterAll(() => Promise.all([released.close(), today.close()]));

    test("have steps to take", () => expect(interactions.length).toBeGreaterThan(40));

    test("start every component with no error", async () => {
      for (const file of readdirSync(join(dir, "gallery/export"))) {
        if (!exported(file).includes('phx-hook="SaladUI"')) continue;
        await show(
          today,
          exported(file),
          "[data-example], body > :not(header, .gallery-page)",
          "today",
        );
        await today.page.evaluate(() => {
          for (const root of document.querySelectorAll("[data-sleep]")) {
            root.dispatchEvent(new PointerEvent("pointerover"));
          }
        });
        await today.rest();
        expect(today.errors.splice(0), file).toEqual([]);
      }
    });

    for (const interaction of interactions) {
      const { page, example, ignore } = interaction;

      test.runIf(page === "whole-form" || isInSample(`${name} ${page} ${example}`, share))(
        `${page}, ${example}: ends as it did under its own script`,
        async () => {
          const html = exported(`${page}.html`);
          await Promise.all([
            perform(released, html, interaction, name),
            perform(today, html, interaction, "today"),
          ]);
          await expect(async () => {
            expect(await outcome(today, ignore)).toEqual(await outcome(released, ignore));
          }).toPass({ timeout: 15_000 });
          expect(today.errors.splice(0)).toEqual([]);
        },
      );
    }
  });
}

/** The script and stylesheet of the release's gallery, on the built library in `library`. */
async function bundle(dir: string, library: string, name: string) {
  const own = readdirSync(join(dir, "gallery/assets")).map((file) => `./gallery/assets/${file}`);
  const shipped = ["js/all.js", "js/components/chart.js", "css/all.css"];
  const files = [...shipped.map((file) => join(library, "priv/static", file)), ...own];

  for (const [loader, keyword, pattern] of [
    ["js", "import", /\.[jt]s$/],
    ["css", "@import", /\.css$/],
  ] as const) {
    const lines = files
      .filter((it) => pattern.test(it))
      .map((it) => `${keyword} ${JSON.stringify(it)};`);
    await build({
      stdin: { contents: lines.join("\n"), loader, resolveDir: dir },
      alias: { salad_ui: join(library, "priv/static/js/index.js") },
      define: { "process.env.NODE_ENV": '"production"' },
      tsconfigRaw: {},
      bundle: true,
      minify: true,
      outfile: join(assetsDir, `${name}.${loader}`),
      logLevel: "error",
    });
  }
}

/** Puts a part of an exported page in a LiveView, under the script and stylesheet of that name. */
async function show(ui: Ui, html: string, selector: string, assets: string) {
  await ui.page.mouse.move(0, 0);
  await ui.page.goto("/assets/test.html");
  await ui.page.evaluate(
    async ([html, selector, assets]) => {
      const sheet = document.querySelector("link[rel=stylesheet]");
      await new Promise((onload) => Object.assign(sheet, { onload, href: `${assets}.css?again` }));
      const page = new DOMParser().parseFromString(html, "text/html");
      for (const el of page.querySelectorAll("[phx-update=stream]"))
        el.removeAttribute("phx-update");
      const markup = [...page.querySelectorAll(selector)].map((el) => el.outerHTML).join("");
      await server.start(markup, { src: `${assets}.js` });
    },
    [html, selector, assets],
  );
}

async function perform(ui: Ui, html: string, { example, steps }: Interaction, assets: string) {
  await show(ui, html, `[data-example="${example}"]`, assets);
  for (const step of steps) {
    await step(ui);
    await ui.rest();
  }
}

/** What the user sees, what the forms would submit, and what the server has heard. */
function outcome(ui: Ui, ignore = ":not(*)") {
  return ui.page.evaluate((ignore) => {
    const seen = [...document.querySelectorAll("main *")].filter(
      (el) => el.checkVisibility() && !el.matches("[hidden]") && !el.closest(ignore),
    );
    const texts = (el) => [...el.childNodes].map((node) => node.data?.trim() ?? "").join("");
    const isOn = "[aria-checked=true], [aria-pressed=true], [aria-selected=true], :checked";
    const label = (el) =>
      `${el.localName} ${el.dataset.part} ${el.closest("[data-value]")?.dataset.value}`;
    return {
      text: seen.map(texts).filter(Boolean),
      typed: seen.filter((el) => el.matches("input:read-write, textarea")).map((el) => el.value),
      on: seen.filter((el) => el.matches(isOn)).map(label),
      focus: label(document.activeElement),
      forms: [...document.forms].map((form) => String(new URLSearchParams(new FormData(form)))),
      events: server.events.map(({ event, target, isForm, payload }) =>
        isForm ? { event, target, payload } : { event, value: payload.value },
      ),
    };
  }, ignore);
}
