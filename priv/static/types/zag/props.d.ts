import type { Json } from "../dom/json";
import type { Owned } from "../forms/ownership";
import type { Host } from "../runtime/host";
import type { AnyDefinition, Context } from "./definition";
import { type Origin } from "./origin";
/** Where a machine's callbacks lead. */
export interface Listener {
    /** The origin of the change that a callback reports. There is none once the machine has stopped. */
    origin(): Origin | undefined;
    /** The machine asks for a new value of an owned key. */
    accept(key: string, value: unknown): void;
}
/** Builds a machine's props, but for the owned values: the options, and the callbacks around them. */
export declare function buildProps(host: Host, definition: AnyDefinition, owned: Record<string, Owned>, context: Context, listener: Listener): Json;
