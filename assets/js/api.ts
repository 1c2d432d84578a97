// `salad_ui` without the `Component` class. The build gives this to our own components, none of
// which is a subclass, so that a page does not load that class with them.
import { withFirstRoots } from "./dom/roots";
import { startEarly } from "./runtime/early";

export { markReturnFocus } from "./dom/focus";
export { type Json, type Props, toList } from "./dom/json";
export { topLayer } from "./dom/layers";
export { trackModal } from "./dom/modal";
export { type Item, queryOwn } from "./dom/parts";
export { isTextField } from "./dom/targets";
export { type Owned, Ownership } from "./forms/ownership";
export { caughtUp } from "./live-view/navigation";
export { beforeEachPatch, beforeReply } from "./live-view/patches";
export { lastReply } from "./live-view/pushes";
export { type LiveHook, toOps } from "./live-view/socket";
export { afterEachPatch, isConnected, viewOf } from "./live-view/views";
export type { Behaviour } from "./runtime/behaviour";
export { extras } from "./runtime/extras";
export { SaladUIHook } from "./runtime/hook";
export type { Host } from "./runtime/host";
export { register } from "./runtime/loading";
export { defineComponent } from "./zag/define";
export type { Context, Definition, Shape } from "./zag/definition";

withFirstRoots(startEarly);
