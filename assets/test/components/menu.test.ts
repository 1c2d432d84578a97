import { isChromium } from "../support/browser";
import { contract } from "../support/contract";
import { expect, test, Ui } from "../support/ui";

contract("menu", { basic: [(ui) => ui.role("menuitemcheckbox").click()] });

test("a menu in the page is one tab stop, and stays after a choice", async ({ ui }) => {
  await ui.example("menu", "basic");
  await ui.rest();
  await expect(ui.role("menu")).not.toBeFocused();
  await ui.press("Tab", "ArrowDown", "ArrowRight");
  await expect(ui.role("menu", "Move to")).toBeFocused();
  await ui.press("Enter");
  await expect.poll(() => ui.received("chose")).toMatchObject([{ value: "Archive" }]);
  await expect(ui.role("menu", "Move to")).toBeHidden();
  await expect(ui.role("menu", "Message")).toBeFocused();
});

test("hand-written markup works, with links that have ids and no values", async ({ ui }) => {
  await ui.mount(`
    <div id="m" phx-hook="SaladUI" data-component="menu">
      <button data-part="trigger">Menu</button>
      <div data-part="positioner"><div data-part="content">
        <a id="a" data-part="item" href="#link">Link</a>
        <a id="b" data-part="item" href="#anchor">Anchor</a>
      </div></div>
    </div>`);
  await expect(ui.role("menu")).toBeHidden();
  await ui.press("Tab", "Enter");
  await expect(ui.role("menu")).toBeFocused();
  await ui.press("ArrowDown");
  await expect(ui.role("menu")).toHaveAttribute("aria-activedescendant", "b");
  await ui.press("Enter");
  await expect(ui.page).toHaveURL(/#anchor$/);
  await expect(ui.role("menu")).toBeHidden();
});

test("a link item is followed once by mouse, key or touch", async () => {
  const ui = await Ui.open({ hasTouch: isChromium });
  await ui.mount(`
    <div id="m" phx-hook="SaladUI" data-component="menu">
      <button data-part="trigger">Menu</button>
      <div data-part="positioner"><div data-part="content">
        <a data-part="item" href="#link" phx-click="followed">Link</a>
      </div></div>
    </div>`);
  const link = ui.role("menuitem", "Link");
  const ways = [() => link.click(), () => ui.press("Home", "Enter")];
  if (isChromium) ways.push(() => link.tap());
  for (const [index, follow] of ways.entries()) {
    await ui.page.evaluate(() => history.replaceState(history.state, "", "#start"));
    await ui.button("Menu").click();
    await expect(ui.role("menu")).toBeFocused();
    await follow();
    await expect(ui.page).toHaveURL(/#link$/);
    await expect(ui.role("menu")).toBeHidden();
    await expect.poll(() => ui.received("followed")).toHaveLength(index + 1);
  }
  await ui.close();
});
