// Checks that a finger does not hover. A browser leaves `:hover` and the mouse's events on what was
// tapped, until something else is.
import { isChromium } from "./browser";
import { expect, type Ui } from "./ui";

/** Runs in DevTools, which knows the listeners. Gives the middle of the last part that hears a hover. */
function findHoverable() {
  const hearsHover = (el) =>
    /(pointer|mouse)(enter|leave)/.test(Object.keys(getEventListeners(el)));
  const middles = [...document.querySelectorAll("[data-example] [data-part]")]
    .filter(hearsHover)
    .map((el) => {
      const { x, y, width, height } = el.getBoundingClientRect();
      return { el, x: x + width / 2, y: y + height / 2 };
    });
  const found = middles.findLast(({ el, x, y }) => el.contains(document.elementFromPoint(x, y)));
  return found && { x: found.x, y: found.y };
}

/** What is open, marked or paused, and how many timers are set, once a patch has had all painted. */
async function standing(ui: Ui) {
  await ui.patch();
  await ui.rest();
  return ui.page.evaluate(() => ({
    parts: [...document.querySelectorAll("[data-example] [data-part]")].map(({ dataset }) =>
      [dataset.part, dataset.state, "hover" in dataset, "highlighted" in dataset].join(),
    ),
    timers: countTimeouts(),
  }));
}

/** After a tap, nothing changes when a mouse comes to end the hover that the tap has left. */
export async function expectNoWaitForFinger(ui: Ui) {
  if (!isChromium) return;
  const devtools = await ui.page.context().newCDPSession(ui.page);
  const { result } = await devtools.send("Runtime.evaluate", {
    expression: `(${findHoverable})()`,
    includeCommandLineAPI: true,
    returnByValue: true,
  });
  if (result.value) {
    await ui.withoutDelays(async () => {
      await ui.page.mouse.move(0, 0);
      // What the tap would choose or dismiss is not at issue.
      await ui.page.evaluate(() =>
        addEventListener(
          "click",
          (event) => {
            event.preventDefault();
            event.stopImmediatePropagation();
          },
          { capture: true, once: true },
        ),
      );
      await devtools.send("Input.dispatchTouchEvent", {
        type: "touchStart",
        touchPoints: [result.value],
      });
      await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      const tapped = await standing(ui);
      await ui.page.mouse.move(1, 1);
      expect(tapped, "after a tap, and once its hover has ended").toEqual(await standing(ui));
    });
  }
  await devtools.detach();
}
