import { type DateValue } from "@internationalized/date";
import type { Refusal } from "../../shared/inputs/validity";
import { type Timing } from "./moments";
/** Reads the text of the box `index`, whose value was `last`. */
export declare function read(text: string, index: number, options: Timing, last?: DateValue): DateValue | Refusal;
/** Reads several dates. A comma parts them too, unless it belongs to one, as in `Apr 3, 2027`. */
export declare function readList(text: string, options: Timing): (DateValue | Refusal)[];
