/** What a table shows at one time. */
export interface Page {
  keys: string[];
  /** How many rows match, if the server has counted them. */
  total: number | undefined;
  /** Stands for the order and the page's number. */
  view: unknown;
}

/** Which rows are selected: some by their keys, or all that match but for some. */
export class Selection {
  isAll = false;
  /** The selected keys, or with `isAll`, the exceptions. */
  private keys = new Set<string>();

  has(key: string): boolean {
    return this.keys.has(key) !== this.isAll;
  }

  count(total = 0): number {
    return this.isAll ? Math.max(total - this.keys.size, 0) : this.keys.size;
  }

  set(keys: string[], isSelected: boolean): void {
    for (const key of keys) {
      if (isSelected !== this.isAll) this.keys.add(key);
      else this.keys.delete(key);
    }
  }

  reset({ isAll = false } = {}): void {
    this.isAll = isAll;
    this.keys.clear();
  }

  /** These rows no longer exist. */
  forget(keys: Iterable<string>): void {
    for (const key of keys) this.keys.delete(key);
  }

  /** Lets go of the selected rows that are not among these. Exceptions stay, as that is the safe side. */
  keepOnly(keys: string[]): void {
    if (!this.isAll) this.keys = new Set(keys.filter((key) => this.keys.has(key)));
  }

  payload(total: number | undefined, filters: unknown): object {
    const [count, keys] = [this.count(total), [...this.keys]];
    return this.isAll ? { count, all: true, except: keys, filters } : { count, ids: keys };
  }
}

/** The rows that have left a page, other than those that new rows have pushed onto the next. */
export function departed(before: Page, after: Page): string[] {
  if (before.view !== after.view) return [];
  const growth = Math.max((after.total ?? 0) - (before.total ?? 0), 0);
  const present = new Set(after.keys);
  const lastKept = before.keys.findLastIndex((key) => present.has(key));
  const isPushedOut = (index: number) => index > lastKept && index >= before.keys.length - growth;
  return before.keys.filter((key, index) => !present.has(key) && !isPushedOut(index));
}
