import { report } from "../dom/errors";
import { Ids } from "../dom/ids";
import type { Props } from "../dom/json";
import { type Layer, setLayer } from "../dom/layers";
import { asButton, controlOf, findParts, type Part, queryOwn } from "../dom/parts";
import { Presence } from "../dom/presence";
import { ROOT } from "../dom/roots";
import { Spread } from "../dom/spread";
import { CLICK_BARRIER } from "../live-view/bindings";
import { sticky } from "../live-view/sticky";
import { isReplacedForItsId, teleportedFrom } from "../live-view/views";
import type { Host } from "./host";
import { optionAttrs } from "./options";

/** Props by part. Where its elements differ, a function gives each its own, or none. */
export type AsleepProps = Record<string, Props | ((el: HTMLElement) => Props | undefined)>;

type Painted = [Part, Props];

/** Finds a component's parts and writes props to them. It knows nothing of where they come from. */
export class Painter {
  parts: Part[] = [];
  readonly ids: Ids;
  private spreads = new Map<HTMLElement, Spread>();
  private presence: Presence;
  private optionAttrs: string[] = [];

  /** `repaint` is called when a part has finished animating out. No part hears what it `ignores`. */
  constructor(
    private host: Host,
    repaint: () => void,
    private ignores?: (event: Event, el: Element) => boolean,
  ) {
    this.ids = new Ids(host.el);
    this.presence = new Presence((el, late) => {
      if (late) repaint();
      if (el.getAttribute("data-part") === "content") host.emit("exit-complete");
    });
  }

  /** Looks for the parts again, and lets go of the elements that are no longer one, nor `kept`. */
  scan(knows: (name: string) => boolean, kept: Part[] = []): void {
    this.parts = findParts(this.host.el, knows, (el, name) => this.serverAttr(el, name));
    this.parts.push(...kept);
    this.optionAttrs = optionAttrs(this.host.el);
    this.ids.reset();
    const lost = teleportedFrom(this.host.el).flatMap((el) => [
      ...el.querySelectorAll("[data-part]"),
    ]);
    if (lost.some((el) => !el.closest(ROOT))) {
      report(
        this.host.el,
        "a <.portal> has moved parts out of it. Remove it: no overlay is clipped.",
      );
    }
    this.keepOnly(new Set(this.parts.flatMap((part) => [part.el, part.marked])));
  }

  /** Writes each part's props. A part for which `propsOf` gives nothing stays as it is. */
  paint(propsOf: (part: Part) => Props | undefined): void {
    const painted: Painted[] = [];
    for (const part of this.parts) {
      const given = propsOf(part);
      if (!given) continue;
      const props = this.adapt(part, given);
      this.ids.claim(part, props, this.ownId(part));
      if ("hidden" in props) this.presence.hold(part.el, props);
      painted.push([part, props]);
    }

    shareState(painted);
    const layers = planLayers(painted);
    for (const [{ el, marked }, props] of painted) {
      this.ids.link(props);
      this.spread(el).apply(props);
      if (marked !== el) this.spread(marked).apply({ "data-state": props["data-state"] });
    }
    for (const [el, layer] of layers) setLayer(el, layer);
  }

  /** Writes a few props without a scan, for a component that is asleep. */
  paintAsleep(propsByPart: AsleepProps): void {
    const written = new Set<HTMLElement>();
    for (const name in propsByPart) {
      for (const marked of queryOwn(this.host.el, `[data-part="${name}"]`)) {
        const el = controlOf(marked, name);
        const given = propsByPart[name];
        const own = typeof given === "function" ? given(el) : given;
        if (!own) continue;
        const props = asButton(el, own);
        // A patch that resets only an input's text leaves no record, but wiping this does.
        this.spread(el).apply("value" in props ? { ...props, "data-written": true } : props);
        written.add(el);
      }
    }
    this.keepOnly(written);
  }

  dropStrays(): void {
    this.keepOnly(new Set([...this.spreads.keys()].filter((el) => this.host.el.contains(el))));
  }

  dropIds(): void {
    for (const spread of this.spreads.values()) spread.dropId();
  }

  mute(): void {
    for (const spread of this.spreads.values()) spread.mute();
  }

  release(): void {
    this.keepOnly(new Set());
  }

  private keepOnly(elements: Set<HTMLElement>): void {
    for (const [el, spread] of this.spreads) {
      if (elements.has(el)) continue;
      setLayer(el, false);
      spread.release();
      this.spreads.delete(el);
    }
  }

  private spread(el: HTMLElement): Spread {
    const spread = this.spreads.get(el) ?? new Spread(el, sticky, this.ignores);
    this.spreads.set(el, spread);
    return spread;
  }

  private serverAttr(el: HTMLElement, name: string): string | null {
    const spread = this.spreads.get(el);
    return spread ? spread.serverAttr(name) : el.getAttribute(name);
  }

  /** A part that names another gets an id even at the cost of its node, since the link needs one. */
  private ownId({ el, name }: Part): string | null {
    const takesNone = isReplacedForItsId(el) && !/(title|description|label)$/.test(name);
    return this.serverAttr(el, "id") || (takesNone ? "" : null);
  }

  /** Fits Zag's props to the element that the user wrote. */
  private adapt({ el, marked, name }: Part, given: Props): Props {
    const props = { ...asButton(el, given) };
    // Parts inherit their direction, so that a change further up reaches them.
    if (!this.host.options.dir) delete props.dir;
    // A later scan must find the same part.
    if (marked === el && name !== "root") props["data-part"] = el.getAttribute("data-part");
    if (name === "root") for (const attr of this.optionAttrs) delete props[attr];
    if (this.serverAttr(el, "aria-label")) delete props["aria-labelledby"];
    // A button that is also a nested component's trigger shows that component's state.
    if (marked !== el && el.closest(ROOT) !== this.host.el) {
      for (const key in props) if (key.startsWith("data-")) delete props[key];
    }
    return props;
  }
}

/** A root whose markup says that it is open or closed follows its content. */
function shareState([root, ...parts]: Painted[]): void {
  if (!root?.[0].el.matches("[data-component]:is([data-state=open],[data-state=closed])")) return;
  root[1]["data-state"] ??= parts.find(([{ name }]) => name === "content")?.[1]["data-state"];
}

/**
 * Decides what is in the top layer: a backdrop while it shows, a positioner while its content does,
 * and any part by its own `topLayer` prop. `topLayer: null` keeps a part out for good.
 *
 * To the user, a layer is not inside the row or link that holds it, so its clicks stop there.
 */
function planLayers(painted: Painted[]): [HTMLElement, Layer][] {
  const layers: [HTMLElement, Layer][] = [];
  for (const [{ el, name }, props] of painted) {
    let layer: Layer | null | undefined = props.topLayer;
    if ("topLayer" in props) delete props.topLayer;
    if (layer === undefined && name === "backdrop") layer = !props.hidden;
    if (layer === undefined && name === "positioner") {
      const content = painted.find(([part]) => part.name === "content" && el.contains(part.el));
      layer = !!content && !content[1].hidden;
      props["data-state"] ??= content?.[1]["data-state"];
    }
    if (layer == null) continue;
    Object.assign(props, { popover: "manual", hidden: !layer, "phx-click": CLICK_BARRIER });
    if (name === "backdrop") layers.unshift([el, layer]);
    else layers.push([el, layer]);
  }
  return layers;
}
