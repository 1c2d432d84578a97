// A real table beside its model, with the network between them.
import { expect } from "../../support/ui";
import type { ModelRun } from "../runs";
import { gistOf, isSameList, type Mail, type Query, readUrl } from "./list";
import { Model, Screen } from "./model";

export interface Variant {
  stream: boolean;
  cursors: boolean;
}

const sorted = (keys: Iterable<number | string>) => [...keys].map(Number).sort((a, b) => a - b);

export class TableRun {
  readonly model: Model;
  /** The direction in which messages are held up. */
  slow: "up" | "down" | undefined;
  /** Whether the query on its way is not the table's own, but a link's or Back's. */
  isLeaving = false;
  /** The query behind each URL that has been on show. */
  visited = new Map<string, Query>();
  anchor: number | undefined;
  /** The patches that are held up. */
  private unseen: Screen[] = [];
  private lastId = 0;

  constructor(
    readonly run: ModelRun,
    readonly variant: Variant,
  ) {
    const count = run.pick([6, 13, 20]);
    this.model = new Model(Array.from({ length: count }, () => this.newMail()));
  }

  get page() {
    return this.run.ui.page;
  }

  get(selector: string) {
    return this.page.locator(`#mails ${selector}`);
  }

  newMail(): Mail {
    const letters = [1, 2, 3].map(() => this.run.pick([..."abc"]));
    return {
      // New mails come both before and after the others.
      id: 500 + ++this.lastId * this.run.pick([1, -1]),
      name: letters.join(""),
      kind: this.run.pick(["red", "blue"]),
      box: this.run.pick(["spam", "spam", "inbox"]),
    };
  }

  async open() {
    await this.run.tell({ ...this.variant, mails: this.model.mails });
    await this.page.goto(`/table/${this.run.id}?box=spam`);
    await this.run.wire("rest");
    await this.page.evaluate(() => {
      window.sent = { selection: { count: 0, ids: [] } };
      const { socket } = liveSocket;
      const push = socket.push.bind(socket);
      socket.push = (message) => {
        const { event, value, url } = message.payload;
        if (event === "selected") sent.selection = value;
        if (url) sent.url = url;
        push(message);
      };
    });
    await this.check();
  }

  /** The user changes the query with one of the table's controls. */
  ask(change: Partial<Query>) {
    // The table knows nothing of another link's query, and the later action wins.
    this.model.ask(change, this.isLeaving ? this.model.screen.query : undefined);
    this.isLeaving = false;
  }

  /** The query that the table's next change will add to. */
  get query() {
    return (!this.isLeaving && this.model.asked) || this.model.screen.query;
  }

  leave(query: Query) {
    this.model.ask({}, query);
    this.isLeaving = true;
  }

  /** Someone else changes the mails. */
  async change(mails: Mail[]) {
    const { model } = this;
    await this.untilSent();
    model.mails = mails;
    await this.run.tell({ mails });
    // LiveView keeps all patches back while a link waits for its reply.
    if (model.asked) return;
    if (this.slow === "down") this.unseen.push(new Screen(mails, model.screen.query));
    else model.show();
  }

  /** Waits until the query that the user wants has been sent, as a search is after a pause. */
  private async untilSent() {
    const { asked } = this.model;
    if (!asked) return;
    // The query before the search may have been the same.
    await this.page.evaluate(() => timers.runPending());
    await expect
      .poll(async () => readUrl((await this.page.evaluate(() => sent.url)) ?? this.page.url()), {
        intervals: [20],
      })
      .toEqual(gistOf(asked));
  }

  /** All that was on its way arrives. */
  async arrive() {
    const { model } = this;
    await this.untilSent();
    if (this.slow) await this.run.wire("release");
    if (!model.asked) for (const screen of this.unseen) model.show(screen);
    this.forgetUnseen();
    if (model.asked && !isSameList(model.asked, model.screen.query)) this.anchor = undefined;
    model.show();
    Object.assign(this, { slow: undefined, isLeaving: false });
    model.asked = undefined;
  }

  forgetUnseen() {
    this.unseen = [];
  }

  async check() {
    if (!this.slow) await this.arrive();
    await this.run.wire("rest");
    const { model } = this;
    const seen = await this.page.evaluate(observe);

    expect(seen.keys, "the rows").toEqual(model.screen.keys);
    if (!model.asked) {
      const { query } = model.screen;
      expect(readUrl(seen.url), "the URL").toEqual(gistOf(query));
      this.visited.set(seen.url, query);
      expect([seen.search, seen.kinds], "the filters").toEqual([query.search, query.kinds]);
    }
    if (model.isAll) this.checkAll(seen.selection);
    if (!model.isAll) this.checkKeys(seen.selection, seen.note);

    const { count } = seen.selection;
    expect(seen.count, "the count").toBe(count ? `${count} selected` : "");
    expect(seen.ticked, "the ticks").toEqual(seen.keys.filter((key) => model.isTicked(key)));
  }

  private checkAll({ all, except, count }) {
    const { model } = this;
    const [meant, doubts] = [model.meant().length, model.doubtful.size];
    if (!all && meant <= doubts) return model.clear();
    expect([all, sorted(except ?? [])], "all but").toEqual([true, sorted(model.keys)]);
    expect(Math.abs(count - meant), `a count of ${count} for ${meant}`).toBeLessThanOrEqual(doubts);
    expect(count, "the count of all").toBeGreaterThan(0);
  }

  private checkKeys({ ids, count }, note: string) {
    const { model } = this;
    const { screen } = model;
    const lost = [...model.doubtful].filter((key) => !ids?.includes(`${key}`));
    if (lost.length) expect(note, `a word on ${lost}`).toMatch(/no longer selected/);
    model.tick(lost, false);
    expect([ids && sorted(ids), count], "the keys").toEqual([sorted(model.keys), model.keys.size]);

    const showsAll = !this.variant.cursors && screen.rows.length === screen.list.length;
    if (showsAll) expect(count, "the count of a list on one page").toBe(model.meant().length);
  }
}

function observe() {
  const all = (selector: string) => [...document.querySelectorAll(`#mails ${selector}`)];
  const keysOf = (rows) => rows.map((row) => Number(row.dataset.key));
  return {
    url: location.href,
    keys: keysOf(all("tbody tr")),
    ticked: keysOf(all("tbody tr:has(:checked)")),
    count: all(".salad-data-table-count")[0].textContent,
    note: all("[data-part=note]")[0].textContent,
    search: all("[type=search]")[0].value,
    kinds: all("form :checked")
      .map(({ value }) => value)
      .sort(),
    selection: sent.selection,
  };
}
