import { contract } from "../support/contract";
import { expect, test, Ui } from "../support/ui";

contract("floating-panel", {
  basic: [(ui) => ui.click("Notes"), (ui) => ui.press("Shift+ArrowRight", "Alt+ArrowDown")],
});

const box = (ui: Ui, name = "Notes") => ui.role("dialog", name).boundingBox();

async function drag(ui: Ui, x: number, y: number, by: number) {
  await ui.page.mouse.move(x, y);
  await ui.page.mouse.down();
  for (const share of [0.25, 0.5, 1]) {
    await ui.page.mouse.move(x + by * share, y + by * share);
    await ui.patch();
  }
  await ui.page.mouse.up();
}

test("a panel is dragged and resized while patches arrive, and opens again as it was", async ({
  ui,
}) => {
  await ui.example("floating-panel", "basic");
  await ui.click("Notes");
  await expect.poll(() => box(ui)).toEqual({ x: 340, y: 230, width: 320, height: 240 });
  await drag(ui, 420, 250, 80);
  await drag(ui, 739, 549, 40);
  const rect = { x: 420, y: 310, width: 360, height: 280 };
  await expect.poll(() => box(ui)).toEqual(rect);
  await expect.poll(ui.events.bind(ui)).toMatchObject([
    { event: "moved", payload: { position: { x: 420, y: 310 } } },
    { event: "resized", payload: { size: { width: 360, height: 280 } } },
  ]);
  await ui.click("Maximize");
  await expect.poll(() => box(ui)).toEqual({ x: 0, y: 0, width: 1000, height: 700 });
  await expect(ui.button("Restore")).toBeFocused();
  await ui.press("Tab", "Enter");
  await expect(ui.button("Notes")).toBeFocused();
  await ui.click("Notes");
  await expect.poll(() => box(ui)).toEqual(rect);
  await ui.click("Close");
  await expect(ui.role("dialog")).toBeHidden();
});

test("the server moves a panel, a click brings it to the front, and Escape closes that one", async ({
  ui,
}) => {
  await ui.example("floating-panel", "basic");
  await ui.click("Notes");
  await ui.click("Preview");
  await ui.setOptions("notes", { position: { x: 100, y: 300 } });
  await ui.command("preview", "set_position", { x: 300, y: 400 });
  const top = () =>
    ui.page.evaluate(() => document.elementFromPoint(350, 500).closest("[data-component]")?.id);
  await expect.poll(top).toBe("preview");
  await ui.page.mouse.click(200, 320);
  await expect.poll(top).toBe("notes");
  await ui.press("Escape");
  await expect(ui.role("dialog")).toHaveText([/Preview/]);
  await ui.command("preview", "set_size", { width: "wide" });
  await ui.expectError(/numbers width and height/);
});

/** Drags the title bar, or the edge or corner with this compass name. */
async function pull(ui: Ui, handle: string, x: number, y: number) {
  const part = handle === "title" ? "[data-part=title]" : `[data-axis=${handle}]`;
  const from = await ui.boxOf(ui.role("dialog").locator(part));
  const [left, top] = [from.x + from.width / 2, from.y + from.height / 2];
  await ui.page.mouse.move(left, top);
  await ui.page.mouse.down();
  await ui.page.mouse.move(left + x, top + y, { steps: 3 });
  await ui.page.mouse.up();
}

/** Expects x, y, width and height, measured from the window's corner or that of `frame`. */
function expectRect(ui: Ui, rect: number[], frame?: string) {
  const measure = async () => {
    const { x, y, width, height } = await ui.role("dialog").boundingBox();
    const origin = frame ? await ui.get(frame).boundingBox() : { x: 0, y: 0 };
    return [x - origin.x, y - origin.y, width, height].map((it) => Math.round(it) || 0);
  };
  return expect.poll(measure).toEqual(rect);
}

async function openNotes(ui: Ui, options: object) {
  await ui.example("floating-panel", "basic", { defaultPosition: { x: 200, y: 200 }, ...options });
  await ui.click("Notes");
  await expect(ui.role("dialog")).toBeFocused();
}

