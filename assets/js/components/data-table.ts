import { type Behaviour, type Host, type Json, queryOwn, register, toList } from "salad_ui";
import { tPlural } from "../shared/text";
import { Columns } from "./data-table/columns";
import { Filters } from "./data-table/filters";
import { RowMenu } from "./data-table/row-menu";
import { departed, type Page, Selection } from "./data-table/selection";

const INTERACTIVE = "a, button, input, label, select, textarea, summary, [phx-click], [popover]";

const keyOf = (row: HTMLElement) => row.dataset.key as string;

/** The server renders the rows and the links. This adds the selection, and what the links cannot. */
class DataTable implements Behaviour {
  private selection = new Selection();
  private columns: Columns;
  private filters: Filters;
  private menu: RowMenu;
  private listening = new AbortController();
  private page: Page | undefined;
  private filtersKey = "";
  /** Where a Shift-click's range starts. */
  private anchor: string | undefined;
  /** The rows that are known to have gone in this patch. */
  private gone = new Set<string>();
  private reported = "";
  /** One of its own links is waiting for the server. */
  private isLeaving = false;

  constructor(private host: Host) {
    this.columns = new Columns(host.el);
    this.filters = new Filters(host, () => this.parts<HTMLFormElement>("filters")[0]);
    this.menu = new RowMenu(host.el);
    this.reported = JSON.stringify(this.payload);
    const on = <E extends Event>(target: EventTarget, type: string, work: (event: E) => void) =>
      target.addEventListener(type, work as EventListener, { signal: this.listening.signal });

    on<MouseEvent>(host.el, "click", (event) => this.click(event));
    on(host.el, "pointerdown", ({ target }) => this.menu.pressed(target as Element));
    // The menu has entered or left the top layer.
    host.el.addEventListener("toggle", () => this.menu.paint(this.rows), {
      capture: true,
      signal: this.listening.signal,
    });
    on(host.el, "input", ({ target }) => this.input(target as HTMLInputElement));
    on(host.el, "submit", (event) => this.filters.submitted(event));
    on<KeyboardEvent>(host.el, "keydown", (event) => this.key(event));
    on(window, "popstate", () => this.filters.wentBack());
    on<CustomEvent>(window, "phx:page-loading-start", ({ detail }) => {
      this.isLeaving = host.el.contains(detail?.target ?? null);
      if (this.isLeaving) this.paint();
    });
    on(window, "phx:page-loading-stop", () => {
      this.isLeaving = false;
      this.filters.arrived();
      this.paint();
    });
  }

  refresh(): void {
    const { total, view, filters = [] } = this.host.options;
    const [before, page] = [this.page, { keys: this.rows.map(keyOf), total, view }];
    if (JSON.stringify(filters) !== this.filtersKey) this.selection.reset();
    else if (before) this.followDeletions(before, page);
    this.filtersKey = JSON.stringify(filters);
    this.page = page;
    this.changed();
  }

  command({ name, params }: { name: string; params: Json }): boolean {
    const { selection } = this;
    const ids = toList(params.ids);
    const run = {
      focus: () => this.parts("frame")[0]?.focus(),
      clearselection: () => selection.reset(),
      selectall: () => this.selectAll(),
      setselection: () => {
        selection.reset();
        selection.set(ids, true);
      },
      deleted: () => {
        selection.forget(ids);
        for (const id of ids) this.gone.add(id);
      },
    }[name.replaceAll("_", "").toLowerCase()];
    run?.();
    this.changed();
    return !!run;
  }

  destroy(): void {
    this.listening.abort();
    this.filters.stop();
    this.columns.destroy();
  }

  private parts<E extends HTMLElement>(name: string): E[] {
    return queryOwn<E>(this.host.el, `[data-part=${name}]`);
  }

  private get rows(): HTMLTableRowElement[] {
    return [...(this.parts<HTMLTableElement>("table")[0]?.tBodies[0]?.rows ?? [])];
  }

  private get payload(): object {
    const { total, filters = [] } = this.host.options;
    return this.selection.payload(total, filters);
  }

  private followDeletions(before: Page, after: Page): void {
    const left = departed(before, after);
    if (!this.selection.isAll) this.selection.forget(left);
    const fall = (before.total ?? 0) - (after.total ?? 0);
    if (fall <= 0) return;
    this.gone = new Set(left);
    // A `deleted` command of the same reply runs first.
    setTimeout(() => {
      if (this.selection.isAll && this.gone.size === fall) this.selection.forget(this.gone);
      if (this.gone.size < fall) this.selection.keepOnly(after.keys);
      if (this.host.mounted) this.changed();
    });
  }

