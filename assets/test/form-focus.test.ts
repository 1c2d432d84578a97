// Where the focus goes around a change and a submit, as it would with native inputs.
import { expect, test, type Ui } from "./support/ui";

/** Shows a gallery page's form, with a submit button at its start. */
async function showForm(ui: Ui, page: string) {
  await ui.example(page, "form");
  await ui.patch(() => {
    server.get("form").setAttribute("phx-submit", "save");
    server.get("form").insertAdjacentHTML("afterbegin", "<button>Send</button>");
  });
}

for (const page of ["select", "date-picker", "color-picker"]) {
  test(`${page}: a click on the submit button closes it and takes the focus`, async ({ ui }) => {
    await showForm(ui, page);
    const trigger = ui.get("[data-part=trigger]").first();
    await trigger.click();
    await ui.rest();
    await ui.server("hold");
    // A tap ends within one frame, and a near server answers in the next.
    await ui.button("Send").evaluate((button) => {
      const { x, y } = button.getBoundingClientRect();
      const where = { bubbles: true, composed: true, clientX: x + 1, clientY: y + 1 };
      button.dispatchEvent(new PointerEvent("pointerdown", where));
      button.focus();
      button.click();
      requestAnimationFrame(() => server.release());
    });
    await expect(trigger).toHaveAttribute("aria-expanded", "false");
    await ui.rest();
    await expect(ui.button("Send")).toBeFocused();
  });
}

test("a control that held back a submit keeps the focus through patches", async ({ ui }) => {
  await showForm(ui, "rating-group");
  await ui.patch(() => server.get("[data-field]").setAttribute("required", ""));
  await ui.click("Send");
  await ui.patch();
  await ui.rest();
  await expect(ui.get("[data-field]")).toBeFocused();

  await ui.press("Shift");
  await expect(ui.role("radio").first()).toBeFocused();
});

test("a click on a star reports the focus before the change", async ({ ui }) => {
  await showForm(ui, "rating-group");
  await ui.patch(() => server.get("[data-component]").setAttribute("phx-focus", "entered"));
  await ui.role("radio").nth(2).click();
  await expect
    .poll(() => ui.events())
    .toMatchObject([{ event: "entered", payload: { value: "" } }, { event: "validate" }]);
});

for (const [page, example] of [
  ["listbox", "form"],
  ["date-picker", "weeks"],
]) {
  test(`${page}: once disabled, it has no stop for Tab`, async ({ ui }) => {
    await ui.example(page, example);
    await ui.press("Tab");
    const control = ui.get("[data-component]").first();
    await expect(control.locator(":focus")).toHaveCount(1);
    await ui.setOptions(await control.getAttribute("id"), { disabled: true });
    await expect(control.locator(":focus")).toHaveCount(0);
    await ui.patch(() => {
      server.view.insertAdjacentHTML("afterbegin", "<button>Before</button>");
      server.get("[data-component]").insertAdjacentHTML("afterend", "<button>After</button>");
    });
    await ui.button("Before").press("Tab");
    await expect(ui.button("After")).toBeFocused();
  });
}

test("the keys move the focused thumb, after another was disabled with the focus", async ({
  ui,
}) => {
  await ui.example("slider", "form");
  const [low, high] = await ui.get("#filter_price [role=slider]").all();
  await high.focus();
  await ui.setOptions("filter_price", { disabled: true });
  await expect(high).not.toBeFocused();
  await ui.setOptions("filter_price", { disabled: false });
  const start = Number(await low.getAttribute("aria-valuenow"));
  await low.press("ArrowRight");
  await expect(low).toHaveAttribute("aria-valuenow", String(start + 10));
});

for (const page of ["toggle-group", "radio-group"]) {
  test(`${page}: the focus stays in it when the focused choice is withdrawn`, async ({ ui }) => {
    await ui.example(page, "form");
    const group = ui.get("[data-component]").first();
    await group.locator("[data-part][data-value]").last().click();
    await ui.patch(() => {
      const last = [...server.get("[data-component]").querySelectorAll("[data-value]")].at(-1);
      (last.closest("label") ?? last).remove();
    });
    await ui.rest();
    await expect(group.locator(":focus")).toHaveCount(1);
  });
}

test("select: clearing it reports no blur, and disabling it shuts its list", async ({ ui }) => {
  await ui.example("select", "form");
  await ui.patch(() => server.get("#member_offices").setAttribute("phx-blur", "left"));
  await ui.setOptions("member_offices", { value: ["Oslo"] });
  const trigger = ui.role("combobox", "Offices");
  await trigger.hover();
  await ui.get("#member_offices [data-part=clear-trigger]").click();
  await ui.rest();
  await expect(trigger).toBeFocused();
  expect(await ui.received("left")).toEqual([]);

  await trigger.click();
  await expect(ui.role("listbox")).toBeVisible();
  await ui.setOptions("member_offices", { disabled: true });
  await expect(ui.role("listbox")).toBeHidden();
});
