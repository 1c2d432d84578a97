import type { Api } from "@zag-js/date-picker";
import type { Item, Props } from "salad_ui";
import type { Having } from "../../shared/types";
export interface CalendarState {
    wasOpen?: boolean;
}
type Calendar = Having<{
    options: {
        weekLabel?: string;
    };
    state: CalendarState;
}>;
export declare const calendarRepeat: {
    tables(api: Api, _item: Item, { state }: Calendar): {
        value: string;
    }[];
    weekdays: (api: Api) => {
        value: string;
    }[];
    "table-body": (api: Api, item: Item) => {
        value: string;
    }[];
    "table-row": (api: Api, item: Item) => {
        value: string;
    }[];
};
export declare const calendarParts: {
    table: (api: Api, { value }: Item) => Props;
    "table-header": (api: Api, { value }: Item) => Props;
    "week-header": (api: Api) => Props;
    "week-number"(api: Api, item: Item, { options }: Calendar): Props;
    "table-cell": (api: Api, item: Item) => Props;
    "table-cell-trigger": (api: Api, item: Item) => Props;
    "prev-trigger": (api: Api, { el }: Item, calendar: Calendar) => Props;
    "next-trigger": (api: Api, { el }: Item, calendar: Calendar) => Props;
    "view-trigger"(api: Api): Props;
};
export {};
