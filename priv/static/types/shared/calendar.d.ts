import type { Api } from "@zag-js/date-picker";
import type { Context, Item, Props } from "salad_ui";
export declare const calendarRepeat: {
    tables(api: Api, _item: Item, { state }: Context<Api>): {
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
    "week-number"(api: Api, item: Item, { options }: Context<Api>): Props;
    "table-cell": (api: Api, item: Item) => Props;
    "table-cell-trigger": (api: Api, item: Item) => Props;
    "prev-trigger": (api: Api) => Props;
    "next-trigger": (api: Api) => Props;
    "view-trigger"(api: Api): Props;
};
