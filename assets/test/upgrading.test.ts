import { readFileSync } from "node:fs";
import preset from "../css/bridges/tailwind-preset.cjs";
import { expect, test, type Ui } from "./support/ui";

const expectReceived = (ui: Ui, event: string, payloads: object[]) =>
  expect.poll(() => ui.received(event)).toMatchObject(payloads);

const addCss = (ui: Ui, css: string) =>
  ui.page.evaluate(async (css) => {
    document.adoptedStyleSheets.push(await new CSSStyleSheet().replace(css));
  }, css);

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

test("icons and lines fit their row, also with the app's utilities", async ({ ui }) => {
  await ui.example("upgrading", "icons");
  await ui.patch(() => {
    const line = '<div class="salad-separator h-4" aria-orientation="vertical"></div>';
    const tip = '<p class="salad-tooltip-content"></p>';
    server.view.insertAdjacentHTML("beforeend", `<header>${line}</header>${tip}`);
  });
  await addCss(
    ui,
    `.salad-breadcrumb-separator { display: block } .h-4 { height: 1rem }
     header { display: flex; align-items: center; height: 4rem }`,
  );
  const box = (selector: string) => ui.get(selector).boundingBox();
  const middle = (selector: string) => box(selector).then(({ y, height }) => y + height / 2);

  for (const icon of await ui.get("svg").all()) await expect(icon).toHaveCSS("width", "16px");
  expect((await box(".salad-sidebar-group-label")).height).toBe(32);
  expect((await box(".salad-breadcrumb-separator")).height).toBe(14);
  expect(await middle(".salad-separator")).toBe(await middle("header"));
  const gap = (await middle(".salad-alert > span")) - (await middle(".salad-alert-title"));
  expect(Math.abs(gap)).toBeLessThan(2);

  await addCss(ui, readFileSync("assets/css/bridges/earlier.css", "utf8"));
  await expect(ui.get(".salad-tooltip-content")).toHaveCSS("background-color", "oklch(1 0 0)");
});

test("what was a flex box takes the app's flex utilities", async ({ ui }) => {
  const bridge = readFileSync("assets/css/bridges/earlier.css", "utf8");
  for (const [page, id, parts] of [
    ["card", "basic", "card-header"],
    ["dialog", "basic", "dialog-header"],
    ["avatar", "basic", "avatar-fallback"],
    ["breadcrumb", "basic", "breadcrumb-root"],
    ["pagination", "basic", "pagination-root"],
    ["sidebar", "basic", "sidebar-header sidebar-content sidebar-footer sidebar-group"],
    ["sidebar", "basic", "sidebar-menu sidebar-menu-sub"],
  ]) {
    await ui.example(page, id);
    await addCss(ui, bridge);
    for (const part of parts.split(" "))
      await expect(ui.get(`.salad-${part}:not([hidden])`).first(), part).toHaveCSS(
        "display",
        "flex",
      );
  }
  await ui.command("app-nav", "close");
  await expect(ui.role("link", "Engine")).toBeHidden();

  await ui.example("card", "basic");
  await addCss(ui, bridge);
  const [title, description] = await ui.get(".salad-card-header").first().locator("> *").all();
  const gap = async () => (await description.boundingBox()).x - (await title.boundingBox()).x;
  expect(await gap()).toBe(0);
  await addCss(ui, ".salad-card-header { flex-direction: row; align-items: center }");
  expect(await gap()).toBeGreaterThan(0);
});

test("a root that has a data-state keeps it up, and no other gets one", async ({ ui }) => {
  for (const page of ["dropdown-menu", "dialog", "popover", "hover-card", "tooltip", "select"]) {
    await ui.example(page, page === "select" ? "compound" : "basic");
    const root = ui.get("[data-component]").first();
    const id = await root.getAttribute("id");
    const content = root.locator("[data-part=content]").first();
    await ui.command(id, "open");
    await expect(content).toBeVisible();
    await expect(root, page).not.toHaveAttribute("data-state");

    await ui.patch((id) => server.get(`#${id}`).setAttribute("data-state", "closed"), id);
    await expect(root, page).toHaveAttribute("data-state", "open");
    await ui.patch();
    await expect(root, page).toHaveAttribute("data-state", "open");
    await ui.command(id, "close");
    await expect(root, page).toHaveAttribute("data-state", "closed");
  }
});

