import type { Locator } from "playwright";
import type { Ui } from "./ui";

/** Puts a finger on the middle of `target`, and gives the ways to go on from there. */
export async function touch(ui: Ui, target: Locator) {
  const { x, y, width, height } = await ui.boxOf(target);
  const devtools = await ui.page.context().newCDPSession(ui.page);
  const send = (type: string, ...offsets: [number, number][]) =>
    devtools.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: offsets.map(([dx, dy]) => ({ x: x + width / 2 + dx, y: y + height / 2 + dy })),
    });
  await send("touchStart", [0, 0]);
  return {
    slide: (dx: number, dy = 0) => send("touchMove", [dx, dy]),
    lift: () => send("touchEnd"),
    cancel: () => send("touchCancel"),
  };
}
