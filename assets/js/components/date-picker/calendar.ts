import { getDayOfWeek, startOfYear } from "@internationalized/date";
import type { Api, DateValue } from "@zag-js/date-picker";
import type { Item, Props } from "salad_ui";
import { keepingFocus } from "../../shared/browser/button-focus";
import type { Having } from "../../shared/types";

// A calendar is a table per month, or one for the months or years. Its copies are keyed by their
// place, "<table> <row> <column>", so that the nodes stay as the user pages through.

export interface CalendarState {
  wasOpen?: boolean;
}

type Calendar = Having<{ options: { weekLabel?: string }; state: CalendarState }>;
type Cell = DateValue | { label: string; value: number };

interface Page {
  rows: Cell[][];
  visibleRange: Api["visibleRange"];
}

const pages = new WeakMap<Api, Page[]>();

function pagesOf(api: Api): Page[] {
  const { visibleRange } = api;
  const build = (): Page[] => {
    if (api.view === "year") return [{ rows: api.getYearsGrid({ columns: 4 }), visibleRange }];
    if (api.view === "month")
      return [{ rows: api.getMonthsGrid({ columns: 4, format: "short" }), visibleRange }];
    return Array.from({ length: api.numOfMonths }, (_, months) => {
      const { start } = api.getOffset({ months }).visibleRange;
      const end = start.add({ months: 1 }).subtract({ days: 1 });
      return { rows: api.getMonthWeeks(start), visibleRange: { start, end } };
    });
  };
  if (!pages.has(api)) pages.set(api, build());
  return pages.get(api) as Page[];
}

function locate(api: Api, { value }: Item) {
  const [table = 0, row = 0, column = 0] = value.split(" ").map(Number);
  const page = pagesOf(api)[table];
  return { page, cells: page?.rows[row] ?? [], cell: page?.rows[row]?.[column] };
}

const places = (list: unknown[], prefix = "") =>
  list.map((_, index) => ({ value: `${prefix}${index}` }));

function cellProps(api: Api, item: Item, suffix: "CellProps" | "CellTriggerProps"): Props {
  const { page, cell } = locate(api, item);
  if (!page || !cell) return {};
  if ("label" in cell) {
    const props = api[`get${api.view === "year" ? "Year" : "Month"}Table${suffix}`]({
      value: cell.value,
    });
    return suffix === "CellProps" ? props : { ...props, children: cell.label };
  }
  const args = { value: cell, visibleRange: page.visibleRange };
  if (suffix === "CellProps") return api.getDayTableCellProps(args);

  const { outsideRange, valueText } = api.getDayTableCellState(args);
  const props: Props = { ...api.getDayTableCellTriggerProps(args), children: cell.day };
  // Beside another month, a day outside this one would be there twice.
  if (outsideRange && api.numOfMonths > 1) return { children: "", hidden: true };
  return { ...props, "aria-label": valueText, hidden: false };
}

/** Zag's number is one short in a week that starts on Sunday, and 53 for some first weeks. */
function isoWeek(days: DateValue[]): number {
  const thursday = days.find((day) => getDayOfWeek(day, "en-US", "sun") === 4) as DateValue;
  return Math.floor(thursday.compare(startOfYear(thursday)) / 7) + 1;
}

export const calendarRepeat = {
  // No table is made until the calendar first shows.
  tables(api: Api, _item: Item, { state }: Calendar) {
    state.wasOpen ||= api.open;
    return state.wasOpen ? places(pagesOf(api)) : [];
  },
  weekdays: (api: Api) => places(api.view === "day" ? api.weekDays : []),
  "table-body": (api: Api, item: Item) =>
    places(locate(api, item).page?.rows ?? [], `${item.value} `),
  "table-row": (api: Api, item: Item) => places(locate(api, item).cells, `${item.value} `),
};

const arrowProps =
  (getter: "getPrevTriggerProps" | "getNextTriggerProps") =>
  (api: Api, { el }: Item, calendar: Calendar): Props => {
    const props = { ...api[getter]({ view: api.view }), id: undefined };
    return api.disabled ? props : keepingFocus(props, el, calendar);
  };

export const calendarParts = {
  table: (api: Api, { value }: Item): Props => ({
    ...api.getTableProps({ view: api.view, id: value }),
    id: undefined,
    "aria-roledescription": undefined,
    "aria-label": api.visibleRangeText.formatted,
  }),
  "table-header": (api: Api, { value }: Item): Props => ({
    children: api.weekDays[Number(value)]?.narrow,
  }),
  "week-header": (api: Api): Props => ({ hidden: api.view !== "day" }),
  "week-number"(api: Api, item: Item, { options }: Calendar): Props {
    if (api.view !== "day") return { hidden: true };
    const number = String(isoWeek(locate(api, item).cells as DateValue[]));
    return {
      role: "rowheader",
      hidden: false,
      "aria-label": (options.weekLabel ?? "Week %{number}").replace("%{number}", number),
      children: number,
    };
  },
  "table-cell": (api: Api, item: Item): Props => cellProps(api, item, "CellProps"),
  "table-cell-trigger": (api: Api, item: Item): Props => ({
    ...cellProps(api, item, "CellTriggerProps"),
    // Zag only takes the days out of the tab order, so one would keep the focus.
    ...(api.disabled && { disabled: true }),
  }),
  "prev-trigger": arrowProps("getPrevTriggerProps"),
  "next-trigger": arrowProps("getNextTriggerProps"),
  "view-trigger"(api: Api): Props {
    const { start, end } = api.visibleRangeText;
    return {
      ...api.getViewTriggerProps({ view: api.view }),
      id: undefined,
      "aria-label": undefined,
      children: start === end ? start : `${start} – ${end}`,
    };
  },
};
