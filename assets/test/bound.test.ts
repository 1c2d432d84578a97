// A value that both sides can set, bound to an assign, on a slow network.
import { expect, test, type Ui } from "./support/ui";

type Step = (ui: Ui) => Promise<unknown>;

interface Binding {
  /** The gallery's page, its example, and the root's id. */
  at: [page: string, example: string, id: string];
  event: string;
  /** The option that the server assigns, and the payload's key that it takes it from. */
  binds: [option: string, key?: string];
  options?: object;
  /** What the user does before the server has answered any of it. */
  steps: Step[];
  /** What shows the value, where that is not the roles and states of the whole example. */
  read?: (ui: Ui) => Promise<unknown>;
}

const thrice = (step: Step) => [step, step, step];
const command = (id: string, ...names: string[]) =>
  names.map((name) => (ui) => ui.command(id, name));
const rect = (ui: Ui) => ui.role("dialog").boundingBox();
const onPanel = (key: string) => thrice((ui) => ui.role("dialog").press(key));
const row = (name: string) => (ui: Ui) => ui.role("treeitem", name).click();
const nth = (selector: string, ...indexes: number[]) =>
  indexes.map((index) => (ui: Ui) => ui.get(selector).nth(index).click());

const BINDINGS: Record<string, Binding> = {
  "a panel's position": {
    at: ["floating-panel", "basic", "notes"],
    event: "position-changed",
    binds: ["position"],
    options: { open: true, position: { x: 100, y: 100 } },
    steps: onPanel("Shift+ArrowRight"),
    read: rect,
  },
  "a panel's size": {
    at: ["floating-panel", "basic", "notes"],
    event: "size-changed",
    binds: ["size"],
    options: { open: true, size: { height: 200, width: 300 } },
    steps: onPanel("Alt+ArrowRight"),
    read: rect,
  },
  "a panel's stage": {
    at: ["floating-panel", "basic", "notes"],
    event: "stage-changed",
    binds: ["stage"],
    options: { open: true },
    steps: ["Maximize", "Restore", "Minimize"].map((name) => (ui) => ui.click(name)),
    read: rect,
  },
  "a tour's step": {
    at: ["tour", "basic", "intro"],
    event: "step-changed",
    binds: ["stepId"],
    options: { stepId: "welcome" },
    steps: ["Start", "Next", "Back", "Next"].map((name) => (ui) => ui.click(name)),
  },
  "a carousel's page": {
    at: ["carousel", "basic", "pages"],
    event: "page-changed",
    binds: ["page"],
    steps: nth("[data-part=indicator]", 1, 2),
    read: (ui) => ui.get("[data-part=progress-text]").textContent(),
  },
  "a tree's selection": {
    at: ["tree-view", "basic", "files"],
    event: "selection-changed",
    binds: ["selectedValue"],
    steps: [row("mix.exs"), row("app.ex"), row("read me.md")],
  },
  "a tree's open branches": {
    at: ["tree-view", "basic", "files"],
    event: "expanded-changed",
    binds: ["expandedValue"],
    steps: thrice(row("lib")),
  },
  "a tree's ticks": {
    at: ["tree-view", "checkboxes", "staged"],
    event: "checked-changed",
    binds: ["checkedValue"],
    steps: thrice(async (ui) => {
      // A sleeping tree has only its one tab stop.
      await ui.role("treeitem", "mix.exs").hover();
      await ui.role("treeitem", "mix.exs").press(" ");
    }),
  },
  "an accordion's item": {
    at: ["accordion", "basic", "faq"],
    event: "value-changed",
    binds: ["value"],
    steps: nth("[data-part=item-trigger]", 1, 0, 0, 1),
  },
  "a tab": {
    at: ["tabs", "basic", "settings"],
    event: "value-changed",
    binds: ["value"],
    steps: nth("[role=tab]:enabled", 1, 0, 1),
  },
  "a collapsible": {
    at: ["collapsible", "basic", "advanced"],
    event: "open-changed",
    binds: ["open"],
    steps: nth("[aria-expanded]", 0, 0, 0),
  },
  "a sidebar's state": {
    at: ["sidebar", "basic", "app-nav"],
    event: "state-changed",
    binds: ["state"],
    steps: command("app-nav", "toggle", "toggle", "toggle"),
    read: (ui) => ui.get("#app-nav").getAttribute("data-state"),
  },
  "a marquee's pause": {
    at: ["marquee", "vertical", "news"],
    event: "pause-changed",
    binds: ["paused"],
    steps: command("news", "pause", "resume", "pause"),
    read: (ui) => ui.get("#news").getAttribute("data-state"),
  },
  "a dropdown menu": {
    at: ["dropdown-menu", "options", "view-options"],
    event: "open-changed",
    binds: ["open"],
    steps: thrice((ui) => ui.click("View")),
  },
};

const outline = (ui: Ui) => ui.get("main").ariaSnapshot();

/** Takes the steps while the server is silent, and expects no late answer to undo any of them. */
async function expectRest(ui: Ui, steps: Step[], read: Binding["read"] = outline) {
  await ui.rest();
  await ui.server("hold");
  const earlier = (await ui.events()).length;
  for (const step of steps) {
    await step(ui);
    await ui.rest();
  }
  await expect.poll(async () => (await ui.events()).length - earlier).toBe(steps.length);
  const [shown, sent] = [await read(ui), await ui.events()];
  for (const _ of steps) {
    await ui.server("release", 1);
    await ui.rest();
    expect(await read(ui)).toEqual(shown);
  }
  await ui.server("release");
  await ui.rest();
  expect(await ui.events()).toEqual(sent);
}

for (const [name, { at, event, binds, options, steps, read }] of Object.entries(BINDINGS)) {
  test(`${name}: the user's latest value stays, and the events end`, async ({ ui }) => {
    const [page, example, id] = at;
    await ui.example(page, example);
    await ui.setOptions(id, options ?? {});
    await ui.mapEvents(id, event);
    await ui.page.evaluate(
      ([id, [option, key = option]]) => {
        server.onEvent = ({ payload }) => server.setOptions(id, { [option]: payload[key] });
      },
      [id, binds],
    );
    await expectRest(ui, steps, read);
  });
}

test("a menu's checkbox and radio items keep the user's latest choice", async ({ ui }) => {
  await ui.example("dropdown-menu", "options");
  await ui.page.evaluate(() => {
    server.onEvent = ({ event, payload: { value, checked } }) =>
      event === "sorted"
        ? server.get("[data-part=item-group]").setAttribute("data-checked", value)
        : server.get(`[data-value=${value}]`).toggleAttribute("data-checked", checked);
  });
  await ui.click("View");
  await expectRest(ui, nth("[role=menuitemcheckbox]", 1, 1, 1));
  await expectRest(ui, nth("[role=menuitemradio]", 1, 0, 1));
  await expect(ui.role("menuitemcheckbox", "Grid")).toBeChecked();
  await ui.patch(() => server.get("[data-value=grid]").removeAttribute("data-checked"));
  await expect(ui.role("menuitemcheckbox", "Grid")).not.toBeChecked();
});