test("the Tailwind 3 preset undoes the forms plugin, but not the caller's utility", async ({
  ui,
}) => {
  await ui.mount(`
    <input type="radio" class="salad-radio" checked>
    <input type="radio" class="salad-radio bg-mine" checked>
    <input type="checkbox" role="switch" class="salad-switch" checked>
    <input type="text" class="salad-input">`);
  let undo = "";
  const kebab = (name: string) => name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
  preset.plugins[0]({
    addBase(rules) {
      for (const [selector, styles] of Object.entries(rules)) {
        const lines = Object.entries(styles).map(([name, value]) => `${kebab(name)}: ${value}`);
        undo += `${selector} { ${lines.join(";")} }`;
      }
    },
  });
  // As weighty as the plugin's rules are.
  await addCss(
    ui,
    `${undo} [type]:checked { background: linear-gradient(red, red) red }
     [type]:focus { outline: 2px solid red; --tw-ring-shadow: 0 0 0 1px red }`,
  );

  const [plain, mine] = await ui.role("radio").all();
  await expect(plain).toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  await expect(mine).toHaveCSS("background-color", "rgb(255, 0, 0)");
  await expect(ui.role("switch")).toHaveCSS("background-image", "none");
  await ui.role("textbox").click();
  await expect(ui.role("textbox")).toHaveCSS("outline-width", "3px");
  await expect(ui.role("textbox")).toHaveCSS("--tw-ring-shadow", "0 0 #0000");
});

test("a push with an empty target leaves its LiveComponent, and tabs have a data-state", async ({
  ui,
}) => {
  const push = `data-event-mappings='{"tab-changed": [["push", {"event": "a", "target": ""}]]}'`;
  const tabs = (id: string, attrs: string) => `
    <div id="${id}" phx-hook="SaladUI" data-component="tabs" ${push} ${attrs}><div data-part="list">
      <button data-part="trigger" data-value="a">A</button>
      <button data-part="trigger" data-value="b">${id}</button>
    </div></div>`;
  await ui.mount(`<div data-cid="1">${tabs("free", "")}${tabs("bound", 'phx-target="1"')}</div>`);
  await ui.role("tab", "free").click();
  await ui.role("tab", "bound").click();
  await expect(ui.get("[data-state=active]")).toHaveText(["free", "bound"]);
  await expect.poll(async () => (await ui.events()).map(({ cid }) => cid)).toEqual([undefined, 1]);
});

test("a toast shows a template, a class and a cancel button", async ({ ui }) => {
  await ui.example("upgrading", "toast");
  await ui.click("Notify");
  await expect(ui.get(".salad-toast-item.news[data-type=info] b")).toHaveText("Ada");
  await ui.click("Mute");
  await expectReceived(ui, "mute", [{ id: "toast-1" }]);
  await expectReceived(ui, "dismissed", [{ reason: "cancel" }]);

  await ui.command("news", "pause-all");
  await ui.command("news", "add", { title: "Late", variant: "error" });
  await expect(ui.role("alert")).toContainText("Late");
  await ui.command("news", "add", { template: "lost" });
  await ui.expectError(/no template "lost"/);
  await ui.command("news", "dismiss", { id: "news" });
  await ui.expectError(/"news" is a toaster/);
});

test("a subclass may make others for its items, and move a part to the body", async ({ ui }) => {
  await ui.mount("");
  await ui.page.evaluate(() => {
    window.configOf = (probe) =>
      probe.el.id
        ? {
            stateMachine: {
              closed: { transitions: { open: "open" } },
              open: {
                enter: () => document.body.append(probe.getPart("content")),
                transitions: { close: "closed" },
              },
            },
            hiddenConfig: { closed: { content: true }, open: { content: false } },
          }
        : {
            stateMachine: { idle: { transitions: { on: "on" } }, on: {} },
            events: {
              idle: { mouseMap: { item: { click: "on" } } },
              on: { keyMap: { a: "pick" } },
            },
            ariaConfig: { item: { on: { pressed: "true" } } },
          };
    server.view.innerHTML = `
      <div id="p" phx-hook="SaladUI" data-component="probe">
        <button data-part="item" data-event-mappings='{"picked": "picked"}'>One</button>
        <p data-part="content" hidden>Panel</p>
      </div>`;
    server.patch();
  });
  await expect(ui.get("#p")).toHaveAttribute("data-state", "closed");
  await ui.page.evaluate(() => new probe.constructor(probe.el.firstElementChild).setupEvents());
  await ui.click("One");
  await ui.command("p", "open");
  await ui.patch();
  await expect(ui.button("One")).toHaveAttribute("aria-pressed", "true");
  await expect(ui.page.getByText("Panel")).toBeVisible();
  await ui.button("One").press("a");
  await expectReceived(ui, "picked", [{ value: "One" }]);
  await ui.command("p", "close");
  await expect(ui.get("body > p")).toBeHidden();
});
