// Runs in the page. It connects only when told to, so that connecting can be measured alone.
import { Socket } from "phoenix";
import { LiveSocket } from "phoenix_live_view";

const once = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

export function start(hooks) {
  const liveSocket = new LiveSocket("/live", Socket, { hooks });

  window.bench = {
    async frames() {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    },

    connect() {
      liveSocket.connect();
      return once(window, "phx:page-loading-stop").then(() => {});
    },

    async push(event, count, paint) {
      const source = document.head.appendChild(document.createElement("meta"));
      for (let sent = 0; sent < count; sent++) {
        liveSocket.js().push(source, event);
        await once(document, "phx:update");
        if (paint) await new Promise(requestAnimationFrame);
      }
      source.remove();
    },

    passOverAll() {
      for (const root of document.querySelectorAll("[data-component]")) {
        root.dispatchEvent(new PointerEvent("pointerover"));
      }
    },

    async diffBytes() {
      const reply = once(liveSocket.getSocket().conn, "message");
      await bench.push("tick", 1);
      return (await reply).data.length;
    },

    /** From the pointer's arrival, which is what wakes a component, to the painted `selector`. */
    timeUntilShown(selector) {
      bench.shown = once(document, "pointerover").then(async ({ timeStamp }) => {
        do await new Promise(requestAnimationFrame);
        while (!document.querySelector(selector));
        await new Promise((resolve) => setTimeout(resolve));
        return performance.now() - timeStamp;
      });
    },
  };
}
