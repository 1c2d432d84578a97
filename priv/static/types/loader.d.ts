import type { SaladUIHook as Hook } from "./runtime/hook";
export { register, registerFallbacks } from "./runtime/loading";
/** The one hook: `new LiveSocket("/live", Socket, { hooks: { SaladUI: SaladUIHook } })`. */
export declare const SaladUIHook: typeof Hook;
