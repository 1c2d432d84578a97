import { expect, test, type Ui } from "../support/ui";

/** A pin input in a live form, beside a plain input. */
async function form(ui: Ui, { options = {}, input = "", form = "" } = {}) {
  await ui.mount(`
    <form id="f" phx-change="validate" phx-submit="save" ${form}>
      <fieldset>
        <div id="pin" class="salad-pin-input-root" phx-hook="SaladUI" data-component="pin-input" data-sleep
             data-options='${JSON.stringify({ value: "", ...options })}'>
          <input type="text" hidden data-field name="code" value="${options.value ?? ""}" ${input}>
          ${'<input class="salad-pin-input-input" data-part="input">'.repeat(4)}
        </div>
      </fieldset>
      <input id="other" name="other" aria-label="Other">
      <button type="reset">Reset</button><button>Save</button>
    </form>`);
}

const first = (ui: Ui) => ui.get("[data-part=input]").first();
const code = (ui: Ui) =>
  expect.poll(() =>
    ui.get("#pin input").evaluateAll(([field, ...boxes]) => {
      const shown = boxes.map(({ value }) => value).join("");
      return shown === field.value ? shown : `shows ${shown}, submits ${field.value}`;
    }),
  );

async function enter(ui: Ui, text: string) {
  await first(ui).click();
  await ui.type(text);
}

test("each change by the user is one phx-change with the right _target", async ({ ui }) => {
  await form(ui);
  await enter(ui, "12");
  await ui.press("Tab");
  await expect
    .poll(() => ui.events())
    .toMatchObject([
      { event: "validate", target: "code", payload: { code: "1" } },
      { event: "validate", target: "code", payload: { code: "12" } },
    ]);
  expect((await ui.received("validate"))[0]).not.toHaveProperty("_unused_code");
});

test("a control counts as unused until it is changed", async ({ ui }) => {
  await form(ui);
  await first(ui).click();
  await ui.role("textbox", "Other").fill("x");
  await expect.poll(() => ui.received("validate")).toMatchObject([{ _unused_code: "" }]);
});

test("a value from the server, by patch or command, shows and fires no phx-change", async ({
  ui,
}) => {
  await form(ui);
  await first(ui).click();
  await ui.setOptions("pin", { value: "98" });
  await code(ui).toBe("98");
  await ui.command("pin", "set_value", { value: "76" });
  await code(ui).toBe("76");
  expect(await ui.events()).toEqual([]);
});

test("late replies never overwrite newer input, nor replace a node", async ({ ui }) => {
  await form(ui);
  await ui.server("hold");
  await enter(ui, "12");
  await ui.page.evaluate(() => {
    window.boxes = [...document.querySelectorAll("#pin input")];
  });
  await ui.server("release", 1);
  await ui.type("3");
  await ui.server("release", 1);
  await code(ui).toBe("123");
  await ui.type("4");
  await ui.server("release");
  await code(ui).toBe("1234");
  expect(await ui.page.evaluate(() => boxes.every((el) => el.isConnected))).toBe(true);
});

test("an echo that comes after its acknowledgement is not news", async ({ ui }) => {
  await form(ui);
  await ui.page.evaluate(() => {
    server.echoes = false;
  });
  await ui.server("hold");
  await enter(ui, "123");
  await ui.page.evaluate(async () => {
    server.release();
    await new Promise((resolve) => setTimeout(resolve));
    server.setOptions("pin", { value: "1" });
    server.patch();
  });
  await code(ui).toBe("123");
});

test("once the server has caught up, it can set a value that the user had before", async ({
  ui,
}) => {
  await form(ui);
  await enter(ui, "12");
  await expect(ui.get("#pin")).toHaveAttribute("data-options", /"12"/);
  await ui.setOptions("pin", { value: "1" });
  await code(ui).toBe("1");
});

test("while a change is debounced, the server's older value waits; a blur sends it", async ({
  ui,
}) => {
  await form(ui, { input: 'phx-debounce="blur"' });
  await enter(ui, "12");
  await ui.setOptions("pin", { value: "9" });
  await code(ui).toBe("12");
  expect(await ui.events()).toEqual([]);
  await ui.press("Tab");
  await expect.poll(() => ui.received("validate")).toMatchObject([{ code: "12" }]);
});

