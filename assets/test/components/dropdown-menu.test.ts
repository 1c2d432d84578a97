import { isChromium } from "../support/browser";
import { contract } from "../support/contract";
import { expect, test, Ui } from "../support/ui";

contract("dropdown-menu", {
  basic: [
    (ui) => ui.button("Account").press("Enter"),
    (ui) => ui.press("ArrowDown", "ArrowDown"),
    (ui) => ui.press("ArrowRight"),
  ],
});

const highlighted = (ui: Ui) => ui.get("[data-highlighted]").last();

async function openByKey(ui: Ui) {
  await ui.button("Account").press("Enter");
  await expect(ui.role("menu", "Account")).toBeFocused();
}

test("an item's phx-click fires once by mouse, key or touch, and never if it is disabled", async () => {
  const ui = await Ui.open({ hasTouch: isChromium });
  await ui.example("dropdown-menu", "basic");
  const profile = ui.role("menuitem", /Profile/);
  const ways = [() => ui.press("Enter"), () => profile.click()];
  if (isChromium) ways.push(() => profile.tap());
  for (const [index, choose] of ways.entries()) {
    await openByKey(ui);
    await ui.role("menuitem", "Billing").dispatchEvent("click");
    await choose();
    await expect(ui.role("menu")).toBeHidden();
    await expect(ui.button("Account")).toBeFocused();
    expect(await ui.received("profile")).toHaveLength(index + 1);
  }
  expect(await ui.received("billing")).toEqual([]);
  await ui.close();
});

test("a submenu opens by key or hover, and Escape closes one level", async ({ ui }) => {
  await ui.example("dropdown-menu", "basic");
  await openByKey(ui);
  await ui.press("i", "ArrowRight");
  await expect(ui.role("menu", "Invite")).toBeFocused();
  await expect(highlighted(ui)).toHaveText("By email");
  await ui.press("Escape");
  await expect(ui.role("menu", "Account")).toBeFocused();
  await expect(ui.role("menu")).toHaveCount(1);

  await ui.role("menuitem", "Invite").hover();
  await ui.role("menuitem", "With a link").click();
  await expect(ui.role("menu")).toHaveCount(0);
  await expect(ui.button("Account")).toBeFocused();
  expect(await ui.received("invite")).toMatchObject([{ value: "link" }]);
});

test("an item with no value sends its text, and Tab closes the menu and moves on", async ({
  ui,
}) => {
  await ui.example("dropdown-menu", "basic");
  await ui.patch(() => server.view.insertAdjacentHTML("beforeend", "<button>Next</button>"));
  await openByKey(ui);
  await ui.press("End", "Space");
  await expect.poll(() => ui.received("chose")).toMatchObject([{ value: "Sign out" }]);
  await openByKey(ui);
  await ui.press("Tab");
  await expect(ui.role("menu")).toBeHidden();
  await expect(ui.button("Next")).toBeFocused();
});

test("checkbox and radio items change at once, and follow the server when it changes", async ({
  ui,
}) => {
  await ui.example("dropdown-menu", "options");
  await ui.click("View");
  await ui.role("menuitemcheckbox", "Ruler").click();
  await ui.role("menuitemradio", "Date").click();
  await ui.patch();
  await expect(ui.get("[aria-checked=true]")).toHaveText(["Date"]);
  await expect.poll(ui.events.bind(ui)).toMatchObject([
    { event: "toggled", payload: { value: "ruler", checked: false } },
    { event: "sorted", payload: { value: "date" } },
  ]);
  await ui.patch(() => server.get("[data-value=grid]").setAttribute("data-checked", ""));
  await expect(ui.get("[aria-checked=true]")).toHaveText(["Grid", "Date"]);
});

test("a trigger's disabled flag, ARIA state and tab stop change together", async ({ ui }) => {
  await ui.example("dropdown-menu", "basic");
  await ui.patch(() => {
    server.get("[data-part=trigger]").textContent = "Account";
  });
  for (const disabled of [true, false, true, false]) {
    await ui.patch(
      (on) => server.get("[data-part=trigger]").toggleAttribute("data-disabled", on),
      disabled,
    );
    await expect(ui.button("Account")).toBeEnabled({ enabled: !disabled });
    await expect(ui.button("Account")).toHaveAttribute("tabindex", disabled ? "-1" : "0");
    if (disabled) continue;
    await openByKey(ui);
    await ui.press("Escape");
  }
});

test("default-open opens a menu once, and Escape and a click outside are reported", async ({
  ui,
}) => {
  await ui.example("dropdown-menu", "basic", { "default-open": true });
  await ui.mapEvents("account", "escape-key-down", "interact-outside");
  await expect(ui.role("menu", "Account")).toBeFocused();
  await ui.rest();
  await ui.press("Escape");
  await ui.patch();
  await expect(ui.role("menu")).toBeHidden();
  await openByKey(ui);
  await ui.rest();
  await ui.page.mouse.click(900, 600);
  await expect(ui.role("menu")).toBeHidden();
  await expect
    .poll(ui.events.bind(ui))
    .toMatchObject([{ event: "escape-key-down" }, { event: "interact-outside" }]);
});

test("close-on-select on the root also keeps a submenu open", async ({ ui }) => {
  await ui.example("dropdown-menu", "basic", { "close-on-select": false });
  await openByKey(ui);
  await ui.press("Enter", "i", "ArrowRight");
  await ui.role("menuitem", "By email").click();
  await expect.poll(() => ui.received("invite")).toHaveLength(1);
  await ui.rest();
  await expect(ui.role("menu")).toHaveCount(2);
});

test("one menu opens at whichever of its triggers is used, and says which", async ({ ui }) => {
  await ui.example("dropdown-menu", "triggers");
  const expectAt = async (name: string) => {
    await expect(ui.get("[aria-expanded=true]")).toHaveText([name]);
    const { x } = await ui.button(name).boundingBox();
    await expect.poll(async () => (await ui.role("menu", name).boundingBox()).x).toBeCloseTo(x, -1);
  };
  await expect(ui.button("Alan")).toBeDisabled();
  await ui.press("Tab", "Tab", "Enter");
  await expectAt("Grace");
  await ui.click("Ada");
  await expectAt("Ada");
  await ui.command("people", "set_trigger_value", { value: "Grace" });
  await expectAt("Grace");
  await ui.patch(() => server.get("[data-part=content]").setAttribute("id", "replaced"));
  await expectAt("Grace");
  await ui.role("menuitem", "Remove").click();
  await expect(ui.button("Grace")).toBeFocused();
  await expect
    .poll(async () => (await ui.events()).map(({ payload }) => payload.value))
    .toEqual(["Grace", "Ada", "Grace", "remove"]);
});

test("a submenu stays shut as the pointer passes, and a key need not wait for its delay", async () => {
  const ui = await Ui.open();
  await ui.page.clock.install();
  await ui.example("dropdown-menu", "basic");
  await ui.click("Account");
  const { x, y, height } = await ui.boxOf(ui.role("menuitem", "Invite"));
  await ui.page.clock.pauseAt(Date.now() + 60_000);
  for (const down of [-10, 10, height + 20]) await ui.page.mouse.move(x + 30, y + down);
  await ui.page.clock.runFor(1000);
  await expect(ui.role("menuitem", "Invite")).toHaveAttribute("aria-expanded", "false");

  await ui.page.mouse.move(x + 30, y + 10, { steps: 2 });
  await ui.press("ArrowRight");
  await ui.page.clock.resume();
  await expect(highlighted(ui)).toHaveText("By email");
  await ui.close();
});
