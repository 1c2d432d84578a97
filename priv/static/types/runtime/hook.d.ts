import { type LiveHook } from "../live-view/socket";
/** The one hook: `new LiveSocket("/live", Socket, { hooks: { SaladUI: SaladUIHook } })`. */
export declare const SaladUIHook: {
    mounted(this: LiveHook): void;
    beforeUpdate(this: LiveHook): void;
    updated(this: LiveHook): void;
    disconnected(this: LiveHook): void;
    reconnected(this: LiveHook): void;
    destroyed(this: LiveHook): void;
};
