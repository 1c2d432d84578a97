import { addDomEvent } from "@zag-js/dom-query";
import { type Api, connect, machine, type Props as ZagProps } from "@zag-js/drawer";
import { callAll } from "@zag-js/utils";
import { type Context, defineComponent, type Shape } from "salad_ui";
import {
  dialogTrigger,
  type FocusOptions,
  focusProps,
  namedContent,
  type OverlayState,
  returnFocus,
  type TrapProps,
  trackOpener,
  yieldsToInnerLayer,
} from "../shared/overlays/focus";
import { modalEffects } from "../shared/overlays/modal";
import type { Options } from "../shared/types";
import { override, realChanges } from "../shared/zag";

const SWIPES = { bottom: "down", top: "up", start: "start", end: "end" } as const;

interface Data extends Shape {
  options: Options<
    ZagProps,
    FocusOptions & { side?: keyof typeof SWIPES; closeOnOutsideClick?: boolean }
  >;
  values: { open: boolean };
  state: OverlayState;
}

type Drawer = Context<Api, Data>;

/** The on-screen keyboard covers the page without resizing it. */
function keyboardHeight(): number {
  const view = window.visualViewport;
  return view?.scale === 1 ? Math.max(innerHeight - view.height - view.offsetTop, 0) : 0;
}

/** What has the focus may be in the part that a snap point or the keyboard keeps out of sight. */
function showFocus(drawer: Drawer): void {
  const { api } = drawer;
  const focused = document.activeElement as HTMLElement;
  const content = drawer.part("content");
  if (!api.open || focused === content || !content?.contains(focused)) return;
  const isCovered = focused.getBoundingClientRect().bottom > innerHeight;
  if (isCovered || keyboardHeight()) api.setSnapPoint(api.snapPoints.at(-1) ?? null);
  if (keyboardHeight()) focused.scrollIntoView({ block: "nearest" });
}

export default defineComponent({
  name: "drawer",
  machine: override<typeof machine, TrapProps>(machine, {
    effects: modalEffects,
    actions: realChanges,
  }),
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: ["open"],
  restartOn: ["modal", "swipeDirection"],

  props: ({ side = "bottom", modal = true, closeOnOutsideClick = true }, drawer) => ({
    // On a phone, a field with the focus would bring up the keyboard at once.
    ...focusProps(drawer, drawer.part("content")),
    swipeDirection: SWIPES[side],
    closeOnInteractOutside: modal && closeOnOutsideClick,
    onFocusOutside: (event) => event.preventDefault(),
    onPointerDownOutside: (event) => yieldsToInnerLayer(drawer, event),
  }),

  parts: {
    positioner(api) {
      const props = api.getPositionerProps();
      return { ...props, style: { ...props.style, "--salad-keyboard": `${keyboardHeight()}px` } };
    },
    content: namedContent,
  },

  painted({ open }, drawer) {
    // Only a focus trap gives the focus back by itself.
    if (trackOpener(drawer, open) && drawer.options.modal === false) returnFocus(drawer);
  },

  setup(drawer) {
    const followKeyboard = () => {
      if (!drawer.api.open) return;
      drawer.repaint();
      showFocus(drawer);
    };
    return callAll(
      addDomEvent(window.visualViewport, "resize", followKeyboard),
      addDomEvent(window.visualViewport, "scroll", followKeyboard),
      addDomEvent(drawer.el, "keyup", () => showFocus(drawer)),
    );
  },

  asleep: () => ({ trigger: dialogTrigger }),
});
