import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

contract("tour", { basic: [(ui) => ui.click("Show me around"), (ui) => ui.click("Start")] });

const step = (ui: Ui, title: string) => ui.role("alertdialog", title);

test("a tour goes through each kind of step, and returns the focus", async ({ ui }) => {
  await ui.example("tour", "basic");
  await ui.click("Show me around");
  await expect(step(ui, "Welcome")).toBeFocused();
  await ui.press("ArrowRight");
  await expect(step(ui, "Add files").getByText("2 of 4").filter({ visible: true })).toHaveCount(1);
  await ui.click("Next");
  await ui.click("Next");
  await expect(ui.role("alertdialog")).toBeHidden();
  await ui.click("Details");
  await ui.click("Back");
  await expect(step(ui, "Your turn")).toBeVisible();
  await ui.command("intro", "set_step", { step: "end" });
  await ui.click("Done");
  await expect(ui.button("Show me around")).toBeFocused();
  await expect
    .poll(async () => (await ui.received("status")).map(({ status }) => status))
    .toEqual(["started", "dismissed", "completed"]);
});

test("a tour follows a target that a patch replaces, on a scrolled page", async ({ ui }) => {
  await ui.example("tour", "basic");
  await ui.setOptions("intro", { preventInteraction: true });
  await ui.get("body").evaluate((el) => el.style.setProperty("padding-block", "1000px"));
  await ui.command("intro", "start", { step: "upload" });
  await expect(step(ui, "Add files")).toBeInViewport({ ratio: 1 });
  await ui.patch(() => {
    server.get("#upload").remove();
    server.view.insertAdjacentHTML("beforeend", '<button id="other" class="upload">Other</button>');
  });
  await expect(ui.get("#other")).toHaveAttribute("inert");
  const offset = async () => {
    const [target, light] = [
      await ui.get("#other").boundingBox(),
      await ui.get("[data-part=spotlight]").boundingBox(),
    ];
    return [Math.round(target.x - light.x), Math.round(target.y - light.y)];
  };
  await expect.poll(offset).toEqual([10, 10]);
  await ui.press("Escape");
  await expect(ui.get("#other")).not.toHaveAttribute("inert");
});

test("the server can start a tour, a click on the target can move it on, and a bad step is named", async ({
  ui,
}) => {
  await ui.example("tour", "basic");
  await ui.setOptions("intro", { "step-id": "ask" });
  await expect(step(ui, "Your turn")).toBeVisible();
  await ui.click("Details");
  await expect(step(ui, "That is all")).toBeVisible();
  await ui.command("intro", "set_step", { step: "nope" });
  await ui.expectError(/no step "nope"/);
});

test("Tab goes through a step and its target, and nowhere else", async ({ ui }) => {
  await ui.example("tour", "basic");
  await ui.command("intro", "start", { step: "upload" });
  await expect(step(ui, "Add files")).toBeFocused();
  await ui.rest();
  await ui.press("Shift+Tab");
  await expect(ui.get("#upload")).toBeFocused();
  await ui.press("Tab");
  await expect(step(ui, "Add files").locator(":focus")).toHaveCount(1);
});
