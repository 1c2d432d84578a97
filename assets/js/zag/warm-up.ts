import type { Host } from "../runtime/host";
import { whenIdle } from "../runtime/idle";

/** Long enough after the join that the page has been painted. */
const DELAY_MS = 250;

const warmed = new Set<string>();

/** Code is compiled at its first use. The first root of a kind has idle time pay for that, not a click. */
export function warmUp(host: Host): void {
  if (warmed.has(host.name) || !host.el.hasAttribute("data-sleep")) return;
  warmed.add(host.name);
  const wake = () => host.wake(new Event("pointerover"));
  const soon = () => setTimeout(() => whenIdle(wake), DELAY_MS);
  if (host.isEarly) host.afterJoin(soon);
  else soon();
}
