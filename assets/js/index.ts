import { withFirstRoots } from "./dom/roots";
import { startEarly } from "./runtime/early";
import { SaladUIHook } from "./runtime/hook";
import { register } from "./runtime/registry";
import { Component } from "./subclass/component";
import { defineComponent } from "./zag/define";

export { markReturnFocus } from "./dom/focus";
export { type Json, type Props, toList } from "./dom/json";
export { trackModal } from "./dom/modal";
export { type Item, queryOwn } from "./dom/parts";
export { type Owned, Ownership } from "./forms/ownership";
export { lastReply } from "./live-view/pushes";
export type { LiveHook } from "./live-view/socket";
export type { Behaviour } from "./runtime/behaviour";
export { extras } from "./runtime/extras";
export type { Host } from "./runtime/host";
export type { ComponentSettings } from "./subclass/component";
export type { ComponentConfig } from "./subclass/config";
export type { Context, Definition, Shape } from "./zag/definition";
export { Component, defineComponent, register, SaladUIHook };

export default { Component, defineComponent, register, SaladUIHook };

withFirstRoots(startEarly);
