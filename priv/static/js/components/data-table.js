/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  recall,
  remember
} from "../chunks/WITO2VQT.js";
import {
  tPlural
} from "../chunks/EDMKREJJ.js";
import {
  dispatchCommand
} from "../chunks/TK4S6JIY.js";
import "../chunks/TQJPUM6B.js";
import "../chunks/KVVWBID5.js";
import {
  register
} from "../chunks/W4IQQOHC.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import {
  isConnected,
  queryOwn,
  toList
} from "../chunks/ICNR3CUB.js";
import "../chunks/QAXUHC2J.js";
import "../chunks/XBMUADJX.js";
import "../chunks/XFDZKFRB.js";

// assets/js/components/data-table/columns.ts
var Columns = class {
  constructor(root) {
    this.root = root;
    this.sheet = new CSSStyleSheet();
    this.rules = "";
    this.shown = {};
    this.storageKey = `salad-data-table:${root.id}`;
    this.shown = { ...recall(this.storageKey) };
    document.adoptedStyleSheets.push(this.sheet);
  }
  choose(column, isShown) {
    this.shown[column] = isShown;
    remember(this.storageKey, this.shown);
  }
  paint(table) {
    const id = CSS.escape(this.root.id);
    const rules = [...table.tHead?.rows[0]?.cells ?? []].flatMap(({ dataset, cellIndex }) => {
      const isShown = this.shown[dataset.column ?? ""];
      if (typeof isShown !== "boolean") return [];
      const cells = `#${id} > * > table > * > tr > :nth-child(${cellIndex + 1})`;
      return `${cells} { display: ${isShown ? "table-cell" : "none"} }`;
    });
    if (rules.join("") !== this.rules) this.sheet.replaceSync(rules.join(""));
    this.rules = rules.join("");
    for (const box of this.root.querySelectorAll(`#${id}-columns [data-shows]`)) {
      box.checked = this.shown[box.dataset.shows] ?? box.checked;
    }
  }
  destroy() {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((it) => it !== this.sheet);
  }
};

// assets/js/components/data-table/filters.ts
var TYPING_PAUSE = 250;
function urlOf(form) {
  const entries = [...new FormData(form)];
  const filterOf = (name) => name.match(/^filters\[\d+\]/)?.[0];
  const isValue = (name) => /^filters\[\d+\]\[value\]/.test(name);
  const filled = entries.filter(([name, value]) => isValue(name) && value.trim());
  const inUse = new Set(filled.map(([name]) => filterOf(name)));
  const params = new URLSearchParams();
  for (const [name, value] of entries) {
    const filter = filterOf(name);
    if (filter && !inUse.has(filter)) continue;
    const op = form.elements.namedItem(`${filter}[op]`);
    params.append(name, value + (isValue(name) && op?.dataset.suffix || ""));
  }
  return `${form.getAttribute("action")}${params.size ? "?" : ""}${params}`;
}
var Filters = class {
  constructor(host, form) {
    this.host = host;
    this.form = form;
    /** What the user has entered and the server has yet to render. A patch would take it back. */
    this.draft = /* @__PURE__ */ new Map();
    this.underWay = 0;
  }
  get isBusy() {
    return this.underWay > 0;
  }
  /** With no LiveView, a new URL is a new page, which should not come while the user is choosing. */
  changed(input) {
    if (!input.name || input.form !== this.form()) return;
    const isOurs = input.matches("[data-field]");
    if (!isOurs) this.draft.set(input, { value: input.value, checked: input.checked });
    if (this.host.isEarly) this.host.afterJoin(() => this.changed(input));
    else if (this.isLive || !input.form?.contains(input)) this.apply(isOurs ? void 0 : input);
  }
  submitted(event) {
    if (event.target !== this.form()) return;
    event.preventDefault();
    this.go(false);
  }
  arrived() {
    this.underWay = Math.max(this.underWay - 1, 0);
    if (!this.underWay && !this.timer) this.draft.clear();
  }
  /** LiveView leaves the text of a focused input alone, even after Back. */
  wentBack() {
    this.stop();
    this.draft.clear();
    this.typedIn = void 0;
    const focused = document.activeElement;
    if (focused.form === this.form() && focused.matches("input")) focused.blur();
  }
  paint() {
    for (const [input, { value, checked }] of this.draft) {
      if (input.type === "checkbox") input.checked = checked;
      else if (input.value !== value) input.value = value;
    }
  }
  stop() {
    clearTimeout(this.timer);
    this.timer = void 0;
  }
  get isLive() {
    return !!this.host.hook && isConnected(this.host.el);
  }
  apply(input) {
    const typedIn = input?.type === "checkbox" ? void 0 : input;
    const go = () => {
      this.go(!!typedIn && typedIn === this.typedIn);
      this.typedIn = typedIn;
    };
    this.stop();
    this.timer = setTimeout(go, typedIn ? TYPING_PAUSE : 0);
  }
  go(replace) {
    this.stop();
    const form = this.form();
    if (!form) return;
    if (!this.isLive) {
      location.assign(urlOf(form));
      return;
    }
    this.underWay++;
    this.host.hook?.js().patch(urlOf(form), { replace });
    this.host.refresh();
  }
};

