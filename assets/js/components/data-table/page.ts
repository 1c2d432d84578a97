import type { Json } from "salad_ui";
import { addressOf } from "./params";

/** What a table shows at one time. */
export interface Page {
  keys: string[];
  /** How many rows match, if the server has counted them. */
  total: number | undefined;
  filters: Json[];
  /** The table's path and its other params, if its markup tells them. */
  path: string | undefined;
  /** The same, of the browser's URL. */
  address: string;
  /** Stands for the order and the page's number. */
  view: unknown;
  /** Whether a row can slide out at the top or at the bottom, and still be in the list. */
  hasPrevious: boolean;
  hasNext: boolean;
}

export function readPage(root: HTMLElement, options: Json, keys: string[]): Page {
  const { total, view, filters = [] } = options;
  const find = (selector: string) => root.querySelector<HTMLAnchorElement>(`:scope > ${selector}`);
  const way = (side: string) => find(`.salad-data-table-footer .salad-pagination-${side}`);
  // A copy of the component may not send its path, but its links have it.
  const path = options.path ?? find(".salad-data-table-footer a[href]")?.href;
  // A page that starts after a cursor loses no row at its top, and likewise for one that ends before.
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
    hasNext: way("next") ? !!way("next")?.href && !params.has("before") : loadsMore,
  };
}

export const isAtOtherPath = (before: Page, path: string | undefined): boolean =>
  !!before.path && !!path && before.path !== path;

/** How many of a page's rows are on a later one too. */
function countKept(before: Page, after: Page): number {
  const present = new Set(after.keys);
  return before.keys.filter((key) => present.has(key)).length;
}

/** Whether two pages are of different lists, and not of one list at two times. */
export function isOtherList(before: Page, after: Page): boolean {
  const filtersOf = ({ filters }: Page) => `${filters.map((it) => JSON.stringify(it)).sort()}`;
  // An app may choose the list by a param that it has left out of `path`. A dialog's changes no row.
  const hasOtherRows =
    before.total !== after.total ||
    (before.view === after.view && countKept(before, after) < before.keys.length);
  return (
    isAtOtherPath(before, after.path) ||
    filtersOf(before) !== filtersOf(after) ||
    (before.address !== after.address && hasOtherRows)
  );
}

/** Whether all the rows of a page have given way to others, as when an assign chooses the list. */
export const isReplaced = (before: Page, after: Page): boolean =>
  before.view === after.view &&
  before.keys.length > 1 &&
  after.keys.length > 0 &&
  countKept(before, after) === 0;

export const hasShrunk = (before: Page, after: Page): boolean =>
  (after.total ?? 0) < (before.total ?? 0);

/** The rows that have left a page, other than those that may just have slid onto a neighbour. */
export function departed(before: Page, after: Page): string[] {
  if (before.view !== after.view) return [];
  const present = new Set(after.keys);
  const first = before.keys.findIndex((key) => present.has(key));
  const last = before.keys.findLastIndex((key) => present.has(key));
  const shift = last < 0 ? 0 : after.keys.indexOf(before.keys[last] as string) - last;

  const slidUp = (index: number) => after.hasPrevious && (first < 0 || index < first);
  // In a list that has shrunk, a row whose very place another has taken was not pushed out.
  const slidDown = (index: number) =>
    after.hasNext &&
    index > last &&
    (index + shift >= after.keys.length || !hasShrunk(before, after));
  return before.keys.filter(
    (key, index) => !(present.has(key) || slidUp(index) || slidDown(index)),
  );
}
