// Each component's contract clicks in an iframe. These are the cases beyond that.
import { DISMISSABLE } from "./support/popups";
import { expect, test, type Ui } from "./support/ui";

const KINDS = { "of the same origin": "", "in a sandbox": "sandbox" };

/** Adds an iframe with a text field. It is there before any popup opens, so Zag may listen in it. */
const addFrame = (ui: Ui, selector: string, id: string, attrs: string) =>
  ui.patch(
    ([selector, html]) => server.get(selector).insertAdjacentHTML("beforeend", html),
    [selector, `<iframe id="${id}" ${attrs} height="50" width="200" srcdoc="<input>"></iframe>`],
  );

const fieldIn = (ui: Ui, id: string) => ui.page.frameLocator(`#${id}`).locator("input");

test.for(Object.entries(KINDS))(
  "a click in an iframe %s closes a popover and its list once, and keeps the focus",
  async ([, attrs], { ui }) => {
    await ui.example("popover", "basic");
    await ui.patch(async () => {
      const { content } = Object.assign(document.createElement("template"), {
        innerHTML: await server.example("select", "form"),
      });
      server.get("[data-part=content]").append(content.querySelector("[data-component=select]"));
    });
    await ui.mapEvents(await ui.get("[data-component=popover]").getAttribute("id"), "closed");
    await addFrame(ui, "[data-part=content]", "inner", attrs);
    await addFrame(ui, "[data-example]", "outer", attrs);

    await ui.click("Dimensions");
    await ui.role("combobox").click();
    await expect(ui.get(DISMISSABLE)).toHaveCount(2);
    await ui.rest();
    await fieldIn(ui, "outer").click();
    await expect(ui.get(DISMISSABLE)).toHaveCount(0);
    await ui.rest();
    await ui.type("a");
    await expect(fieldIn(ui, "outer")).toHaveValue("a");
    expect(await ui.received("closed")).toHaveLength(1);

    await ui.click("Dimensions");
    await ui.rest();
    await fieldIn(ui, "inner").click();
    await ui.rest();
    await ui.type("b");
    await expect(fieldIn(ui, "inner")).toHaveValue("b");
    await expect(ui.get(DISMISSABLE)).toHaveCount(1);
  },
);

test("a list stays open while the window loses the focus to another", async ({ ui }) => {
  await ui.example("select", "form");
  await addFrame(ui, "[data-example]", "outer", "");
  await ui.role("combobox").first().click();
  await ui.rest();
  // Playwright keeps every page focused.
  await ui.page.evaluate(() => window.dispatchEvent(new Event("blur")));
  await ui.rest();
  await expect(ui.get(DISMISSABLE)).toHaveCount(1);
});
