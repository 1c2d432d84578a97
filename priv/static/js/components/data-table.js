/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  recall,
  remember
} from "../chunks/XHMPGUJT.js";
import {
  t,
  tPlural
} from "../chunks/THLFGV2E.js";
import {
  dispatchCommand
} from "../chunks/TK4S6JIY.js";
import {
  showResults
} from "../chunks/AEMF3IO3.js";
import "../chunks/GWC6ES3C.js";
import {
  caughtUp
} from "../chunks/W5DVWDNV.js";
import {
  register
} from "../chunks/34PA5XCR.js";
import "../chunks/L6BAMKZ4.js";
import "../chunks/T7UVKEHV.js";
import {
  isConnected,
  queryOwn,
  toList
} from "../chunks/HHI2YXSO.js";
import "../chunks/OUZJWM33.js";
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

// assets/js/components/data-table/draft.ts
var Draft = class {
  constructor() {
    this.entries = /* @__PURE__ */ new Map();
  }
  keep(input) {
    this.entries.set(input, { value: input.value, checked: input.checked });
  }
  paint() {
    for (const [input, { value, checked }] of this.entries) {
      if (input.type === "checkbox") input.checked = checked;
      else if (input.value !== value) input.value = value;
    }
  }
  /** The server has rendered it. */
  forget() {
    this.entries.clear();
  }
  /** The server never will. No patch need follow, so this puts back what it last rendered. */
  discard() {
    for (const input of this.entries.keys()) {
      if (input.type === "checkbox") input.checked = input.defaultChecked;
      else input.value = input.defaultValue;
    }
    this.forget();
  }
};

