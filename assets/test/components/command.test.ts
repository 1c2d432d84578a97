import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("command", {
  dialog: [
    (ui) => ui.click("Find a city"),
    (ui) => ui.type("ber"),
    (ui) => ui.press("ArrowLeft", "ArrowDown"),
  ],
});

test("typing filters without regard to case or accents, and Enter clicks the item", async ({
  ui,
}) => {
  await ui.example("command", "basic");
  await ui.press("Tab", "Enter", "ArrowDown");
  await expect(ui.get("[aria-selected=true]")).toHaveText("New résumé");
  await ui.type("RESUME new");
  await expect(ui.role("option")).toHaveText(["New résumé"]);
  await expect(ui.role("group", "Go to")).toBeHidden();
  await ui.press("Enter");
  await ui.type("x");
  await expect(ui.page.getByText("Nothing matches.")).toBeVisible();
  await ui.press("Enter");
  await ui.command("actions", "set_query", { query: "curric" });
  await expect(ui.role("option")).toHaveText(["New résumé"]);
  expect(await ui.received("note")).toHaveLength(1);
  expect(await ui.received("chose")).toMatchObject([{ value: "New note ⌘N" }, { value: "cv" }]);
});

test("a palette keeps its text through new items and a reconnect, and a choice closes it", async ({
  ui,
}) => {
  await ui.example("command", "dialog");
  await ui.press("ControlOrMeta+k");
  await expect(ui.role("combobox")).toBeFocused();
  await ui.type("ha");
  await expect
    .poll(async () => (await ui.received("search")).at(-1))
    .toMatchObject({ query: "ha" });
  await ui.patch(() =>
    server.view
      .querySelectorAll("[role=option]:not([data-value=Hanoi])")
      .forEach((el) => void el.remove()),
  );
  await ui.server("reconnect");
  await expect(ui.role("combobox")).toHaveValue("ha");
  await expect(ui.role("combobox")).toBeFocused();
  await ui.press("Enter");
  await expect.poll(() => ui.received("chose")).toMatchObject([{ value: "Hanoi" }]);
  await expect.poll(() => ui.page.evaluate(() => document.body.style.cssText)).toBe("");
  await expect(ui.get("input")).toHaveValue("");
  expect(await ui.received("closed")).toHaveLength(1);
});

test("Enter waits for the results of the latest query, unless the user has moved to one", async ({
  ui,
}) => {
  await ui.example("command", "dialog");
  await ui.setOptions("cities", { closeOnSelect: false });
  await ui.page.evaluate(() => {
    const cities = [...server.view.querySelectorAll("[role=option]")];
    server.onEvent = ({ payload: { query } }) => {
      if (!query) return;
      const found = cities.filter(({ dataset }) => dataset.value.toLowerCase().includes(query));
      server.get("[role=listbox]").replaceChildren(...found);
    };
  });
  await ui.press("ControlOrMeta+k");
  await expect(ui.role("combobox")).toBeFocused();
  await ui.server("hold");
  await ui.type("bo");
  await ui.press("Enter");
  await expect.poll(async () => (await ui.events()).at(-1)?.payload.query).toBe("bo");
  await ui.setOptions("cities", { loading: true });
  await ui.server("release");
  await expect(ui.role("option")).toHaveText(["Bogotá", "Lisbon"]);
  expect(await ui.received("chose")).toEqual([]);
  await ui.setOptions("cities", { loading: false });
  await expect.poll(() => ui.received("chose")).toMatchObject([{ value: "Bogotá" }]);

  await ui.server("hold");
  await ui.press("n", "ArrowDown", "Enter");
  await expect.poll(() => ui.received("chose")).toMatchObject([{}, { value: "Lisbon" }]);
});

test("a hotkey follows the letter on a Latin layout, and the key's place on any other", async ({
  ui,
}) => {
  await ui.example("command", "dialog");
  const devtools = await ui.page.context().newCDPSession(ui.page);
  const MODIFIERS = { alt: 1, ctrl: 2 };
  const presses: [layout: string, hotkey: string, key: string, code: string, opens: boolean][] = [
    ["Russian", "ctrl+k", "л", "KeyK", true],
    ["Russian", "ctrl+[", "х", "BracketLeft", true],
    ["Greek", "ctrl+k", "κ", "KeyK", true],
    ["Dvorak", "ctrl+k", "k", "KeyV", true],
    ["Dvorak", "ctrl+k", "t", "KeyK", false],
    ["Dvorak", "alt+k", "t", "KeyK", false],
    ["AZERTY", "ctrl+q", "a", "KeyQ", false],
    ["AZERTY", "ctrl+1", "&", "Digit1", true],
    ["Bépo", "ctrl+w", "é", "KeyW", false],
    ["Mac", "alt+t", "†", "KeyT", true],
  ];
  for (const [layout, hotkey, key, code, opens] of presses) {
    await ui.setOptions("cities", { hotkey });
    const modifiers = MODIFIERS[hotkey.split("+")[0]];
    await devtools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, code, modifiers });
    await ui.rest();
    await expect(ui.role("dialog"), `${hotkey} on ${layout}`).toBeVisible({ visible: opens });
    await ui.command("cities_dialog", "close");
    await expect(ui.role("dialog")).toBeHidden();
  }
});
