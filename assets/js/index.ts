import { defineComponent } from "./core/define";
import { SaladUIHook } from "./core/hook";
import { register } from "./core/registry";

export type { Context, Definition } from "./core/definition";
export { markReturnFocus } from "./core/focus";
export { type Json, toList } from "./core/options";
export type { Item } from "./core/parts";
export type { Props } from "./core/spread";
export { defineComponent, register, SaladUIHook };

export default { defineComponent, register, SaladUIHook };
