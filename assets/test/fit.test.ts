// Each component's own text is strained by its contract. These are the cases beyond that.
import { isFirefox } from "./support/browser";
import { expectFit } from "./support/fit";
import { addRules } from "./support/rules";
import { expect, test } from "./support/ui";

test("markup written for the earlier SaladUI fits too", async ({ ui }) => {
  await ui.page.goto("/upgrading");
  await ui.rest();
  await expectFit(ui, "[data-example]");
});

test.skipIf(isFirefox)(
  "the check names text that spills and a state that is lost",
  async ({ ui }) => {
    await ui.example("tabs", "basic");
    await addRules(ui, ":root{--salad-chosen:none}.salad-tabs-trigger{white-space:nowrap}");
    const error = await expectFit(ui, "main").catch((thrown) => thrown);
    expect(error.message).toContain("print: salad-tabs-trigger does not show its state");
    expect(error.message).toContain("forced colours: salad-tabs-trigger does not show its state");
    expect(error.message).toMatch(/320 px: .*salad-tabs-trigger is wider/);
  },
);

test.skipIf(isFirefox)("the check names a value that is cut, and a broken word", async ({ ui }) => {
  await ui.page.goto("/date-picker");
  await addRules(ui, ".salad-date-picker-zone{width:2em}.salad-date-picker-input{font-size:3em}");
  const error = await expectFit(ui, "[data-example=form]").catch((thrown) => thrown);
  expect(error.message).toContain("250 px column: salad-date-picker-input cuts its value");
  expect(error.message).toContain("250 px column: salad-date-picker-zone breaks");
});

test("an avatar fills the button of a collapsed sidebar", async ({ ui }) => {
  await ui.example("sidebar", "basic");
  await ui.patch(() =>
    server
      .get(".salad-sidebar-menu-button > svg")
      .replaceWith(
        Object.assign(document.createElement("span"), { className: "salad-avatar-root" }),
      ),
  );
  await ui.click(/sidebar/);
  const avatar = ui.get(".salad-avatar-root");
  await expect.poll(() => ui.boxOf(avatar)).toMatchObject({ width: 32, height: 32 });
  expect(await avatar.boundingBox()).toEqual(await avatar.locator("..").boundingBox());
});

test("a short label stays on one line beside a paragraph, and in a wide table", async ({ ui }) => {
  const labels = `
    <div><button class="salad-button">Save changes</button></div>
    <div><span class="salad-badge">In progress</span></div>
    <div><button class="salad-toggle">Pin it</button></div>
    <div><label class="salad-choice">Remember</label></div>
    <div class="salad-tooltip-root"><div class="salad-tooltip-trigger">Revenue</div></div>`;
  await ui.mount(`
    <div id="free">${labels}</div>
    <div id="row"><p>${"Some words. ".repeat(200)}</p>${labels}</div>
    <table><tr><td><pre>${"x".repeat(300)}</pre></td><td id="cell">${labels}</td></tr></table>`);
  await addRules(ui, "#row{display:flex;align-items:start}");
  const sizes = (id: string) =>
    ui
      .get(`#${id} > div > *`)
      .evaluateAll((all) => all.map((el) => [el.offsetWidth, el.offsetHeight]));
  expect(await sizes("row")).toEqual(await sizes("free"));
  expect(await sizes("cell")).toEqual(await sizes("free"));
});

test("a button still stretches in a grid, and takes the caller's size", async ({ ui }) => {
  await ui.mount(`<div id="grid">
    <button class="salad-button">Wide</button><button class="salad-button small">+</button></div>`);
  await addRules(ui, "#grid{display:grid;width:300px}.small{width:24px;height:24px;padding:0}");
  expect(await ui.button("Wide").boundingBox()).toMatchObject({ width: 300, height: 36 });
  expect(await ui.button("+").boundingBox()).toMatchObject({ width: 24, height: 24 });
});
