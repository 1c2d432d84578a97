import { expect, test, type Ui } from "../support/ui";

const MARKUP = `
  <div id="p" phx-hook="SaladUI" data-component="probe" data-options='{"max_count": 3}'>
    <div data-part="trigger">Pick</div>
    <div data-part="content" hidden>
      <button data-part="item" data-state="selected">a</button>
      <button data-part="item" data-event-mappings='{"picked": "picked_b"}'>b</button>
    </div>
  </div>`;

const menu = (probe) => ({
  stateMachine: {
    closed: { exit: () => probe.log("exit closed"), transitions: { open: "open" } },
    open: {
      enter: "entered",
      transitions: { close: ({ keep }) => (keep ? null : "closed"), wait: "busy" },
    },
    busy: {},
  },
  events: {
    closed: { mouseMap: { trigger: { click: "open" } }, keyMap: { Escape: "open" } },
    open: {
      keyEventTarget: "content",
      keyMap: { Escape: "close" },
      mouseMap: { item: { click: "pick" } },
    },
    _all: { keyMap: { ArrowDown: (event) => probe.log(`down ${event.defaultPrevented}`) } },
  },
  hiddenConfig: { closed: { content: true }, open: { content: false } },
  ariaConfig: {
    content: { all: { role: "group", label: () => `${probe.count} left` } },
    trigger: { all: { controls: () => probe.getPartId("content") }, open: { expanded: "true" } },
    item: { selected: { pressed: "true" } },
  },
});

async function mount(ui: Ui, config = menu) {
  await ui.mount("");
  await ui.page.evaluate(`window.configOf = ${config}`);
  await ui.patch((html) => server.view.insertAdjacentHTML("beforeend", html), MARKUP);
}

const calls = (ui: Ui) => ui.page.evaluate(() => window.calls.splice(0));

test("a subclass follows its config, and keeps its state through patches", async ({ ui }) => {
  await mount(ui);
  await ui.press("Tab", "Enter", "Tab");
  await ui.command("p", "count", { to: 2 });
  await ui.setOptions("p", { max_count: 5 });
  await ui.server("disconnect");
  await ui.server("reconnect");

  await expect(ui.role("group", "2 left")).toHaveAttribute("id", "p-content");
  await expect(ui.button("Pick")).toHaveAttribute("aria-controls", "p-content");
  await expect(ui.button("Pick")).toHaveAttribute("aria-expanded", "true");
  await expect(ui.button("a")).toHaveAttribute("aria-pressed", "true");
  await expect(ui.button("a")).toBeFocused();
  expect(
    await ui.page.evaluate(() => [probe.options, probe.allParts.length, probe.previousState]),
  ).toEqual([{ max_count: 5, maxCount: 5 }, 3, "closed"]);

  // The root's Escape would open it again, if the same key went on to the new state.
  await ui.press("Escape");
  await expect(ui.get("#p")).toHaveAttribute("data-state", "closed");
  await expect(ui.button("Pick")).not.toHaveAttribute("aria-expanded");
});

test("commands are transitions, and the overrides run in order", async ({ ui }) => {
  await mount(ui);
  await ui.command("p", "close");
  await ui.command("p", "open", { why: "asked" });
  await ui.command("p", "close", { keep: true });
  await ui.button("a").press("ArrowDown");
  await ui.command("p", "wait");
  await expect(ui.role("group")).toHaveAttribute("data-state", "busy");
  await ui.command("p", "fly");
  await ui.expectError(/#p: probe has no command "fly"/);
  await ui.patch(() => server.view.replaceChildren());

  await expect.poll(() => ui.page.evaluate(() => probe.destroyed)).toBe(true);
  expect(await calls(ui)).toEqual([
    ...["setupComponentEvents", "afterMount", "exit closed", "closed > open", "enter open asked"],
    ...["down true", "open > busy", "beforeDestroy", "teardownComponentEvents"],
  ]);
});

test("pushEvent sends only what is mapped, and a disabled one ignores the user", async ({ ui }) => {
  await mount(ui);
  await ui.click("Pick");
  await ui.click("a");
  await ui.click("b");
  await ui.setOptions("p", { disabled: true });
  await ui.click("b");
  await ui.rest();
  expect(await ui.events()).toMatchObject([
    { event: "picked_b", payload: { value: "b", componentId: "p", component: "probe" } },
  ]);
});

test("an updateUI that makes new parts is not called again because of them", async ({ ui }) => {
  await mount(ui);
  await ui.page.evaluate(() => {
    probe.updateUI = () => {
      if (calls.push("update") > 20) throw new Error("a loop");
      const item = Object.assign(document.createElement("button"), { textContent: "new" });
      item.dataset.part = "item";
      probe.getPart("content").replaceChildren(item);
    };
  });
  await ui.click("Pick");
  await expect(ui.button("new")).toBeVisible();
});

test("mistakes in the config are named at mount", async ({ ui }) => {
  await mount(ui, () => ({
    stateMachine: { closed: { enter: "onShut", transitions: { open: "opne" } } },
    events: { closed: { keyMap: { Enter: "confirm" } } },
    hiddenConfig: { shut: {} },
    ariaConfig: { trigger: { ajar: {} } },
  }));
  await ui.expectError(/#p: .*method "onShut".*state "opne".*method "confirm".*"shut".*"ajar"/);

  await mount(ui, () => ({}));
  await ui.expectError(/#p: .*must return a stateMachine/);
});
