// A real WebSocket whose messages can be kept waiting, so that latency needs no clock.
type Direction = "up" | "down";

const PING = "ping";
let socket: Wire | undefined;
let held: Direction | undefined;
let waiting: (() => void)[] = [];
let traffic = 0;

const pass = (direction: Direction, deliver: () => void) =>
  held === direction ? waiting.push(deliver) : deliver();

const frame = () => new Promise(requestAnimationFrame);

export class Wire extends WebSocket {
  /** The refs of the messages that the server has been sent and has not answered. */
  unanswered = new Set<string>();

  constructor(url: string) {
    super(url);
    socket = this;
  }

  override send(data) {
    pass("up", () => {
      if (this.readyState !== WebSocket.OPEN) return;
      if (typeof data === "string") this.unanswered.add(JSON.parse(data)[1]);
      traffic++;
      super.send(data);
    });
  }

  override set onmessage(listener) {
    super.onmessage = (message) => {
      const [, ref] = JSON.parse(message.data);
      this.unanswered.delete(ref);
      if (ref === PING || this.readyState !== WebSocket.OPEN) return;
      traffic++;
      pass("down", () => listener(message));
    };
  }

  /** Its reply comes after all that the server has already sent. */
  ping() {
    this.unanswered.add(PING);
    super.send(JSON.stringify([null, PING, "phoenix", "heartbeat", {}]));
  }
}

function isBusy() {
  if (!socket) return false;
  if (socket.readyState !== WebSocket.OPEN || socket.unanswered.size) return true;
  const loading = "[data-phx-main]:not(.phx-connected), .phx-submit-loading";
  return !held && !!document.querySelector(loading);
}

export const wire = {
  hold(direction: Direction) {
    held = direction;
  },

  /** Delivers what waits, each message in a task of its own, as a network would. */
  async release() {
    while (waiting.length) {
      waiting.shift()();
      await new Promise((resolve) => setTimeout(resolve));
    }
    held = undefined;
  },

  /** Loses the connection. The next one joins only on `release`. */
  drop() {
    waiting = [];
    held = "up";
    // After an orderly close, LiveView would load the page again.
    const { onclose } = socket;
    socket.onclose = () => onclose({ code: 1006 });
    socket.close();
  },

  /** Waits until nothing is on its way but what is held, and the page has drawn what it got. */
  async rest() {
    if (socket?.readyState === WebSocket.OPEN) socket.ping();
    const deadline = performance.now() + 30_000;
    for (let quiet = 0, seen = traffic; quiet < 3; seen = traffic) {
      await frame();
      quiet = isBusy() || seen !== traffic ? 0 : quiet + 1;
      if (performance.now() > deadline) throw new Error("The page never came to rest.");
    }
  },
};
