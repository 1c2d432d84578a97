import { type Decimal } from "../../shared/text/decimals";
import { type Notation } from "./notation";
/** The number that a text says in a notation. Text that could be two numbers is neither. */
export declare function readNumber(typed: string, notation: Notation): Decimal | undefined;
/** Why `readNumber` gives nothing for a text. */
export declare function faultOf(typed: string, notation: Notation): "several" | "notation" | "unreadable";
