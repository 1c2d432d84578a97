import { caughtUp, type Host, queryOwn } from "salad_ui";
import { t, tPlural } from "../../shared/text/translate";
import { isAtOtherPath, isOtherList, type Page, readPage } from "./page";
import { addressOf } from "./params";
import { Selection } from "./selection";

export const keyOf = (row: HTMLElement) => row.dataset.key as string;

/** A table's selection as the user meets it: the checkboxes, the bar, and the bulk actions. */
export class Ticks {
  private selection: Selection;
  /** Where a Shift-click's range starts. */
  private anchor: string | undefined;
  /** The buttons whose actions wait for a reply. */
  private busy = new Set<HTMLElement>();
  /** The ticked rows that have left since the user last changed the selection. */
  private lost = new Set<string>();
  private wasRefused = false;
  private reported: string;

  constructor(
    private host: Host,
    private rows: () => HTMLTableRowElement[],
  ) {
    this.selection = new Selection(this.read());
    this.reported = JSON.stringify(this.selection.payload);
  }

  /** Call once a patch, and the change of URL that comes with it, are over. */
  follow(): void {
    const [{ selection }, page] = [this, this.read()];
    // While it loads, the rows and the meta may be anything.
    if (this.isLoading && !isAtOtherPath(selection.page, page.path)) return;
    if (JSON.stringify(page) === JSON.stringify(selection.page)) return;

    const hasMoved = page.view !== selection.page.view || isOtherList(selection.page, page);
    if (hasMoved) this.dropNote();
    const lost = selection.follow(page);
    // What an action of the user's own takes away needs no word.
    if (!this.busy.size) for (const key of lost) this.lost.add(key);
    this.changed();
  }

  /** The URL has changed, and any patch that came with it has been followed. */
  navigated(): void {
    if (!this.isLoading) this.selection.page.address = addressOf(location.href);
  }

  disconnected(): void {
    this.busy.clear();
    this.paint();
  }

  tickRow(box: HTMLInputElement, isRange: boolean): void {
    const keys = this.rows().map(keyOf);
    const key = keyOf(box.closest("tr") as HTMLElement);
    const ends = [key, isRange ? this.anchor : key].map((end) => keys.indexOf(end as string));
    const range = ends.includes(-1) ? [key] : keys.slice(Math.min(...ends), Math.max(...ends) + 1);
    this.anchor = key;
    this.edit((selection) => selection.set(range, box.checked));
  }

  tickPage({ checked }: HTMLInputElement): void {
    if (this.selection.isAll && !checked) this.clear();
    else this.edit((selection) => selection.set(this.rows().map(keyOf), checked));
  }

  selectAll(): void {
    this.edit((selection) => selection.selectAll());
  }

  selectOnly(keys: string[]): void {
    this.selection.clear();
    this.edit((selection) => selection.set(keys, true));
  }

  get hasAny(): boolean {
    return this.selection.count > 0;
  }

  clear(): void {
    this.edit((selection) => selection.clear());
  }

  deleted(keys: string[]): void {
    this.selection.remove(keys);
    for (const key of keys) this.lost.delete(key);
    this.changed();
  }

  async act(trigger: HTMLElement): Promise<void> {
    if (this.busy.has(trigger)) return;
    const { host, selection } = this;
    const { page, payload } = selection;
    this.busy.add(trigger);
    this.paint();

    // "All" means whichever list the server has when it hears of it, so that has to be this one.
    const isSameList = "ids" in payload || (await this.staysOn(page));
    if (isSameList) await host.emit("select", payload, trigger);
    if (!this.busy.delete(trigger) || !host.mounted) return;
    if (isSameList && !host.offline) selection.release(payload);
    this.wasRefused = !isSameList;
    this.changed();
  }

  paint(): void {
    const { selection, host } = this;
    const { count, page } = selection;
    const rows = this.rows();
    if (!count && this.parts("bar")[0]?.matches(":focus-within"))
      this.parts("page-box")[0]?.focus();
    // Any patch in the table wipes this, and so brings about a `refresh`.
    host.el.dataset.selection = count ? "some" : "none";

    for (const row of rows) {
      const isSelected = selection.has(keyOf(row));
      const box = row.cells[0]?.querySelector<HTMLInputElement>("[data-part=row-box]");
      if (box) box.checked = isSelected;
      if (isSelected) row.dataset.state = "selected";
      else delete row.dataset.state;
    }
    const onPage = rows.filter((row) => selection.has(keyOf(row))).length;
    for (const box of this.parts<HTMLInputElement>("page-box")) {
      box.checked = onPage > 0 && onPage === rows.length;
      box.indeterminate = onPage > 0 && onPage < rows.length;
    }
    for (const el of this.parts("all-trigger")) {
      el.hidden = !(count < (page.total ?? 0) && onPage === rows.length);
    }
    for (const el of this.parts("bulk-trigger")) el.ariaBusy = this.busy.has(el) ? "true" : null;

    const { options } = host;
    const elsewhere = selection.isAll ? 0 : count - selection.onPage;
    this.write("count", count && tPlural(options, "%{count} selected", "%{count} selected", count));
    this.write(
      "elsewhere",
      elsewhere &&
        tPlural(options, "%{count} not on this page", "%{count} not on this page", elsewhere),
    );
    this.write(
      "all-trigger",
      tPlural(options, "Select all %{count}", "Select all %{count}", page.total ?? 0),
    );
    this.write("note", this.note);
  }

  private get isLoading(): boolean {
    return this.parts("table")[0]?.ariaBusy === "true";
  }

  private get note(): string {
    const { options } = this.host;
    if (this.wasRefused) return t(options, "The list has changed, so nothing was done.");
    if (!this.lost.size) return "";
    return tPlural(
      options,
      "%{count} row has left this page, and is no longer selected.",
      "%{count} rows have left this page, and are no longer selected.",
      this.lost.size,
    );
  }

  private dropNote(): void {
    this.lost.clear();
    this.wasRefused = false;
  }

  /** Waits for what is on its way, and tells whether the table is still on the list of `page`. */
  private async staysOn(page: Page): Promise<boolean> {
    const before = { ...page };
    await caughtUp();
    this.follow();
    return !isOtherList(before, this.selection.page);
  }

  private edit(change: (selection: Selection) => void): void {
    change(this.selection);
    this.dropNote();
    this.changed();
  }

  private changed(): void {
    this.paint();
    const { payload } = this.selection;
    const now = JSON.stringify(payload);
    if (now !== this.reported) this.host.emit("selection-changed", payload);
    this.reported = now;
  }

  private read(): Page {
    return readPage(this.host.el, this.host.options, this.rows().map(keyOf));
  }

  private write(part: string, text: string | 0): void {
    for (const el of this.parts(part))
      if (el.textContent !== (text || "")) el.textContent = text || "";
  }

  private parts<E extends HTMLElement>(name: string): E[] {
    return queryOwn<E>(this.host.el, `[data-part=${name}]`);
  }
}
