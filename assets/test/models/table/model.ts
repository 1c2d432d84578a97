// The rules of a data table. Unlike the table, the model knows what has become of every mail.
import { isSameList, lastPage, listOf, type Mail, pageOf, type Query, startOf } from "./list";

/** What the server renders at one time. */
export class Screen {
  readonly list: Mail[];
  readonly rows: Mail[];

  constructor(
    readonly mails: Mail[],
    readonly query: Query,
  ) {
    this.list = listOf(mails, query);
    this.rows = pageOf(this.list, query);
  }

  get keys() {
    return this.rows.map(({ id }) => id);
  }

  has(key: number) {
    return this.list.some(({ id }) => id === key);
  }
}

export class Model {
  screen: Screen;
  /** The query that the user has asked for and does not see yet. */
  asked: Query | undefined;

  isAll = false;
  /** The ticked keys, or with `isAll`, the unticked ones. */
  keys = new Set<number>();
  /** Those of `keys` whose own mails have changed. The table cannot always know what became of them. */
  doubtful = new Set<number>();

  constructor(public mails: Mail[]) {
    this.screen = new Screen(mails, startOf("spam"));
  }

  /** A change of the query adds to those that are on their way. */
  ask(change: Partial<Query>, upon = this.asked ?? this.screen.query) {
    this.asked = { ...upon, ...change };
  }

  /** The server's latest word reaches the browser. */
  show(screen = new Screen(this.mails, this.asked ?? this.screen.query)) {
    const before = this.screen;
    this.screen = screen;
    // A selection belongs to the list that it was made in.
    if (!isSameList(before.query, screen.query)) this.clear();
    // Rows that are all new may be another list's, for all that the table knows.
    const isReplaced =
      isSamePlace(before, screen) &&
      before.rows.length > 1 &&
      screen.rows.length > 0 &&
      !before.keys.some((key) => screen.keys.includes(key));
    if (this.isAll && isReplaced) this.clear();

    const changed = changesBetween(before.mails, screen.mails);
    for (const key of this.keys) {
      // Several changes in one patch can look like a change to a row that was on show.
      if (changed.includes(key) || (changed.length > 1 && before.keys.includes(key)))
        this.doubtful.add(key);
    }
    this.endIfEmpty();
  }

  isTicked(key: number) {
    return this.keys.has(key) !== this.isAll;
  }

  tick(keys: number[], isTicked: boolean) {
    for (const key of keys) {
      if (isTicked !== this.isAll) this.keys.add(key);
      else this.keys.delete(key);
      this.doubtful.delete(key);
    }
    this.endIfEmpty();
  }

  selectAll() {
    this.clear();
    this.isAll = true;
  }

  clear() {
    this.isAll = false;
    this.keys.clear();
    this.doubtful.clear();
  }

  /** The mails that the user means: those that are ticked, and still in the list. */
  meant(list = this.screen.list) {
    return list.map(({ id }) => id).filter((key) => this.isTicked(key));
  }

  private endIfEmpty() {
    if (this.isAll && !this.doubtful.size && !this.meant().length) this.clear();
  }
}

function isSamePlace(a: Screen, b: Screen) {
  const [one, other] = [a, b].map(({ query, list }) =>
    JSON.stringify([query.order, Math.min(query.place.page, lastPage(list))]),
  );
  return one === other;
}

function changesBetween(before: Mail[], after: Mail[]) {
  const differing = [
    ...before.filter((mail) => !after.includes(mail)),
    ...after.filter((mail) => !before.includes(mail)),
  ];
  return [...new Set(differing.map(({ id }) => id))];
}
