// How overlays work together.
import { isChromium } from "./support/browser";
import { expect, test, Ui } from "./support/ui";

/** Shows the markup, with each `{page:example}` replaced by that example of the gallery. */
async function compose(ui: Ui, html: string) {
  await ui.page.goto("/assets/test.html");
  await ui.page.evaluate(async (html) => {
    for (const [slot, page, id] of html.matchAll(/\{([\w-]+):(\w+)\}/g)) {
      html = html.replace(slot, await server.example(page, id));
    }
    await server.start(html);
  }, html);
}

const dialogWith = (html: string) => `
  <div id="outer" phx-hook="SaladUI" data-component="dialog" data-options='{"open":true}'>
    <div data-part="positioner" class="salad-dialog-positioner">
      <div data-part="content" class="salad-dialog-content" aria-label="Outer">${html}</div>
    </div>
  </div>`;

const setStyle = (ui: Ui, selector: string, css: string) =>
  ui.page.evaluate((rule) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(rule);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  }, `${selector} {${css}}`);

const POPUPS = [
  ["popover", "Dimensions", 8],
  ["dropdown-menu", "Account", 4],
] as const;

for (const [page, name, gap] of POPUPS) {
  test(`a ${page} escapes its container, flips, and stays on a trigger that patches move`, async ({
    ui,
  }) => {
    const example = `<div id="above"></div><div id="box">{${page}:basic}</div>`;
    for (const html of [
      `<table><tr><td>${example}</td></tr></table>`,
      dialogWith(`<p id="long"></p>${example}`),
    ]) {
      await compose(ui, html);
      await setStyle(
        ui,
        "#box",
        "height: 40px; overflow: hidden; transform: scale(1); contain: paint",
      );
      await setStyle(ui, "#box [data-example]", "padding: 0; min-height: 0; display: block");
      await setStyle(ui, "#long", "height: 1200px");
      await setStyle(ui, "#above p", "height: 60px; margin: 0");
      await ui.click(name);
      const popup = ui.get("#box [data-part=content]").first();
      const distance = async () => {
        const [a, b] = [await ui.button(name).boundingBox(), await popup.boundingBox()];
        return Math.round(Math.max(b.y - a.y - a.height, a.y - b.y - b.height));
      };
      await expect(popup).toHaveAttribute("data-side", html.includes("outer") ? "top" : "bottom");
      await expect(popup).toBeInViewport({ ratio: 1 });
      await expect.poll(distance).toBe(gap);
      await ui.patch(() => {
        server.get("#above").innerHTML = "<p></p>";
      });
      await expect.poll(distance).toBe(gap);
    }
  });
}

test("with a menu, a dialog and a select, Escape, a click and a tap each close one layer", async () => {
  const ui = await Ui.open({ hasTouch: true });
  await ui.example("dropdown-menu", "dialog");
  const ways = [
    () => ui.press("Escape"),
    () => ui.page.mouse.click(5, 650),
    () => ui.page.touchscreen.tap(5, 650),
  ];
  for (const dismiss of ways) {
    await ui.click("Member");
    await ui.role("menuitem").click();
    await expect(ui.role("combobox")).toBeFocused();
    await ui.role("combobox").tap();
    await ui.role("option", "Editor").tap();
    await expect(ui.role("listbox")).toBeHidden();
    await ui.role("combobox").click();
    await expect(ui.role("listbox")).toBeFocused();
    await ui.rest();
    await dismiss();
    await expect(ui.role("listbox")).toBeHidden();
    await ui.rest();
    await expect(ui.role("combobox")).toBeFocused();
    await dismiss();
    await expect(ui.role("dialog")).toBeHidden();
    await expect(ui.button("Member")).toBeFocused();
  }
  await ui.close();
});

test("if the menu that opened a dialog is gone, the focus lands on a neighbour", async ({ ui }) => {
  await compose(ui, '{dropdown-menu:dialog}<button id="next">Next</button>');
  await ui.click("Member");
  await ui.role("menuitem").click();
  await expect(ui.role("combobox")).toBeFocused();
  await ui.patch(() => server.get("#member").remove());
  await ui.press("Escape");
  await expect(ui.button("Next")).toBeFocused();
});

