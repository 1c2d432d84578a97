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
