import "phoenix_html";
import { Socket } from "phoenix";
import { LiveSocket } from "phoenix_live_view";
import { SaladUIHook } from "salad_ui";
import { timers } from "../../../support/in-page/timers";
import { Wire, wire } from "../../../twins/in-page/wire";

/** The events that the server has handled, with their params as it got them. */
const heard = [];
addEventListener("phx:heard", ({ detail }) => heard.push(detail));

async function rest() {
  await timers.runPending();
  await wire.rest();
}

const liveSocket = new LiveSocket("/live", Socket, {
  hooks: { SaladUI: SaladUIHook },
  transport: Wire,
  timeout: 600_000,
});

Object.assign(window, { heard, liveSocket, rest });
liveSocket.connect();
