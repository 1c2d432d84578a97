import type { Ui } from "./ui";

async function centreOf(ui: Ui, locator) {
  const { x, y, width, height } = await ui.boxOf(locator);
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drags from the middle of an element by so many pixels, and runs `meanwhile` before letting go. */
export async function drag(ui: Ui, locator, dx: number, dy: number, meanwhile = async () => {}) {
  const { x, y } = await centreOf(ui, locator);
  const { mouse } = ui.page;
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + dx, y + dy, { steps: 8 });
  await meanwhile();
  await mouse.up();
}
