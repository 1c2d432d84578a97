/** Whether a part is in the top layer. `"above"` also stays over whatever opens later. */
export type Layer = boolean | "above";
/** The layer that opened last, of those that do not stay above the others. */
export declare const topLayer: () => HTMLElement | undefined;
export declare function setLayer(el: HTMLElement, layer: Layer): void;
/** A node that a patch moves falls out of the top layer. Puts those back, in their old order. */
export declare function restoreLayers(): void;
/** A node that a patch moves would play its entry animation again. */
export declare function skipAnimations(el: Element): void;
