import { defineComponent, register } from "./api";
import { Component } from "./subclass/component";
export * from "./api";
export type { ComponentSettings } from "./subclass/component";
export type { ComponentConfig } from "./subclass/config";
export { Component };
declare const _default: {
    Component: typeof Component;
    defineComponent: typeof defineComponent;
    register: typeof register;
    SaladUIHook: {
        mounted(this: import("./api").LiveHook): void;
        beforeUpdate(this: import("./api").LiveHook): void;
        updated(this: import("./api").LiveHook): void;
        disconnected(this: import("./api").LiveHook): void;
        reconnected(this: import("./api").LiveHook): void;
        destroyed(this: import("./api").LiveHook): void;
    };
};
export default _default;
