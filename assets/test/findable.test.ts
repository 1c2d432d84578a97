// Content that is shut opens for a link to it, and for a search that finds it.
import { expect, test, type Ui } from "./support/ui";

const PANELS = [
  { at: ["accordion", "basic"], text: "Yes, free of charge", event: "faq_changed" },
  { at: ["collapsible", "basic"], text: "Timeout", event: "opened" },
  { at: ["tabs", "basic"], text: "You are on the free plan", event: "changed" },
  { at: ["tree-view", "basic"], text: "router.ex" },
];

/** A text fragment takes the same way through the browser as find-in-page. */
async function search(ui: Ui, text: string) {
  await ui.patch((text) => {
    const href = `#:~:text=${encodeURIComponent(text).replaceAll("-", "%2D")}`;
    server.view.insertAdjacentHTML("beforeend", `<a href="${href}">Search</a>`);
  }, text);
  await ui.role("link", "Search").click();
}

for (const {
  at: [page, example],
  text,
  event,
} of PANELS) {
  test(`${page}: a search opens what holds its match`, async ({ ui }) => {
    await ui.example(page, example);
    await expect(ui.page.getByText(text)).toBeHidden();
    await search(ui, text);
    await expect(ui.page.getByText(text)).toBeVisible();
    if (event) await expect.poll(() => ui.received(event)).toHaveLength(1);
    await ui.patch();
    await expect(ui.page.getByText(text)).toBeVisible();
  });

  test(`${page}: a shut panel takes no room, also under a reset that hides it`, async ({ ui }) => {
    await ui.example(page, example);
    await ui.rest();
    const [findable, plain, display] = await ui.page.evaluate(() => {
      const height = () => document.querySelector("[data-component]").clientHeight;
      const panels = [...document.querySelectorAll<HTMLElement>("[hidden=until-found]")];
      // Tailwind 3 has the first rule. The second stands for the caller's classes.
      const sheet = new CSSStyleSheet();
      sheet.replaceSync("[hidden]{display:none}[hidden][data-part]{padding:1rem;margin:1rem}");
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
      const [before, { display }] = [height(), getComputedStyle(panels[0])];
      for (const panel of panels) panel.hidden = true;
      return [before, height(), display];
    });
    expect([findable, display]).toEqual([plain, "block"]);
  });
}

test("a link opens a tab and the accordion in it, and shows its target", async ({ ui }) => {
  await ui.example("tabs", "basic");
  await ui.patch(async () => {
    server.get("[role=tabpanel]:last-child").innerHTML = await server.example("accordion", "basic");
    const tall = "<br>".repeat(60);
    server.get("[data-value=returns] .salad-accordion-body").innerHTML =
      `${tall}<p id="deep">Here</p>`;
    server.view.insertAdjacentHTML("afterbegin", `<a href="#deep">Jump</a>`);
  });
  await ui.role("link", "Jump").click();
  await expect(ui.role("tab", "Billing")).toHaveAttribute("aria-selected", "true");
  await expect(ui.button("Can I send it back?")).toHaveAttribute("aria-expanded", "true");
  await ui.rest();
  await expect(ui.get("#deep")).toBeInViewport();
});

test("what is disabled cannot be found", async ({ ui }) => {
  for (const [page, text] of [
    ["accordion", "Not yet."],
    ["tabs", "Invite others."],
  ]) {
    await ui.example(page, "basic");
    await expect(ui.get("[hidden='']")).toHaveText([text]);
  }
});

test("Tab passes by a shut panel at the end of a dialog", async ({ ui }) => {
  await ui.example("dialog", "basic");
  await ui.patch(async () => {
    server.get("[data-part=content]").innerHTML =
      `<button>First</button>${await server.example("collapsible", "basic")}`;
  });
  await ui.get("[aria-haspopup=dialog]").click();
  await expect(ui.button("First")).toBeFocused();
  await ui.press("Tab", "Tab");
  await expect(ui.button("First")).toBeFocused();
  await ui.press("Shift+Tab");
  await expect(ui.button("Advanced options")).toBeFocused();
});
