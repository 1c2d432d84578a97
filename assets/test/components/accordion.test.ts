import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("accordion", {
  basic: [
    (ui) => ui.click(/send it back/),
    (ui) => ui.press("ArrowDown"),
    (ui) => ui.press("Enter"),
  ],
  stream: [(ui) => ui.click("Order 2"), (ui) => ui.press("Tab")],
});

test("an accordion shows its default item, and reports one value or none", async ({ ui }) => {
  await ui.example("accordion", "basic");
  await expect(ui.role("region", /When will/)).toBeVisible();
  await ui.click(/reach you/);
  await expect(ui.role("region", /reach you/)).toBeVisible();
  await ui.click(/reach you/);
  await expect(ui.role("region")).toHaveCount(0);
  expect(await ui.received("faq_changed")).toMatchObject([
    { value: "help & support" },
    { value: null },
  ]);
});

test("a multiple accordion reports a list", async ({ ui }) => {
  await ui.example("accordion", "multiple");
  await ui.click("Size");
  await ui.click("Materials");
  await expect(ui.role("region")).toHaveCount(2);
  expect((await ui.received("specs_changed")).at(-1).value).toEqual(["size", "materials"]);
});

test("the arrow keys, Home and End skip a disabled item", async ({ ui }) => {
  await ui.example("accordion", "basic");
  await ui.press("Tab");
  for (const [key, name] of [
    ["ArrowDown", /send it back/],
    ["ArrowDown", /reach you/],
    ["ArrowUp", /send it back/],
    ["End", /reach you/],
    ["Home", /When will/],
  ]) {
    await ui.press(key);
    await expect(ui.button(name)).toBeFocused();
  }
});

test("a horizontal accordion follows the reading direction, and may keep one item open", async ({
  ui,
}) => {
  await ui.example("accordion", "horizontal");
  await ui.press("Tab", "Enter", "ArrowRight");
  await expect(ui.button("Summer")).toBeFocused();
  await expect(ui.role("region", "Spring")).toBeVisible();
  await ui.page.evaluate(() => document.documentElement.setAttribute("dir", "rtl"));
  await ui.press("ArrowLeft");
  await expect(ui.button("Autumn")).toBeFocused();
});

test("a panel animates its height", async ({ ui }) => {
  await ui.animateAt(1);
  await ui.example("accordion", "multiple");
  const heights = await ui.button("Size").evaluate(async (trigger) => {
    trigger.click();
    await new Promise(requestAnimationFrame);
    const panel = document.querySelector("[data-part=item-content]");
    const [animation] = panel.getAnimations();
    return [20, 159].map((time) => {
      animation.currentTime = time;
      return panel.offsetHeight;
    });
  });
  expect(heights[0]).toBeLessThan(heights[1] - 5);
});

test("disabling by a patch, of all items or of one, can be undone by a patch", async ({ ui }) => {
  await ui.example("accordion", "basic");
  for (const disabled of [true, false]) {
    await ui.page.evaluate((disabled) => {
      server.setOptions("faq", { disabled });
      server.patch();
    }, disabled);
    await expect(ui.button(/send it back/)).toBeEnabled({ enabled: !disabled });
    await expect(ui.button(/gift cards/)).toBeDisabled();
  }
  await ui.patch(() => server.get("[data-disabled]").removeAttribute("data-disabled"));
  await expect(ui.button(/gift cards/)).toBeEnabled();
});

test("set_value takes one value or a list", async ({ ui }) => {
  await ui.example("accordion", "multiple");
  await ui.command("specs", "set_value", { value: "size" });
  await expect(ui.role("region")).toHaveCount(1);
  await ui.command("specs", "setValue", { value: ["size", "materials"] });
  await expect(ui.role("region")).toHaveCount(2);
});
