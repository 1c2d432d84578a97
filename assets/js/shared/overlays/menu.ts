import { getInitialFocus, getTabbables } from "@zag-js/dom-query";
import { type Api, connect, machine, type Service, type Props as ZagProps } from "@zag-js/menu";
import {
  type Context,
  defineComponent,
  type Item,
  isTextField,
  markReturnFocus,
  type Props,
  type Shape,
} from "salad_ui";
import { onEscape } from "../browser/keys";
import { hasSlipped } from "../browser/long-press";
import { type Filtering, groupParts, labelOf } from "../lists/choices";
import type { Options } from "../types";
import { type Inside, internalsOf, type Override, override, realChanges } from "../zag";
import {
  type FocusOptions,
  find,
  hasInnerLayer,
  type OverlayState,
  returnFocus,
  returnFocusOnRemoval,
  trackOpener,
  yieldsToInnerLayer,
} from "./focus";
import { choose, isChecked, rejoinChoices } from "./menu-options";
import { positioning } from "./popup";

interface Data extends Shape {
  options: Options<ZagProps, FocusOptions & { inline?: boolean; submenu?: boolean }>;
  values: { open: boolean };
  state: OverlayState &
    Filtering & {
      /** Where the pointer went down on a context menu's area, and whether it was open then. */
      press?: { x: number; y: number; wasOpen: boolean };
      /** What a menu with no trigger of its own opens at. */
      anchor?: HTMLElement | null;
      /** The machines that were last linked, each known by its `send`. */
      own?: Service["send"];
      parent?: Service["send"];
      /** What was open and highlighted when the submenus were last painted. */
      shown?: string;
    };
}

interface ExtraProps {
  inline?: boolean;
  contentEl(): HTMLElement | undefined;
}

type Menu = Context<Api, Data>;
type Step = Override<Inside<typeof machine, ExtraProps>>;

const inner = internalsOf<Service>;

/** The menus that are awake. A submenu is a component of its own, inside its parent's content. */
const menus = new WeakMap<Element, Menu>();

const outerRoot = (el: Element) => el.parentElement?.closest("[data-component]") as Element;

const parentOf = ({ el, options }: Menu) =>
  options.submenu ? menus.get(outerRoot(el)) : undefined;

const submenusOf = ({ el }: Menu) =>
  [...el.querySelectorAll("[data-component$=menu]")].filter((root) => outerRoot(root) === el);

/** The menu and those above it, the outermost last. */
function lineage(menu: Menu): Menu[] {
  const parent = parentOf(menu);
  return parent ? [menu, ...lineage(parent)] : [menu];
}

/** Zag needs a value for every item. */
const keyOf = ({ value, index }: Item) => value ?? `item-${index}`;

function itemProps(api: Api, item: Item, menu: Menu): Props {
  const { el, disabled } = item;
  const type = el.dataset.type as "checkbox" | "radio" | undefined;
  const keepsOpen =
    el.hasAttribute("data-keep-open") ||
    lineage(menu).some(({ options }) => options.closeOnSelect === false);
  const given = { value: keyOf(item), disabled, closeOnSelect: keepsOpen ? false : undefined };
  const props: Props = type
    ? api.getOptionItemProps({ ...given, type, checked: isChecked(item) })
    : api.getItemProps(given);
  return {
    ...props,
    "data-valuetext": el.dataset.label,
    tabIndex: el.matches("a,button") ? -1 : undefined,
    type: el.matches("button") ? (el.getAttribute("type") ?? "button") : undefined,
    onClick(event: MouseEvent) {
      if (disabled) {
        event.preventDefault();
        event.stopPropagation();
        return;
      }
      // A screen reader's click comes with no pointer event to highlight the item.
      api.setHighlightedValue(given.value);
      props.onClick(event);
      const details = { value: item.value ?? labelOf(el) };
      const acks = [
        menu.emit("item-selected", details, el),
        ...lineage(menu).map((above) => above.emit("select", details)),
      ];
      if (type) choose(item, details.value, menu, acks);
    },
  };
}

function triggerProps(api: Api, { value, disabled }: Item, menu: Menu): Props {
  const parent = parentOf(menu);
  if (parent) {
    const { type: _type, ...props } = parent.api.getTriggerItemProps(api);
    if (!disabled) return props;
    return { id: props.id, role: "menuitem", "aria-haspopup": "menu", "aria-disabled": true };
  }
  if (disabled || menu.options.disabled)
    return { ...restingTrigger(true), id: api.getTriggerProps({ value }).id };
  return api.getTriggerProps({ value });
}

const restingTrigger = (disabled: boolean): Props => ({
  type: "button",
  "aria-haspopup": "menu",
  "aria-expanded": false,
  disabled,
});

