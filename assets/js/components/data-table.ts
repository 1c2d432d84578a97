import {
  type Behaviour,
  caughtUp,
  type Host,
  type Json,
  queryOwn,
  register,
  toList,
} from "salad_ui";
import { showResults } from "../shared/lists/changes";
import { Columns } from "./data-table/columns";
import { Query } from "./data-table/query";
import { RowMenu } from "./data-table/row-menu";
import { Ticks } from "./data-table/ticks";

const INTERACTIVE = "a, button, input, label, select, textarea, summary, [phx-click], [popover]";

/** The server renders the rows and the links. This adds the selection, and what the links cannot. */
class DataTable implements Behaviour {
  private columns: Columns;
  private query: Query;
  private menu: RowMenu;
  private ticks: Ticks;
  private listening = new AbortController();
  /** Something inside it has pushed an event with `page_loading`. */
  private isWaiting = false;

  constructor(private host: Host) {
    const { el } = host;
    this.columns = new Columns(el);
    this.query = new Query(host, () => this.part<HTMLFormElement>("filters"));
    this.menu = new RowMenu(el);
    this.ticks = new Ticks(host, () => this.rows);

    const { signal } = this.listening;
    const on = <E>(target: EventTarget, type: string, work: (event: E) => void, capture = false) =>
      target.addEventListener(type, work as EventListener, { signal, capture });

    on<MouseEvent>(el, "click", (event) => this.click(event));
    on<Event>(el, "pointerdown", ({ target }) => this.menu.pressed(target as Element));
    // The menu has entered or left the top layer.
    on(el, "toggle", () => this.menu.paint(this.rows), true);
    on<Event>(el, "input", ({ target }) => this.input(target as HTMLInputElement));
    on<Event>(el, "submit", (event) => this.query.submitted(event));
    on<KeyboardEvent>(el, "keydown", (event) => this.key(event));

    on<MouseEvent>(document, "click", (event) => this.query.clicked(event), true);
    on(window, "popstate", () => this.query.wentBack());
    on(window, "phx:navigate", () => caughtUp().then(() => this.ticks.navigated()));
    on<CustomEvent>(window, "phx:page-loading-start", ({ detail }) => {
      if (/^(patch|redirect)$/.test(detail?.kind)) this.query.navigating(detail);
      this.isWaiting = el.contains(detail?.target ?? null);
      this.paintLoading();
    });
    on<CustomEvent>(window, "phx:page-loading-stop", ({ detail }) => {
      this.query.arrived(detail);
      this.isWaiting = false;
      this.paintLoading();
    });
  }

  refresh(): void {
    this.paint();
    this.ticks.paint();
    showResults(this.part("frame"), `${this.host.options.results}`);
    queueMicrotask(() => this.host.run("following its rows", () => this.ticks.follow()));
  }

  command({ name, params }: { name: string; params: Json }): boolean {
    const ids = toList(params.ids);
    const run = {
      focus: () => this.part("frame")?.focus(),
      clearselection: () => this.ticks.clear(),
      selectall: () => this.ticks.selectAll(),
      setselection: () => this.ticks.selectOnly(ids),
      deleted: () => this.ticks.deleted(ids),
    }[name.replaceAll("_", "").toLowerCase()];
    run?.();
    return !!run;
  }

  wantsEscape(target: Element): boolean {
    const isOurs = target.closest("[data-component]") === this.host.el;
    return isOurs && this.ticks.hasAny && target.matches("[data-part$=-box], [data-part=bar] *");
  }

  disconnected(): void {
    this.ticks.disconnected();
  }

  reconnected(): void {
    this.query.flush();
  }

  destroy(): void {
    this.listening.abort();
    this.query.stop();
    this.columns.destroy();
  }

  private part<E extends HTMLElement>(name: string): E | undefined {
    return queryOwn<E>(this.host.el, `[data-part=${name}]`)[0];
  }

  private get rows(): HTMLTableRowElement[] {
    return [...(this.part<HTMLTableElement>("table")?.tBodies[0]?.rows ?? [])];
  }

  private click(event: MouseEvent): void {
    const part = (event.target as HTMLElement).closest<HTMLInputElement>("[data-part]");
    if (part?.closest("[data-component]") !== this.host.el) return;
    const run = {
      "row-box": () => this.ticks.tickRow(part, event.shiftKey),
      "page-box": () => this.ticks.tickPage(part),
      "all-trigger": () => {
        this.ticks.selectAll();
        this.part("clear-trigger")?.focus();
      },
      "clear-trigger": () => this.ticks.clear(),
      "bulk-trigger": () => this.ticks.act(part),
      "menu-trigger": () => {
        this.menu.open(part, !event.detail);
        this.menu.paint(this.rows);
      },
      table: () => this.followRow(event),
    }[part.dataset.part as string];
    run?.();
  }

  private input(input: HTMLInputElement): void {
    const column = input.dataset.shows;
    if (column === undefined) {
      this.query.changed(input);
    } else {
      this.columns.choose(column, input.checked);
      this.paint();
    }
  }

  private key(event: KeyboardEvent): void {
    if (event.key !== "Escape" || event.defaultPrevented) return;
    if (!this.wantsEscape(event.target as Element)) return;
    event.preventDefault();
    this.ticks.clear();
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

  private paint(): void {
    const table = this.part<HTMLTableElement>("table");
    if (table) this.columns.paint(table);
    this.paintLoading();
    this.query.paint();
    this.menu.paint(this.rows);
  }

  private paintLoading(): void {
    this.host.el.toggleAttribute("data-loading", this.query.isBusy || this.isWaiting);
  }
}

const factory = { runsEarly: true, create: (host: Host) => new DataTable(host) };

register("data-table", factory);

export default factory;