// assets/js/components/data-table/row-menu.ts
var RowMenu = class {
  constructor(root) {
    this.root = root;
    this.wasOpen = false;
  }
  /** A press outside closes the menu before the click, which must not open it again. */
  pressed(target) {
    this.wasOpen = this.isOpen && !!target.closest("[aria-expanded=true]");
  }
  open(trigger, byKey) {
    if (this.wasOpen && !byKey) return;
    this.key = trigger.closest("tr")?.dataset.key;
    trigger.focus();
    dispatchCommand(this.menu, "open_at", { anchor: trigger, highlight: byKey });
  }
  paint(rows) {
    const { menu, key, isOpen } = this;
    if (!menu || key === void 0) return;
    for (const el of [menu, ...menu.querySelectorAll("[data-part=item]")]) {
      el.setAttribute("phx-value-id", key);
    }
    const row = rows.find(({ dataset }) => dataset.key === key);
    if (!row && isOpen) dispatchCommand(menu, "close");
    const trigger = row?.querySelector("[data-part=menu-trigger]");
    for (const el of this.root.querySelectorAll("[data-part=menu-trigger][aria-expanded]")) {
      el.ariaExpanded = null;
    }
    if (trigger && isOpen) trigger.ariaExpanded = "true";
  }
  get menu() {
    return document.getElementById(`${this.root.id}-menu`);
  }
  get isOpen() {
    return !!this.menu?.querySelector(":scope > [data-state=open]");
  }
};

// assets/js/components/data-table/selection.ts
var Selection = class {
  constructor() {
    this.isAll = false;
    /** The selected keys, or with `isAll`, the exceptions. */
    this.keys = /* @__PURE__ */ new Set();
  }
  has(key) {
    return this.keys.has(key) !== this.isAll;
  }
  count(total = 0) {
    return this.isAll ? Math.max(total - this.keys.size, 0) : this.keys.size;
  }
  set(keys, isSelected) {
    for (const key of keys) {
      if (isSelected !== this.isAll) this.keys.add(key);
      else this.keys.delete(key);
    }
  }
  reset({ isAll = false } = {}) {
    this.isAll = isAll;
    this.keys.clear();
  }
  /** These rows no longer exist. */
  forget(keys) {
    for (const key of keys) this.keys.delete(key);
  }
  /** Lets go of the selected rows that are not among these. Exceptions stay, as that is the safe side. */
  keepOnly(keys) {
    if (!this.isAll) this.keys = new Set(keys.filter((key) => this.keys.has(key)));
  }
  payload(total, filters) {
    const [count, keys] = [this.count(total), [...this.keys]];
    return this.isAll ? { count, all: true, except: keys, filters } : { count, ids: keys };
  }
};
function departed(before, after) {
  if (before.view !== after.view) return [];
  const growth = Math.max((after.total ?? 0) - (before.total ?? 0), 0);
  const present = new Set(after.keys);
  const lastKept = before.keys.findLastIndex((key) => present.has(key));
  const isPushedOut = (index) => index > lastKept && index >= before.keys.length - growth;
  return before.keys.filter((key, index) => !present.has(key) && !isPushedOut(index));
}

