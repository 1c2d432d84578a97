import { controls } from "./controls";
import { lists } from "./lists";
import { overlays } from "./overlays";
import type { Step } from "./steps";

export interface Use {
  /** HEEx, in which `{@on}` maps each `on-*` attr of the component to an event of that name. */
  markup: string;
  /** The Elixir value that `@form[:x]` starts with. */
  stored?: string;
  /** The attrs that `{@on}` leaves out, since they would change what the steps do. */
  unmapped?: string[];
  steps: Step[];
}

/** By name: a component's, and for a further use of it, a hyphen and a word. */
export const uses: Record<string, Use> = { ...controls, ...overlays, ...lists };

export const componentOf = (name: string) => name.split("-")[0];
