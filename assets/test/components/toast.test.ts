import { contract } from "../support/contract";
import { expect, test, Ui } from "../support/ui";

contract("toast", {
  basic: [(ui) => ui.click("Over a dialog"), (ui) => ui.button("Archive").press("Enter")],
});

test("a toast over a modal is announced, works by pointer and key, and leaves the modal open", async ({
  ui,
}) => {
  await ui.example("toast", "basic");
  await ui.click("Over a dialog");
  await ui.click("Archive");
  await expect(ui.role("region", "Notifications").getByRole("status")).toContainText("Archived");
  await ui.click("Undo");
  await expect(ui.role("status")).toHaveCount(0);
  await expect(ui.button("Archive")).toBeFocused();

  await ui.press("Enter", "Tab", "Tab");
  await expect(ui.button("Undo")).toBeFocused();
  await ui.press("Tab", "Tab");
  await expect(ui.button("Archive")).toBeFocused();
  await ui.press("Alt+t");
  await expect(ui.role("status")).toBeFocused();
  await ui.press("Escape");
  await expect(ui.button("Archive")).toBeFocused();
  await expect(ui.role("dialog")).toBeVisible();
  await expect
    .poll(() => ui.received("dismissed"))
    .toMatchObject([{ reason: "action" }, { reason: "escape" }]);
  expect(await ui.received("undo")).toMatchObject([{ id: "archived" }]);
});

