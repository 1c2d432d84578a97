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
export { Values } from "./core/values";
export { Component, defineComponent, register, SaladUIHook };

export default { Component, defineComponent, register, SaladUIHook };
