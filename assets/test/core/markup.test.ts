import { expect, test } from "../support/ui";

const item = (value: string, attrs = "") => `
  <div data-part="item" data-value='${value}' ${attrs}>
    <button data-part="trigger">${value.replace("<", "&lt;")}</button>
    <div data-part="content">About it</div>
  </div>`;

const accordion = (attrs: string, inner = item("a") + item("b"), id = "acc") =>
  `<div id="${id}" phx-hook="SaladUI" data-component="accordion" ${attrs}>${inner}</div>`;

test("hand-written markup works, and a trigger in an item is the item's", async ({ ui }) => {
  await ui.mount(accordion(""));
  await expect(ui.page.getByText("About it").first()).toBeHidden();
  await ui.click("b");
  await ui.patch();
  await expect(ui.role("region", "b")).toBeVisible();
});

test("any text works as a value", async ({ ui }) => {
  const values = ['say "hi"', "a [b] c", "🥗 100%", "<img src=x>"];
  await ui.mount(accordion("", values.map((value) => item(value)).join("")));
  await ui.press("Tab");
  for (const value of values) {
    await ui.press("Enter");
    await expect(ui.role("region", value)).toBeVisible();
    await ui.press("ArrowDown");
  }
});

test("an id that the user gave a part is kept, linked and navigated", async ({ ui }) => {
  const mine = item("b").replace("<button", '<button id="mine"');
  await ui.mount(accordion("", item("a") + mine + item("c")));
  await ui.press("Tab", "ArrowDown", "Enter", "ArrowDown");
  await expect(ui.role("region")).toHaveAttribute("aria-labelledby", "mine");
  await expect(ui.button("c")).toBeFocused();
});

test("the lookup of parts stops at a nested component", async ({ ui }) => {
  const outer = item("a").replace("About it", accordion("", item("inner"), "nested"));
  await ui.mount(accordion("", outer + item("b")));
  await ui.click("a");
  await ui.press("ArrowDown");
  await expect(ui.button("b")).toBeFocused();
  await ui.click("inner");
  await expect(ui.role("region")).toHaveCount(2);
});

test("data-parts limits what is wired", async ({ ui }) => {
  await ui.mount(accordion(`data-parts='["label"]'`, item("a", `data-parts='["trigger"]'`)));
  await expect(ui.button("a")).toHaveAttribute("aria-expanded", "false");
  await expect(ui.page.getByText("About it")).toBeVisible();
});

test("options may be in any case, or defer to an attribute", async ({ ui }) => {
  const options = {
    default_value: ["a", "b"],
    multiple: "bool",
    orientation: ["horizontal", "vertical"],
    dir: null,
  };
  await ui.mount(
    accordion(
      `data-options='${JSON.stringify(options)}' data-multiple data-orientation="horizontal"`,
    ),
  );
  await expect(ui.role("region")).toHaveCount(2);
  await ui.press("Tab", "ArrowRight");
  await expect(ui.button("b")).toBeFocused();
});

test("the focus follows its item when a list without keys is reordered", async ({ ui }) => {
  await ui.mount(accordion(""));
  await ui.click("a");
  await ui.patch(() => server.get("#acc").append(server.get("[data-value=a]")));
  await expect(ui.button("a")).toBeFocused();
  await expect(ui.role("region", "a")).toBeVisible();
});

test("a part with a phx-click of its own keeps its node until the reply", async ({ ui }) => {
  await ui.mount(accordion("").replace("<button", '<button phx-click="seen"'));
  await ui.server("hold");
  await ui.click("a");
  const trigger = await ui.button("a").elementHandle();
  await ui.patch();
  await ui.server("release");
  expect(await trigger.evaluate((el) => el === document.activeElement)).toBe(true);
});

test("a sleeping component starts no machine, and wakes for a bare click", async ({ ui }) => {
  await ui.example("accordion", "multiple");
  await expect(ui.get("[data-scope]")).toHaveCount(0);
  await ui.button("Size").evaluate((el) => el.click());
  await expect(ui.role("region", "Size")).toBeVisible();
});

test("a component's listeners stay the same through many patches", async ({ ui }) => {
  await ui.mount(accordion(""));
  await ui.click("a");
  const before = await ui.page.evaluate(() => leaks().listeners);
  for (let count = 0; count < 10; count++) await ui.patch();
  await ui.server("reconnect");
  expect(await ui.page.evaluate(() => leaks().listeners)).toEqual(before);
});

test("a repair touches only the components that the patch did", async ({ ui }) => {
  await ui.mount(accordion('class="salad-a"') + accordion('class="salad-b"', item("c"), "other"));
  const reads = await ui.page.evaluate(() => {
    let count = 0;
    const other = document.getElementById("other");
    other.querySelectorAll = (...args) =>
      ++count && Element.prototype.querySelectorAll.apply(other, args);
    server.get("#acc [data-part=content]").textContent = "Changed";
    server.patch();
    return count;
  });
  expect(reads).toBe(0);
});

for (const [fault, broken, message] of [
  [
    "bad JSON",
    accordion("data-options='{oops'", item("x"), "bad"),
    /#bad: data-options must be a JSON object/,
  ],
  [
    "an unknown component",
    '<p id="bad" phx-hook="SaladUI" data-component="nope"></p>',
    /#bad: .*"nope".*Import/,
  ],
  [
    "an unknown part",
    accordion("", '<p data-part="nope"></p>', "bad"),
    /#bad: "nope" is not a part of accordion/,
  ],
]) {
  test(`${fault} logs one error, and the others work`, async ({ ui }) => {
    await ui.mount(broken + accordion(""));
    await ui.patch();
    await ui.click("a");
    await expect(ui.role("region", "a")).toBeVisible();
    await ui.expectError(message);
  });
}
