/** How long after the reply to a pick its option may still leave for it, as through a message. */
export const ANSWER_MS = 150;

const ITEMS = "[data-part^=item][data-value]";

/**
 * What has become of a control's chosen values that are not on offer. One that was on offer while it
 * was chosen has been withdrawn. One that never was is the record's, and stays.
 */
export class Offers {
  /** The chosen values that have been on offer. */
  private listed = new Set<string>();
  readonly withdrawn = new Set<string>();
  /** The values whose options left because they were picked. */
  readonly taken = new Set<string>();
  /** The user's latest picks, each with the time until which the server may be answering it. */
  private picks = new Map<string, number | undefined>();
  /** The options that were not chosen at the latest pick. */
  private others: string[] = [];
  private latest: Promise<unknown> | undefined;

  pick(values: string[], before: string[], root: HTMLElement): void {
    for (const value of values) if (!before.includes(value)) this.picks.set(value, undefined);
    this.others = itemValues(root).filter((value) => !values.includes(value));
  }

  async push(ack: Promise<unknown>): Promise<void> {
    const open = [...this.picks].filter(([, until = Infinity]) => until === Infinity);
    for (const [value] of open) this.picks.set(value, Infinity);
    this.latest = ack;
    await ack;
    if (this.latest !== ack) return;
    for (const [value] of open) this.picks.set(value, performance.now() + ANSWER_MS);
  }

  /** A form that starts afresh has yet to offer anything. */
  forget(): void {
    this.listed.clear();
    this.withdrawn.clear();
  }

  /** Those of the `chosen` values that stay. `given` are the server's. */
  keep(chosen: string[], offered: string[], given: string[], root: HTMLElement): string[] {
    const [isOffered, isGiven] = [new Set(offered), new Set(given)];
    const isCurrent = new Set([...chosen, ...given]);
    for (const set of [this.listed, this.withdrawn, this.taken]) {
      for (const value of set) if (!isCurrent.has(value) || isOffered.has(value)) set.delete(value);
    }
    return chosen.filter((value) => {
      if (isOffered.has(value)) return this.listed.add(value);
      if (this.leftForPick(value, root)) this.taken.add(value);
      else if (this.listed.has(value)) this.withdrawn.add(value);
      this.listed.delete(value);
      return this.taken.has(value) || (isGiven.has(value) && !this.withdrawn.has(value));
    });
  }

  /** When all the other options go too, as in a dependent select, the pick is not the cause. */
  private leftForPick(value: string, root: HTMLElement): boolean {
    if ((this.picks.get(value) ?? 0) < performance.now()) return false;
    const now = new Set(itemValues(root));
    return !this.others.length || this.others.some((other) => now.has(other));
  }
}

const itemValues = (root: HTMLElement) =>
  [...root.querySelectorAll<HTMLElement>(ITEMS)].map((item) => item.dataset.value as string);
