import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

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
