import { type Api, connect, machine, type Props as ZagProps } from "@zag-js/carousel";
import { getEventKey } from "@zag-js/dom-query";
import { type Context, defineComponent, type Shape } from "salad_ui";
import { keepingFocus } from "../shared/browser/button-focus";
import { prefersStillness } from "../shared/browser/motion";
import { replacementOf } from "../shared/lists/changes";
import { fill, t } from "../shared/text/translate";
import type { Options } from "../shared/types";
import { type Inside, type Override, override } from "../shared/zag";

type Label = "play" | "pause" | "indicator" | "slide" | "progress";

interface Data extends Shape {
  options: Options<
    ZagProps,
    {
      autoplay?: ZagProps["autoplay"] | number;
      align?: "start" | "center" | "end";
      labels?: Partial<Record<Label, string>>;
    }
  >;
  values: { page: number };
  state: {
    slides?: HTMLElement[];
    /** The slide that the user turned to, once patches have moved it within its page. */
    lead?: HTMLElement;
    /** Goes up whenever a patch brings, takes or moves a slide. */
    generation?: number;
    /** The page of the last paint, and whether it was set to play by itself. */
    page?: number;
    autoplays?: boolean;
  };
}

interface ExtraProps {
  slideEls(): HTMLElement[];
}

/** Zag would take the items of a component inside a slide for slides too. */
const trackSlideIntersections: Override<Inside<typeof machine, ExtraProps>> = ({
  prop,
  context,
}) => {
  const slides = prop("slideEls")();
  const inView = new Set(context.get("slidesInView"));
  const note = (entries: IntersectionObserverEntry[]) => {
    for (const { target, isIntersecting } of entries)
      inView[isIntersecting ? "add" : "delete"](slides.indexOf(target as HTMLElement));
    context.set("slidesInView", [...inView]);
  };
  const root = slides[0]?.closest("[data-part=item-group]");
  const observer = new IntersectionObserver(note, { root, threshold: prop("inViewThreshold") });
  for (const slide of slides) observer.observe(slide);
  return () => observer.disconnect();
};

const isMirrored = (el: Element) => el.matches(":dir(rtl)");

function turnByKey(api: Api, event: KeyboardEvent): void {
  const slides = event.currentTarget as HTMLElement;
  const turns: Record<string, () => void> = {
    ArrowRight: api.scrollNext,
    ArrowLeft: api.scrollPrev,
    ...(slides.dataset.orientation === "vertical" && {
      ArrowDown: api.scrollNext,
      ArrowUp: api.scrollPrev,
    }),
    Home: () => api.scrollTo(0),
    End: () => api.scrollTo(api.pageSnapPoints.length - 1),
  };
  const turn = turns[getEventKey(event, { dir: isMirrored(slides) ? "rtl" : "ltr" })];
  if (!turn || event.target !== slides || event.altKey || event.metaKey) return;
  event.preventDefault();
  turn();
}

/** Stays on the slide that leads the page, which is known by its node, unless the server has turned. */
function follow({ options, values, state }: Context<Api, Data>, slides: HTMLElement[]): void {
  const { slidesPerMove, slidesPerPage = 1 } = options;
  const perMove = Number(slidesPerMove) || Math.floor(slidesPerPage) || 1;
  const lead = state.lead ?? state.slides?.[values.page * perMove];
  state.lead = undefined;
  if (lead && values.page === state.page && slides.some((el) => state.slides?.includes(el))) {
    state.lead = replacementOf(lead, slides, state.slides);
    values.page = state.page = Math.floor(slides.indexOf(state.lead) / perMove);
  }
  state.slides = slides;
  state.generation = (state.generation ?? 0) + 1;
}

