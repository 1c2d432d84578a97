import { connect, machine } from "@zag-js/carousel";
import { defineComponent, type Json } from "salad_ui";
import { override } from "../shared/machines";
import { prefersStillness } from "../shared/motion";

const fill = (text: string | undefined, values: Json) =>
  text?.replace(/%\{(\w+)\}/g, (_, key: string) => values[key]);

export default defineComponent({
  name: "carousel",
  machine: override(machine, {
    actions: {
      scrollToPage({ event }, zag) {
        event.instant ||= prefersStillness();
        zag();
      },
      // A patch to a slide's content must not cut a scroll short.
      scrollToPageIfDrifted: ({ event }, zag) => event.src === "slide.mutation" || zag(),
    },
  }),
  connect,
  owns: { page: { parse: (raw) => Number(raw ?? 0) } },
  // The machine watches the slides that it started with.
  restartOn: ["slideCount", "generation"],

  props({ autoplay, labels = {}, loop }, carousel) {
    const { state } = carousel;
    const slides = carousel.items().map(({ el }) => el);
    if (!slides.every((el) => state.slides?.includes(el)))
      state.generation = (state.generation ?? 0) + 1;
    state.slides = slides;
    return {
      generation: state.generation,
      slideCount: slides.length,
      loop: loop ?? !!autoplay,
      autoplay:
        !prefersStillness() && (typeof autoplay === "number" ? { delay: autoplay } : autoplay),
      translations: labels.slide && {
        autoplayStart: labels.play,
        autoplayStop: labels.pause,
        indicator: (index: number) => fill(labels.indicator, { page: index + 1 }),
        item: (index: number, count: number) => fill(labels.slide, { index: index + 1, count }),
        progressText: ({ page, totalPages }: Json) =>
          fill(labels.progress, { page, pages: totalPages }),
      },
    };
  },

  repeat: {
    "indicator-group": (api) => api.pageSnapPoints.map((_, index) => ({ value: index, index })),
  },
  parts: {
    "item-group"(api, _item, { el }) {
      const props = api.getItemGroupProps();
      return {
        ...props,
        tabIndex: 0,
        style: { ...props.style, ...(api.isDragging && { scrollSnapType: "none" }) },
        "aria-live": el.contains(document.activeElement) ? props["aria-live"] : undefined,
        // While it counts as focused, the machine takes the arrow keys, even from an input.
        onFocus: (event: FocusEvent) =>
          (event.target === event.currentTarget ? props.onFocus : () => api.pause())?.(
            event as never,
          ),
      };
    },
    item: (api, { index }, { options }) => ({
      ...api.getItemProps({ index, snapAlign: options.align }),
      inert: !api.isInView(index),
    }),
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
});