test("Escape on a tooltip, a submenu or a panel leaves the dialog around it open", async ({
  ui,
}) => {
  await compose(ui, dialogWith("{tooltip:basic}{dropdown-menu:basic}{floating-panel:basic}"));
  await expect(ui.role("tooltip")).toBeVisible();
  await ui.press("Escape");
  await expect(ui.role("tooltip")).toBeHidden();
  await ui.click("Account");
  await ui.role("menuitem", "Invite").click();
  await expect(ui.role("menu", "Invite")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.role("menu")).toHaveCount(1);
  await ui.press("Escape");
  await expect(ui.button("Account")).toBeFocused();
  await ui.click("Notes");
  await expect(ui.role("dialog", "Notes")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.button("Notes")).toBeFocused();
  await expect(ui.role("dialog", "Outer")).toBeVisible();
});

test("a tooltip in a menu item is no tab stop, and leaves the menu's focus alone", async ({
  ui,
}) => {
  await compose(ui, "{dropdown-menu:basic}{tooltip:basic}");
  await ui.patch(() => server.get("[phx-click=profile]").append(server.get("#mrr-hint")));
  await ui.button("Account").press("Enter");
  await expect(ui.role("menu")).toBeFocused();
  await expect(ui.get("#mrr-hint :is([tabindex], [role=button])")).toHaveCount(0);
  await expect(ui.role("tooltip")).toHaveCount(0);
});

test("a submenu that is rewired many times leaves no listener or timer behind", async ({ ui }) => {
  await ui.example("dropdown-menu", "basic");
  await ui.click("Account");
  const counts = [];
  for (let round = 0; round < 4; round++) {
    await ui.page.mouse.move(0, 0);
    await ui.patch(() => {
      window.submenu = server.get("#invite");
      submenu.remove();
    });
    await ui.patch(() => server.get("[role=separator]").before(submenu));
    await ui.role("menuitem", "Invite").click();
    await expect(ui.role("menu", "Invite")).toBeVisible();
    await ui.rest();
    counts.push(
      await ui.page.evaluate(() => leaks().listeners.filter((type) => type !== "pointerup").length),
    );
  }
  expect(counts[3]).toBe(counts[1]);
  await ui.patch(() => server.get("#account").remove());
  await expect.poll(() => ui.page.evaluate(() => leaks())).toMatchObject({ timers: [], page: [] });
});

test("no trigger submits a form around it", async ({ ui }) => {
  const triggers = {
    "alert-dialog": "Delete project",
    sheet: "Left",
    popover: "Dimensions",
    "dropdown-menu": "Account",
    "floating-panel": "Notes",
    collapsible: "Advanced options",
    sidebar: "Toggle the sidebar",
    tabs: "Billing",
  };
  const examples = Object.keys(triggers).map((page) => `{${page}:basic}`);
  await compose(
    ui,
    `<form id="f" phx-submit="submit">${examples.join("")}{command:basic}<button>Send</button></form>`,
  );
  for (const name of Object.values(triggers)) {
    await ui.role(name === "Billing" ? "tab" : "button", name).click();
    await ui.rest();
    await ui.press("Escape");
    await ui.rest();
  }
  await ui.role("combobox").press("Enter");
  await ui.click("Send");
  await expect.poll(async () => (await ui.events()).at(-1).event).toBe("submit");
  expect(await ui.received("submit")).toHaveLength(1);
});

for (const [overlay, trigger] of [
  ["drawer", "Share"],
  ["dialog", "Edit profile"],
]) {
  test.runIf(isChromium)(
    `a finger's pick closes the list, and not the ${overlay} around it`,
    async () => {
      const ui = await Ui.open({ hasTouch: true, isMobile: true });
      await ui.example(overlay, "basic");
      await ui.patch(async () => {
        const controls = ["combobox", "date-picker"].map((page) => server.example(page, "form"));
        const html = (await Promise.all(controls)).join("");
        server.get("[data-part=content] form, [data-part=description]").outerHTML = html;
      });
      await ui.button(trigger).tap();
      const content = ui.get(`[data-scope=${overlay}][data-part=content]`);

      await ui.get("[data-component=combobox] [data-part=input]").tap();
      await ui.role("option").first().tap();
      await expect(ui.role("listbox")).toBeHidden();
      await ui.button("Open the calendar").tap();
      await ui.button(/March 18/).tap();
      await expect(ui.role("grid")).toBeHidden();
      await expect(ui.role("textbox", "Due")).toHaveValue("03/18/2026");
      await ui.rest();
      await expect(content).toHaveAttribute("data-state", "open");
      await ui.close();
    },
  );
}
