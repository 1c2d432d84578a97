// The app's own elements and bindings, in and around components. The contract suite has the rest.
import { expect, test, type Ui } from "../support/ui";

const json = (data: object) => `'${JSON.stringify(data)}'`;

const dialog = (content: string, options = {}) => `
  <div id="d" class="salad-dialog-root" phx-hook="SaladUI" data-component="dialog" data-sleep
       data-options=${json(options)} data-event-mappings=${json({ opened: "opened" })}>
    <button data-part="trigger">Open</button>
    <div class="salad-dialog-positioner" data-part="positioner" hidden>
      <div class="salad-dialog-content" data-part="content" aria-label="Edit">${content}</div>
    </div>
  </div>`;

const names = (ui: Ui) => expect.poll(async () => (await ui.events()).map(({ event }) => event));

async function open(ui: Ui, html: string, settings?: object) {
  await ui.mount(html, settings);
  await ui.page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(".corner { position: fixed; top: 8px; right: 8px; z-index: 50 }");
    document.adoptedStyleSheets.push(sheet);
  });
  await ui.click("Open");
  await expect(ui.role("dialog")).toBeVisible();
  await ui.rest();
}

test("text and clicks from before the join reach the server after it, in order", async ({ ui }) => {
  const content = `<form id="f" phx-change="change"><input id="a" name="a" aria-label="A"></form>
    <button phx-click="done" phx-value-id="7">Done</button>`;
  await open(ui, dialog(content), { joins: false });
  await ui.type("Ada");
  await ui.click("Done");
  await ui.server("join");
  await names(ui).toEqual(["opened", "change", "done"]);
  expect(await ui.received("done")).toMatchObject([{ id: "7" }]);
  await expect(ui.role("textbox", "A")).toHaveValue("Ada");
  await expect(ui.button("Done")).toBeFocused();
});

test("a notice that a script shows is above a modal, and goes back down after it", async ({
  ui,
}) => {
  const notice = `<div id="lost" role="alert" class="corner" hidden><button phx-click="retry">Retry</button></div>`;
  await open(ui, `<div aria-live="polite">${notice}</div>${dialog("<button>Inside</button>")}`);
  await ui.page.evaluate(() =>
    liveSocket.js().removeAttribute(document.getElementById("lost"), "hidden"),
  );
  const { x, y } = await ui.role("alert").boundingBox();
  await ui.patch();
  await ui.click("Retry");
  await names(ui).toEqual(["opened", "retry"]);
  await expect(ui.role("dialog")).toBeVisible();

  await ui.press("Escape");
  await expect(ui.get(":popover-open")).toHaveCount(0);
  expect(await ui.role("alert").boundingBox()).toMatchObject({ x, y });
});

test("what `above` selects is usable over a dialog, even if it comes later", async ({ ui }) => {
  await open(ui, dialog("<input aria-label='Street'>", { above: ".suggestions" }));
  await ui.page.evaluate(() =>
    document.body.insertAdjacentHTML(
      "beforeend",
      '<div class="suggestions corner"><button>Main St</button></div>',
    ),
  );
  await ui.click("Main St");
  await ui.rest();
  await expect(ui.button("Main St")).toBeFocused();
  await expect(ui.role("dialog")).toBeVisible();
});

test("a modal hides no status, no output, and nothing that it controls", async ({ ui }) => {
  const beside = `<p role="status">Saved</p><div><output>3</output></div><ul id="hints"></ul><p>Page</p>`;
  await open(ui, dialog('<input aria-label="City" aria-controls="hints">') + beside);
  await expect(ui.get("main > [aria-hidden=true]")).toHaveText(["Page"]);
});

test("a click outside a dialog does not reach the row around it", async ({ ui }) => {
  await open(ui, `<div phx-click="row">${dialog("<button>Inside</button>")}</div>`);
  await ui.patch(() => server.get("[phx-click=row]").setAttribute("data-confirm", "Open the row?"));
  const before = await ui.events();
  const asked = await ui.confirming(true, async () => {
    await ui.click("Inside");
    await ui.page.mouse.click(5, 600, { delay: 50 });
    await expect(ui.role("dialog")).toBeHidden();
  });
  expect([asked, await ui.events()]).toEqual([[], before]);
});

test("a granted data-confirm is asked once", async ({ ui }) => {
  await open(ui, dialog('<button phx-click="purge" data-confirm="Sure?">Purge</button>'));
  expect(await ui.confirming(true, () => ui.click("Purge"))).toEqual(["Sure?"]);
  expect(await ui.confirming(true, () => ui.press("Enter"))).toEqual(["Sure?"]);
  await names(ui).toEqual(["opened", "purge", "purge"]);
});

