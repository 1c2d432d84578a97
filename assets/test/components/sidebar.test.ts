import { contract } from "../support/contract";
import { expect, test, Ui } from "../support/ui";

const TOGGLE = "Toggle the sidebar";

contract("sidebar", { basic: [(ui) => ui.click(TOGGLE)], inset: [(ui) => ui.click(TOGGLE)] });

test("a sidebar collapses to icons with tooltips, and can remember that", async ({ ui }) => {
  await ui.example("sidebar", "basic", { remember: true });
  await ui.press("ControlOrMeta+b");
  await expect(ui.button(TOGGLE)).toHaveAttribute("aria-expanded", "false");
  await expect(ui.role("link", "Loom")).toBeHidden();
  await ui.rest();
  await ui.role("link", "Projects").hover();
  await expect(ui.role("tooltip")).toHaveText("Projects");
  expect(await ui.received("toggled")).toMatchObject([{ state: "collapsed" }]);

  await ui.example("sidebar", "basic", { remember: true, collapsible: "offcanvas" });
  await expect(ui.role("link", "Projects")).toBeHidden();
  await ui.click(TOGGLE);
  await expect(ui.role("link", "Loom")).toBeVisible();
});

test("on a phone a sidebar is a sheet, which Escape, a link or a wider window closes", async () => {
  const ui = await Ui.open({ viewport: { width: 375, height: 700 } });
  await ui.example("sidebar", "basic");
  await expect(ui.role("link")).toHaveCount(0);
  for (const close of [() => ui.press("Escape"), () => ui.role("link", "Loom").click()]) {
    await ui.click(TOGGLE);
    await expect(ui.role("dialog", "Sidebar").getByRole("textbox")).toBeFocused();
    await close();
    await expect(ui.role("dialog")).toBeHidden();
    await expect(ui.button(TOGGLE)).toBeFocused();
  }
  await ui.click(TOGGLE);
  await expect(ui.role("dialog")).toBeVisible();
  await ui.page.setViewportSize({ width: 1000, height: 700 });
  await expect(ui.role("navigation", "Sidebar")).toBeVisible();
  await ui.click("Sign out");
  await ui.page.setViewportSize({ width: 375, height: 700 });
  await expect(ui.role("link")).toHaveCount(0);
  await ui.click(TOGGLE);
  await expect(ui.role("dialog")).toBeVisible();
  await ui.close();
});

const edges = async (locator) => {
  const { x, width } = await locator.boundingBox();
  return { left: x, right: x + width, width };
};

/** Shows the floating example as any kind of sidebar. */
async function showAs(ui: Ui, variant: string, side: string, dir: string) {
  await ui.example("sidebar", "floating");
  await ui.get("html").evaluate((el, dir) => el.setAttribute("dir", dir), dir);
  await ui.patch((data) => void Object.assign(server.get("#floating-nav").dataset, data), {
    variant,
    side,
  });
}

const SIDES = [
  ["left", "ltr", "left"],
  ["right", "ltr", "right"],
  ["left", "rtl", "right"],
  ["right", "rtl", "left"],
];

for (const variant of ["sidebar", "floating", "inset"]) {
  test(`the ${variant} variant is on its side, and collapses to square icons with hints`, async ({
    ui,
  }) => {
    for (const [side, dir, edge] of SIDES) {
      await showAs(ui, variant, side, dir);
      const isLeft = async (it) => (await edges(it)).right < 500;
      expect(await isLeft(ui.role("navigation"))).toBe(edge === "left");
      await ui.click("Collapse or expand");
      const square = { width: 32, height: 32 };
      await expect.poll(() => ui.button("Analytical Engines").boundingBox()).toMatchObject(square);
      expect(await ui.boxOf(ui.role("link", "Drafts"))).toMatchObject(square);
      await expect(ui.button("Remove Drafts")).toBeHidden();

      await ui.role("link", "Drafts").hover();
      await expect(ui.role("tooltip")).toBeInViewport({ ratio: 1 });
      const [hint, link] = [
        await edges(ui.role("tooltip")),
        await edges(ui.role("link", "Drafts")),
      ];
      expect(hint.left > link.left).toBe(edge === "left");
    }
  });
}

test("on a phone, the sheet is at the sidebar's side, and whole though collapsed", async () => {
  const ui = await Ui.open({ viewport: { width: 375, height: 700 } });
  for (const [side, dir, edge] of SIDES) {
    await showAs(ui, "floating", side, dir);
    await ui.setOptions("floating-nav", { state: "collapsed" });
    await ui.click(TOGGLE);
    await expect
      .poll(async () => (await edges(ui.role("dialog")))[edge])
      .toBe(edge === "left" ? 0 : 375);
    await expect(ui.button("Remove Drafts")).toBeVisible();
    await ui.rest();
    await ui.page.mouse.click(edge === "left" ? 365 : 10, 600);
    await expect(ui.role("dialog")).toBeHidden();
  }
  await ui.close();
});

test("a long entry stops short of its action, and the current one shows on an inset", async ({
  ui,
}) => {
  await ui.example("sidebar", "inset");
  const text = await edges(ui.role("link", /Bernoulli/).locator("span"));
  expect(text.right).toBeLessThanOrEqual((await edges(ui.button(/Remove Notes/))).left);
  const page = await ui.get(".app-frame").evaluate((el) => getComputedStyle(el).backgroundColor);
  await expect(ui.role("link", "Drafts")).not.toHaveCSS("background-color", page);
});

test("an off-canvas sidebar gives up its room and the focus, and follows the server", async ({
  ui,
}) => {
  await ui.example("sidebar", "inset", { hotkey: "mod+b" });
  await ui.role("link", "Drafts").focus();
  await ui.press("ControlOrMeta+b");
  await expect(ui.button(TOGGLE)).toBeFocused();
  await expect(ui.role("link")).toHaveCount(0);
  await expect.poll(async () => (await edges(ui.get("#inset-nav"))).width).toBe(0);
  await ui.command("inset-nav", "open");
  await expect(ui.role("link")).toHaveCount(2);
  await ui.setOptions("inset-nav", { state: "collapsed" });
  await expect(ui.role("link")).toHaveCount(0);
});

test("collapsing to icons moves the focus only if it hides what has it", async ({ ui }) => {
  for (const [from, to] of [
    [ui.role("link", "Inbox"), ui.role("link", "Inbox")],
    [ui.role("link", "Loom"), ui.button(TOGGLE)],
  ]) {
    await ui.example("sidebar", "basic");
    await from.press("ControlOrMeta+b");
    await expect(ui.button(TOGGLE)).toHaveAttribute("aria-expanded", "false");
    await expect(to).toBeFocused();
  }
});

test("a sidebar that is not collapsible stays, on a phone too", async () => {
  const ui = await Ui.open({ viewport: { width: 375, height: 700 } });
  await ui.example("sidebar", "fixed");
  await ui.command("fixed-nav", "close");
  await ui.setOptions("fixed-nav", { state: "collapsed" });
  await ui.rest();
  await expect(
    ui.role("navigation", "Shelf").getByRole("button", { name: "Add a folder" }),
  ).toBeVisible();
  await ui.close();
});
