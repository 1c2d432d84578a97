// The real board, in a user's verbs.
import type { Ui } from "../../support/ui";
import type { List } from "./model";

/** Below both lists. While the pointer is there, only the server moves things. */
const ASIDE = [210, 545] as const;

const ITEM = "[data-part=item]";

export class BoardPage {
  constructor(private ui: Ui) {}

  async pickUpByKey(card: string) {
    await this.handle(card).focus();
    await this.ui.press("Enter");
  }

  async pickUpByPointer(card: string) {
    const { mouse } = this.ui.page;
    const { x, y, width, height } = await this.handle(card).boundingBox();
    await mouse.move(x + width / 2, y + height / 2);
    await mouse.down();
    await mouse.move(...ASIDE);
    await this.ui.page.waitForFunction(() => document.querySelector("[data-moving=held]"));
  }

  /** Drags to the upper or lower edge of the card at `index`, or to the foot of the list. */
  async dragTo(list: List, index: number, edge: "upper" | "lower" | "foot") {
    const { page } = this.ui;
    const target = edge === "foot" ? `#${list}-items` : `#${list} ${ITEM} >> nth=${index}`;
    const { x, y, width, height } = await page.locator(target).boundingBox();
    await page.mouse.move(x + width / 2, edge === "upper" ? y + 8 : y + height - 8);
    await page.waitForFunction(
      ([items, index]) => document.querySelectorAll(items)[index]?.dataset.moving === "held",
      [`#${list} ${ITEM}`, index],
    );
    await page.mouse.move(...ASIDE);
  }

  observe() {
    return this.ui.page.evaluate((item) => {
      const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
      const titles = (list: string) => all(`#${list} ${item}`).map((el) => el.textContent.trim());
      const moving = (state: string) =>
        all(`[data-part=list] > [data-moving=${state}]`).map((el) => el.dataset.value);
      return {
        todo: titles("todo"),
        done: titles("done"),
        held: moving("held"),
        pending: moving("pending").sort(),
        ghosts: all(".salad-sortable-ghost").length,
        focused: document.activeElement.closest<HTMLElement>(item)?.dataset.value,
      };
    }, ITEM);
  }

  private handle(card: string) {
    return this.ui.get(`[data-part=list] > [data-value=${card}] > [data-part=handle]`);
  }
}
