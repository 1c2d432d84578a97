import { getTabbables, navigate } from "@zag-js/dom-query";
import { type Api, connect, machine, type Props as ZagProps } from "@zag-js/navigation-menu";
import { type Context, defineComponent, type Item, type Props, type Shape } from "salad_ui";
import { getPlacement } from "../shared/overlays/popup";
import type { Options } from "../shared/types";
import { override } from "../shared/zag";

interface Data extends Shape {
  options: Options<ZagProps>;
  values: { value: string };
  state: {
    placed?: HTMLElement;
    stopPlacing?: () => void;
    /** The item that was shut as the mouse came to it, until that has clicked. */
    hovered?: string;
  };
}

type Menu = Context<Api, Data>;

const partOf = ({ el }: Item, name: string) =>
  el.querySelector<HTMLElement>(`:scope > [data-part=${name}]`) ?? undefined;

/** The open panel is in the top layer, so it has to be kept at its trigger. */
function place(menu: Menu, item: Item | undefined): void {
  const { state } = menu;
  const content = item && partOf(item, "content");
  if (content === state.placed) return;
  state.stopPlacing?.();
  state.placed = content;
  state.stopPlacing =
    content &&
    getPlacement(item.el, content, { placement: "bottom-start", strategy: "fixed", gutter: 6 });
}

/** The click that comes with a hover leaves open what the hover has opened. */
function triggerProps(api: Api, { value, disabled }: Item, { options, state }: Menu): Props {
  const props: Props = api.getTriggerProps({ value, disabled });
  return {
    ...props,
    onPointerEnter(event: PointerEvent) {
      const opens = event.pointerType === "mouse" && !options.disableHoverTrigger;
      state.hovered = opens && api.value !== value ? value : undefined;
      props.onPointerEnter(event);
    },
    onClick(event: MouseEvent) {
      if (!event.detail || state.hovered !== api.value) props.onClick(event);
      state.hovered = undefined;
    },
  };
}

function contentProps(api: Api, { value }: Item): Props {
  const props: Props = api.getContentProps({ value });
  return {
    ...props,
    topLayer: !props.hidden,
    "aria-labelledby": undefined,
    // The panel follows its trigger in the page, so Tab needs no help.
    onKeyDown(event: KeyboardEvent) {
      const links = getTabbables(event.currentTarget as HTMLElement);
      const next = navigate(links, event.target as HTMLElement, {
        key: event.key,
        loop: false,
        orientation: "vertical",
      });
      if (!next) return;
      event.preventDefault();
      next.focus();
    },
  };
}

export default defineComponent({
  name: "navigation-menu",
  machine: override(machine, {
    actions: {
      // A shut panel is hidden, and an open one follows its trigger in the order of Tab.
      removeFromTabOrder() {},
      // A pointer that has just left another panel would close this one, and its hover open it again.
      selectValue(params, zag) {
        params.action(["clearCloseTimeout", "clearAllOpenTimeouts"]);
        zag();
      },
    },
  }),
  connect,
  types: {} as Data,
  restsAfterUse: true,
  owns: { value: { parse: (raw) => raw ?? "" } },

  props(_options, menu) {
    // An item that goes while it is open comes back shut.
    const isThere = menu.items().some(({ value }) => value === menu.values.value);
    if (!isThere && menu.values.value === menu.api.value) menu.values.value = "";
    return {};
  },

  parts: {
    root: (api) => ({ ...api.getRootProps(), style: undefined }),
    // Zag's handler would take the arrow keys from a page that scrolls.
    item: (api, { value }) => ({
      ...api.getItemProps({ value }),
      onKeyDown: undefined,
      "data-state": undefined,
    }),
    link: (api, { value }) => {
      const { "aria-current": _server, ...props } = api.getLinkProps({ value });
      return props;
    },
    trigger: triggerProps,
    content: contentProps,
  },

  commands: { close: (api) => api.setValue("") },

  painted: (api, menu) =>
    place(
      menu,
      menu.items().find(({ value }) => value === api.value),
    ),
  setup: (menu) => () => place(menu, undefined),
  eager: ({ values }) => values.value,
});
