import { expectSleepToLoseNothing, mount, perform } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

const listeners = async (ui: Ui) => (await ui.page.evaluate(() => leaks())).listeners.length;

async function leave(ui: Ui) {
  await ui.page.mouse.click(900, 650);
  await ui.rest();
  await ui.page.evaluate(() => sleep());
}

test("a dialog that has been used sleeps again after two quiet rounds, but not while open", async ({
  ui,
}) => {
  await ui.example("dialog", "basic");
  const [content, trigger] = [ui.get("[data-part=content]"), ui.get("[data-part=trigger] button")];
  await ui.page.waitForFunction(() => window.onIdle);
  await ui.page.evaluate(() => [onIdle(), Object.assign(window, { onIdle: undefined })].length);
  await expect(content, "the first of its kind wakes in idle time").toHaveAttribute("data-scope");
  await trigger.click();
  await ui.page.evaluate(() => sleep());
  await expect(ui.role("dialog")).toBeVisible();

  await ui.page.mouse.click(5, 5);
  await expect(trigger).toBeFocused();
  await trigger.blur();
  for (const round of [1, 2]) {
    await expect(content, `before round ${round}`).toHaveAttribute("data-scope");
    await ui.runTimers(4000);
    await ui.page.waitForFunction(() => window.onIdle);
    await ui.page.evaluate(() => [onIdle(), Object.assign(window, { onIdle: undefined })].length);
  }
  await expect(content).not.toHaveAttribute("data-scope");
  await trigger.click();
  await expect(ui.role("dialog")).toBeVisible();
});

test("the server has its say again over what a sleeping component had written", async ({ ui }) => {
  await ui.example("dialog", "basic");
  await ui.get("[data-part=trigger]").hover();
  await expect(ui.get("[data-part=content]")).toHaveAttribute("id");
  await leave(ui);
  await ui.patch(() => Object.assign(server.get("[data-part=content]"), { id: "own" }).id);
  await expect(ui.get("[data-part=content]")).toHaveAttribute("id", "own");
});

test("a control that sleeps again submits the server's next value", async ({ ui }) => {
  await ui.example("select", "form");
  await ui.role("combobox").first().hover();
  await leave(ui);
  const [name, value] = await ui.page.evaluate(() => {
    const root = server.get("[data-component=select]");
    const { value } = [...root.querySelectorAll("[data-part=item]:not([data-disabled])")].at(
      -1,
    ).dataset;
    const hidden = root.querySelector("[data-field]");
    hidden.setAttribute("value", value);
    server.setOptions(root.id, { value });
    server.patch();
    return [hidden.name, value];
  });
  expect(await ui.page.evaluate((name) => new FormData(document.forms[0]).get(name), name)).toBe(
    value,
  );
});

test("a changed select pauses with its value, through a patch, a reconnect and a reset", async ({
  ui,
}) => {
  await ui.example("select", "form");
  await ui.page.evaluate(() => Object.assign(server, { echoes: false }));
  const select = ui.role("combobox").first();
  const before = await select.textContent();
  await select.press("Enter");
  await ui.rest();
  await ui.press("End", "Enter");
  await expect(select).not.toHaveText(before);
  const chosen = await select.textContent();
  const awake = await listeners(ui);

  for (const disturb of [() => ui.patch(), () => ui.server("reconnect"), () => ui.rest()]) {
    await leave(ui);
    expect(await listeners(ui)).toBeLessThan(awake - 10);
    await disturb();
    await expect(select).toHaveText(chosen);
  }
  await select.click();
  await expect(ui.role("option", chosen.trim())).toHaveAttribute("aria-selected", "true");
  await leave(ui);
  await ui.page.evaluate(() => document.forms[0].reset());
  await expect(select).toHaveText(before);
});

test.for([
  ["checkbox", "form", (ui) => ui.role("checkbox").first().click()],
  ["time-input", "form", (ui) => ui.role("spinbutton").first().press("ArrowUp")],
  ["radio-group", "items", (ui) => ui.role("radio").last().click()],
  ["dropdown-menu", "basic", (ui) => ui.click("Account")],
])("a used %s gives up its listeners, and loses nothing", async ([page, example, use], { ui }) => {
  await mount(ui, page, example);
  await perform(ui, [use]);
  await expectSleepToLoseNothing(ui, {});
  await leave(ui);
  expect(await ui.page.evaluate(() => leaks())).toMatchObject({ inComponents: 0 });
});

test("text that a control has refused keeps it awake, and stays", async ({ ui }) => {
  await ui.example("date-picker", "form");
  const box = ui.role("textbox").first();
  await box.fill("someday");
  await leave(ui);
  await ui.patch();
  await expect(box).toHaveValue("someday");
  await expect(box).toHaveAttribute("aria-invalid", "true");
});

test("a submenu stays awake for as long as its menu is open", async ({ ui }) => {
  await ui.example("dropdown-menu", "basic");
  await ui.button("Account").press("Enter");
  await expect(ui.role("menu", "Account")).toBeFocused();
  await ui.press("i");
  await ui.rest();
  await ui.page.evaluate(() => sleep());
  await ui.press("ArrowRight");
  await expect(ui.role("menu", "Invite")).toBeFocused();

  await leave(ui);
  await leave(ui);
  expect(await ui.page.evaluate(() => leaks())).toMatchObject({ inComponents: 0 });
  await ui.button("Account").press("Enter");
  await expect(ui.role("menu", "Account")).toBeFocused();
  await ui.press("i", "ArrowRight");
  await expect(ui.role("menu", "Invite")).toBeFocused();
});
