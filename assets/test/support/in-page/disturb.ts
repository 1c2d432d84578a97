// What a server may do between two of a user's actions. None of it should change the outcome.
import { server } from "./server";

const SLOTS = "[data-example], form, [data-component], [data-part=content], .salad-accordion-body";

let notes = 0;

const pick = (list, roll) => list[Math.floor(roll * list.length)];
const all = (selector) => [...server.view.querySelectorAll(selector)];

function note(roll) {
  const el = server.view.ownerDocument.createElement("ins");
  Object.assign(el, { hidden: true, textContent: `note ${++notes}` });
  if (roll < 0.5) el.id = `note-${notes}`;
  return el;
}

const DISTURBANCES = {
  /** Every element is rendered again, which wipes all that the client wrote. */
  rerender: () => server.patch({ resend: () => true }),

  change(roll) {
    for (const el of all("ins")) el.textContent = `note ${++notes}`;
    const target = pick(all("[data-part], [class]"), roll);
    server.patch({ resend: (el) => el === target });
  },

  add(roll) {
    // Not among a slot's unkeyed elements, which LiveView itself would replace.
    const slot = pick(all(SLOTS), roll);
    const plain = [...slot.children].findLast((el) => !el.matches("[id], ins, [class^=salad-]"));
    const places = [...slot.children].slice(plain ? [...slot.children].indexOf(plain) + 1 : 0);
    slot.insertBefore(note((roll * 7) % 1), pick([...places, null], (roll * 13) % 1));
    server.patch();
  },

  remove(roll) {
    pick(all("ins"), roll)?.remove();
    server.patch();
  },

  /** The whole example moves, and then its items swap places and swap back. */
  reorder(roll) {
    server.view.insertBefore(server.get("#neighbour"), roll < 0.5 ? server.get("#row") : null);
    server.patch();
    const item = pick(all("[data-part=item][data-value] + [data-part=item][data-value]"), roll);
    const previous = item?.previousElementSibling;
    if (!item) return;
    previous.before(item);
    server.patch();
    item.before(previous);
    server.patch();
  },

  /** Only the LiveComponents are rendered again, which calls no hook around them. */
  component: () => server.patch({ resend: (el) => !!el.closest("[data-cid]") }),

  delayAcks: () => server.hold(),
  ackOne: () => server.release(1),
  reconnect: () => server.reconnect(),
};

export const disturb = Object.assign((kind, roll) => DISTURBANCES[kind](roll), {
  kinds: Object.keys(DISTURBANCES),
});