export default defineComponent({
  name: "carousel",
  machine: {
    ...override<typeof machine, ExtraProps>(machine, {
      actions: {
        scrollToPage({ event }, zag) {
          event.instant ||= prefersStillness();
          zag();
        },
        // A patch to a slide's content must not cut a scroll short.
        scrollToPageIfDrifted: ({ event }, zag) => event.src === "slide.mutation" || zag(),
      },
      // Zag's keys know no right-to-left text, so `turnByKey` takes their place.
      effects: { trackKeyboardScroll() {}, trackSlideIntersections },
    }),
    initialState: ({ prop }) => (prop("plays" as never) ? "autoplay" : "idle"),
  } as typeof machine,
  connect,
  types: {} as Data,
  owns: { page: { parse: (raw) => Number(raw ?? 0) } },
  // The machine observes only the slides that it started with, and would never see a new one.
  restartOn: ["generation"],

  props({ autoplay, labels = {}, loop }, carousel) {
    const { state } = carousel;
    const slides = carousel.items().map(({ el }) => el);
    if (
      slides.length !== state.slides?.length ||
      slides.some((el, at) => el !== state.slides?.[at])
    )
      follow(carousel, slides);
    const autoplays = !!autoplay && !prefersStillness();
    // A machine that takes over for new slides goes on as the last one did.
    const plays = autoplays === state.autoplays ? carousel.api.isPlaying : autoplays;
    state.autoplays = autoplays;
    return {
      plays,
      slideEls: () => slides,
      generation: state.generation,
      slideCount: slides.length,
      loop: loop ?? !!autoplay,
      autoplay: autoplays && (typeof autoplay === "number" ? { delay: autoplay } : autoplay),
      translations: labels.slide
        ? {
            autoplayStart: labels.play,
            autoplayStop: labels.pause,
            indicator: (index: number) => fill(labels.indicator ?? "", { page: index + 1 }),
            item: (index: number, count: number) =>
              fill(labels.slide ?? "", { index: index + 1, count }),
            progressText: ({ page, totalPages }) =>
              fill(labels.progress ?? "", { page, pages: totalPages }),
          }
        : undefined,
    };
  },

  repeat: {
    "indicator-group": (api) => api.pageSnapPoints.map((_, index) => ({ value: index, index })),
  },
  parts: {
    root: (api, _item, { options }) => ({
      ...api.getRootProps(),
      "aria-roledescription": t(options, "carousel"),
    }),
    "item-group"(api, _item, { el }) {
      const props = api.getItemGroupProps();
      return {
        ...props,
        tabIndex: 0,
        style: { ...props.style, ...(api.isDragging && { scrollSnapType: "none" }) },
        "aria-live": el.contains(document.activeElement) ? props["aria-live"] : undefined,
        onKeyDown: (event: KeyboardEvent) => turnByKey(api, event),
        // Zag would keep the focus from a control whose icon is pressed, or that is no tab stop.
        onMouseDown: (event: MouseEvent) =>
          (event.target as Element).closest("button,label,[tabindex]") === event.currentTarget &&
          props.onMouseDown?.(event as never),
        // Zag follows a scroll only toward a side where it expects another page.
        onWheel: ({ deltaX, deltaY }: WheelEvent) =>
          props.onWheel?.({ deltaX: isMirrored(el) ? -deltaX : deltaX, deltaY } as never),
        // A slide must not turn away from a control in it that has the focus.
        onFocus: (event: FocusEvent) =>
          (event.target === event.currentTarget ? props.onFocus : () => api.pause())?.(
            event as never,
          ),
      };
    },
    item: (api, { index }, { options }) => ({
      ...api.getItemProps({ index, snapAlign: options.align }),
      "aria-roledescription": t(options, "slide"),
      inert: !api.isInView(index),
    }),
    "prev-trigger": (api, { el }, carousel) =>
      keepingFocus(api.getPrevTriggerProps(), el, carousel),
    "next-trigger": (api, { el }, carousel) =>
      keepingFocus(api.getNextTriggerProps(), el, carousel),
    indicator: (api, { index }) => ({
      ...api.getIndicatorProps({ index }),
      "aria-current": index === api.page,
    }),
    "progress-text": (api) => ({ children: api.getProgressText() }),
  },

  commands: {
    scrollTo: (api, { page, instant }) => api.scrollTo(page, instant),
    scrollToIndex: (api, { index, instant }) => api.scrollToIndex(index, instant),
  },

  painted(api, { state }) {
    if (api.page !== state.page) state.lead = undefined;
    state.page = api.page;
  },
});
