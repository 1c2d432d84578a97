import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

contract("dialog", {
  basic: [
    (ui) => ui.click("Edit profile"),
    (ui) => ui.type("Ada"),
    (ui) => ui.press("Tab"),
    (ui) => ui.type("Writes programs"),
    (ui) => ui.press("ArrowLeft", "ArrowLeft", "Shift+ArrowLeft"),
  ],
  confirm: [(ui) => ui.click("Write a reply"), (ui) => ui.press("Escape"), (ui) => ui.press("Tab")],
  scrolling: [
    (ui) => ui.click("Read the terms"),
    (ui) => ui.role("dialog").evaluate((el) => el.scrollTo(0, 200)),
  ],
});

async function openProfile(ui: Ui, options?: object) {
  await ui.example("dialog", "basic", options);
  await ui.click("Edit profile");
  await expect(ui.role("textbox", "Name")).toBeFocused();
  await ui.rest();
}

test("a dialog opens by key, traps the focus, and returns it on Escape", async ({ ui }) => {
  await ui.example("dialog", "basic");
  await ui.press("Tab", "Enter");
  await expect(ui.role("dialog", "Edit profile")).toHaveAccessibleDescription(/Others see/);
  await expect(ui.role("textbox", "Name")).toBeFocused();
  await ui.press("Shift+Tab");
  await expect(ui.button("Close")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.button("Edit profile")).toBeFocused();
  const ids = { componentId: "profile-dialog", component: "dialog" };
  expect(await ui.events()).toEqual([
    { event: "opened", payload: { open: true, ...ids } },
    { event: "closed", payload: { open: false, ...ids } },
  ]);
});

test("a trigger is one tab stop with the ARIA state, whether it wraps a button or text", async ({
  ui,
}) => {
  for (const [example, name] of [
    ["basic", "Edit profile"],
    ["non_modal", "Show the shortcuts"],
  ]) {
    await ui.example("dialog", example);
    await expect(ui.role("button")).toHaveCount(1);
    await expect(ui.button(name)).toHaveAttribute("aria-expanded", "false");
    await ui.press("Tab", "Space");
    await expect(ui.get("[aria-haspopup=dialog]")).toHaveAttribute("aria-expanded", "true");
  }
});

test("a click outside closes a dialog, unless that is switched off", async ({ ui }) => {
  await openProfile(ui, { "close-on-outside-click": false, "close-on-escape": false });
  await ui.page.mouse.click(5, 600);
  await ui.press("Escape");
  await ui.rest();
  await expect(ui.role("dialog")).toBeVisible();
  await ui.setOptions("profile-dialog", { "close-on-outside-click": true });
  await ui.page.mouse.click(5, 600);
  await expect(ui.role("dialog")).toBeHidden();
});

test("a close button runs the caller's phx-click too, and submits nothing", async ({ ui }) => {
  await openProfile(ui);
  await ui.patch(() =>
    server.get(".salad-dialog-close button").setAttribute("phx-click", "cancel"),
  );
  await ui.click("Cancel");
  await expect(ui.role("dialog")).toBeHidden();
  expect((await ui.events()).map(({ event }) => event).sort()).toEqual([
    "cancel",
    "closed",
    "opened",
  ]);
});

test("the focus returns to the button that sent the command", async ({ ui }) => {
  await ui.example("dialog", "commands");
  await ui.click("From the browser");
  await expect(ui.button("Understood")).toBeFocused();
  await ui.press("Enter");
  await expect(ui.button("From the browser")).toBeFocused();
});

test("the focus goes to a neighbour if the opener is gone, or where final-focus says", async ({
  ui,
}) => {
  await ui.example("dialog", "commands");
  await ui.click("From the browser");
  await expect(ui.button("Understood")).toBeFocused();
  await ui.patch(() => server.get("button").remove());
  await ui.press("Escape");
  await expect(ui.button("From the server")).toBeFocused();

  await ui.example("dialog", "commands", { "final-focus": "[phx-click=show_notice]" });
  await ui.click("From the browser");
  await ui.click("Understood");
  await expect(ui.button("From the server")).toBeFocused();
});

