import { unsupported } from "../engines/unsupported";
import { engine } from "../support/browser";
import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

const slide = (ui, name) => ui.get(`[aria-label="${name}"]`);

async function turn(ui, name) {
  await ui.click("Next slide");
  await expect(slide(ui, name)).toBeInViewport({ ratio: 1 });
}

contract("carousel", { basic: [(ui) => turn(ui, "4 of 6")] });

test("arrows, keys, indicators and commands turn the page", async ({ ui }) => {
  await ui.example("carousel", "basic");
  const progress = ui.get("[data-part=progress-text]");
  await expect(ui.button("Previous slide")).toBeDisabled();
  await ui.rest();
  await ui.press("Tab", "End");
  await expect(progress).toHaveText("3 / 3");
  await ui.click("Go to page 2");
  await expect(slide(ui, "3 of 6")).toBeInViewport({ ratio: 1 });
  await ui.command("pages", "scroll_to", { page: 0, instant: true });
  await expect
    .poll(() => ui.received("turned"))
    .toMatchObject([{ page: 2 }, { page: 1 }, { page: 0 }]);
});

test("Down turns the page of a vertical one", async ({ ui }) => {
  await ui.example("carousel", "vertical");
  await ui.rest();
  await ui.get("[data-part=item-group]").press("ArrowDown");
  await expect(ui.button("Go to page 2")).toHaveAttribute("aria-current", "true");
  await expect(slide(ui, "2 of 3")).toBeInViewport({ ratio: 1 });
});

test("the keyboard keeps its place on an arrow that has reached the end", async ({ ui }) => {
  await ui.example("carousel", "basic");
  const next = ui.button("Next slide");
  await ui.rest();
  await next.press("Enter");
  await expect(slide(ui, "4 of 6")).toBeInViewport({ ratio: 1 });
  await ui.press("Enter");
  await expect(next).toBeDisabled();
  await ui.press("Enter");
  await ui.patch();
  await expect(next).toBeFocused();
  await expect(ui.get("[data-part=progress-text]")).toHaveText("3 / 3");
  await ui.press("Shift+Tab");
  await expect(next).toHaveAttribute("disabled");
});

test("a drag turns the page, which stays when slides are added", async ({ ui }) => {
  if (engine === "webkit") unsupported("true movementX");
  await ui.example("carousel", "basic");
  await ui.rest();
  await ui.page.mouse.move(900, 100);
  await ui.page.mouse.down();
  await ui.page.mouse.move(200, 100, { steps: 5 });
  await ui.page.mouse.up();
  await expect(ui.get("[data-part=progress-text]")).toHaveText("2 / 3");
  await ui.patch(() =>
    server
      .get("[data-part=item-group]")
      .insertAdjacentHTML(
        "beforeend",
        '<div data-part="item">7</div><div data-part="item">8</div>',
      ),
  );
  await expect(ui.get("[data-part=progress-text]")).toHaveText("2 / 4");
  await expect(slide(ui, "3 of 8")).toBeInViewport({ ratio: 1 });
});

test("it plays on while patches come faster than its pages, and can be paused", async ({ ui }) => {
  await ui.example("carousel", "autoplay", { autoplay: 400 });
  await ui.page.evaluate(() => setInterval(() => server.patch({ resend: () => true }), 100));
  await expect(ui.button("Go to page 1")).toHaveAttribute("aria-current", "false");
  await ui.click("Pause");
  await expect(ui.button("Play")).toBeVisible();
});

test("a vertical one loops", async ({ ui }) => {
  await ui.example("carousel", "vertical");
  await ui.rest();
  await ui.click("Previous slide");
  await expect(slide(ui, "3 of 3")).toBeInViewport({ ratio: 1 });
});

test("a paused one stays paused, on its slide, when a slide comes before it", async ({ ui }) => {
  await ui.example("carousel", "vertical", { autoplay: 60_000 });
  await ui.command(await ui.get("[data-component]").getAttribute("id"), "scroll_to", { page: 1 });
  await expect(slide(ui, "2 of 3")).toBeInViewport({ ratio: 1 });
  await ui.patch(() => {
    const first = server.get("[data-part=item]");
    first.before(first.cloneNode(true));
  });
  await expect(slide(ui, "3 of 4")).toBeInViewport({ ratio: 1 });
  expect(await ui.page.evaluate(() => leaks().timers)).not.toContain("setInterval");
});
