// Checks that open popups follow the page around them. `findStrays` runs in the page.
import { expect, type Ui } from "./ui";

/** Floating UI gives this limit to all that it places. */
const ANCHORED = "[style*=--available-width]:popover-open";

/** Zag numbers the popups that a click outside closes. */
export const DISMISSABLE = "[data-part=content][data-state=open][style*=--layer-index]";

/** Strains the popups that are open, if there are any, and leaves them closed. */
export async function expectPopupsToFollow(ui: Ui) {
  if (!(await ui.get(ANCHORED).count())) return;
  await expectToFollowZoom(ui);
  await expectToMindFrames(ui);
}

async function expectToFollowZoom(ui: Ui) {
  const places = await ui.get(ANCHORED).evaluateAll((all) => {
    const places = all.map((el) => el.getBoundingClientRect().toJSON());
    // The further from the window's corner, the further a popup would stray.
    Object.assign(document.body.style, { zoom: 0.6, padding: "400px 0 0 500px" });
    window.dispatchEvent(new Event("resize"));
    return places;
  });
  await expectBesideAnchors(ui, places[0]);
  await ui.page.evaluate(() => {
    Object.assign(document.body.style, { zoom: "", padding: "" });
    window.dispatchEvent(new Event("resize"));
  });
}

/** Each open popup is beside its anchor, or else at `point`, and may grow to the window's size. */
export async function expectBesideAnchors(ui: Ui, point?: { x: number; y: number }) {
  await expect(ui.get(ANCHORED).first()).toBeVisible();
  await expect
    .poll(() => ui.get(ANCHORED).evaluateAll(findStrays, point), { message: "under CSS zoom" })
    .toEqual([]);
}

async function findStrays(popups: HTMLElement[], point?: { x: number; y: number }) {
  const [OVERLAP, GAP] = [6, 32];
  await new Promise(requestAnimationFrame);

  function anchorOf(popup: HTMLElement) {
    const root = popup.closest("[data-component]");
    if (point && root.matches("[data-component=context-menu]"))
      return new DOMRect(point.x, point.y);
    const id = CSS.escape((popup.querySelector("[data-part=content]") ?? popup).id);
    const anchor =
      document.querySelector("[data-tour-highlighted]") ??
      root.querySelector(":scope > [data-part=control]") ??
      document.querySelector(`[aria-controls="${id}"], [aria-describedby~="${id}"]`) ??
      root.querySelector("[data-part=trigger]");
    return anchor.getBoundingClientRect();
  }

  return popups.flatMap((popup) => {
    const name = popup.closest("[data-component]").dataset.component;
    const [box, anchor] = [popup.getBoundingClientRect(), anchorOf(popup)];
    const across = Math.max(box.left - anchor.right, anchor.left - box.right);
    const down = Math.max(box.top - anchor.bottom, anchor.top - box.bottom);
    const gap = Math.max(across, down) / (popup.currentCSSZoom ?? 1);
    if (gap < -OVERLAP || gap > GAP) return `${name} is ${Math.round(gap)} px from its anchor`;

    const limit = (side: string) =>
      parseFloat(popup.style.getPropertyValue(`--available-${side}`)) * (popup.currentCSSZoom ?? 1);
    const share = Math.max(limit("width") / innerWidth, limit("height") / innerHeight);
    return share > 0.9 && share <= 1 ? [] : `${name} may fill ${share} of the window`;
  });
}

/** A click in an iframe closes a popup, unless that holds the iframe. */
async function expectToMindFrames(ui: Ui) {
  const popups = ui.get(DISMISSABLE);
  const count = await popups.count();
  if (!count || (await ui.get("[aria-modal=true]:visible").count())) return;

  await clickInFrame(ui, popups.last());
  await expect(popups, "after a click in its own iframe").toHaveCount(count);
  await popups.locator("iframe").evaluate((frame) => {
    window.focus();
    frame.remove();
  });
  await clickInFrame(ui, ui.get("#neighbour"));
  await expect(popups, "after a click in an iframe").toHaveCount(0);
}

/** Zag does not listen in an iframe that comes after a popup has opened, whatever its origin. */
async function clickInFrame(ui: Ui, holder) {
  const { x, y } = await holder.evaluate((el) => {
    const frame = el.appendChild(document.createElement("iframe"));
    frame.style.cssText = "position: fixed; right: 0; bottom: 0; width: 20px; height: 20px";
    return frame.getBoundingClientRect().toJSON();
  });
  await ui.page.mouse.click(x + 10, y + 10);
  await ui.rest();
}