test("a close can be confirmed first, in a nested dialog", async ({ ui }) => {
  await ui.example("dialog", "confirm");
  await ui.click("Write a reply");
  await ui.click("Close");
  await expect(ui.button("Keep writing")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.role("alertdialog")).toBeHidden();
  await expect(ui.button("Close")).toBeFocused();
  await ui.press("Escape");
  await ui.click("Discard");
  await expect(ui.get(":popover-open")).toHaveCount(0);
  await expect(ui.button("Write a reply")).toBeFocused();
});

test("a non-modal dialog leaves the page usable, and returns the focus", async ({ ui }) => {
  await ui.example("dialog", "non_modal");
  await ui.click("Show the shortcuts");
  await expect(ui.button("Close")).toBeFocused();
  await ui.page.mouse.click(5, 600);
  await ui.rest();
  await expect(ui.role("dialog")).toBeVisible();
  expect(await ui.page.evaluate(() => leaks().page.join())).not.toContain("overflow");
  await ui.click("Close");
  await expect(ui.button("Show the shortcuts")).toBeFocused();
});

test("content that arrives after opening is linked, and can be dropped after the exit", async ({
  ui,
}) => {
  await ui.animateAt(1);
  await ui.example("dialog", "lazy");
  await ui.click("Today's report");
  await expect(ui.role("dialog")).not.toHaveAttribute("aria-describedby");
  await ui.patch(() =>
    server.get("h2").insertAdjacentHTML("afterend", '<p data-part="description">12 orders</p>'),
  );
  await expect(ui.role("dialog")).toHaveAccessibleDescription("12 orders");
  await ui.press("Escape");
  await expect.poll(() => ui.received("drop_report")).toHaveLength(1);
  await expect(ui.get("[data-part=content]")).toBeHidden();
});

test("a dialog whose whole content arrives after opening still traps and closes", async ({
  ui,
}) => {
  await ui.example("dialog", "basic");
  await ui.patch(() => {
    window.content = server.get("[data-part=positioner]");
    content.remove();
  });
  await ui.click("Edit profile");
  await ui.patch(() => server.get("#profile-dialog").append(content));
  await expect(ui.role("textbox", "Name")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.button("Edit profile")).toBeFocused();
});

test("what a patch adds behind a modal is hidden from screen readers until it closes", async ({
  ui,
}) => {
  await openProfile(ui);
  await ui.patch(() => server.view.insertAdjacentHTML("beforeend", "<button>Late</button>"));
  await expect(ui.button("Late")).toHaveCount(0);
  await ui.press("Escape");
  await expect(ui.button("Late")).toBeVisible();
});

test("a dialog escapes a clipped and transformed container", async ({ ui }) => {
  await ui.example("dialog", "basic");
  await ui.get("body").evaluate((el) => {
    el.style.cssText = "height:140px;overflow:hidden;transform:scale(1);contain:paint";
  });
  await ui.click("Edit profile");
  await ui.click("Save");
  await expect.poll(() => ui.received("save")).toHaveLength(1);
});

test("a change of `modal` applies while the dialog is open", async ({ ui }) => {
  await openProfile(ui);
  await ui.press("Tab");
  await ui.setOptions("profile-dialog", { modal: false });
  await expect(ui.button("Edit profile")).toBeVisible();
  await ui.rest();
  await expect(ui.role("textbox", "Bio")).toBeFocused();
});

test("each of several triggers tells its value", async ({ ui }) => {
  await ui.mount(`
    <div id="d" phx-hook="SaladUI" data-component="dialog" data-event-mappings='{"trigger-value-changed":"row"}'>
      <button data-part="trigger" data-value="a b">One</button>
      <button data-part="trigger" data-value="c">Two</button>
      <div data-part="positioner"><div data-part="content" aria-label="Row">Hi</div></div>
    </div>`);
  await ui.click("Two");
  await expect.poll(() => ui.received("row")).toMatchObject([{ value: "c" }]);
});
