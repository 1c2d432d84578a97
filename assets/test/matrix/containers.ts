// The containers of the gallery's page "Inside each other", with another example in them.
import type { Ui } from "../support/ui";

/** These have to be opened, and close on an Escape that nothing inside them wants. */
export const OVERLAYS = ["dialog", "sheet", "drawer", "popover", "menu"];

export const CONTAINERS = [
  ...OVERLAYS,
  ...["tabs", "steps", "table", "sortable", "resizable", "carousel"],
];

/** An example is as wide in every container as it is alone, so that a drag means the same. */
const LAYOUT = `
  [data-example] { box-sizing: border-box; width: 700px; max-width: none; margin: 0; padding: 12px }
  [data-container] { display: block }
  [data-container] [data-part=content]:has([data-example]) { width: auto; max-width: 900px }`;

/** A load costs more than most runs, so each run is patched into a page that this has prepared. */
export async function prepare(ui: Ui) {
  await ui.mount("");
  await ui.page.evaluate((layout) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(layout);
    document.adoptedStyleSheets.push(sheet);
  }, LAYOUT);
}

/** Shows a journey's example alone or in a container, with the focus just before it. */
export async function mountIn(ui: Ui, container: string | undefined, journey, byKey: boolean) {
  await ui.page.mouse.move(0, 0);
  await ui.patch(() => server.view.replaceChildren());
  await ui.rest();
  await ui.patch(
    async ([container, page, id]) => {
      localStorage.clear();
      server.events.length = 0;
      server.view.innerHTML = container
        ? (await server.example("nesting", container)).replace("data-example", "data-container")
        : "<div data-inner></div>";
      server.get("[data-inner]").innerHTML = `
        <span id="before" tabindex="-1"></span>
        ${await server.example(page, id)}
        <span id="after" tabindex="0"></span>`;
    },
    [container, journey.page, journey.example],
  );

  if (OVERLAYS.includes(container)) {
    const trigger = ui.page.locator("[data-container] > * > [data-part=trigger] button");
    await (byKey ? trigger.press("Enter") : trigger.click());
    await ui.page.mouse.move(0, 0);
    await ui.rest();
  }
  // After a key, a step that moves the focus shows it, whatever opened the container.
  await ui.page.locator("#before").press("Shift");
  await ui.rest();
}

/** What is open, chosen and moved in the container itself, and where that leaves the example. */
export const stateOfContainer = (ui: Ui) =>
  ui.page.evaluate(() => {
    const own = "[data-container] [data-part]:not([data-inner] *)";
    const parts = [...document.querySelectorAll(own)].map((el) => {
      const { part, value, state } = el.dataset;
      const facts = [el.hidden, el.checked, el.ariaSelected, el.ariaCurrent, el.ariaValueNow];
      return [part, value, state, ...facts, el.scrollLeft, el.style.transform].join();
    });
    const { x, width } = document.querySelector("[data-example]").getBoundingClientRect();
    return [...parts, `the example is at ${Math.round(x)}, and ${Math.round(width)} wide`];
  });
