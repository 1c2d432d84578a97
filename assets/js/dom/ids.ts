import type { Props } from "./json";
import { camel } from "./names";
import type { Part } from "./parts";

const LINKS = [
  "aria-activedescendant",
  "aria-controls",
  "aria-describedby",
  "aria-labelledby",
  "aria-owns",
  "htmlFor",
];

/**
 * Zag finds and links parts by ids that it makes up. A part may have an id of the user's instead,
 * and an item's value may hold spaces, which a link cannot. This maps Zag's ids to the real ones.
 */
export class Ids {
  private known = new Map<string, { el: HTMLElement; id: string }>();
  private byValue = new Map<string, string>();

  /** Zag's `ids` option, for the machines that compare an item's id with the one they expect. */
  readonly option: Record<string, unknown>;

  constructor(root: HTMLElement) {
    this.option = { root: root.id };
  }

  reset(): void {
    this.known.clear();
    this.byValue.clear();
  }

  find(id: string): HTMLElement | null {
    return this.known.get(id)?.el ?? document.getElementById(id);
  }

  /**
   * Notes the part under `props.id`, and leaves there only an id that it should be given. `own` is
   * the id that it must keep instead, which is `""` for one that must have none.
   */
  claim({ el, name, item }: Part, props: Props, own: string | null): void {
    const wanted: string | undefined = props.id;
    const holder = this.known.get(wanted as string);
    if (own !== null || !wanted || (holder && holder.el !== el)) delete props.id;
    else props.id = wanted.replace(/[\s%]/g, encodeURIComponent);
    if (!wanted) return;
    if (holder) {
      if (props.id) props.id = holder.id;
      return;
    }

    const id = own ?? props.id;
    this.known.set(wanted, { el, id }).set(id, { el, id });
    if (id && id !== wanted && item.value !== undefined && name !== "root") {
      this.byValue.set(`${name} ${item.value}`, id);
      this.option[camel(name)] ??= (value: string) => this.byValue.get(`${name} ${value}`);
    }
  }

  /** Points the links in `props` at real ids, and drops those to elements that do not exist. */
  link(props: Props): void {
    for (const key of LINKS) {
      const link: string | undefined = props[key];
      if (!link) continue;
      const ids = this.known.has(link) ? [link] : link.split(" ");
      const real = ids.map((id) => this.known.get(id)?.id ?? document.getElementById(id)?.id);
      props[key] = real.filter(Boolean).join(" ") || undefined;
    }
  }
}