test("an arrow key that would select a tab asks that tab's data-confirm", async ({ ui }) => {
  await ui.example("tabs", "basic");
  await ui.patch(() =>
    server.get("[data-value='billing plan']").setAttribute("data-confirm", "Leave?"),
  );
  expect(await ui.confirming(false, () => ui.press("Tab", "ArrowRight"))).toEqual(["Leave?"]);
  await expect(ui.role("tabpanel", "Account")).toBeVisible();
  expect(await ui.events()).toEqual([]);
});

test("an item's commands run on that item", async ({ ui }) => {
  const hides = json({ "item-selected": [["set_attr", { attr: ["title", "done"] }]] });
  await ui.mount(`<div id="m" phx-hook="SaladUI" data-component="menu" data-options=${json({ inline: true })}>
    <div data-part="content"><div data-part="item" data-event-mappings=${hides}>One</div></div></div>`);
  await ui.role("menuitem").click();
  await expect(ui.get("[title=done]")).toHaveRole("menuitem");
});

test("a part that the server swaps for another element is just what the server sent", async ({
  ui,
}) => {
  await ui.mount(`<div id="c" phx-hook="SaladUI" data-component="collapsible">
    <button data-part="trigger">More</button><div data-part="content" hidden>Text</div></div>`);
  await ui.patch(() => {
    server.get("[data-part=content]").outerHTML = '<div class="note">Note</div>';
  });
  await ui.patch();
  expect(await ui.get(".note").evaluate((el) => el.outerHTML)).toBe('<div class="note">Note</div>');
});

test("a reply that is lost leaves nothing behind, and no command waiting", async ({ ui }) => {
  await ui.mount(dialog("Text"));
  await ui.page.evaluate(() => Object.assign(server, { release() {} }).hold());
  await ui.click("Open");
  await expect(ui.get("head > meta[data-phx-ref-src]")).toHaveCount(1);
  await ui.server("reconnect");
  await expect(ui.get("head > meta[data-phx-ref-src]")).toHaveCount(0);
  await ui.command("nowhere", "open");
  await ui.expectError(/#nowhere, but the page has no such id/);
});

const portal = (inner: string) =>
  `<template id="portal" data-phx-portal="body"><div id="moved">${inner}</div></template>`;

test("a component in a portal works, and outlasts a reconnect with its form", async ({ ui }) => {
  await open(ui, portal(dialog('<form id="f" phx-change="change"><input name="a"></form>')));
  await ui.type("Ada");
  await names(ui).toContain("change");
  await ui.server("reconnect");
  await expect(ui.role("dialog").getByRole("textbox")).toBeFocused();
});

test("what a portal inside a dialog renders is usable above it", async ({ ui }) => {
  await open(ui, dialog(portal('<button class="corner" phx-click="help">Help</button>')));
  await ui.click("Help");
  await names(ui).toEqual(["opened", "help"]);
  await ui.rest();
  await expect(ui.role("dialog")).toBeVisible();
});

test("parts that a portal takes out of their root are reported", async ({ ui }) => {
  await ui.mount(`<div id="c" phx-hook="SaladUI" data-component="collapsible">
    <button data-part="trigger">More</button>${portal('<div data-part="content">Text</div>')}</div>`);
  await ui.expectError(/#c: a <.portal> has moved parts out of it/);
});

test("a push from a sticky LiveView during a rejoin costs a form no node", async ({ ui }) => {
  await ui.example("select", "form");
  await ui.role("combobox").first().click();
  await ui.role("option").last().click();
  await expect(ui.role("combobox").first()).toBeFocused();
  const trigger = await ui.role("combobox").first().elementHandle();
  await ui.server("disconnect");
  await ui.page.evaluate(() => {
    const detail = { lockElements: [document.head], loadingComplete: Promise.resolve() };
    document.head.dispatchEvent(new CustomEvent("phx:push", { detail, bubbles: true }));
  });
  await ui.server("reconnect");
  expect(await trigger.evaluate((el) => el === document.activeElement)).toBe(true);
});

test("an `above` that is no selector is reported, and the dialog works", async ({ ui }) => {
  await open(ui, dialog("<button>Inside</button>", { above: "..." }));
  await ui.patch();
  await expect(ui.button("Inside")).toBeFocused();
  await ui.expectError(/#d: the selector in `above` failed/);
});
