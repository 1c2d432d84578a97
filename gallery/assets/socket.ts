import { SaladUIHook } from "salad_ui";

// Phoenix's clients are loaded by script tags, from the packages that the server runs.
declare const Phoenix: { Socket: unknown };
declare const LiveView: {
  LiveSocket: new (path: string, socket: unknown, options: object) => { connect(): void };
};

const token = document.querySelector<HTMLMetaElement>("meta[name=csrf-token]")?.content;
const liveSocket = new LiveView.LiveSocket("/live", Phoenix.Socket, {
  hooks: { SaladUI: SaladUIHook },
  params: { _csrf_token: token },
});

Object.assign(window, { liveSocket });
// Once the rest of the bundle has registered its components.
queueMicrotask(() => liveSocket.connect());