test("a toast's text stays text, and it is changed and dismissed by id", async ({ ui }) => {
  await ui.example("toast", "basic");
  const action = { label: "<b>Go</b>", handler: "go" };
  await ui.command("toaster", "add", {
    id: 'a "b"',
    type: "loading",
    title: "<img src=x>",
    action,
  });
  await expect(ui.role("status")).toContainText("<img src=x>");
  await expect(ui.button("<b>Go</b>")).toBeVisible();
  await ui.command("toaster", "update", { id: 'a "b"', type: "error", title: "Failed" });
  await expect(ui.role("alert")).toContainText("Failed");
  await ui.command("toaster", "dismiss", { id: 'a "b"' });
  await expect(ui.get("#toaster [data-part=item]")).toHaveCount(0);
  await ui.command("toaster", "add", { title: "x", type: "loud" });
  await ui.expectError(/"loud" is not a toast's type/);
});

test("older toasts wait for their turn, and time stands still under the pointer", async ({
  ui,
}) => {
  await ui.example("toast", "basic", { visibleToasts: 1 });
  await ui.command("toaster", "add", { id: "old", title: "Old", duration: "infinity" });
  await ui.command("toaster", "add", { id: "new", title: "New", duration: "infinity" });
  await expect(ui.role("status")).toHaveText([/New/]);
  await ui.role("status").hover();
  await ui.command("toaster", "update", { id: "new", duration: 1 });
  await ui.rest();
  await expect(ui.role("status")).toHaveText([/New/]);
  await ui.page.mouse.move(0, 0);
  await expect(ui.role("status")).toHaveText([/Old/]);
  await expect
    .poll(() => ui.received("dismissed"))
    .toMatchObject([{ id: "new", reason: "timeout" }]);
});

/** Shows a toast that stays. Gives a point in its padding. */
async function showToast(ui: Ui, { corner = "bottom-end", dir = "ltr", ...options } = {}) {
  await ui.example("toast", "basic", options);
  await ui.get("html").evaluate((el, dir) => el.setAttribute("dir", dir), dir);
  await ui.patch(
    (corner) => server.get("#toaster-list").setAttribute("data-corner", corner),
    corner,
  );
  const action = { label: "Undo", handler: "undo" };
  await ui.command("toaster", "add", { title: "Message archived", duration: "infinity", action });
  const { x, y, width } = await ui.boxOf(ui.role("status"));
  return { x: x + width / 2, y: y + 5 };
}

async function drag(ui: Ui, from, x: number, y: number, meanwhile = async () => {}) {
  await ui.page.mouse.move(from.x, from.y);
  await ui.page.mouse.down();
  await ui.page.mouse.move(from.x + x, from.y + y, { steps: 4 });
  await meanwhile();
  await ui.page.mouse.up();
  await ui.rest();
}

async function expectSwiped(ui: Ui) {
  await expect(ui.get("#toaster [data-part=item]")).toHaveCount(0);
  await expect.poll(() => ui.received("dismissed")).toMatchObject([{ reason: "swipe" }]);
}

test("a toast follows a swipe, waits meanwhile, and comes back from a short one", async ({
  ui,
}) => {
  const from = await showToast(ui);
  const left = async () => (await ui.role("status").boundingBox()).x;
  const home = await left();
  await drag(ui, from, 30, 0, async () => {
    await ui.patch();
    await expect.poll(left).toBe(home + 30);
  });
  await expect.poll(left).toBe(home);
  await drag(ui, from, 60, 10, async () => {
    await ui.command("toaster", "update", { id: "toast-1", duration: 1 });
    await ui.rest();
  });
  await expectSwiped(ui);
});

for (const [corner, dir, away, inward] of [
  ["bottom-end", "ltr", [0, 45], [-80, 0]],
  ["bottom-end", "rtl", [-60, 0], [80, 0]],
  ["bottom-right", "rtl", [60, 0], [0, -80]],
  ["top-start", "ltr", [-60, 0], [80, 0]],
  ["top-center", "ltr", [-60, 0], [0, 80]],
]) {
  test(`at ${corner} in ${dir} text, only a swipe to an edge dismisses`, async ({ ui }) => {
    const from = await showToast(ui, { corner, dir });
    await drag(ui, from, ...inward);
    await expect(ui.role("status")).toBeVisible();
    await drag(ui, from, ...away);
    await expectSwiped(ui);
  });
}

test("a mouse still selects a toast's text, and clicks its button with a shaky hand", async ({
  ui,
}) => {
  await showToast(ui);
  const title = await ui.page.getByText("Message archived").boundingBox();
  await drag(ui, { x: title.x + 1, y: title.y + title.height / 2 }, 160, 0);
  expect(await ui.page.evaluate(() => String(getSelection()))).toBe("Message archived");
  const undo = await ui.button("Undo").boundingBox();
  await drag(ui, { x: undo.x + 3, y: undo.y + 10 }, 42, 0);
  await expect.poll(() => ui.received("dismissed")).toMatchObject([{ reason: "action" }]);
});

test("swipe-to-dismiss can be turned off", async ({ ui }) => {
  await drag(ui, await showToast(ui, { swipeToDismiss: false }), 80, 0);
  await expect(ui.role("status")).toBeVisible();
});

for (const reducedMotion of ["no-preference", "reduce"]) {
  test(`a finger swipes from the text too, with motion set to ${reducedMotion}`, async () => {
    const ui = await Ui.open({
      hasTouch: true,
      reducedMotion,
      viewport: { width: 375, height: 700 },
    });
    await ui.animateAt(1);
    await showToast(ui);
    const { x, y } = await ui.page.getByText("Message archived").boundingBox();
    const devtools = await ui.page.context().newCDPSession(ui.page);
    const touch = (type: string, ...touchPoints) =>
      devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
    await ui.page.evaluate(() => {
      window.slides = [];
      addEventListener(
        "animationstart",
        ({ target }) => slides.push(...target.getAnimations()),
        true,
      );
    });
    for (const end of ["touchCancel", "touchEnd"]) {
      await expect(ui.role("status")).toBeVisible();
      await touch("touchStart", { x: x + 20, y: y + 8 });
      for (const by of [40, 70, 100]) await touch("touchMove", { x: x + by, y: y + 8 });
      await touch(end);
      await ui.rest();
    }
    await expectSwiped(ui);
    expect(await ui.page.evaluate(() => slides.length > 0)).toBe(reducedMotion !== "reduce");
    await ui.close();
  });
}

test("stacked toasts lie in a pile until pointed at, and a paused one stays", async ({ ui }) => {
  await ui.example("toast", "basic");
  await ui.patch(() => server.get("[data-part=list]").setAttribute("data-stacked", ""));
  await ui.command("toaster", "pause");
  for (const id of ["a", "b"]) await ui.command("toaster", "add", { id, title: id, duration: 300 });
  const [back, front] = ["a", "b"].map((id) => ui.get(`[data-part=item][data-value=${id}]`));
  const gap = async () => Math.round((await front.boundingBox()).y - (await back.boundingBox()).y);
  await ui.rest();
  await expect.poll(gap).toBe(10);
  await front.hover();
  await expect.poll(gap).toBeGreaterThan(40);

  await ui.page.mouse.move(0, 0);
  await ui.command("toaster", "resume", { id: "a" });
  await expect(back).toBeHidden();
  await expect(front).toBeVisible();
  await ui.command("toaster", "resume");
  await expect(front).toBeHidden();
});

test("a toast under the id of one that has just gone starts afresh", async ({ ui }) => {
  await ui.example("toast", "basic");
  const action = { label: "Retry", handler: "retry" };
  await ui.command("toaster", "add", { id: "mail", title: "Not sent", description: "No", action });
  await ui.command("toaster", "pause", { id: "mail" });
  await ui.rest();
  await ui.page.evaluate(() => {
    const send = (command, params) => ({ target: "toaster", command, params });
    const add = send("add", { id: "mail", title: "Sent", duration: "infinity" });
    server.patch({ commands: [send("dismiss", { id: "mail" }), add] });
  });
  await expect(ui.role("status")).toHaveText("Sent", { useInnerText: true });
  await ui.command("toaster", "update", { id: "mail", duration: 1 });
  await expect(ui.role("status")).toBeHidden();
});

for (const swipeToDismiss of [true, false]) {
  test(`a tapped toast times out, with swipe-to-dismiss ${swipeToDismiss}`, async () => {
    const ui = await Ui.open({ hasTouch: true });
    await ui.example("toast", "basic", { swipeToDismiss });
    await ui.command("toaster", "add", { id: "saved", title: "Saved", duration: "infinity" });
    await ui.role("status").tap();
    await ui.rest();
    await ui.command("toaster", "update", { id: "saved", duration: 1 });
    await expect(ui.role("status")).toBeHidden();
    await ui.close();
  });
}