// assets/js/components/data-table.ts
var INTERACTIVE = "a, button, input, label, select, textarea, summary, [phx-click], [popover]";
var keyOf = (row) => row.dataset.key;
var DataTable = class {
  constructor(host) {
    this.host = host;
    this.selection = new Selection();
    this.listening = new AbortController();
    this.filtersKey = "";
    /** The rows that are known to have gone in this patch. */
    this.gone = /* @__PURE__ */ new Set();
    this.reported = "";
    /** One of its own links is waiting for the server. */
    this.isLeaving = false;
    this.columns = new Columns(host.el);
    this.filters = new Filters(host, () => this.parts("filters")[0]);
    this.menu = new RowMenu(host.el);
    this.reported = JSON.stringify(this.payload);
    const on = (target, type, work) => target.addEventListener(type, work, { signal: this.listening.signal });
    on(host.el, "click", (event) => this.click(event));
    on(host.el, "pointerdown", ({ target }) => this.menu.pressed(target));
    host.el.addEventListener("toggle", () => this.menu.paint(this.rows), {
      capture: true,
      signal: this.listening.signal
    });
    on(host.el, "input", ({ target }) => this.input(target));
    on(host.el, "submit", (event) => this.filters.submitted(event));
    on(host.el, "keydown", (event) => this.key(event));
    on(window, "popstate", () => this.filters.wentBack());
    on(window, "phx:page-loading-start", ({ detail }) => {
      this.isLeaving = host.el.contains(detail?.target ?? null);
      if (this.isLeaving) this.paint();
    });
    on(window, "phx:page-loading-stop", () => {
      this.isLeaving = false;
      this.filters.arrived();
      this.paint();
    });
  }
  refresh() {
    const { total, view, filters = [] } = this.host.options;
    const [before, page] = [this.page, { keys: this.rows.map(keyOf), total, view }];
    if (JSON.stringify(filters) !== this.filtersKey) this.selection.reset();
    else if (before) this.followDeletions(before, page);
    this.filtersKey = JSON.stringify(filters);
    this.page = page;
    this.changed();
  }
  command({ name, params }) {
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
      }
    }[name.replaceAll("_", "").toLowerCase()];
    run?.();
    this.changed();
    return !!run;
  }
  destroy() {
    this.listening.abort();
    this.filters.stop();
    this.columns.destroy();
  }
  parts(name) {
    return queryOwn(this.host.el, `[data-part=${name}]`);
  }
  get rows() {
    return [...this.parts("table")[0]?.tBodies[0]?.rows ?? []];
  }
  get payload() {
    const { total, filters = [] } = this.host.options;
    return this.selection.payload(total, filters);
  }
  followDeletions(before, after) {
    const left = departed(before, after);
    if (!this.selection.isAll) this.selection.forget(left);
    const fall = (before.total ?? 0) - (after.total ?? 0);
    if (fall <= 0) return;
    this.gone = new Set(left);
    setTimeout(() => {
      if (this.selection.isAll && this.gone.size === fall) this.selection.forget(this.gone);
      if (this.gone.size < fall) this.selection.keepOnly(after.keys);
      if (this.host.mounted) this.changed();
    });
  }
  click(event) {
    const target = event.target;
    const part = target.closest("[data-part]");
    const isOwn = part?.closest("[data-component]") === this.host.el;
    const keys = this.page?.keys ?? [];
    switch (isOwn && part?.dataset.part) {
      case "row-box":
        this.tick(target, event.shiftKey);
        break;
      case "page-box":
        if (this.selection.isAll && !target.checked) this.selection.reset();
        else this.selection.set(keys, target.checked);
        break;
      case "all-trigger":
        this.selectAll();
        this.parts("clear-trigger")[0]?.focus();
        break;
      case "clear-trigger":
        this.clear();
        break;
      case "bulk-trigger":
        this.act(part);
        break;
      case "menu-trigger":
        this.menu.open(part, !event.detail);
        break;
      case "table":
        this.followRow(event);
        return;
      default:
        return;
    }
    this.changed();
  }
  input(input) {
    const column = input.dataset.shows;
    if (column === void 0) {
      this.filters.changed(input);
    } else {
      this.columns.choose(column, input.checked);
      this.paint();
    }
  }
  key(event) {
    const isOurs = event.target.matches("[data-part$=-box], [data-part=bar] *");
    if (event.key === "Escape" && isOurs && !event.defaultPrevented) this.clear();
  }
  tick(box, isRange) {
    const keys = this.page?.keys ?? [];
    const key = keyOf(box.closest("tr"));
    const ends = [key, isRange ? this.anchor : key].map((end) => keys.indexOf(end));
    const range = ends.includes(-1) ? [key] : keys.slice(Math.min(...ends), Math.max(...ends) + 1);
    this.selection.set(range, box.checked);
    this.anchor = key;
  }
  /** With no total there is nothing to count, so "all" is what the page has. */
  selectAll() {
    const isAll = this.page?.total !== void 0;
    this.selection.reset({ isAll });
    if (!isAll) this.selection.set(this.page?.keys ?? [], true);
  }
  clear() {
    if (this.parts("bar")[0]?.matches(":focus-within")) this.parts("page-box")[0]?.focus();
    this.selection.reset();
    this.changed();
  }
  async act(trigger) {
    if (trigger.ariaBusy) return;
    trigger.ariaBusy = "true";
    await this.host.emit("select", this.payload, trigger);
    trigger.ariaBusy = null;
    if (this.host.mounted && !this.host.offline) this.clear();
  }
  /** A click anywhere in a row follows its link, unless it was for something else. */
  followRow(event) {
    const target = event.target;
    const cell = target.closest("td, th");
    if (target.closest(INTERACTIVE)?.closest("[data-part=table]") || String(getSelection())) return;
    const box = cell?.querySelector(":scope > [data-part$=-box]");
    const link = cell?.parentElement?.querySelector("[data-part=row-link]");
    (box ?? link)?.dispatchEvent(new MouseEvent("click", event));
  }
  changed() {
    this.paint();
    const now = JSON.stringify(this.payload);
    if (now !== this.reported) this.host.emit("selection-changed", this.payload);
    this.reported = now;
  }
  paint() {
    const { selection, host } = this;
    const { total } = host.options;
    const count = selection.count(total);
    host.el.dataset.selection = count ? "some" : "none";
    host.el.toggleAttribute("data-loading", this.filters.isBusy || this.isLeaving);
    const { rows } = this;
    for (const row of rows) {
      const isSelected = selection.has(keyOf(row));
      const box = row.cells[0]?.querySelector("[data-part=row-box]");
      if (box) box.checked = isSelected;
      if (isSelected) row.dataset.state = "selected";
      else delete row.dataset.state;
    }
    const onPage = rows.filter((row) => selection.has(keyOf(row))).length;
    for (const box of this.parts("page-box")) {
      box.checked = onPage > 0 && onPage === rows.length;
      box.indeterminate = onPage > 0 && onPage < rows.length;
    }
    const text = tPlural(host.options, "%{count} selected", "%{count} selected", count);
    for (const el of this.parts("count")) write(el, count ? text : "");
    for (const el of this.parts("all-trigger")) {
      el.hidden = !(count < total && onPage === rows.length);
      write(el, tPlural(host.options, "Select all %{count}", "Select all %{count}", total ?? 0));
    }
    for (const table of this.parts("table")) this.columns.paint(table);
    this.filters.paint();
    this.menu.paint(rows);
  }
};
function write(el, text) {
  if (el.textContent !== text) el.textContent = text;
}
var factory = { runsEarly: true, create: (host) => new DataTable(host) };
register("data-table", factory);
var data_table_default = factory;
export {
  data_table_default as default
};
