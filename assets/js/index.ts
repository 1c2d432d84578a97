import { SaladUIHook } from "./runtime/hook";
import { register } from "./runtime/registry";
import { Component } from "./subclass/component";
import { defineComponent } from "./zag/define";

export { markReturnFocus } from "./dom/focus";
export type { Item } from "./dom/parts";
export type { Props } from "./dom/spread";
export type { LiveHook } from "./live-view/types";
export type { Behaviour, Host } from "./runtime/host";
export { type Json, toList } from "./runtime/options";
export type { ComponentSettings } from "./subclass/component";
export type { ComponentConfig } from "./subclass/config";
export type { Context, Definition } from "./zag/definition";
export { Component, defineComponent, register, SaladUIHook };

export default { Component, defineComponent, register, SaladUIHook };
