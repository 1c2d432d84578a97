import type { Json, Props } from "../dom/json";
import { pascal } from "../dom/names";
import type { Part } from "../dom/parts";
import { repeat } from "../dom/repeat";
import type { Painter } from "../runtime/painter";
import type { AnyDefinition, Context } from "./definition";

const getters = new Map<string, string>();

function getterOf(part: string): string {
  if (!getters.has(part)) getters.set(part, `get${pascal(part)}Props`);
  return getters.get(part) as string;
}

/** Asks the definition, or else Zag's API, for each part's props, and has them painted. */
export class View {
  /** For each item, its definition's `itemKey` as of its last paint. */
  private itemKeys = new Map<Part, string | undefined>();

  constructor(
    readonly painter: Painter,
    private definition: AnyDefinition,
    private context: Context,
  ) {}

  /** Finds the parts. While there is no API to ask which exist, any name passes. */
  scan(api: Json | undefined): void {
    const { parts, repeat } = this.definition;
    this.forgetKeys();
    this.painter.scan(
      (name) => !api || getterOf(name) in api || !!(parts?.[name] ?? repeat?.[name]),
    );
  }

  /** Has the next paint take in every item. */
  forgetKeys(): void {
    this.itemKeys.clear();
  }

  paint(api: Json): void {
    while (this.fillRepeats(api)) this.scan(api);
    this.painter.paint((part) =>
      this.isUnchanged(api, part) ? undefined : this.propsOf(api, part),
    );
  }

  private fillRepeats(api: Json): boolean {
    const lists = this.definition.repeat;
    if (!lists) return false;
    const changes = this.painter.parts.map(({ name, el, item }) => {
      const entries = el.isConnected && lists[name]?.(api, item, this.context);
      return entries && repeat(el, entries);
    });
    return changes.some(Boolean);
  }

  private isUnchanged(api: Json, part: Part): boolean {
    const { itemKey, keyedParts = /^item(?!-group)/ } = this.definition;
    if (!itemKey || !keyedParts.test(part.name)) return false;
    const key = itemKey(api, part.item, this.context);
    const unchanged = this.itemKeys.get(part) === key;
    this.itemKeys.set(part, key);
    return unchanged;
  }

  private propsOf(api: Json, { name, item }: Part): Props {
    const custom = this.definition.parts?.[name];
    if (custom) return custom(api, item, this.context);
    const { el: _el, ...plain } = item;
    return api[getterOf(name)]?.(this.definition.item?.(item, this.context) ?? plain) ?? {};
  }
}
