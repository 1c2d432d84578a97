import type { Json } from "../dom/json";
import type { Ownership } from "../forms/ownership";
import type { AnyDefinition, Context } from "./definition";
/** What a command does: the definition's own, a standard one, or an action of Zag's API. */
export declare function actionFor(command: string, definition: AnyDefinition, context: Context, ownership: Ownership): ((params: Json) => void) | undefined;
