import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

const step = (ui: Ui, name: string) => ui.role("group", name);

contract("steps", { vertical: [(ui) => ui.click("Continue")] });

test("a step that is not valid holds the user back, and the step goes into the URL", async ({
  ui,
}) => {
  await ui.example("steps", "form");
  await ui.click("Terms");
  await expect(ui.role("textbox", "Name")).toBeFocused();

  await ui.type("Ada");
  await ui.press("Enter");
  await expect(step(ui, "Address")).toBeFocused();
  await expect(ui.page).toHaveURL(/\?step=address$/);
  expect(await ui.received("create")).toEqual([]);

  await ui.page.evaluate(() => {
    server.onEvent = () => server.get("[data-fields]").setAttribute("data-invalid", "");
  });
  await ui.mapEvents("setup", "step-invalid");
  await ui.click("Continue");
  await expect
    .poll(() => ui.received("step-invalid"))
    .toMatchObject([{ step: 1, value: "address" }]);
  await expect(step(ui, "Address")).toBeVisible();

  await ui.command("setup", "set_value", { value: "terms" });
  await expect(ui.button("Create team")).toBeVisible();
  await ui.click("Back");
  await ui.click("Back");
  await expect(ui.role("textbox", "Name")).toHaveValue("Ada");
});

/** Renders these steps with the first as the current one, as the server does with no `value`. */
const render = (ui: Ui, keys: string) =>
  ui.patch((keys) => {
    const parts = [...server.view.querySelectorAll("[data-part=item], [data-part=panel]")];
    window.parts ??= parts;
    for (const el of parts) el.remove();
    for (const [index, key] of keys.split(" ").entries()) {
      const [item, panel] = window.parts.filter((el) => el.dataset.value === key);
      item.dataset.state = index ? "upcoming" : "current";
      panel.hidden = index > 0;
      panel.dataset.index = index;
      server.get("ol").append(item);
      server.get(".salad-steps-actions").before(panel);
    }
  }, keys);

test("the user stays on their step while others come and go, and then on its heir", async ({
  ui,
}) => {
  await ui.example("steps", "vertical");
  await render(ui, "run use");
  await expect(step(ui, "Run")).toBeVisible();
  await render(ui, "add run use");
  await expect(step(ui, "Run")).toBeVisible();

  await ui.page.evaluate(() => sleep());
  await render(ui, "add use");
  await expect(step(ui, "Use")).toBeVisible();
  await render(ui, "add run use");
  await expect(step(ui, "Use")).toBeVisible();
  await render(ui, "add run");
  await expect(step(ui, "Run")).toBeVisible();
  expect(await ui.events()).toEqual([]);

  // The server may name a step before it has one.
  await ui.setOptions("guide", { value: "use" });
  await render(ui, "add run use");
  await expect(step(ui, "Use")).toBeVisible();
});

test("Continue leads to the next step when the server's verdict has moved them", async ({ ui }) => {
  await ui.example("steps", "form", { value: "address" });
  await ui.page.evaluate(() => {
    server.onEvent = () => {
      for (const el of server.view.querySelectorAll("[data-value=team]")) el.remove();
      for (const [index, el] of server.view.querySelectorAll("[data-index]").entries())
        el.dataset.index = index;
    };
  });
  await ui.click("Continue");
  await expect(step(ui, "Terms")).toBeFocused();
});