/** Makes the frame 600 by 400, far from the page's corner, on a page that is scrolled. */
async function frameLayers(ui: Ui, options: object) {
  await ui.example("floating-panel", "boundary", options);
  await ui.page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      "#canvas{position:relative;box-sizing:border-box;width:600px;height:400px;flex:none;margin:500px 0 900px 300px}",
    );
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    scrollTo(0, 350);
  });
}

test("a panel moves and resizes on its grid, by pointer and by key", async ({ ui }) => {
  await openNotes(ui, { gridSize: 20 });
  await pull(ui, "title", 47, 9);
  await expectRect(ui, [240, 200, 320, 240]);
  await pull(ui, "se", 33, 52);
  await expectRect(ui, [240, 200, 360, 300]);
  await pull(ui, "nw", -25, 35);
  await expectRect(ui, [220, 240, 380, 260]);
  await ui.role("dialog").press("ArrowLeft");
  await ui.press("Alt+ArrowDown");
  await expectRect(ui, [200, 240, 380, 280]);
});

test("a locked aspect ratio holds at every limit, and under the keys", async ({ ui }) => {
  await openNotes(ui, { lockAspectRatio: true, maxSize: { width: 900, height: 600 } });
  await pull(ui, "se", 80, 5);
  await expectRect(ui, [200, 200, 400, 300]);
  await pull(ui, "e", -80, 0);
  await expectRect(ui, [200, 230, 320, 240]);
  await pull(ui, "se", -400, -400);
  await expectRect(ui, [200, 230, 160, 120]);
  await ui.role("dialog").press("Alt+ArrowRight");
  await ui.press("Alt+ArrowRight");
  await expectRect(ui, [200, 230, 180, 135]);
  await pull(ui, "se", 600, 0);
  await expectRect(ui, [200, 230, 627, 470]);
});

test("at its smallest and largest, a panel keeps the far edge where it is", async ({ ui }) => {
  await openNotes(ui, { maxSize: { width: 400, height: 400 } });
  await pull(ui, "nw", 300, 300);
  await expectRect(ui, [360, 344, 160, 96]);
  await pull(ui, "w", -350, 0);
  await expectRect(ui, [120, 344, 400, 96]);
});

test("Shift keeps the ratio, Alt resizes from the middle, and Escape undoes it", async ({ ui }) => {
  await openNotes(ui, {});
  await ui.page.keyboard.down("Shift");
  await pull(ui, "se", 80, 0);
  await ui.page.keyboard.up("Shift");
  await expectRect(ui, [200, 200, 400, 300]);
  await ui.page.keyboard.down("Alt");
  await pull(ui, "e", 50, 0);
  await ui.page.keyboard.up("Alt");
  await expectRect(ui, [150, 200, 500, 300]);
  await ui.page.mouse.down();
  await ui.page.mouse.move(746, 350);
  await expectRect(ui, [150, 200, 600, 300]);
  await ui.press("Escape");
  await ui.page.mouse.up();
  await expectRect(ui, [150, 200, 500, 300]);
});

for (const strategy of ["fixed", "absolute"]) {
  test(`${strategy}: a panel opens, moves, grows and maximizes within its boundary`, async () => {
    // The pointer goes past the frame, and only Chromium's driver lets it leave the window.
    const ui = await Ui.open({ viewport: { width: 1200, height: 880 } });
    await frameLayers(ui, { strategy });
    // Firefox's driver would scroll the button to the middle.
    const { x, y } = await ui.button("Layers").boundingBox();
    await ui.page.mouse.click(x + 10, y + 10);
    await expectRect(ui, [180, 120, 240, 160], "#canvas");
    await pull(ui, "title", -450, -250);
    await expectRect(ui, [0, 0, 240, 160], "#canvas");
    await pull(ui, "title", 100, 100);
    await pull(ui, "se", 330, 250);
    await expectRect(ui, [100, 100, 500, 300], "#canvas");
    await ui.click("Maximize");
    await expectRect(ui, [0, 0, 600, 400], "#canvas");
    await ui.click("Restore");
    await ui.role("dialog").press("Shift+ArrowRight");
    await ui.press("Shift+ArrowUp");
    await expectRect(ui, [100, 90, 500, 300], "#canvas");
    await ui.page.evaluate(() => scrollBy(0, 100));
    await expectRect(ui, [100, strategy === "fixed" ? 100 : 90, 500, 300], "#canvas");
    await ui
      .get("#canvas")
      .evaluate((el) => Object.assign(el.style, { width: "400px", height: "300px" }) && 0);
    await expectRect(ui, [0, 0, 400, 300], "#canvas");
    await ui.close();
  });
}

