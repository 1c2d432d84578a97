import type { Api, Service, StepDetails, Props as ZagProps } from "@zag-js/tour";
import type { Context, Item, Shape } from "salad_ui";
import { type FocusOptions, type OverlayState } from "../../shared/overlays/focus";
import type { Options } from "../../shared/types";
interface Own extends FocusOptions {
    firstVisit?: boolean;
    closeOnOutsideClick?: boolean;
    progressText?: string;
}
export interface Data extends Shape {
    options: Options<ZagProps, Own>;
    values: {
        stepId: string | null;
    };
    state: OverlayState & {
        /** The step that the machine last reported, and the one that last got the focus. */
        stepId?: string | null;
        shown?: string | false;
        /** The steps that the machine was last given. */
        steps?: StepDetails[];
        /** The element that is marked as the target. */
        target?: HTMLElement | null;
        /** What the current step waits for, as JSON, and how to stop that. */
        awaited?: string;
        stopWaiting?: () => void;
    };
}
export type Tour = Context<Api, Data>;
export declare const inner: (component: {
    service: unknown;
}) => Service;
export declare const isRunning: (tour: Tour) => boolean;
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
export {};
