// Checks that a step, tab, slide or other item is known by its key, and not by its position.
import { expect, type Ui } from "./ui";

/** A form control is left out: a choice that goes and comes back has rules of its own. */
const ITEMS = `[data-example] [data-component]:not(:has([data-field]))
  :is([data-part][data-value], [data-part=item][id])`;

/** The keys of the server's items, and those of them that are open, selected or on show. */
const keysIn = (ui: Ui) =>
  ui.page.evaluate((selector) => {
    const keyOf = (el) => el.dataset.value ?? el.id;
    const all = [...new Set([...server.view.querySelectorAll(selector)].map(keyOf))];
    const isShut = (el) => el.hidden || el.inert;
    const isCurrent = (el) =>
      el.matches("[data-state=open], [data-state=active], :has(> [aria-expanded=true])") ||
      [...el.parentElement.children].some(
        (it) => it.dataset.part === el.dataset.part && isShut(it),
      );
    const current = [...document.querySelectorAll(selector)]
      .filter((el) => !isShut(el) && isCurrent(el))
      .map(keyOf);
    return { all, current: all.filter((key) => current.includes(key)) };
  }, ITEMS);

/** Has the server take away all parts of an item, and gives the way to bring them back. */
async function takeAway(ui: Ui, key: string) {
  const putBack = await ui.page.evaluateHandle(
    ([selector, key]) => {
      const items = [...server.view.querySelectorAll(selector)];
      // The server would count again, as the script does by itself.
      for (const el of items) el.removeAttribute("data-index");
      const parts = items.filter((el) => (el.dataset.value ?? el.id) === key);
      const gaps = parts.map(() => new Text());
      for (const [at, el] of parts.entries()) el.replaceWith(gaps[at]);
      server.patch();
      return () => {
        for (const [at, gap] of gaps.entries()) gap.replaceWith(parts[at]);
        server.patch();
      };
    },
    [ITEMS, key],
  );
  return () => putBack.evaluate((run) => run());
}

/** The current item stays so while another goes and comes. If it goes itself, it starts afresh. */
export async function expectIdentityByKey(ui: Ui) {
  const { all, current } = await keysIn(ui);
  const [own, other] = [current[0], all.find((key) => !current.includes(key))];
  if (own === undefined || other === undefined) return;
  const currentKeys = async () => {
    await ui.rest();
    return (await keysIn(ui)).current;
  };

  const bringOther = await takeAway(ui, other);
  await expect.poll(currentKeys, `without "${other}"`).toContain(own);
  await bringOther();
  await expect.poll(currentKeys, `with "${other}" again`).toContain(own);

  // Among several, as on a page of slides, it may well be current for its neighbour's sake.
  if (current.length > 1 || (await ui.role("tree").count())) return;
  const bringOwn = await takeAway(ui, own);
  await ui.rest();
  await bringOwn();
  await expect.poll(currentKeys, `after "${own}" has gone and come`).not.toContain(own);
}