test("allow-overflow lets a drag leave the boundary, but not the title bar's reach", async ({
  ui,
}) => {
  await frameLayers(ui, { strategy: "fixed", allowOverflow: true });
  await ui.click("Layers");
  await pull(ui, "title", 300, 200);
  await expectRect(ui, [480, 320, 240, 160], "#canvas");
  await pull(ui, "title", -500, -450);
  await expectRect(ui, [-20, 0, 240, 160], "#canvas");
});

test("a panel that starts open is in the middle of its boundary", async ({ ui }) => {
  await ui.example("floating-panel", "boundary", { defaultOpen: true });
  const { width, height } = await ui.get("#canvas").boundingBox();
  await expectRect(
    ui,
    [(width - 240) / 2, (height - 160) / 2, 240, 160].map(Math.round),
    "#canvas",
  );
});

test("a panel fits a small window, and one that shrinks", async () => {
  const ui = await Ui.open({ viewport: { width: 375, height: 700 } });
  await openNotes(ui, { lockAspectRatio: true, defaultSize: { width: 500, height: 400 } });
  await expectRect(ui, [0, 200, 375, 300]);
  await ui.page.setViewportSize({ width: 375, height: 400 });
  await expectRect(ui, [0, 100, 375, 300]);
  await ui.close();
});

test("in right-to-left text, an arrow key moves a panel the way that it points", async ({ ui }) => {
  await openNotes(ui, { dir: "rtl" });
  await ui.press("Shift+ArrowLeft");
  await expectRect(ui, [190, 200, 320, 240]);
  await pull(ui, "w", -40, 0);
  await expectRect(ui, [150, 200, 360, 240]);
});

test("draggable and resizable turn off the pointer and the keys", async ({ ui }) => {
  await openNotes(ui, { draggable: false, resizable: false });
  await pull(ui, "title", 50, 50);
  await ui.press("ArrowRight", "Alt+ArrowRight");
  await ui.rest();
  await expectRect(ui, [200, 200, 320, 240]);
  await expect(ui.role("dialog").locator("[data-axis=se]")).toBeHidden();
});

test("a minimized panel is restored where it was dragged to", async ({ ui }) => {
  await openNotes(ui, {});
  await ui.click("Minimize");
  await expect(ui.role("textbox")).toBeHidden();
  await pull(ui, "title", 100, 50);
  await ui.click("Restore");
  await expectRect(ui, [300, 250, 320, 240]);
});

test("a panel keeps its size while its boundary is hidden", async ({ ui }) => {
  await frameLayers(ui, {});
  await ui.click("Layers");
  for (const display of ["none", ""]) {
    await ui.get("#canvas").evaluate((el, to) => el.style.setProperty("display", to), display);
    await ui.rest();
  }
  await expectRect(ui, [180, 120, 240, 160], "#canvas");
});

test("the server's position, size and stage are fitted to the window, and not sent back", async ({
  ui,
}) => {
  await openNotes(ui, {});
  await ui.mapEvents("notes", "position-changed", "size-changed", "stage-changed");
  await ui.setOptions("notes", { position: { x: 5000, y: 50 }, size: { width: 10, height: 300 } });
  await expectRect(ui, [840, 50, 160, 300]);
  await ui.setOptions("notes", { stage: "maximized" });
  await ui.setOptions("notes", { size: { width: 150, height: 400 } });
  await expectRect(ui, [0, 0, 1000, 700]);
  await ui.setOptions("notes", { stage: "default" });
  await expectRect(ui, [840, 50, 160, 400]);
  expect(await ui.events()).toEqual([]);
});

test("a controlled panel goes back to the position that the server keeps", async ({ ui }) => {
  await ui.example("floating-panel", "basic", {
    controlled: true,
    open: true,
    position: { x: 50, y: 60 },
  });
  await pull(ui, "title", 100, 100);
  await expect.poll(() => ui.received("moved")).toMatchObject([{ position: { x: 150, y: 160 } }]);
  await expectRect(ui, [50, 60, 320, 240]);
});
