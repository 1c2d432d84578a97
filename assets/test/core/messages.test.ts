import { expect, test } from "../support/ui";

const dialog = (attrs = "", id = "d", inner = "<button>Inside</button>") => `
  <div id="${id}" phx-hook="SaladUI" data-component="dialog" ${attrs}>
    <button data-part="trigger">Open ${id}</button>
    <div data-part="positioner"><div data-part="content" aria-label="${id}">${inner}</div></div>
  </div>`;

const mapped = (mappings: object) => `data-event-mappings='${JSON.stringify(mappings)}'`;
const ids = { componentId: "d", component: "dialog" };

const dispatch = (to: string, command: string) => [
  "dispatch",
  { event: "salad_ui:command", to, detail: { command, params: {} } },
];
const sender = (...ops) => `<button phx-click='${JSON.stringify(ops)}'>Send</button>`;

test("nothing is pushed unless it is mapped", async ({ ui }) => {
  await ui.mount(dialog(mapped({ close: "gone" })));
  await ui.click("Open d");
  await ui.press("Escape");
  await expect
    .poll(() => ui.events())
    .toEqual([{ event: "gone", payload: { open: false, ...ids } }]);
});

test("a JS handler runs on the root, and its push gets the typed payload", async ({ ui }) => {
  const ops = [
    ["add_class", { names: ["seen"] }],
    ["push", { event: "hi", value: { row: 1 } }],
  ];
  await ui.mount(dialog(mapped({ opened: ops })));
  await ui.click("Open d");
  await expect(ui.get("#d.seen")).toHaveCount(1);
  expect(await ui.received("hi")).toEqual([{ open: true, row: 1, ...ids }]);
});

test("an event goes to phx-target, or else to the owning LiveComponent", async ({ ui }) => {
  const events = mapped({ opened: "hi" });
  await ui.mount(`
    <div data-cid="1">${dialog(events)}${dialog(`${events} phx-target="2"`, "e")}</div>
    <div data-cid="2"></div>`);
  await ui.command("d", "open");
  await ui.command("e", "open");
  await expect.poll(() => ui.events()).toMatchObject([{ cid: 1 }, { cid: 2 }]);
});

test("content keeps updating while an event awaits its reply", async ({ ui }) => {
  await ui.mount(dialog(mapped({ opened: "hi" })));
  await ui.server("hold");
  await ui.click("Open d");
  await ui.patch(() => {
    server.get("[data-part=content] button").textContent = "New";
  });
  await expect(ui.button("New")).toBeVisible();
});

test("a component works, and throws nothing, while the socket is down", async ({ ui }) => {
  await ui.mount(dialog(mapped({ opened: "hi" })));
  await ui.server("disconnect");
  await ui.click("Open d");
  await ui.server("reconnect");
  await expect(ui.role("dialog")).toBeVisible();
});

test("data-listeners pushes Zag's details, and can tell the window too", async ({ ui }) => {
  await ui.mount(
    dialog(`data-listeners='["open"]'`) +
      dialog(`data-listeners='[["on_open_change","client","server"]]'`, "e"),
  );
  await ui.page.evaluate(() => {
    window.heard = [];
    addEventListener("dialog:on-open-change", ({ detail }) => heard.push(detail.componentId));
  });
  await ui.command("d", "open");
  await ui.command("e", "open");
  await expect
    .poll(() => ui.received("dialog:on-open-change"))
    .toMatchObject([{ open: true, ...ids }, { componentId: "e" }]);
  expect(await ui.page.evaluate(() => heard)).toEqual(["e"]);
});

test("a command reaches only the nearest component", async ({ ui }) => {
  await ui.mount(dialog("", "d", dialog("", "e", '<button data-action="close">Done</button>')));
  await ui.click("Open d");
  await ui.click("Open e");
  await ui.click("Done");
  await expect(ui.role("dialog", "e")).toBeHidden();
  await expect(ui.role("dialog", "d")).toBeVisible();
});

