import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("rating-group", {
  form: [(ui) => ui.role("radio", "2 of 5").click(), (ui) => ui.press("ArrowRight")],
});

test("no star is checked until one is clicked, and a second click empties it", async ({ ui }) => {
  await ui.example("rating-group", "form");
  await ui.role("radio", "3 of 5").hover();
  await expect(ui.get("[data-highlighted]")).toHaveCount(3);
  await expect(ui.get("[aria-checked=true]")).toHaveCount(0);
  await ui.role("radio", "3 of 5").click();
  await ui.role("radio", "3 of 5").click();
  await expect
    .poll(() => ui.received("validate"))
    .toEqual([{ "review[stars]": "3" }, { "review[stars]": "" }]);
});

test("half stars come from the pointer and from keys, also under the pointer", async ({ ui }) => {
  await ui.example("rating-group", "half");
  await ui.role("radio", "2 of 5").click({ position: { x: 5, y: 12 } });
  await expect(ui.role("radio", "1.5 of 5")).toBeFocused();
  await ui.press("ArrowRight", "End", "Delete");
  await ui.command("taste", "set_value", { value: "4.5" });
  await expect
    .poll(async () => (await ui.received("rated")).map(({ value }) => value))
    .toEqual([1.5, 2, 5, null, 4.5]);
});

test("a read-only one takes neither clicks nor keys", async ({ ui }) => {
  await ui.example("rating-group", "states");
  await ui.get("#average [role=radio]").first().click();
  await ui.role("radio", "4.5 of 5").press("Delete");
  await ui.rest();
  await expect(ui.role("radio", "4.5 of 5")).toBeChecked();
});

test("a value between the stars goes back as it came, and a key moves to a star", async ({
  ui,
}) => {
  await ui.example("rating-group", "form", { value: "3.70" });
  await ui.press("Tab");
  await expect(ui.role("radio", "3.7 of 5")).toBeChecked();
  await expect(ui.get("[data-field]")).toHaveValue("3.70");
  await ui.press("ArrowLeft");
  await expect.poll(() => ui.received("validate")).toEqual([{ "review[stars]": "3" }]);
});
