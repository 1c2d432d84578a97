import { Socket } from "phoenix";
import { LiveSocket } from "phoenix_live_view";
import { SaladUIHook } from "salad_ui";
import { timers } from "../../support/in-page/timers";
import { observe } from "./observe";
import { getActiveElement, patchCallbacks, takeValues } from "./steady-focus";
import { Wire, wire } from "./wire";

const liveSocket = new LiveSocket("/live", Socket, {
  hooks: { SaladUI: SaladUIHook },
  dom: patchCallbacks,
  transport: Wire,
  // The suite decides how long the network is slow or down.
  timeout: 600_000,
  heartbeatIntervalMs: 600_000,
  reconnectAfterMs: () => 0,
  rejoinAfterMs: () => 600_000,
});

Object.assign(liveSocket, { getActiveElement });
Object.assign(window, { liveSocket, observe, takeValues, timers, wire });
if (location.hash === "#early") wire.hold("up");
liveSocket.connect();
