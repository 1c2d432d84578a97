import { expect, test, type Ui } from "./support/ui";

const expectReceived = (ui: Ui, event: string, payloads: object[]) =>
  expect.poll(() => ui.received(event)).toMatchObject(payloads);

test("each overlay keeps its name, and reports the commands that it took", async ({ ui }) => {
  for (const [page, component, toggles] of [
    ["dialog", "dialog"],
    ["sheet", "dialog"],
    ["alert-dialog", "dialog"],
    ["hover-card", "hover-card"],
    ["tooltip", "tooltip"],
    ["collapsible", "collapsible", true],
    ["popover", "popover", true],
    ["dropdown-menu", "dropdown-menu", true],
    ["select", "select", true],
  ] as [string, string, boolean?][]) {
    await ui.example(page, page === "select" ? "compound" : "basic");
    const componentId = await ui.get("[data-component]").first().getAttribute("id");
    await ui.mapEvents(componentId, "opened", "closed");
    const expected = [];
    const commands = ["open", "close", ...(toggles ? ["toggle", "toggle"] : [])];
    if (page === "select") commands.push("open", "select");
    for (const command of commands) {
      await ui.command(componentId, command);
      const event = expected.length % 2 ? "closed" : "opened";
      expected.push({ event, payload: { component, componentId } });
      await expect.poll(() => ui.events(), `${page} ${command}`).toMatchObject(expected);
    }
  }
});

test("a form from parts sends the payloads and params that it did", async ({ ui }) => {
  await ui.example("upgrading", "form");
  await ui.role("combobox", "Role").click();
  await ui.role("option", "Guest").click();
  await expect(ui.role("combobox", "Role")).toBeFocused();
  await ui.role("slider", "Quota").press("ArrowRight");
  await ui.page.getByText("Free").click();
  await ui.page.getByText("Team").click();
  await ui.page.getByText("Active").click();
  await expectReceived(ui, "changed", [
    { component: "select", componentId: "role", value: "guest" },
    { component: "slider", componentId: "quota", value: 21 },
    { component: "radio-group", componentId: "plan", value: "Free", previousValue: null },
    { component: "radio-group", componentId: "plan", value: "Team", previousValue: "Free" },
    { component: "switch", componentId: "active", value: true },
  ]);
  await expect
    .poll(async () => (await ui.received("validate")).at(-1))
    .toMatchObject({
      "user[role]": "guest",
      "user[quota]": "21",
      "user[plan]": "Team",
      "user[active]": "true",
    });
});

test("setValue fires no event, and drag, end and valueChanged are taken", async ({ ui }) => {
  await ui.example("upgrading", "form");
  await ui.command("quota", "setValue", { value: 70 });
  await ui.command("quota", "drag");
  await ui.command("quota", "end");
  await ui.command("plan", "valueChanged");
  await ui.command("plan", "valueChanged", { value: "Team" });
  await expect(ui.role("radio", "Team")).toBeChecked();
  await expect(ui.role("slider", "Quota")).toHaveAttribute("aria-valuenow", "70");
  await ui.role("slider", "Quota").press("ArrowRight");
  await expectReceived(ui, "changed", [{ value: "Team" }, { value: 71 }]);
});

test("as_child makes one button of a trigger, and a link of an item", async ({ ui }) => {
  await ui.example("upgrading", "as_child");
  await ui.press("Tab", "Enter");
  await ui.click("Done");
  await expect(ui.button("Edit")).toBeFocused();
  await expectReceived(ui, "hidden", [{ component: "dialog", componentId: "profile" }]);

  await ui.click("View");
  await ui.role("menuitemcheckbox", "Grid").click();
  await expect(ui.role("menu")).toBeHidden();
  await ui.click("View");
  await ui.role("menuitem", "Help").click();
  await expect(ui.page).toHaveURL(/#help$/);
  await expect
    .poll(async () => (await ui.events()).slice(2))
    .toMatchObject([
      { event: "chose", payload: { value: "grid", componentId: "view" } },
      { event: "ticked", payload: { value: "grid", checked: true, componentId: "view" } },
      { event: "chose", payload: { value: "Help" } },
    ]);
});

test("a sidebar's entry with a tooltip can be a trigger", async ({ ui }) => {
  await ui.example("upgrading", "entry");
  await ui.click("Models");
  await expect(ui.role("link", "Genesis")).toBeVisible();
  await ui.patch();
  await expect(ui.button("Models")).toHaveAttribute("aria-expanded", "true");
  await ui.press("Enter");
  await expect(ui.role("link", "Genesis")).toBeHidden();
  await expect(ui.button("Models")).toHaveAttribute("aria-expanded", "false");
});
