/** How far each toast of a pile shows behind the one in front of it, in pixels. */
const PEEK = 10;

/**
 * The toasts always have their places in the list. This tells the stylesheet how far each is from
 * its place in the pile, so that the pile can open and close by a transition.
 */
export function pileUp(cards: HTMLElement[], isAtTop: boolean): void {
  const farEdge = (el: HTMLElement) => el.offsetTop + (isAtTop ? el.offsetHeight : 0);
  const front = cards.at(-1) as HTMLElement;
  const measures = cards.toReversed().map((el, depth) => ({
    el,
    depth,
    shift: `${farEdge(front) - farEdge(el) + depth * (isAtTop ? PEEK : -PEEK)}px`,
    excess: `${el.offsetHeight - front.offsetHeight}px`,
  }));
  for (const { el, ...values } of measures) {
    for (const [name, value] of Object.entries(values)) {
      el.style.setProperty(`--salad-toast-${name}`, String(value));
    }
  }
}
