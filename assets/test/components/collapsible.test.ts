import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("collapsible", {
  basic: [(ui) => ui.click("Advanced options"), (ui) => ui.role("textbox").fill("30")],
});

test("a collapsible opens by key, closes by command, and reports each once", async ({ ui }) => {
  await ui.example("collapsible", "basic");
  await ui.press("Tab", "Space");
  await expect(ui.button("Advanced options")).toHaveAttribute("aria-expanded", "true");
  await expect(ui.role("textbox")).toBeVisible();
  await ui.command("advanced", "toggle");
  await expect(ui.role("textbox")).toBeHidden();
  await ui.rest();
  await expect.poll(ui.events.bind(ui)).toMatchObject([{ event: "opened" }, { event: "gone" }]);
});

test("a collapsed height keeps the first lines on show", async ({ ui }) => {
  await ui.example("collapsible", "partial");
  const height = async () => (await ui.get("[data-part=content]").boundingBox()).height;
  await ui.rest();
  const collapsed = await height();
  expect(collapsed).toBeGreaterThan(0);
  await ui.click("Read more");
  await expect.poll(height).toBeGreaterThan(collapsed);
});
