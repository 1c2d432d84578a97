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
  autocomplete: [
    (ui) => ui.role("combobox").click(),
    (ui) => ui.type("o"),
    (ui) => ui.type("n"),
    (ui) => ui.press("ArrowDown"),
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

test("after a reconnect, it searches again for the query in the box", async ({ ui }) => {
  await ui.example("combobox", "search");
  await ui.page.evaluate(() => {
    const list = server.get("[data-part=content]");
    const first = list.innerHTML;
    server.forget = () => void Object.assign(list, { innerHTML: first });
    server.onEvent = ({ payload }) => {
      if (payload.query) list.innerHTML = '<div data-part="item" data-value="10">Neon</div>';
    };
  });
  await ui.role("combobox").fill("ne");
  await expect(ui.role("option")).toHaveText(["Neon"]);
  await ui.server("disconnect");
  await ui.server("forget");
  await ui.server("reconnect");
  await expect
    .poll(() => ui.received("find_element"))
    .toMatchObject([{ query: "ne" }, { query: "ne" }]);
  await expect(ui.role("option")).toHaveText(["Neon"]);
  await expect(ui.role("listbox")).not.toHaveAttribute("aria-busy");
  await ui.press("Enter");
  await expect(ui.role("combobox")).toHaveValue("Neon");
});

test("a query typed while the socket is down is searched for on its return", async ({ ui }) => {
  await ui.example("combobox", "search", { debounce: 0 });
  await ui.role("combobox").click();
  await ui.server("reconnect");
  await ui.rest();
  await ui.server("disconnect");
  await ui.role("combobox").fill("he");
  await ui.rest();
  await ui.server("reconnect");
  await expect.poll(() => ui.received("find_element")).toMatchObject([{ query: "he" }]);
  await expect(ui.role("listbox")).not.toHaveAttribute("aria-busy");
});

test("the query and the highlight outlive a stream row that is sent again", async ({ ui }) => {
  await ui.example("combobox", "form");
  await ui.role("combobox").fill("m");
  await expect(ui.get("[data-highlighted]")).toHaveText("Málaga");
  await ui.press("ArrowDown");
  // LiveView keeps nothing of a stream's row, so it takes each function component in it for new.
  await ui.patch(() => {
    const row = server.get("form");
    row.replaceWith(row.cloneNode(true));
  });
  await ui.rest();
  await expect(ui.get("[data-highlighted]")).toHaveText("München");
  await expect(ui.role("combobox")).toHaveValue("m");
  await ui.press("ArrowDown", "Enter");
  await expect(ui.role("combobox")).toHaveValue("Montréal");
});

test("autocomplete shows the label that the arrows reach, and chooses nothing", async ({ ui }) => {
  await ui.example("combobox", "form", { "input-behavior": "autocomplete", value: "Zürich" });
  const input = ui.role("combobox");
  await input.fill("m");
  for (const text of ["Málaga", "München", "Montréal", "m", "Málaga"]) {
    await ui.press("ArrowDown");
    await ui.patch();
    await expect(input).toHaveValue(text);
    await expect(ui.role("option")).toHaveCount(3);
  }
  await input.fill("m");
  await ui.rest();
  await expect(input).toHaveValue("m");
  await ui.press("ArrowDown", "Backspace");
  await expect(input).toHaveValue("Münche");
  await expect(ui.role("option")).toHaveText(["München"]);
  await ui.press("Escape");
  await expect(input).toHaveValue("Zürich");
  expect(await ui.events()).toEqual([]);
});

test("the list opens at a given length, and Enter picks and then submits", async ({ ui }) => {
  await ui.example("combobox", "autocomplete");
  await ui.role("combobox").click();
  await ui.type("z");
  await ui.rest();
  await expect(ui.role("listbox")).toBeHidden();
  await ui.type("u");
  await expect(ui.role("option")).toHaveText(["Zürich"]);
  await ui.press("ArrowDown", "Enter");
  await expect
    .poll(() => ui.events())
    .toMatchObject([
      { event: "flight_changed", payload: { to: "Zürich" } },
      { event: "find_flights", payload: { to: "Zürich" } },
    ]);
});

test("a query that opened no list goes all the same, or filters it once opened", async ({ ui }) => {
  await ui.example("combobox", "form", { "open-on-change": false, value: "Zürich" });
  const input = ui.role("combobox");
  for (const key of ["Escape", "Enter", "Tab"]) {
    await input.fill("bog");
    await ui.rest();
    await expect(ui.role("listbox")).toBeHidden();
    await ui.press(key);
    await expect(input, key).toHaveValue("Zürich");
  }
  await input.fill("bog");
  await ui.press("ArrowDown");
  await expect(ui.get("[data-highlighted]")).toHaveText("Bogotá");
  await ui.press("Enter");
  await expect.poll(() => ui.events()).toMatchObject([{ payload: { "trip[city]": "Bogotá" } }]);
});

test("a preserved query serves for several choices, until it is made one", async ({ ui }) => {
  await ui.example("combobox", "multiple", { "selection-behavior": "preserve" });
  await ui.role("combobox").fill("d");
  await ui.role("option", "Documentation").click();
  await ui.role("option", "Good first issue").click();
  await expect(ui.get("[data-part=chip]")).toHaveCount(3);
  await expect(ui.role("combobox")).toHaveValue("d");
  await ui.role("option", "Create “d”").click();
  await expect(ui.role("combobox")).toHaveValue("");
});

test("default-open shows the list once, at the given item", async ({ ui }) => {
  await ui.example("combobox", "search", { "default-open": true, "default-highlighted-value": 3 });
  await expect(ui.get("[data-highlighted]")).toHaveText("Lithium");
  await expect(ui.role("combobox")).toBeFocused();
  await ui.press("Enter");
  await expect(ui.role("combobox")).toHaveValue("Lithium");
  await ui.patch();
  await expect(ui.role("listbox")).toBeHidden();
});

test("with autofocus, it can be typed into at once", async ({ ui }) => {
  await ui.example("combobox", "form", { autofocus: true });
  await ui.type("bog");
  await expect(ui.role("option")).toHaveText(["Bogotá"]);
});

test("Enter takes the match, even if the last letter changed no match", async ({ ui }) => {
  await ui.example("combobox", "form");
  await ui.role("combobox").click();
  await ui.type("lod");
  await ui.press("ArrowDown");
  await ui.type("z");
  await ui.press("Enter");
  await expect(ui.role("combobox")).toHaveValue("Łódź");
});

test("a choice typed over another is kept, whichever key the next frame follows", async ({
  ui,
}) => {
  const keys = [..."lod", "Enter", "ControlOrMeta+a", "Backspace", ..."zur", "Enter"];
  for (let late = 0; late < keys.length; late++) {
    await ui.example("combobox", "form");
    await ui.page.evaluate(() => {
      const [frame, held] = [requestAnimationFrame, []];
      window.requestAnimationFrame = (run) => -held.push(run);
      window.resume = () => {
        window.requestAnimationFrame = frame;
        for (const run of held) frame(run);
      };
    });
    await ui.get("[role=combobox]").click();
    await ui.press(...keys.slice(0, late));
    await ui.page.evaluate(() => resume());
    await ui.rest();
    await ui.press(...keys.slice(late));
    await expect(ui.role("combobox"), `after ${late} keys`).toHaveValue("Zürich");
  }
});

test("free text is the value, and a suggestion is taken only when moved to", async ({ ui }) => {
  await ui.example("combobox", "free_text");
  const input = ui.role("combobox");
  await input.click();
  await ui.type("ma");
  await expect(ui.role("option")).toHaveText(["Málaga"]);
  await ui.press("Home", "o", "Escape");
  await expect(input).toHaveValue("oma");
  await input.click();
  await ui.rest();
  await ui.press("Enter");
  await expect.poll(() => ui.received("save_birth")).toEqual([{ town: "oma" }]);
  await input.fill("zu");
  await ui.press("ArrowDown", "Enter");
  await expect(input).toHaveValue("Zürich");
  await expect
    .poll(async () => (await ui.received("birth_changed")).map(({ town }) => town))
    .toEqual(["m", "ma", "oma", "zu", "Zürich"]);
  expect(await ui.received("save_birth")).toHaveLength(1);
});

test("more options are asked for once, by scrolling or keys, and nothing moves", async ({ ui }) => {
  await ui.example("combobox", "more");
  await ui.page.evaluate(() => {
    server.onEvent = ({ payload: { count } }) => {
      for (let n = count + 1; n <= Math.min(count + 20, 60); n++) {
        const item = `<div class="salad-combobox-item" data-part="item" data-value="${n}">Invoice ${n}</div>`;
        server.get("[data-part=more]").insertAdjacentHTML("beforebegin", item);
      }
    };
  });
  const list = ui.role("listbox");
  const counts = async () => (await ui.received("more_invoices")).map(({ count }) => count);
  await ui.server("hold");
  await ui.press("Tab", "ArrowDown");
  await ui.rest();
  expect(await counts()).toEqual([]);
  for (const top of [250, 280]) {
    await list.evaluate((el, top) => el.scrollTo(0, top), top);
    await ui.rest();
  }
  await expect(list).toHaveAttribute("aria-busy", "true");
  await ui.server("release", 1);
  await expect(ui.role("option")).toHaveCount(40);
  await ui.rest();
  expect(await list.evaluate((el) => el.scrollTop)).toBe(280);
  await expect(ui.get("[data-highlighted]")).toHaveText("Invoice 1");

  await ui.press("End", "ArrowDown");
  await expect.poll(counts).toEqual([20, 40]);
  await ui.server("release");
  await expect(ui.role("option")).toHaveCount(60);
  await ui.press("ArrowDown");
  await expect(ui.get("[data-highlighted]")).toHaveText("Invoice 41");
  await ui.press("End");
  await expect(ui.get("[data-part=more]")).toBeHidden();
  await ui.press("ArrowDown");
  await expect(ui.get("[data-highlighted]")).toHaveText("Invoice 1");
  expect(await counts()).toEqual([20, 40, 60]);
});

test("an app may take what is chosen out of the options", async ({ ui }) => {
  await ui.example("combobox", "multiple");
  await ui.page.evaluate(() => {
    const root = server.get("[data-component=combobox]");
    root.dataset.eventMappings = '{"value-changed":"chose"}';
    server.setOptions(root.id, { value: [], defaultValue: null, creatable: false });
    server.onEvent = ({ isForm, payload: { value } }) => {
      if (isForm) return;
      const labels = Object.fromEntries(value.map((one) => [one, `${one} (not on offer)`]));
      server.setOptions(root.id, { value, unlisted: value, labels });
      for (const one of value) server.get(`[data-value="${one}"]`)?.remove();
    };
    server.patch();
  });
  await ui.role("combobox").click();
  const [first, second] = await ui.role("option").allInnerTexts();
  for (const name of [first, second]) {
    await ui.role("option", name).click();
    await expect(ui.role("option", name)).toBeHidden();
  }
  await ui.server("reconnect");
  await expect(ui.get("[data-part=chip]")).toHaveText([first, second]);
});