/** The area of a context menu. */
function areaProps(api: Api, { value }: Item, menu: Menu): Props {
  const { options, state } = menu;
  if (options.disabled) return {};
  const props: Props = api.getContextTriggerProps({ value });
  return {
    ...props,
    onPointerDown(event: PointerEvent) {
      state.press = { x: event.x, y: event.y, wasOpen: api.open };
      props.onPointerDown(event);
    },
    onPointerMove: (event: PointerEvent) =>
      state.press && hasSlipped(state.press, event) && props.onPointerMove(event),
    // The finger that has opened the menu must not click the area, or take the focus there.
    onTouchEnd(event: TouchEvent) {
      if (api.open && !state.press?.wasOpen && event.cancelable) event.preventDefault();
    },
    onContextMenu(event: MouseEvent) {
      // Android reports a long press sooner than Zag's own timer ends.
      if (inner(menu).state.matches("opening:contextmenu"))
        inner(menu).send({ type: "LONG_PRESS.OPEN" });
      props.onContextMenu(event);
    },
  };
}

/** Whether Tab leads to a control that the app has put into the menu. */
function hasStopAhead({ currentTarget, target, shiftKey }: KeyboardEvent): boolean {
  const content = currentTarget as HTMLElement;
  const ahead = Node[`DOCUMENT_POSITION_${shiftKey ? "PRECEDING" : "FOLLOWING"}`];
  return getTabbables(content)
    .filter((el) => el.closest("[popover]") === content.closest("[popover]"))
    .some((el) => (target as Node).compareDocumentPosition(el) & ahead);
}

function contentProps(api: Api, _item: Item, menu: Menu): Props {
  const props: Props = api.getContentProps();
  const { inline } = menu.options;
  return {
    ...props,
    // A context menu's area is too much text for a name.
    ...(menu.part("context-trigger") && { "aria-labelledby": undefined }),
    onFocus({ target, currentTarget }: FocusEvent) {
      const isByKey = target === currentTarget && (target as Element).matches(":focus-visible");
      if (inline && isByKey && !api.highlightedValue) inner(menu).send({ type: "HOME" });
    },
    onKeyDown(event: KeyboardEvent) {
      if ((event.target as Element).closest("[data-part=content]") !== event.currentTarget) return;
      if (event.key !== "Tab") props.onKeyDown(event);
      // Closing puts the focus on the trigger, from where the browser moves it on.
      else if (!hasStopAhead(event)) for (const above of lineage(menu)) above.api.setOpen(false);
    },
  };
}

/** Tells a submenu and its parent of each other, again if either machine is new. */
function link(menu: Menu): void {
  const parent = parentOf(menu);
  const { state } = menu;
  if (!parent || (state.own === inner(menu).send && state.parent === inner(parent).send)) return;
  Object.assign(state, { own: inner(menu).send, parent: inner(parent).send });
  // A machine drops what it is sent before it has started.
  queueMicrotask(() => {
    if (!menus.has(menu.el) || !menus.has(parent.el)) return;
    parent.api.setChild(inner(menu));
    menu.api.setParent(inner(parent));
    // From its first state, the machine would open with no item highlighted.
    if (!menu.api.open) inner(menu).send({ type: "CONTROLLED.CLOSE" });
  });
}

const unlessInline: Step = ({ prop }, zag) => (prop("inline") ? undefined : zag());

/** Zag places a context menu once. Its items may come later, and the window may shrink. */
const trackPositioning: Step = ({ context, prop, send }, zag) => {
  const stop = zag();
  if (stop) return stop;
  const place = () => {
    const at = context.get("anchorPoint");
    const point = at && { x: Math.min(at.x, innerWidth), y: Math.min(at.y, innerHeight) };
    if (point) send({ type: "POSITIONING.SET", point });
  };
  const observer = new ResizeObserver(place);
  for (const el of [prop("contentEl")(), document.documentElement]) if (el) observer.observe(el);
  return () => observer.disconnect();
};

const menuMachine = override<typeof machine, ExtraProps>(machine, {
  effects: { trackInteractOutside: unlessInline, trackPositioning },
  actions: {
    invokeOnOpen(params, zag) {
      // Controlled, Zag would open a submenu that a key reaches during its delay with no highlight.
      if (params.event.type === "OPEN_AUTOFOCUS" && params.state.matches("opening"))
        params.action(["highlightFirstItem"]);
      realChanges.invokeOnOpen(params, zag);
    },
    invokeOnClose(params, zag) {
      if (params.prop("open")) unlessInline(params, zag);
      // Controlled, Zag waits for `open` to change, so a delay or a long press would run on.
      else if (params.state.matches("opening", "opening:contextmenu"))
        params.send({ type: "CONTROLLED.CLOSE" });
    },
    focusMenu(params, zag) {
      // An event with no type is the machine's start, when an inline menu must not take the focus.
      if (!params.event.type) return unlessInline(params, zag);
      const root = params.prop("contentEl")() ?? null;
      // Zag would leave the focus in a submenu, as that is inside this content.
      const holder = document.activeElement?.closest("[role=menu]") ?? null;
      if (holder !== root && root?.contains(holder)) return root.focus({ preventScroll: true });
      // It would also give the focus to any control, whose value the first arrow key then changes.
      requestAnimationFrame(() => {
        const enabled = !root?.contains(document.activeElement);
        getInitialFocus({ root, enabled, filter: isTextField })?.focus({ preventScroll: true });
      });
    },
  },
});

