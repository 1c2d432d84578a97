import { departed, hasShrunk, isOtherList, isReplaced, type Page } from "./page";

export type Payload =
  | { count: number; ids: string[] }
  | { count: number; all: true; except: string[]; filters: unknown };

/** Rows of one list, known by their keys: some of them, or all but some. */
export class Selection {
  isAll = false;
  /** The ticked keys, or with `isAll`, the unticked ones. */
  private keys = new Set<string>();
  /** Unticked rows that have left the list. They no longer count, and stay out should they return. */
  private absent = new Set<string>();

  /** `page` is the latest that the selection's list has shown. */
  constructor(public page: Page) {}

  has(key: string): boolean {
    return this.keys.has(key) !== this.isAll;
  }

  get onPage(): number {
    return this.page.keys.filter((key) => this.has(key)).length;
  }

  get count(): number {
    if (!this.isAll) return this.keys.size;
    return Math.max((this.page.total ?? 0) - this.keys.size + this.absent.size, this.onPage);
  }

  get payload(): Payload {
    const [{ count }, keys] = [this, [...this.keys]];
    const { filters } = this.page;
    return this.isAll ? { count, all: true, except: keys, filters } : { count, ids: keys };
  }

  set(keys: string[], isSelected: boolean): void {
    for (const key of keys) {
      if (isSelected !== this.isAll) this.keys.add(key);
      else this.keys.delete(key);
    }
    this.endIfEmpty();
  }

  /** With no total there is nothing to count, so "all" is what the page has. */
  selectAll(): void {
    this.clear();
    this.isAll = this.page.total !== undefined;
    this.set(this.page.keys, true);
  }

  clear(): void {
    this.isAll = false;
    this.keys.clear();
    this.absent.clear();
  }

  /** An action has taken these rows. What the user has ticked since then stays. */
  release(payload: Payload): void {
    if ("ids" in payload !== !this.isAll) return;
    if ("ids" in payload) this.set(payload.ids, false);
    else this.clear();
  }

  /** These rows are not in the list any more. Gives those that were ticked by their keys. */
  remove(keys: string[]): string[] {
    const known = keys.filter((key) => this.keys.has(key));
    for (const key of known) {
      if (this.isAll) this.absent.add(key);
      else this.keys.delete(key);
    }
    return this.isAll ? [] : known;
  }

  /** Moves on to what the table shows now. Gives the ticked rows that it has had to let go. */
  follow(after: Page): string[] {
    const before = this.page;
    this.page = after;
    if (isOtherList(before, after)) this.clear();
    if (this.isAll && isReplaced(before, after)) {
      const ticked = before.keys.filter((key) => this.has(key));
      this.clear();
      return ticked;
    }
    for (const key of after.keys) this.absent.delete(key);

    const isWholeList = after.total !== undefined && after.total <= after.keys.length;
    const present = new Set(after.keys);
    // An unticked row that leaves a list of the same length has only moved to another page.
    const left = this.isAll && !hasShrunk(before, after) ? [] : departed(before, after);
    const lost = this.remove(isWholeList ? [...this.keys].filter((it) => !present.has(it)) : left);
    this.endIfEmpty();
    return lost;
  }

  /** "All" of nothing must not take the rows that come later. */
  private endIfEmpty(): void {
    if (this.isAll && !this.count) this.clear();
  }
}
