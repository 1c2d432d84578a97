import { Component } from "./core/component";
import { defineComponent } from "./core/define";
import { SaladUIHook } from "./core/hook";
import { register } from "./core/registry";
export type { ComponentSettings } from "./core/component";
export type { ComponentConfig } from "./core/config";
export type { Context, Definition } from "./core/definition";
export { markReturnFocus } from "./core/focus";
export type { Behaviour, Host } from "./core/host";
export type { LiveHook } from "./core/live";
export { type Json, toList } from "./core/options";
export type { Item } from "./core/parts";
export type { Props } from "./core/spread";
export { Component, defineComponent, register, SaladUIHook };
declare const _default: {
    Component: typeof Component;
    defineComponent: typeof defineComponent;
    register: typeof register;
    SaladUIHook: {
        mounted(this: import(".").LiveHook): void;
        beforeUpdate(this: import(".").LiveHook): void;
        updated(this: import(".").LiveHook): void;
        disconnected(this: import(".").LiveHook): void;
        reconnected(this: import(".").LiveHook): void;
        destroyed(this: import(".").LiveHook): void;
    };
};
export default _default;
