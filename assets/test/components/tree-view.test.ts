import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

const row = (ui: Ui, name: string) =>
  ui.get(
    `[data-part=item][data-value="${name}"], [data-part=branch][data-value="${name}"] > [role=treeitem]`,
  );

contract("tree-view", {
  basic: [(ui) => row(ui, "web").click(), (ui) => ui.press("ArrowDown", "Enter")],
});

test("a tree has the keys of the pattern, and can rename a row", async ({ ui }) => {
  await ui.example("tree-view", "basic");
  await ui.press("Tab", "ArrowRight", "ArrowDown", "ArrowRight", "ArrowRight");
  await expect(row(ui, "router.ex")).toBeFocused();
  await ui.press("ArrowLeft", "ArrowLeft");
  await expect(row(ui, "web")).toHaveAttribute("aria-expanded", "false");
  await ui.press("r", "Enter");
  await expect.poll(() => ui.received("selected")).toMatchObject([{ value: ["read me.md"] }]);
  await ui.press("F2");
  await expect(ui.role("textbox", "Name")).toBeFocused();
  await ui.type("no");
  await ui.patch();
  await ui.type("tes");
  await ui.press("Enter");
  await expect
    .poll(() => ui.received("rename"))
    .toMatchObject([{ value: "read me.md", label: "notes" }]);
  await ui.patch(() => server.get('[data-value="read me.md"]').remove());
  await expect(row(ui, "lib")).toHaveAttribute("tabindex", "0");
});

test("a branch's checkbox follows and sets its leaves", async ({ ui }) => {
  await ui.example("tree-view", "checkboxes");
  await expect(row(ui, "lib")).toHaveAttribute("aria-checked", "mixed");
  await row(ui, "lib").locator("[data-part=node-checkbox]").click();
  await expect(row(ui, "web")).toHaveAttribute("aria-checked", "true");
  await row(ui, "app.ex").press("Space");
  await expect
    .poll(() => ui.received("checked"))
    .toMatchObject([{ value: ["app.ex", "router.ex"] }, { value: ["router.ex"] }]);
});

test("a lazy branch asks once, and is busy until its children come", async ({ ui }) => {
  await ui.example("tree-view", "lazy");
  await ui.command("regions", "expand", { value: "Asia" });
  await expect(row(ui, "Asia")).toHaveAttribute("aria-busy", "true");
  await ui.patch(() => {
    server.get("[data-value=Asia] [role=group]").innerHTML =
      '<div data-part="item" data-value="Hanoi">Hanoi</div>';
  });
  await expect(row(ui, "Asia")).not.toHaveAttribute("aria-busy");
  await row(ui, "Hanoi").click();
  await row(ui, "Europe").press("Space");
  await expect(ui.get("[aria-selected=true]")).toHaveText(["Europe", "Hanoi"]);
  expect(await ui.received("load")).toMatchObject([{ value: "Asia" }]);
});

test("after a failed load, the server or the user closes the branch, and it asks again", async ({
  ui,
}) => {
  await ui.example("tree-view", "lazy");
  const asia = row(ui, "Asia");
  for (const close of [
    () => ui.command("regions", "collapse", { value: "Asia" }),
    () => ui.press("ArrowLeft"),
  ]) {
    await asia.click();
    await expect(asia).toHaveAttribute("aria-busy", "true");
    await close();
    await expect(asia).not.toHaveAttribute("aria-busy");
  }
  await asia.click();
  await expect.poll(() => ui.received("load")).toHaveLength(3);
  await ui.patch(() => server.get("[data-value=Asia]").removeAttribute("data-lazy"));
  await expect(asia).not.toHaveAttribute("aria-busy");
  await expect(asia).toHaveAttribute("aria-expanded", "true");
});