/** Registers the menu under one of its names. */
export const defineMenu = (name: string) =>
  defineComponent({
    name,
    machine: menuMachine,
    connect,
    types: {} as Data,
    // A key in an open menu may lead into this one.
    restsAfterUse: (_api, menu) => !parentOf(menu)?.api.open,
    owns: { open: { parse: (raw, options) => !!(options.inline || raw) } },
    restartOn: ["positioning"],

    props(options, menu) {
      const id = options.submenu && menu.part("trigger")?.id;
      return {
        // The parent looks the trigger up by this id, which may be the user's.
        ids: id ? { trigger: id } : undefined,
        contentEl: () => menu.part("content"),
        onTriggerValueChange() {
          if (menu.api.open) menu.state.opener = markReturnFocus();
        },
        closeOnSelect: options.closeOnSelect ?? !options.inline,
        positioning: positioning(menu, {
          gutter: 4,
          getAnchorElement: () => menu.state.anchor ?? null,
          ...(options.submenu && { shift: -5, overlap: true }),
        }),
        // Zag's own click does not bubble, so LiveView would not see it.
        navigate: ({ node }) => node.click(),
        onPointerDownOutside(event) {
          const hasSubmenu = submenusOf(menu).some((root) => menus.get(root)?.api.open);
          if (!hasSubmenu) yieldsToInnerLayer(menu, event);
        },
      };
    },

    item: (item) => ({ value: item.value }),
    parts: {
      ...groupParts,
      item: itemProps,
      trigger: triggerProps,
      content: contentProps,
      "item-text": (api, item) => api.getItemTextProps({ value: keyOf(item) }),
      "item-indicator": (api, item) =>
        api.getItemIndicatorProps({ value: keyOf(item), checked: isChecked(item) }),
      "context-trigger": areaProps,
    },

    // `itemProps` emits `select` with the item's own value, so Zag's would be a second one.
    events: { select: () => null },

    commands: {
      openAt(api, { anchor, highlight }, menu) {
        menu.state.anchor = anchor instanceof HTMLElement ? anchor : find(anchor);
        if (api.open) return api.reposition();
        // In its first state, the machine takes no arrow key until a trigger has had the focus.
        inner(menu).send({ type: "TRIGGER_FOCUS" });
        inner(menu).send({ type: highlight ? "ARROW_DOWN" : "OPEN" });
      },
    },

    setup(menu) {
      menus.set(menu.el, menu);
      link(menu);
      // Escape closes only this submenu. Left to Zag, it would close the whole menu.
      const stop =
        menu.options.submenu &&
        onEscape(() => {
          if (!menu.api.open || hasInnerLayer(menu)) return false;
          inner(menu).send({ type: "ARROW_LEFT" });
          return true;
        });
      return () => {
        menus.delete(menu.el);
        // Zag has no way to take a submenu back, and would go on sending events to this one.
        const parent = parentOf(menu);
        if (parent) delete inner(parent).refs.get("children")[menu.el.id];
        if (stop) stop();
        returnFocusOnRemoval(menu)();
      };
    },

    reconnected: rejoinChoices,

    painted(api, menu) {
      const { state, options } = menu;
      if (!options.inline && trackOpener(menu, api.open)) {
        // Zag returns the focus only to a trigger.
        const parent = parentOf(menu);
        if (parent ? parent.options.inline : !menu.part("trigger")) returnFocus(menu);
      }
      link(menu);

      // A submenu's trigger is an item of this menu, but the submenu paints it.
      const shown = `${api.open} ${api.highlightedValue}`;
      if (shown === state.shown) return;
      state.shown = shown;
      queueMicrotask(() => {
        for (const root of submenusOf(menu)) {
          const submenu = menus.get(root);
          submenu?.update();
          // That wakes it, or has it try again to sleep.
          if (submenu || api.open) root.dispatchEvent(new Event("pointerover"));
        }
      });
    },

    // `asleep` gives all triggers the same props, so it cannot disable just one of several.
    eager: (menu) =>
      !!(parentOf(menu) || menu.el.querySelector("[data-part=trigger][data-value][data-disabled]")),
    asleep: ({ el, options }) => ({
      trigger: options.submenu
        ? {}
        : restingTrigger(
            options.disabled || !!el.querySelector(":scope > [data-part=trigger][data-disabled]"),
          ),
    }),
  });
