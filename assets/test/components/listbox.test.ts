import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("listbox", {
  form: [
    (ui) => ui.role("option", "Salad").click(),
    (ui) => ui.role("textbox").fill("p"),
    (ui) => ui.press("ArrowDown"),
  ],
});

test("the filter is blind to accents, keeps what is chosen, and Enter picks", async ({ ui }) => {
  await ui.example("listbox", "form");
  await ui.role("textbox").fill("puree");
  await expect(ui.role("option")).toHaveText(["Purée"]);
  await expect(ui.role("option")).toHaveAttribute("data-highlighted");
  await ui.press("Enter");
  await expect
    .poll(() => ui.received("validate"))
    .toEqual([{ "meal[sides][]": ["Rice", "Purée"] }]);
  await ui.role("textbox").fill("zz");
  await expect(ui.role("status")).toHaveText("No results");
});

test("extended selection follows Shift, Ctrl and Ctrl+A", async ({ ui }) => {
  await ui.example("listbox", "extended");
  const chosen = ui.get("[aria-selected=true]");
  await ui.role("option", "mix.exs").click();
  await ui.role("option", "LICENSE").click({ modifiers: ["Shift"] });
  await ui.role("option", "README.md").click({ modifiers: ["ControlOrMeta"] });
  await expect(chosen).toHaveText(["mix.exs", "LICENSE"]);
  await ui.press("ControlOrMeta+a");
  await expect.poll(async () => (await ui.received("files_changed")).at(-1).value).toHaveLength(4);
  await ui.command("files", "clear_value");
  await expect(chosen).toHaveCount(0);
});

test("in a grid, Down moves by a row", async ({ ui }) => {
  await ui.example("listbox", "grid");
  await ui.role("option", "37").click();
  await ui.press("ArrowDown", "ArrowRight", "Space");
  await expect(ui.get("[aria-selected=true]")).toHaveText("42");
});
