import type { Api, StepDetails } from "@zag-js/tour";
import type { Context, Item } from "salad_ui";
export type Tour = Context<Api>;
export declare const isRunning: ({ service }: Tour) => boolean;
export declare function readStep({ el, value }: Item): StepDetails;
/**
 * Hands the machine the steps that a patch has brought. If the current one is gone, the tour goes
 * to the one in its place, unless `isLed` tells that the same patch names another.
 */
export declare function syncSteps(tour: Tour, isLed: boolean): void;
/**
 * Call after each paint, and with no step to stop. Ends a step that waits when its time has come.
 * Zag's step effects would keep the steps as they were, and go from the last one to the first.
 */
export declare function awaitEnd(tour: Tour, step?: StepDetails | null): void;