test("a chain runs in order: close one dialog, open another, focus a button in it", async ({
  ui,
}) => {
  const chain = sender(dispatch("#d", "close"), dispatch("#e", "open"), dispatch("#no", "focus"));
  await ui.mount(
    dialog("", "d", chain) + dialog("", "e", '<button>Yes</button><button id="no">No</button>'),
  );
  await ui.click("Open d");
  await ui.click("Send");
  await ui.rest();
  await expect(ui.role("dialog")).toHaveAccessibleName("e");
  await expect(ui.button("No")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.button("Open d")).toBeFocused();
});

test("a dialog that opens over another survives the closing of the first", async ({ ui }) => {
  await ui.mount(dialog("", "d", sender(dispatch("#e", "open"))) + dialog("", "e"));
  await ui.click("Open d");
  await ui.click("Send");
  await expect(ui.role("dialog", "e")).toBeVisible();
  await ui.command("d", "close");
  await ui.rest();
  await expect(ui.role("dialog", "e")).toBeVisible();
});

test("opening and closing in one chain ends closed", async ({ ui }) => {
  await ui.mount(
    dialog(mapped({ open: "a", close: "b" })) +
      sender(dispatch("#d", "open"), dispatch("#d", "toggle")),
  );
  await ui.click("Send");
  await expect.poll(() => ui.events()).toMatchObject([{ event: "a" }, { event: "b" }]);
  await expect(ui.role("dialog")).toBeHidden();
});

test("a command on the document names its target by id", async ({ ui }) => {
  await ui.mount(dialog());
  await ui.page.evaluate(() => {
    const detail = { command: "open", target: "d" };
    document.dispatchEvent(new CustomEvent("salad_ui:command", { detail }));
  });
  await expect(ui.role("dialog")).toBeVisible();
});

test("a command arrives with the reply that renders its target, in a locked form too", async ({
  ui,
}) => {
  await ui.mount(
    `${dialog("", "first")}<form id="f" phx-change="x"><input id="q" name="q"></form>`,
  );
  await ui.server("hold");
  await ui.get("#q").fill("a");
  await ui.page.evaluate((html) => {
    server.get("#f").insertAdjacentHTML("beforeend", html);
    server.patch({ commands: [{ target: "d", command: "open" }] });
  }, dialog());
  await ui.server("release");
  await expect(ui.role("dialog", "d")).toBeVisible();
});

test("an unknown command or target is named, and later commands work", async ({ ui }) => {
  await ui.mount(dialog());
  await ui.command("d", "explode");
  await ui.expectError(/#d: dialog has no command "explode"/);
  await ui.command("nobody", "open");
  await ui.expectError(/#nobody, but the page has no such id/);
  await ui.command("d", "open");
  await expect(ui.role("dialog")).toBeVisible();
});

test("a handler that throws is named, and the component goes on", async ({ ui }) => {
  await ui.mount(dialog(mapped({ opened: [["exec", { attr: "missing" }]] })));
  await ui.click("Open d");
  await expect(ui.role("dialog")).toBeVisible();
  await ui.expectError(/#d: the handler .* failed: expected missing/);
});

test("a lazy component loads on first use, and commands wait for it", async ({ ui }) => {
  await ui.mount(dialog().replace('"dialog"', '"lazy-dialog"'));
  await ui.command("d", "open");
  await ui.page.evaluate(() => finishLoading());
  await expect(ui.role("dialog")).toBeVisible();
});

test("a command for a component that leaves before it runs is no error", async ({ ui }) => {
  await ui.example("dialog", "basic");
  await ui.page.evaluate(() => {
    const root = document.getElementById("profile-dialog");
    root.dispatchEvent(new CustomEvent("salad_ui:command", { detail: { command: "open" } }));
    liveSocket.main.destroyHook(liveSocket.main.getHook(root));
  });
  await ui.rest();
  await expect(ui.role("dialog")).toBeHidden();
  expect(ui.errors).toEqual([]);
});