test("after a submit, the server's value wins even if it has not changed", async ({ ui }) => {
  await form(ui);
  await ui.page.evaluate(() => {
    server.echoes = false;
  });
  await enter(ui, "1234");
  await code(ui).toBe("1234");
  await ui.click("Save");
  await code(ui).toBe("");
  expect(await ui.received("save")).toMatchObject([{ code: "1234" }]);
});

test("during a submit, a repair leaves the controls locked", async ({ ui }) => {
  await form(ui);
  await enter(ui, "1");
  await ui.server("hold");
  await ui.click("Save");
  await ui.patch();
  await expect(first(ui)).not.toBeEditable();
  await ui.server("release");
  await expect(first(ui)).toBeEditable();
});

test("a controlled component shows a change at once, and takes it back if refused", async ({
  ui,
}) => {
  await ui.example("accordion", "multiple", { controlled: true });
  await ui.server("hold");
  await ui.click("Size");
  await expect(ui.role("region")).toBeVisible();
  await ui.server("release");
  await expect(ui.role("region")).toBeHidden();
  expect(await ui.events()).toHaveLength(1);
});

test("default-value is read once; value wins when it changes, even to nothing", async ({ ui }) => {
  await ui.example("accordion", "basic");
  await ui.setOptions("faq", { "default-value": "returns" });
  await expect(ui.role("region", /When will/)).toBeVisible();
  await ui.setOptions("faq", { value: "returns" });
  await ui.click(/reach you/);
  await ui.patch();
  await expect(ui.role("region", /reach you/)).toBeVisible();
  await ui.setOptions("faq", { value: null });
  await expect(ui.role("region")).toHaveCount(0);
  expect(await ui.events()).toHaveLength(1);
});

test("a LiveView that forgets its assigns in a reconnect does not close a dialog", async ({
  ui,
}) => {
  await ui.example("dialog", "basic");
  await ui.setOptions("profile-dialog", { open: true });
  await expect(ui.role("dialog")).toBeVisible();
  await ui.server("disconnect");
  await ui.page.evaluate(() => server.setOptions("profile-dialog", { open: null }));
  await ui.server("reconnect");
  await ui.rest();
  await expect(ui.role("dialog")).toBeVisible();
});

test("a form's reset brings back the server's value", async ({ ui }) => {
  await form(ui, { options: { value: "1" } });
  await ui.page.evaluate(() => {
    server.echoes = false;
  });
  await enter(ui, "567");
  await ui.click("Reset");
  await ui.rest();
  await code(ui).toBe("1");
});

test("a disabled fieldset disables a control, and submits nothing of it", async ({ ui }) => {
  await form(ui);
  await enter(ui, "1");
  await ui.patch(() => server.get("fieldset").setAttribute("disabled", ""));
  await expect(ui.get("#pin")).toHaveAttribute("data-disabled");
  await ui.click("Save");
  await expect.poll(() => ui.received("save")).toEqual([{ other: "" }]);
});

test("a required control blocks the submit, and the next key goes to it", async ({ ui }) => {
  await form(ui, { input: "required" });
  await ui.click("Save");
  await expect(ui.get("[data-field]")).toBeFocused();
  await ui.type("12");
  await code(ui).toBe("12");
  expect(await ui.received("save")).toEqual([]);
});

const select = (options: object) => `
  <form id="f" phx-change="change">
    <div id="s" phx-hook="SaladUI" data-component="select" data-options='${JSON.stringify(options)}'>
      <input type="text" hidden data-field name="size">
      <button data-part="trigger">Size</button>
      <div data-part="positioner">
        <div data-part="content"><div data-part="item" data-value="s">Small</div></div>
      </div>
    </div>
  </form>`;

test("`controlled` takes back a control's value, and leaves its popup open", async ({ ui }) => {
  await ui.mount(select({ controlled: true, multiple: true }));
  await ui.role("combobox").click();
  await ui.role("option", "Small").click();
  await expect.poll(() => ui.events()).toHaveLength(1);
  await expect(ui.get("[data-part=item]")).toHaveAttribute("aria-selected", "false");
  await ui.rest();
  await expect(ui.role("listbox")).toBeVisible();
});

test("a form's reset does not open a popup that started open", async ({ ui }) => {
  await ui.mount(select({ "default-open": true }));
  await ui.role("option", "Small").click();
  await ui.get("form").evaluate((form) => form.reset());
  await expect(ui.get("input")).toHaveValue("");
  await ui.rest();
  await expect(ui.role("listbox")).toBeHidden();
});
