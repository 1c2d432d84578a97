import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("combobox", {
  form: [(ui) => ui.role("combobox").click(), (ui) => ui.type("m"), (ui) => ui.press("ArrowDown")],
  multiple: [
    (ui) => ui.role("combobox").click(),
    (ui) => ui.type("doc"),
    (ui) => ui.press("Enter"),
    (ui) => ui.type("go"),
  ],
});

test("typing only filters, blind to case and accents; choosing is one change", async ({ ui }) => {
  await ui.example("combobox", "form");
  await ui.role("combobox").fill("LODZ");
  await expect(ui.role("option")).toHaveText(["Łódź"]);
  await expect(ui.role("group")).toHaveCount(1);
  expect(await ui.events()).toEqual([]);
  await ui.press("Enter");
  await expect(ui.role("combobox")).toHaveValue("Łódź");
  await expect
    .poll(() => ui.events())
    .toMatchObject([{ target: "trip[city]", payload: { "trip[city]": "Łódź" } }]);
});

test("text that matches nothing goes on leaving, and deleted text unchooses", async ({ ui }) => {
  await ui.example("combobox", "form", { value: "Zürich" });
  await ui.role("combobox").fill("xyz");
  await expect(ui.role("status")).toHaveText("No results");
  await ui.rest();
  await ui.page.mouse.click(5, 600);
  await expect(ui.role("combobox")).toHaveValue("Zürich");
  await ui.role("combobox").fill("");
  await ui.rest();
  await ui.page.mouse.click(5, 600);
  await expect.poll(() => ui.received("validate")).toEqual([{ "trip[city]": "" }]);
});

test("the server's new value resets the text and the filter together", async ({ ui }) => {
  await ui.example("combobox", "form", { value: "Zürich" });
  await ui.role("combobox").fill("bog");
  await ui.setOptions("trip_city", { value: "" });
  await expect(ui.role("combobox")).toHaveValue("");
  await expect(ui.role("option")).toHaveCount(7);
});

test("a search is debounced, shows as loading, and the chosen label outlives its option", async ({
  ui,
}) => {
  await ui.example("combobox", "search");
  await expect(ui.role("combobox")).toHaveValue("Oxygen");
  await ui.server("hold");
  await ui.role("combobox").evaluate(async (input) => {
    input.focus();
    for (const text of ["n", "ne"]) {
      input.value = text;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise(requestAnimationFrame);
    }
  });
  await expect(ui.role("listbox")).toHaveAttribute("aria-busy", "true");
  await expect.poll(() => ui.received("find_element")).toMatchObject([{ query: "ne" }]);
  await ui.press("Enter");
  await ui.page.evaluate(() => {
    server.get("[data-part=content]").innerHTML =
      '<div data-part="item" data-value="10">Neon</div>';
    server.release();
  });
  await expect(ui.role("listbox")).not.toHaveAttribute("aria-busy");
  await ui.press("Enter");
  await expect.poll(() => ui.received("element_changed")).toMatchObject([{ value: "10" }]);
  await ui.patch(() => server.get("[data-part=content]").replaceChildren());
  await expect(ui.role("combobox")).toHaveValue("Neon");
});

test("a label appears when its option arrives after the value", async ({ ui }) => {
  await ui.example("combobox", "search", { value: 26 });
  await ui.patch(() =>
    server
      .get("[data-part=content]")
      .insertAdjacentHTML("beforeend", '<div data-part="item" data-value="26">Iron</div>'),
  );
  await expect(ui.role("combobox")).toHaveValue("Iron");
});

test("several can be chosen, created and removed while the form awaits replies", async ({ ui }) => {
  await ui.example("combobox", "multiple");
  await ui.server("hold");
  await ui.role("combobox").click();
  await ui.type("good");
  await ui.press("Enter");
  await ui.type("<b>new</b>");
  await ui.server("release", 1);
  await expect(ui.role("option")).toHaveText(["Create “<b>new</b>”"]);
  await ui.press("Enter");
  await ui.server("release");
  await ui.click("Remove Bug");
  await expect(ui.get("[data-part=chip]")).toHaveText(["Good first issue", "<b>new</b>"]);
  await ui.press("Backspace");
  await expect
    .poll(async () => (await ui.received("labels_changed")).at(-1))
    .toEqual({ "labels[]": ["first"] });
  expect(await ui.received("label_created")).toMatchObject([{ value: "<b>new</b>" }]);
});

test("text that is being composed is neither rewritten nor chosen by its Enter", async ({ ui }) => {
  await ui.example("combobox", "multiple");
  await ui.role("combobox").click();
  await ui.compose("にほん", "日本", () => ui.patch());
  await expect(ui.role("combobox")).toHaveValue("日本");
  expect(await ui.events()).toEqual([]);
});
