import { contract } from "../support/contract";
import { touch } from "../support/touch";
import { expect, test, Ui } from "../support/ui";

contract("hover-card", {
  basic: [
    async (ui) => {
      await ui.role("link").focus();
      await expect(ui.button("Follow")).toBeVisible();
    },
  ],
});

test("a hover card stays while the pointer or the focus is in it", async ({ ui }) => {
  await ui.example("hover-card", "basic");
  await ui.role("link").hover();
  await ui.click("Follow");
  await ui.page.mouse.move(900, 600);
  await expect(ui.button("Follow")).toBeHidden();
  expect((await ui.events()).map(({ event }) => event)).toEqual(["opened", "follow", "closed"]);

  await ui.role("link").focus();
  await expect(ui.button("Follow")).toBeVisible();
  await ui.press("Tab");
  await ui.rest();
  await expect(ui.button("Follow")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.button("Follow")).toBeHidden();
  await expect(ui.role("link")).toBeFocused();
  await ui.rest();
  await ui.runTimers(1000);
  await ui.rest();
  await expect(ui.button("Follow")).toBeHidden();
});

test("one card goes to whichever of its triggers is in use, and says which", async ({ ui }) => {
  await ui.example("hover-card", "triggers");
  await ui.mapEvents("authors", "trigger-value-changed", "escape-key-down", "interact-outside");
  await ui.get("body").evaluate((el) => el.style.setProperty("padding", "0 300px 900px"));
  const [grace, alan] = [ui.role("link", "@grace"), ui.role("link", "@alan")];
  const card = ui.get("#authors [data-part=content]");
  const expectAt = async (trigger) => {
    await expect(card).toBeVisible();
    await ui.rest();
    const middle = async (it) => it.boundingBox().then(({ x, width }) => x + width / 2);
    await expect.poll(() => middle(card)).toBeCloseTo(await middle(trigger), -1);
  };
  await ui.press("Tab", "Tab");
  await expectAt(alan);
  await ui.press("Tab", "Escape");
  await expect(alan).toBeFocused();
  await expect(card).toBeHidden();

  for (const trigger of [grace, alan]) {
    await trigger.hover();
    await expectAt(trigger);
  }
  await ui.command("authors", "set_trigger_value", { value: "grace" });
  await ui.page.evaluate(() => scrollBy(0, 2));
  await expectAt(grace);
  await expect
    .poll(async () => (await ui.events()).map(({ event, payload }) => payload.value ?? event))
    .toEqual(["grace", "alan", "escape-key-down", "grace", "alan", "grace"]);
});

test("a card closes when the focus goes to a link between its triggers", async ({ ui }) => {
  await ui.example("hover-card", "triggers");
  await ui.patch(() =>
    server.get("[data-value=grace]").insertAdjacentHTML("afterend", '<a href="#and">and</a>'),
  );
  await ui.press("Tab");
  await expect(ui.role("link", /Posts/)).toBeVisible();
  await ui.press("Tab");
  await expect(ui.role("link", /Posts/)).toBeHidden();
});

test("default-open shows a card at once, and a click outside is reported", async ({ ui }) => {
  await ui.example("hover-card", "basic", { "default-open": true });
  await expect(ui.button("Follow")).toBeVisible();
  await ui.rest();
  await ui.press("Escape");
  await expect(ui.button("Follow")).toBeHidden();
  await ui.mapEvents("ada", "interact-outside");
  await ui.command("ada", "open");
  await expect(ui.button("Follow")).toBeVisible();
  await ui.rest();
  await ui.page.mouse.click(900, 600);
  await expect(ui.button("Follow")).toBeHidden();
  await expect.poll(() => ui.received("interact-outside")).toHaveLength(1);
});

test("a long press shows a card and does not follow the link, and the card takes taps", async () => {
  const ui = await Ui.open({ hasTouch: true, isMobile: true });
  await ui.example("hover-card", "basic");
  const finger = await touch(ui, ui.role("link", "@ada"));
  await expect(ui.button("Follow")).toBeVisible();
  await finger.lift();
  await ui.button("Follow").tap();
  await expect.poll(() => ui.received("follow")).toHaveLength(1);
  expect(ui.page.url()).not.toContain("#ada");
  await ui.page.touchscreen.tap(700, 600);
  await expect(ui.button("Follow")).toBeHidden();
  await ui.close();
});
