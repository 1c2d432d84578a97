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

const statuses = async (ui: Ui) => (await ui.received("status")).map(({ status }) => status);
const content = (ui: Ui) => ui.role("alertdialog");

async function startAt(ui: Ui, id: string, options = {}) {
  await ui.example("tour", "basic");
  await ui.setOptions("intro", options);
  await ui.command("intro", "start", { step: id });
  await ui.rest();
}

const removeSteps = (ui: Ui, ...ids: string[]) =>
  ui.patch((ids) => {
    for (const id of ids) server.get(`#intro-${id}`).remove();
  }, ids);

const changeStep = (ui: Ui, id: string, settings: object) =>
  ui.patch(
    ([id, json]) => server.get(`#intro-${id}`).setAttribute("data-step", json),
    [id, JSON.stringify(settings)],
  );

/** Adds a step called "Extra". With `options`, the same patch changes those of the tour. */
const addStepAfter = (ui: Ui, id: string, options = {}) =>
  ui.patch(
    ([id, options]) => {
      const copy = server.get("#intro-upload").cloneNode(true);
      copy.id = "intro-extra";
      Object.assign(copy.dataset, { value: "extra", step: "{}" });
      copy.querySelector("h2").textContent = "Extra";
      server.get(`#intro-${id}`).after(copy);
      server.setOptions("intro", options);
    },
    [id, options],
  );

test("steps come and go around the current one, which stays and counts them", async ({ ui }) => {
  await startAt(ui, "upload");
  await ui.button("Next").focus();
  await addStepAfter(ui, "upload");
  await expect(step(ui, "Add files")).toContainText("2 of 5", { useInnerText: true });
  await removeSteps(ui, "welcome");
  await expect(step(ui, "Add files")).toContainText("1 of 4", { useInnerText: true });
  await expect(ui.button("Next")).toBeFocused();
  await ui.press("Enter");
  await expect(step(ui, "Extra")).toBeFocused();
});

test("when the current step goes, the tour moves on, or ends if none follows", async ({ ui }) => {
  await startAt(ui, "upload");
  await ui.button("Next").focus();
  await removeSteps(ui, "welcome", "upload");
  await expect(step(ui, "Your turn")).toBeFocused();
  await expect(ui.get("#upload")).not.toHaveAttribute("data-tour-highlighted");
  await ui.click("Next");
  await expect(content(ui)).toBeHidden();
  await removeSteps(ui, "wait");
  await expect(step(ui, "That is all")).toBeFocused();
  await removeSteps(ui, "end");
  await expect(content(ui)).toBeHidden();
  await expect.poll(() => statuses(ui)).toEqual(["started", "dismissed", "completed"]);
});

test("the current step takes a new target, placement, type and advance-on", async ({ ui }) => {
  await startAt(ui, "welcome");
  await changeStep(ui, "welcome", { target: "#upload" });
  await expect(content(ui)).toHaveAttribute("data-side", "bottom");
  await changeStep(ui, "welcome", { target: "#details", placement: "left", advanceOn: "click" });
  const gap = async () => {
    const [target, card] = [
      await ui.get("#details").boundingBox(),
      await content(ui).boundingBox(),
    ];
    return Math.round(target.x - card.x - card.width);
  };
  // The spotlight's offset, the gutter and the arrow.
  await expect.poll(gap).toBeCloseTo(22, -1);
  await expect(ui.get("[data-tour-highlighted]")).toHaveId("details");
  await ui.click("Details");
  await expect(step(ui, "Add files")).toBeVisible();
});

test("a step that waits goes on to the step that follows it by then", async ({ ui }) => {
  await startAt(ui, "wait");
  await addStepAfter(ui, "wait");
  await ui.click("Details");
  await expect(step(ui, "Extra")).toBeVisible();
});

test("a last step that waits completes the tour", async ({ ui }) => {
  await startAt(ui, "wait");
  await removeSteps(ui, "end");
  await ui.click("Details");
  await expect.poll(() => statuses(ui)).toEqual(["started", "dismissed", "completed"]);
  await expect(content(ui)).toBeHidden();
});

test("one patch can add a step and go to it", async ({ ui }) => {
  await startAt(ui, "welcome");
  await addStepAfter(ui, "end", { "step-id": "extra" });
  await expect(step(ui, "Extra")).toBeFocused();
});

