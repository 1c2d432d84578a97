import { defineComponent } from "./core/define";
import { SaladUIHook } from "./core/hook";
import { register } from "./core/registry";
export type { Context, Definition } from "./core/definition";
export { markReturnFocus } from "./core/focus";
export { type Json, toList } from "./core/options";
export type { Item } from "./core/parts";
export type { Props } from "./core/spread";
export { defineComponent, register, SaladUIHook };
declare const _default: {
    defineComponent: typeof defineComponent;
    register: typeof register;
    SaladUIHook: {
        mounted(this: import("./core/live").LiveHook): void;
        beforeUpdate(this: import("./core/live").LiveHook): void;
        updated(this: import("./core/live").LiveHook): void;
        disconnected(this: import("./core/live").LiveHook): void;
        reconnected(this: import("./core/live").LiveHook): void;
        destroyed(this: import("./core/live").LiveHook): void;
    };
};
export default _default;