// assets/js/components/data-table/form-url.ts
function urlOf(form) {
  const fields = Reflect.get(HTMLFormElement.prototype, "elements", form);
  const action = Element.prototype.getAttribute.call(form, "action") ?? "";
  const entries = [...new FormData(form)];
  const filterOf2 = (name) => name.match(/^filters\[\d+\]/)?.[0];
  const isValue = (name) => /^filters\[\d+\]\[value\]/.test(name);
  const filled = entries.filter(([name, value]) => isValue(name) && value.trim());
  const inUse = new Set(filled.map(([name]) => filterOf2(name)));
  const params = new URLSearchParams();
  for (const [name, value] of entries) {
    const filter = filterOf2(name);
    if (filter && !inUse.has(filter)) continue;
    const op = fields.namedItem(`${filter}[op]`);
    params.append(name, value + (isValue(name) && op?.dataset.suffix || ""));
  }
  return params.size ? action.replace(/#|$/, (end) => `?${params}${end}`) : action;
}

// assets/js/components/data-table/params.ts
var FLOP = /^(filters|order_by|order_directions|page|page_size|limit|offset|first|last|after|before)(\[|$)/;
var ORDER = /^order_(by|directions)(\[|$)/;
var SIZE = /^(page_size|limit|first|last)$/;
var PLACE = /^(page|offset|after|before)$/;
var toUrl = (href) => new URL(href, location.href);
function addressOf(href) {
  const { pathname, searchParams } = toUrl(href);
  const others = new URLSearchParams([...searchParams].filter(([name]) => !FLOP.test(name)));
  others.sort();
  return `${pathname}?${others}`;
}
var paramsLike = (url, names) => [...url.searchParams].filter(([name]) => names.test(name));
function takeParams(url, source, names) {
  const taken = paramsLike(source, names);
  for (const [name = ""] of paramsLike(url, names)) url.searchParams.delete(name);
  for (const [name = "", value = ""] of taken) url.searchParams.append(name, value);
}
function filterOf(name, params) {
  const prefix = name.match(/^filters\[\d+\]/)?.[0];
  return prefix && `${params.get(`${prefix}[field]`)} ${params.get(`${prefix}[op]`)}`;
}
var filtersIn = ({ searchParams }) => [...searchParams.keys()].flatMap((name) => filterOf(name, searchParams) ?? []);
function dropFilters({ searchParams }, filters) {
  const isDropped = (name) => filters.has(filterOf(name, searchParams) ?? "");
  for (const name of [...searchParams.keys()].filter(isDropped)) searchParams.delete(name);
}
function dropPlace(url) {
  for (const [name = ""] of paramsLike(url, PLACE)) url.searchParams.delete(name);
  rename(url, "last", "first");
}
function takePlace(url, link) {
  const hasCursor = ["after", "before"].some((name) => link.searchParams.has(name));
  if (hasCursor && `${paramsLike(url, ORDER)}` !== `${paramsLike(link, ORDER)}`) return;
  takeParams(url, link, PLACE);
  const [[from] = [], [to] = []] = [url, link].map((it) => paramsLike(it, SIZE)[0]);
  if (from && to) rename(url, from, to);
}
function rename({ searchParams }, from, to) {
  const value = searchParams.get(from);
  if (value === null) return;
  searchParams.delete(from);
  searchParams.set(to, value);
}

// assets/js/components/data-table/query.ts
var TYPING_PAUSE = 250;
var LINKS = {
  sort: "thead a[data-phx-link]",
  page: ".salad-data-table-footer a[data-phx-link]",
  clear: "[data-part=filters] a[data-phx-link]"
};
var Query = class {
  constructor(host, form) {
    this.host = host;
    this.form = form;
    this.draft = new Draft();
  }
  get isBusy() {
    return !!this.request?.navigation;
  }
  changed(input) {
    const form = this.form();
    if (!form || !input.name || input.form !== form) return;
    const isNative = !input.matches("[data-field]");
    if (isNative) this.draft.keep(input);
    this.request?.cleared.delete(filterOf(input.name, new FormData(form)) ?? "");
    if (this.host.isEarly) {
      this.host.afterJoin(() => this.changed(input));
    } else if (this.isLive || this.host.offline || input.closest("form") !== form) {
      const typedIn = isNative && input.type !== "checkbox" ? input : void 0;
      this.stop();
      const timer = window.setTimeout(() => this.flush(), typedIn ? TYPING_PAUSE : 0);
      this.waiting = { typedIn, timer };
    }
  }
  submitted(event) {
    if (event.target !== this.form()) return;
    event.preventDefault();
    this.ask();
  }
  /** Call for each click on the page, before anything acts on it, so that the later action wins. */
  clicked(event) {
    const target = event.target;
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const link = target.closest?.("a[href]");
    const isOwn = link?.closest("[data-component]") === this.host.el;
    const kind = isOwn && Object.keys(LINKS).find((it) => link.matches(LINKS[it]));
    if (link && kind) this.follow(link, kind);
    else if (target.closest?.("form") !== this.form()) this.flush();
  }
  /** A navigation has started. One that is not the table's is later than its changes, and ends them. */
  navigating(navigation) {
    if (toUrl(navigation.to).href === this.request?.url.href) this.request.navigation = navigation;
    else this.abandon();
  }
  arrived(navigation) {
    if (navigation !== this.request?.navigation) return;
    this.typedIn = this.request.typedIn;
    this.request = void 0;
    if (!this.waiting) this.draft.forget();
  }
  /** LiveView leaves the text of a focused input alone, even after Back. */
  wentBack() {
    this.abandon();
    const focused = document.activeElement;
    if (focused.matches("input") && focused.form === this.form()) focused.blur();
  }
  /** Sends the change that is waiting, unless the socket is down. */
  flush() {
    if (this.waiting && !this.host.offline) this.ask(this.waiting.typedIn);
  }
  paint() {
    this.draft.paint();
  }
  stop() {
    clearTimeout(this.waiting?.timer);
    this.waiting = void 0;
  }
  get isLive() {
    return !!this.host.hook && isConnected(this.host.el);
  }
  get cleared() {
    return this.request?.cleared ?? /* @__PURE__ */ new Set();
  }
  /** The first page of the query on show, with all the changes that are on their way. */
  wanted() {
    const form = this.form();
    const url = toUrl(form ? urlOf(form) : this.request?.url.href ?? "");
    if (this.request) takeParams(url, this.request.url, ORDER);
    dropPlace(url);
    dropFilters(url, this.cleared);
    return url;
  }
  /** LiveView or the browser follows the link. For this one click, it leads to the whole query. */
  follow(link, kind) {
    const href = link.getAttribute("href");
    const cleared = new Set(this.cleared);
    if (kind === "clear") {
      this.draft.discard();
      const kept = filtersIn(toUrl(href));
      for (const it of filtersIn(this.wanted())) if (!kept.includes(it)) cleared.add(it);
    }
    if (this.request || this.waiting) {
      const url = this.wanted();
      if (kind === "sort") takeParams(url, toUrl(href), ORDER);
      if (kind === "page") takePlace(url, toUrl(href));
      dropFilters(url, cleared);
      link.href = url.href;
      setTimeout(() => link.href === url.href && link.setAttribute("href", href));
    }
    this.stop();
    if (this.isLive && link.href !== this.request?.url.href) {
      this.request = { url: toUrl(link.href), cleared };
    }
  }
  ask(typedIn) {
    const { request } = this;
    const url = this.wanted();
    const replace = !!typedIn && typedIn === this.typedIn && (!request || request.typedIn === typedIn);
    this.stop();
    if (this.isLive) {
      this.request = { url, cleared: this.cleared, typedIn };
      this.host.hook?.js().patch(url.href, { replace });
    } else {
      location.assign(url);
    }
  }
  abandon() {
    this.stop();
    this.draft.discard();
    this.request = void 0;
    this.typedIn = void 0;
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

// assets/js/components/data-table/page.ts
function readPage(root, options, keys) {
  const { total, view, filters = [] } = options;
  const find = (selector) => root.querySelector(`:scope > ${selector}`);
  const way = (side) => find(`.salad-data-table-footer .salad-pagination-${side}`);
  const path = options.path ?? find(".salad-data-table-footer a[href]")?.href;
  const params = new URLSearchParams(location.search);
  const loadsMore = total > keys.length || !!find("* > table > [phx-viewport-bottom]");
  return {
    keys,
    total,
    filters,
    path: path && addressOf(path),
    address: addressOf(location.href),
    view,
    hasPrevious: !!way("previous")?.href && !params.has("after"),
    hasNext: way("next") ? !!way("next")?.href && !params.has("before") : loadsMore
  };
}
var isAtOtherPath = (before, path) => !!before.path && !!path && before.path !== path;
function countKept(before, after) {
  const present = new Set(after.keys);
  return before.keys.filter((key) => present.has(key)).length;
}
function isOtherList(before, after) {
  const filtersOf = ({ filters }) => `${filters.map((it) => JSON.stringify(it)).sort()}`;
  const hasOtherRows = before.total !== after.total || before.view === after.view && countKept(before, after) < before.keys.length;
  return isAtOtherPath(before, after.path) || filtersOf(before) !== filtersOf(after) || before.address !== after.address && hasOtherRows;
}
var isReplaced = (before, after) => before.view === after.view && before.keys.length > 1 && after.keys.length > 0 && countKept(before, after) === 0;
var hasShrunk = (before, after) => (after.total ?? 0) < (before.total ?? 0);
function departed(before, after) {
  if (before.view !== after.view) return [];
  const present = new Set(after.keys);
  const first = before.keys.findIndex((key) => present.has(key));
  const last = before.keys.findLastIndex((key) => present.has(key));
  const shift = last < 0 ? 0 : after.keys.indexOf(before.keys[last]) - last;
  const slidUp = (index) => after.hasPrevious && (first < 0 || index < first);
  const slidDown = (index) => after.hasNext && index > last && (index + shift >= after.keys.length || !hasShrunk(before, after));
  return before.keys.filter(
    (key, index) => !(present.has(key) || slidUp(index) || slidDown(index))
  );
}

// assets/js/components/data-table/selection.ts
var Selection = class {
  /** `page` is the latest that the selection's list has shown. */
  constructor(page) {
    this.page = page;
    this.isAll = false;
    /** The ticked keys, or with `isAll`, the unticked ones. */
    this.keys = /* @__PURE__ */ new Set();
    /** Unticked rows that have left the list. They no longer count, and stay out should they return. */
    this.absent = /* @__PURE__ */ new Set();
  }
  has(key) {
    return this.keys.has(key) !== this.isAll;
  }
  get onPage() {
    return this.page.keys.filter((key) => this.has(key)).length;
  }
  get count() {
    if (!this.isAll) return this.keys.size;
    return Math.max((this.page.total ?? 0) - this.keys.size + this.absent.size, this.onPage);
  }
  get payload() {
    const [{ count }, keys] = [this, [...this.keys]];
    const { filters } = this.page;
    return this.isAll ? { count, all: true, except: keys, filters } : { count, ids: keys };
  }
  set(keys, isSelected) {
    for (const key of keys) {
      if (isSelected !== this.isAll) this.keys.add(key);
      else this.keys.delete(key);
    }
    this.endIfEmpty();
  }
  /** With no total there is nothing to count, so "all" is what the page has. */
  selectAll() {
    this.clear();
    this.isAll = this.page.total !== void 0;
    this.set(this.page.keys, true);
  }
  clear() {
    this.isAll = false;
    this.keys.clear();
    this.absent.clear();
  }
  /** An action has taken these rows. What the user has ticked since then stays. */
  release(payload) {
    if ("ids" in payload !== !this.isAll) return;
    if ("ids" in payload) this.set(payload.ids, false);
    else this.clear();
  }
  /** These rows are not in the list any more. Gives those that were ticked by their keys. */
  remove(keys) {
    const known = keys.filter((key) => this.keys.has(key));
    for (const key of known) {
      if (this.isAll) this.absent.add(key);
      else this.keys.delete(key);
    }
    return this.isAll ? [] : known;
  }
  /** Moves on to what the table shows now. Gives the ticked rows that it has had to let go. */
  follow(after) {
    const before = this.page;
    this.page = after;
    if (isOtherList(before, after)) this.clear();
    if (this.isAll && isReplaced(before, after)) {
      const ticked = before.keys.filter((key) => this.has(key));
      this.clear();
      return ticked;
    }
    for (const key of after.keys) this.absent.delete(key);
    const isWholeList = after.total !== void 0 && after.total <= after.keys.length;
    const present = new Set(after.keys);
    const left = this.isAll && !hasShrunk(before, after) ? [] : departed(before, after);
    const lost = this.remove(isWholeList ? [...this.keys].filter((it) => !present.has(it)) : left);
    this.endIfEmpty();
    return lost;
  }
  /** "All" of nothing must not take the rows that come later. */
  endIfEmpty() {
    if (this.isAll && !this.count) this.clear();
  }
};

// assets/js/components/data-table/ticks.ts
var keyOf = (row) => row.dataset.key;
var Ticks = class {
  constructor(host, rows) {
    this.host = host;
    this.rows = rows;
    /** The buttons whose actions wait for a reply. */
    this.busy = /* @__PURE__ */ new Set();
    /** The ticked rows that have left since the user last changed the selection. */
    this.lost = /* @__PURE__ */ new Set();
    this.wasRefused = false;
    this.selection = new Selection(this.read());
    this.reported = JSON.stringify(this.selection.payload);
  }
  /** Call once a patch, and the change of URL that comes with it, are over. */
  follow() {
    const [{ selection }, page] = [this, this.read()];
    if (this.isLoading && !isAtOtherPath(selection.page, page.path)) return;
    if (JSON.stringify(page) === JSON.stringify(selection.page)) return;
    const hasMoved = page.view !== selection.page.view || isOtherList(selection.page, page);
    if (hasMoved) this.dropNote();
    const lost = selection.follow(page);
    if (!this.busy.size) for (const key of lost) this.lost.add(key);
    this.changed();
  }
  /** The URL has changed, and any patch that came with it has been followed. */
  navigated() {
    if (!this.isLoading) this.selection.page.address = addressOf(location.href);
  }
  disconnected() {
    this.busy.clear();
    this.paint();
  }
  tickRow(box, isRange) {
    const keys = this.rows().map(keyOf);
    const key = keyOf(box.closest("tr"));
    const ends = [key, isRange ? this.anchor : key].map((end) => keys.indexOf(end));
    const range = ends.includes(-1) ? [key] : keys.slice(Math.min(...ends), Math.max(...ends) + 1);
    this.anchor = key;
    this.edit((selection) => selection.set(range, box.checked));
  }
  tickPage({ checked }) {
    if (this.selection.isAll && !checked) this.clear();
    else this.edit((selection) => selection.set(this.rows().map(keyOf), checked));
  }
  selectAll() {
    this.edit((selection) => selection.selectAll());
  }
  selectOnly(keys) {
    this.selection.clear();
    this.edit((selection) => selection.set(keys, true));
  }
  get hasAny() {
    return this.selection.count > 0;
  }
  clear() {
    this.edit((selection) => selection.clear());
  }
  deleted(keys) {
    this.selection.remove(keys);
    for (const key of keys) this.lost.delete(key);
    this.changed();
  }
  async act(trigger) {
    if (this.busy.has(trigger)) return;
    const { host, selection } = this;
    const { page, payload } = selection;
    this.busy.add(trigger);
    this.paint();
    const isSameList = "ids" in payload || await this.staysOn(page);
    if (isSameList) await host.emit("select", payload, trigger);
    if (!this.busy.delete(trigger) || !host.mounted) return;
    if (isSameList && !host.offline) selection.release(payload);
    this.wasRefused = !isSameList;
    this.changed();
  }
  paint() {
    const { selection, host } = this;
    const { count, page } = selection;
    const rows = this.rows();
    if (!count && this.parts("bar")[0]?.matches(":focus-within"))
      this.parts("page-box")[0]?.focus();
    host.el.dataset.selection = count ? "some" : "none";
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
    for (const el of this.parts("all-trigger")) {
      el.hidden = !(count < (page.total ?? 0) && onPage === rows.length);
    }
    for (const el of this.parts("bulk-trigger")) el.ariaBusy = this.busy.has(el) ? "true" : null;
    const { options } = host;
    const elsewhere = selection.isAll ? 0 : count - selection.onPage;
    this.write("count", count && tPlural(options, "%{count} selected", "%{count} selected", count));
    this.write(
      "elsewhere",
      elsewhere && tPlural(options, "%{count} not on this page", "%{count} not on this page", elsewhere)
    );
    this.write(
      "all-trigger",
      tPlural(options, "Select all %{count}", "Select all %{count}", page.total ?? 0)
    );
    this.write("note", this.note);
  }
  get isLoading() {
    return this.parts("table")[0]?.ariaBusy === "true";
  }
  get note() {
    const { options } = this.host;
    if (this.wasRefused) return t(options, "The list has changed, so nothing was done.");
    if (!this.lost.size) return "";
    return tPlural(
      options,
      "%{count} row has left this page, and is no longer selected.",
      "%{count} rows have left this page, and are no longer selected.",
      this.lost.size
    );
  }
  dropNote() {
    this.lost.clear();
    this.wasRefused = false;
  }
  /** Waits for what is on its way, and tells whether the table is still on the list of `page`. */
  async staysOn(page) {
    const before = { ...page };
    await caughtUp();
    this.follow();
    return !isOtherList(before, this.selection.page);
  }
  edit(change) {
    change(this.selection);
    this.dropNote();
    this.changed();
  }
  changed() {
    this.paint();
    const { payload } = this.selection;
    const now = JSON.stringify(payload);
    if (now !== this.reported) this.host.emit("selection-changed", payload);
    this.reported = now;
  }
  read() {
    return readPage(this.host.el, this.host.options, this.rows().map(keyOf));
  }
  write(part, text) {
    for (const el of this.parts(part))
      if (el.textContent !== (text || "")) el.textContent = text || "";
  }
  parts(name) {
    return queryOwn(this.host.el, `[data-part=${name}]`);
  }
};

// assets/js/components/data-table.ts
var INTERACTIVE = "a, button, input, label, select, textarea, summary, [phx-click], [popover]";
var DataTable = class {
  constructor(host) {
    this.host = host;
    this.listening = new AbortController();
    /** Something inside it has pushed an event with `page_loading`. */
    this.isWaiting = false;
    const { el } = host;
    this.columns = new Columns(el);
    this.query = new Query(host, () => this.part("filters"));
    this.menu = new RowMenu(el);
    this.ticks = new Ticks(host, () => this.rows);
    const { signal } = this.listening;
    const on = (target, type, work, capture = false) => target.addEventListener(type, work, { signal, capture });
    on(el, "click", (event) => this.click(event));
    on(el, "pointerdown", ({ target }) => this.menu.pressed(target));
    on(el, "toggle", () => this.menu.paint(this.rows), true);
    on(el, "input", ({ target }) => this.input(target));
    on(el, "submit", (event) => this.query.submitted(event));
    on(el, "keydown", (event) => this.key(event));
    on(document, "click", (event) => this.query.clicked(event), true);
    on(window, "popstate", () => this.query.wentBack());
    on(window, "phx:navigate", () => caughtUp().then(() => this.ticks.navigated()));
    on(window, "phx:page-loading-start", ({ detail }) => {
      if (/^(patch|redirect)$/.test(detail?.kind)) this.query.navigating(detail);
      this.isWaiting = el.contains(detail?.target ?? null);
      this.paintLoading();
    });
    on(window, "phx:page-loading-stop", ({ detail }) => {
      this.query.arrived(detail);
      this.isWaiting = false;
      this.paintLoading();
    });
  }
  refresh() {
    this.paint();
    this.ticks.paint();
    showResults(this.part("frame"), `${this.host.options.results}`);
    queueMicrotask(() => this.host.run("following its rows", () => this.ticks.follow()));
  }
  command({ name, params }) {
    const ids = toList(params.ids);
    const run = {
      focus: () => this.part("frame")?.focus(),
      clearselection: () => this.ticks.clear(),
      selectall: () => this.ticks.selectAll(),
      setselection: () => this.ticks.selectOnly(ids),
      deleted: () => this.ticks.deleted(ids)
    }[name.replaceAll("_", "").toLowerCase()];
    run?.();
    return !!run;
  }
  wantsEscape(target) {
    const isOurs = target.closest("[data-component]") === this.host.el;
    return isOurs && this.ticks.hasAny && target.matches("[data-part$=-box], [data-part=bar] *");
  }
  disconnected() {
    this.ticks.disconnected();
  }
  reconnected() {
    this.query.flush();
  }
  destroy() {
    this.listening.abort();
    this.query.stop();
    this.columns.destroy();
  }
  part(name) {
    return queryOwn(this.host.el, `[data-part=${name}]`)[0];
  }
  get rows() {
    return [...this.part("table")?.tBodies[0]?.rows ?? []];
  }
  click(event) {
    const part = event.target.closest("[data-part]");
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
      table: () => this.followRow(event)
    }[part.dataset.part];
    run?.();
  }
  input(input) {
    const column = input.dataset.shows;
    if (column === void 0) {
      this.query.changed(input);
    } else {
      this.columns.choose(column, input.checked);
      this.paint();
    }
  }
  key(event) {
    if (event.key !== "Escape" || event.defaultPrevented) return;
    if (!this.wantsEscape(event.target)) return;
    event.preventDefault();
    this.ticks.clear();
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
  paint() {
    const table = this.part("table");
    if (table) this.columns.paint(table);
    this.paintLoading();
    this.query.paint();
    this.menu.paint(this.rows);
  }
  paintLoading() {
    this.host.el.toggleAttribute("data-loading", this.query.isBusy || this.isWaiting);
  }
};
var factory = { runsEarly: true, create: (host) => new DataTable(host) };
register("data-table", factory);
var data_table_default = factory;
export {
  data_table_default as default
};