test("progress counts only the steps that show", async ({ ui }) => {
  await startAt(ui, "upload");
  await expect(content(ui)).toHaveCSS("--salad-tour-progress", "50%");
  for (const id of ["wait", "end"]) await ui.command("intro", "set_step", { step: id });
  await expect
    .poll(async () => (await ui.received("step")).filter(({ stepId }) => stepId))
    .toMatchObject([{ progress: 0.5 }, { progress: 0.75 }, { progress: 1, complete: true }]);
  await ui.setOptions("intro", { progressText: "Step {current}/{total}" });
  await expect(content(ui)).toContainText("Step 4/4", { useInnerText: true });
});

test("the arrow keys follow the text's direction, and stop at the ends", async ({ ui }) => {
  await startAt(ui, "welcome");
  await ui.get("html").evaluate((el) => el.setAttribute("dir", "rtl"));
  await ui.press("ArrowRight", "ArrowLeft");
  await expect(step(ui, "Add files")).toBeFocused();
  await ui.press("ArrowRight");
  await expect(step(ui, "Welcome")).toBeFocused();
  await ui.command("intro", "set_step", { step: "end" });
  await expect(step(ui, "That is all")).toBeFocused();
  await ui.press("ArrowLeft", "ArrowRight");
  await expect(step(ui, "Your turn")).toBeFocused();
});

test("a click outside and Escape end a tour, unless they and the arrows are off", async ({
  ui,
}) => {
  for (const end of [() => ui.page.mouse.click(900, 600), () => ui.press("Escape")]) {
    await startAt(ui, "welcome");
    await end();
    await expect.poll(() => statuses(ui)).toEqual(["started", "dismissed"]);
  }
  const off = { closeOnEscape: false, closeOnOutsideClick: false, keyboardNavigation: false };
  await startAt(ui, "welcome", off);
  await ui.press("Escape", "ArrowRight");
  await ui.page.mouse.click(900, 600);
  await ui.click("Skip");
  await expect.poll(() => statuses(ui)).toEqual(["started", "skipped"]);
});

test("a step can drop its arrow and backdrop, or float in a corner", async ({ ui }) => {
  const [arrow, backdrop] = ["arrow", "backdrop"].map((part) =>
    ui.get(`#intro [data-part=${part}]`),
  );
  await startAt(ui, "upload", { spotlightOffset: { x: 4, y: 2 }, spotlightRadius: 3 });
  await expect(arrow).toBeVisible();
  await expect(backdrop).toBeVisible();
  const { width } = await ui.get("#upload").boundingBox();
  const light = ui.get("[data-part=spotlight]");
  expect((await ui.boxOf(light)).width).toBeCloseTo(width + 8, 0);
  await expect(light).toHaveCSS("border-radius", "3px");
  await changeStep(ui, "upload", { target: "#upload", arrow: false, backdrop: false });
  await expect(arrow).toBeHidden();
  await expect(backdrop).toBeHidden();
  await changeStep(ui, "upload", { type: "floating", placement: "top-start" });
  await expect.poll(() => content(ui).boundingBox()).toMatchObject({ x: 16, y: 16 });
  await expect(light).toBeHidden();
});

test("a step waits for a target that comes late, and reports one that never does", async ({
  ui,
}) => {
  await startAt(ui, "welcome");
  await changeStep(ui, "upload", { target: "#late" });
  await ui.click("Start");
  await expect(content(ui)).toBeHidden();
  await ui.patch(() => server.view.insertAdjacentHTML("beforeend", '<p id="late">Late</p>'));
  await expect(step(ui, "Add files")).toBeVisible();
  await ui.patch(() => server.get("#late").remove());
  await expect.poll(() => statuses(ui)).toEqual(["started", "not-found"]);
});

test("the first step-changed of a tour is for its first step", async ({ ui }) => {
  await ui.example("tour", "basic");
  await ui.mapEvents("intro", "step-changed");
  await ui.click("Show me around");
  await expect(step(ui, "Welcome")).toBeFocused();
  await expect.poll(() => ui.received("step-changed")).toMatchObject([{ stepIndex: 0 }]);
});
