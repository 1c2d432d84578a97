import { contract } from "../support/contract";
import { drag } from "../support/drag";
import { expect, test, type Ui } from "../support/ui";

const grabber = (ui: Ui) => ui.get("[data-part=grabber]");
const top = async (ui: Ui) => Math.round((await ui.role("dialog").boundingBox()).y);

contract("drawer", { basic: [(ui) => ui.click("Share")] });

test("it stays above the on-screen keyboard, and a swipe dismisses it", async ({ ui }) => {
  await ui.example("drawer", "basic");
  await ui.click("Share");
  await ui.role("textbox", "Email").click();
  await ui.rest();
  const resting = await top(ui);
  const showKeyboard = (height: number) =>
    ui.page.evaluate((height) => {
      Object.defineProperty(visualViewport, "height", {
        value: innerHeight - height,
        configurable: true,
      });
      visualViewport.dispatchEvent(new Event("resize"));
    }, height);
  await showKeyboard(300);
  await expect.poll(() => top(ui)).toBe(resting - 300);
  await showKeyboard(0);

  await drag(ui, grabber(ui), 0, 200, () => ui.patch());
  await expect(ui.role("dialog")).toBeHidden();
  await expect(ui.button("Share")).toBeFocused();
  await ui.click("Share");
  await expect.poll(() => top(ui)).toBe(resting);
  expect(await ui.received("closed")).toHaveLength(1);
});

test("it rests at its snap points, and opens fully for the focus", async ({ ui }) => {
  await ui.example("drawer", "snap");
  await ui.click("Stops");
  await expect.poll(() => top(ui)).toBe(700 - 224);
  await drag(ui, grabber(ui), 0, -250);
  await expect.poll(() => ui.received("snapped")).toMatchObject([{ snapPoint: 1 }]);

  await ui.command("stops", "set_snap_point", { value: "14rem" });
  await expect.poll(() => top(ui)).toBe(700 - 224);
  await ui.press("Shift+Tab");
  await expect(ui.role("link", "Stop 8")).toBeInViewport();
});