test("a branch whose request is lost with the connection closes", async ({ ui }) => {
  await ui.example("tree-view", "lazy");
  const asia = row(ui, "Asia");
  await asia.click();
  await expect(asia).toHaveAttribute("aria-busy", "true");
  await ui.server("disconnect");
  await expect(asia).toHaveAttribute("aria-expanded", "false");
  await asia.click();
  await ui.server("reconnect");
  await expect(asia).toHaveAttribute("aria-expanded", "false");
  await asia.click();
  await expect.poll(() => ui.received("load")).toHaveLength(2);

  // A view that mounts again has forgotten the children that it sent, and is asked anew.
  await ui.patch(() => {
    server.get("[data-value=Asia] [role=group]").innerHTML =
      '<div data-part="item" data-value="Hanoi">Hanoi</div>';
  });
  await expect(row(ui, "Hanoi")).toBeVisible();
  await ui.server("disconnect");
  await ui.page.evaluate(() => server.get("[data-value=Hanoi]").remove());
  await ui.server("reconnect");
  await expect.poll(() => ui.received("load")).toHaveLength(3);
});

test("a tree shows its values asleep, and keeps what the user did when it pauses", async ({
  ui,
}) => {
  await ui.example("tree-view", "checkboxes", { "default-focused-value": "app.ex" });
  await ui.setOptions("staged", { "selected-value": "mix.exs", "checked-value": ["router.ex"] });
  await expect(ui.get("[aria-selected=true]")).toHaveText(["mix.exs"]);
  await expect(ui.get("[aria-checked=true]")).toHaveText(["web", "router.ex"]);
  await expect(ui.get("[aria-checked=mixed]")).toHaveText(["lib"]);
  await expect(ui.get("[data-scope=tree-view]")).toHaveCount(0);

  await ui.press("Tab");
  await expect(row(ui, "app.ex")).toBeFocused();
  await ui.press("ArrowDown", "Enter");
  await expect(row(ui, "web")).toHaveAttribute("aria-expanded", "true");
  await row(ui, "web").blur();
  await ui.page.evaluate(() => sleep());
  await ui.patch();
  await expect(ui.get("[aria-selected=true]")).toHaveText(["web"]);
  await expect(row(ui, "router.ex")).toBeVisible();
  await expect(ui.get("[role=treeitem][tabindex='0']")).toHaveText(["web"]);
});

test("a big tree paints a leaf only once it is reached, by whatever means", async ({ ui }) => {
  await ui.example("tree-view", "basic");
  await ui.patch(() => {
    const model = server.get('[data-value="mix.exs"]');
    for (let number = 600; number > 0; number--)
      model.insertAdjacentHTML("afterend", model.outerHTML.replaceAll("mix.exs", `file${number}`));
  });
  await row(ui, "file1").click();
  await ui.press("ArrowDown", "ArrowDown", "Enter");
  await expect(row(ui, "file3")).toBeFocused();
  await ui.patch();
  await ui.type("file42");
  await expect(row(ui, "file42")).toBeFocused();
  await row(ui, "file50").evaluate((el) => el.click());
  await expect
    .poll(() => ui.received("selected"))
    .toMatchObject([{ value: ["file1"] }, { value: ["file3"] }, { value: ["file50"] }]);
  await expect(ui.get("[aria-selected=true]")).toHaveText("file50");

  await ui.command("files", "focus", { value: "file300" });
  await expect(ui.get("[role=treeitem][tabindex='0']")).toHaveText("file300");
  await ui.command("files", "start_renaming", { value: "file400" });
  await expect(ui.role("textbox", "Name")).toHaveValue("file400");
  await expect(row(ui, "file600")).not.toHaveAttribute("data-scope");
});

test("a sleeping tree says which branches are open, as one that is awake does", async ({ ui }) => {
  const states = () =>
    ui
      .get("[data-component=tree-view] [data-part]")
      .evaluateAll((all) => all.map(({ dataset }) => `${dataset.part} ${dataset.state}`));
  await ui.example("tree-view", "basic");
  const rendered = await ui.page.evaluate(() =>
    [...server.view.querySelectorAll("[data-component=tree-view] [data-part]")].map(
      ({ dataset }) => `${dataset.part} ${dataset.state}`,
    ),
  );
  expect(rendered).toContain("branch-control open");
  await row(ui, "lib").hover();
  expect(await states()).toEqual(rendered);

  await row(ui, "lib").click();
  await row(ui, "lib").blur();
  await ui.page.mouse.move(0, 0);
  const awake = await states();
  expect(awake).not.toEqual(rendered);
  await ui.page.evaluate(() => sleep());
  await ui.patch();
  expect(await states()).toEqual(awake);
});
