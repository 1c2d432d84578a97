import type { Api } from "@zag-js/combobox";
import { type Item, type Props } from "salad_ui";
import type { Box } from "./data";
export declare function remove(api: Api, value: string | undefined, { options }: Box): void;
export declare function inputProps(api: Api, _item: Item, box: Box): Props;
