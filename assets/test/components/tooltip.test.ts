import { contract } from "../support/contract";
import { touch } from "../support/touch";
import { expect, test, Ui } from "../support/ui";

contract("tooltip", {
  basic: [
    async (ui) => {
      await ui.button("Archive").focus();
      await expect(ui.role("tooltip")).toBeVisible();
    },
  ],
  triggers: ["Export", "History"].map((name) => async (ui) => {
    await ui.button(name).focus();
    await expect(ui.button(name)).toHaveAccessibleDescription(/team plan/);
  }),
});

test("a tooltip describes its trigger from the first Tab, also where that is text", async ({
  ui,
}) => {
  await ui.example("tooltip", "basic");
  await ui.press("Tab");
  await expect(ui.button("Archive")).toHaveAccessibleDescription("Hides it from the list");
  await ui.press("Tab");
  await expect(ui.role("tooltip")).toHaveText(["Monthly recurring revenue"]);
  await ui.press("Escape");
  await expect(ui.role("tooltip")).toHaveCount(0);
});

test("a Tab that comes while a tooltip is appearing goes on to the next trigger", async ({
  ui,
}) => {
  await ui.example("tooltip", "basic");
  await ui.press("Tab", "Tab");
  await expect(ui.role("tooltip")).toHaveText(["Monthly recurring revenue"]);
});

test("a tooltip shows on hover, and reports no close if it never opened", async ({ ui }) => {
  await ui.example("tooltip", "basic", { openDelay: 60_000 });
  await ui.button("Archive").hover();
  await ui.page.mouse.move(500, 500);
  await ui.setOptions("archive-hint", { openDelay: 0 });
  await ui.button("Archive").hover();
  await expect(ui.role("tooltip")).toBeVisible();
  await ui.page.mouse.move(500, 500);
  await expect(ui.role("tooltip")).toBeHidden();
  expect((await ui.events()).map(({ event }) => event)).toEqual(["opened", "closed"]);
});

test("one button can have a tooltip and open a popover", async ({ ui }) => {
  await ui.example("tooltip", "shared");
  await ui.button("Share").hover();
  await expect(ui.role("tooltip")).toBeVisible();
  await ui.click("Share");
  await expect(ui.role("dialog", "Share")).toBeFocused();
  await expect(ui.role("tooltip")).toBeHidden();
});

test("one tooltip goes to whichever of its triggers is in use, and says which", async ({ ui }) => {
  await ui.example("tooltip", "triggers");
  await ui.mapEvents("plan-hint", "trigger-value-changed", "escape-key-down");
  const sso = ui.page.getByText("SSO");
  const expectAt = async (trigger) => {
    await expect(trigger).toHaveAccessibleDescription("Part of the team plan");
    await expect(ui.get("[aria-describedby]")).toHaveCount(1);
    const middle = async (it) => it.boundingBox().then(({ x, width }) => x + width / 2);
    await expect.poll(() => middle(ui.role("tooltip"))).toBeCloseTo(await middle(trigger), -1);
  };
  await ui.press("Shift+Tab");
  await expectAt(sso);
  await ui.press("Shift+Tab");
  await expectAt(ui.button("History"));
  await ui.command("plan-hint", "set_trigger_value", { value: "sso" });
  await expectAt(sso);
  await ui.press("Escape");
  await expect(ui.role("tooltip")).toBeHidden();
  for (const trigger of [ui.button("History"), sso]) {
    await trigger.hover();
    await expectAt(trigger);
  }
  await expect
    .poll(async () => (await ui.events()).map(({ event, payload }) => payload.value ?? event))
    .toEqual(["sso", "history", "sso", "escape-key-down", "history", "sso"]);
});

test("default-open shows a tooltip at once", async ({ ui }) => {
  await ui.example("tooltip", "basic", { "default-open": true });
  await expect(ui.role("tooltip")).toHaveText("Hides it from the list");
});

test("a long press shows a tooltip until the next touch, and only a tap clicks", async () => {
  const ui = await Ui.open({ hasTouch: true, isMobile: true });
  await ui.example("tooltip", "basic");
  await ui.patch(() => server.get("button").setAttribute("phx-click", "archive"));
  const finger = await touch(ui, ui.button("Archive"));
  await expect(ui.role("tooltip")).toBeVisible();
  await finger.lift();
  await ui.page.clock.install();
  await ui.page.clock.runFor(1000);
  await expect(ui.role("tooltip")).toBeVisible();
  await ui.page.touchscreen.tap(500, 600);
  await expect(ui.role("tooltip")).toBeHidden();
  await ui.button("Archive").tap();
  await ui.page.clock.runFor(1000);
  await expect
    .poll(async () => (await ui.events()).map(({ event }) => event))
    .toEqual(["opened", "closed", "archive"]);
  await ui.close();
});