  private click(event: MouseEvent): void {
    const target = event.target as HTMLElement;
    const part = target.closest<HTMLElement>("[data-part]");
    const isOwn = part?.closest("[data-component]") === this.host.el;
    const keys = this.page?.keys ?? [];

    switch (isOwn && part?.dataset.part) {
      case "row-box":
        this.tick(target as HTMLInputElement, event.shiftKey);
        break;
      case "page-box":
        if (this.selection.isAll && !(target as HTMLInputElement).checked) this.selection.reset();
        else this.selection.set(keys, (target as HTMLInputElement).checked);
        break;
      case "all-trigger":
        this.selectAll();
        this.parts("clear-trigger")[0]?.focus();
        break;
      case "clear-trigger":
        this.clear();
        break;
      case "bulk-trigger":
        this.act(part as HTMLElement);
        break;
      case "menu-trigger":
        this.menu.open(part as HTMLElement, !event.detail);
        break;
      case "table":
        this.followRow(event);
        return;
      default:
        return;
    }
    this.changed();
  }

  private input(input: HTMLInputElement): void {
    const column = input.dataset.shows;
    if (column === undefined) {
      this.filters.changed(input);
    } else {
      this.columns.choose(column, input.checked);
      this.paint();
    }
  }

  private key(event: KeyboardEvent): void {
    const isOurs = (event.target as Element).matches("[data-part$=-box], [data-part=bar] *");
    if (event.key === "Escape" && isOurs && !event.defaultPrevented) this.clear();
  }

  private tick(box: HTMLInputElement, isRange: boolean): void {
    const keys = this.page?.keys ?? [];
    const key = keyOf(box.closest("tr") as HTMLElement);
    const ends = [key, isRange ? this.anchor : key].map((end) => keys.indexOf(end as string));
    const range = ends.includes(-1) ? [key] : keys.slice(Math.min(...ends), Math.max(...ends) + 1);
    this.selection.set(range, box.checked);
    this.anchor = key;
  }

  /** With no total there is nothing to count, so "all" is what the page has. */
  private selectAll(): void {
    const isAll = this.page?.total !== undefined;
    this.selection.reset({ isAll });
    if (!isAll) this.selection.set(this.page?.keys ?? [], true);
  }

  private clear(): void {
    if (this.parts("bar")[0]?.matches(":focus-within")) this.parts("page-box")[0]?.focus();
    this.selection.reset();
    this.changed();
  }

  private async act(trigger: HTMLElement): Promise<void> {
    if (trigger.ariaBusy) return;
    trigger.ariaBusy = "true";
    await this.host.emit("select", this.payload, trigger);
    trigger.ariaBusy = null;
    if (this.host.mounted && !this.host.offline) this.clear();
  }

  /** A click anywhere in a row follows its link, unless it was for something else. */
  private followRow(event: MouseEvent): void {
    const target = event.target as HTMLElement;
    const cell = target.closest("td, th");
    if (target.closest(INTERACTIVE)?.closest("[data-part=table]") || String(getSelection())) return;
    const box = cell?.querySelector<HTMLElement>(":scope > [data-part$=-box]");
    const link = cell?.parentElement?.querySelector("[data-part=row-link]");
    (box ?? link)?.dispatchEvent(new MouseEvent("click", event));
  }

  private changed(): void {
    this.paint();
    const now = JSON.stringify(this.payload);
    if (now !== this.reported) this.host.emit("selection-changed", this.payload);
    this.reported = now;
  }

  private paint(): void {
    const { selection, host } = this;
    const { total } = host.options;
    const count = selection.count(total);
    // Any patch in the table wipes this, and so brings about a `refresh`.
    host.el.dataset.selection = count ? "some" : "none";
    host.el.toggleAttribute("data-loading", this.filters.isBusy || this.isLeaving);

    const { rows } = this;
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

    const text = tPlural(host.options, "%{count} selected", "%{count} selected", count);
    for (const el of this.parts("count")) write(el, count ? text : "");
    for (const el of this.parts("all-trigger")) {
      el.hidden = !(count < total && onPage === rows.length);
      write(el, tPlural(host.options, "Select all %{count}", "Select all %{count}", total ?? 0));
    }
    for (const table of this.parts<HTMLTableElement>("table")) this.columns.paint(table);
    this.filters.paint();
    this.menu.paint(rows);
  }
}

function write(el: HTMLElement, text: string): void {
  if (el.textContent !== text) el.textContent = text;
}

const factory = { runsEarly: true, create: (host: Host) => new DataTable(host) };

register("data-table", factory);

export default factory;
