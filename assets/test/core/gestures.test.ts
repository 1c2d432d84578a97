// A key or a gesture has one owner, and is one action. The contract and the matrix have the rest.
import { expect, test, Ui } from "../support/ui";

const step = (ui: Ui) => expect(ui.get("[aria-current=step] .salad-steps-title"));

/** Shows the gallery's steps in a form, with `html` in the first step. */
async function stepsWith(ui: Ui, html: string) {
  await ui.example("steps", "vertical");
  await ui.patch((html) => {
    server.get("[data-part=panel]").innerHTML = html;
    server.get("[data-part=finish]").innerHTML = "<button>Place the order</button>";
    server.view.innerHTML = `<form id="order" phx-submit="order">${server.view.innerHTML}</form>`;
  }, html);
}

test("a double click on Continue is one step, and never the submit", async ({ ui }) => {
  await stepsWith(ui, "Cart");
  for (const title of ["Run", "Use"]) {
    await ui.button("Continue").dblclick({ delay: 30 });
    await ui.rest();
    await step(ui).toHaveText(title);
  }
  expect(await ui.received("order")).toEqual([]);

  // Two clicks that the browser counts apart are two actions, however quick.
  await ui.page.mouse.down();
  await ui.page.mouse.up();
  await expect.poll(() => ui.received("order")).toHaveLength(1);
});

test("a double click on a dialog's trigger leaves it open", async ({ ui }) => {
  await ui.example("dialog", "basic");
  await ui.patch(() => server.view.insertAdjacentHTML("afterbegin", "<p>Above</p>"));
  await ui.click("Edit profile");
  await ui.rest();
  await ui.page.mouse.down({ clickCount: 2 });
  await ui.page.mouse.up({ clickCount: 2 });
  await ui.rest();
  await expect(ui.role("dialog")).toBeVisible();

  await ui.page.mouse.down();
  await ui.page.mouse.up();
  await expect(ui.role("dialog")).toBeHidden();
});

test("Enter goes to the next step only where it would submit the steps' form", async ({ ui }) => {
  await stepsWith(ui, `<input aria-label="Name"><input type="button" value="Help">`);
  await ui.button("Help").press("Enter");
  await ui.role("textbox", "Name").focus();
  await ui.pressComposing("Enter");
  await ui.compose("やま", "山");
  await ui.rest();
  await step(ui).toHaveText("Add");

  await ui.press("Enter");
  await step(ui).toHaveText("Run");
  expect(await ui.received("order")).toEqual([]);
});

test("Enter in a step's own form submits that", async ({ ui }) => {
  await ui.example("steps", "vertical");
  await ui.patch(() => {
    server.get("[data-part=panel]").innerHTML =
      `<form id="f" phx-submit="look"><input name="q"></form>`;
  });
  await ui.role("textbox").press("Enter");
  await expect.poll(() => ui.received("look")).toHaveLength(1);
  await step(ui).toHaveText("Add");
});

test("a control that submits on Enter leads to the next step", async ({ ui }) => {
  await stepsWith(ui, "<div></div>");
  await ui.patch(async () => {
    const slot = server.get("[data-part=panel] div");
    slot.innerHTML = await server.example("slider", "form");
    slot.replaceChildren(slot.querySelector("[data-component=slider]"));
  });
  await ui.role("slider").press("Enter");
  await step(ui).toHaveText("Run");
  expect(await ui.received("order")).toEqual([]);
});

test("a plain hotkey leaves typing in a web component", async ({ ui }) => {
  await ui.example("command", "dialog");
  const id = await ui.get("[data-component=command]").getAttribute("id");
  await ui.setOptions(id, { hotkey: "/" });
  const input = await ui.page.evaluateHandle(() => {
    const host = document.body.appendChild(document.createElement("app-field"));
    return host.attachShadow({ mode: "open" }).appendChild(document.createElement("input"));
  });
  await input.evaluate((el) => el.focus());
  await ui.type("and/or");
  expect(await input.evaluate((el) => el.value)).toBe("and/or");

  await input.evaluate((el) => el.blur());
  await ui.press("/");
  await expect(ui.role("dialog")).toBeVisible();
});

test("a component that a finger has tapped goes back to sleep", async () => {
  const ui = await Ui.open({ hasTouch: true });
  await ui.example("accordion", "basic");
  await ui.button(/send it back/).tap();
  await ui.rest();
  await ui.page.evaluate(() => {
    document.activeElement.blur();
    sleep();
  });
  expect((await ui.page.evaluate(() => leaks())).inComponents).toBe(0);
  await ui.close();
});
