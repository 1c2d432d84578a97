// A stand-in for the socket, under the real Phoenix and LiveView clients. `server.view` is the
// server's idea of the page: change it, and `server.patch()` sends the difference.
import { diff, read, render } from "./renderer";

let socket: StandInSocket;
let joinRef: string;
let sent = { tree: undefined, components: {} };
let heldJoin: (() => void)[] | undefined;
let held: (() => void)[] | undefined;
const inert = document.createElement("template").content.ownerDocument;
/** The gallery's pages that have been fetched. */
const exported = {};

class StandInSocket {
  readyState = 0;
  bufferedAmount = 0;

  constructor() {
    socket = this;
    setTimeout(() => {
      this.readyState = 1;
      this.onopen();
    });
  }

  send(data) {
    const [join, ref, topic, event, payload] = JSON.parse(data);
    const reply = (response) =>
      deliver([join, ref, topic, "phx_reply", { status: "ok", response }]);
    if (event === "phx_join") joinRef = join;
    if (event === "event") server.events.push(describe(payload));

    const answer = () => {
      if (event === "phx_join")
        reply({ rendered: renderAll(), liveview_version: liveSocket.version() });
      else if (event !== "event") reply({ cids: [] });
      else reply({ diff: handle(describe(payload)) });
    };
    if (held && event === "event") held.push(answer);
    else if (heldJoin && event === "phx_join") heldJoin.push(answer);
    else setTimeout(answer);
  }

  close() {
    this.readyState = 3;
    setTimeout(() => this.onclose?.({ code: 1006 }));
  }
}

function deliver(message) {
  if (socket.readyState === 1) socket.onmessage({ data: JSON.stringify(message) });
}

function describe({ event, type, value, meta, cid }) {
  if (type !== "form") return { event, payload: value, ...(cid && { cid }) };
  const payload = {};
  for (const [name, entry] of new URLSearchParams(value)) {
    payload[name] = name.endsWith("[]") ? [...(payload[name] ?? []), entry] : entry;
  }
  return { event, payload, target: meta?._target, isForm: true, ...(cid && { cid }) };
}

function handle(event) {
  if (event.isForm && server.echoes) echo(event.payload);
  server.onEvent?.(event);
  return changes(() => false);
}

/** Renders a form's params back, as `to_form(params)` does. */
function echo(params) {
  for (const input of server.view.querySelectorAll("input[name], textarea[name]")) {
    const value = params[input.name];
    if (/checkbox|radio/.test(input.type)) {
      input.toggleAttribute("checked", !input.hidden && [value].flat().includes(input.value));
    } else if (value !== undefined && input.type !== "hidden") {
      if (input.localName === "textarea") input.textContent = value;
      else if (!Array.isArray(value)) input.setAttribute("value", value);
      const root =
        input.matches("[data-field],[data-field-text]") && input.closest("[data-options]");
      const options = root ? JSON.parse(root.dataset.options) : {};
      const ends = options.pair && [...root.querySelectorAll("[data-field-text]")];
      if ("value" in options)
        server.setOptions(root.id, { value: ends ? ends.map(({ name }) => params[name]) : value });
      if ("checked" in options) server.setOptions(root.id, { checked: value === "true" });
    }
  }
}

function renderAll() {
  const components = {};
  sent = { tree: read(server.view, components), components };
  const c = Object.fromEntries(
    Object.entries(components).map(([cid, tree]) => [cid, render(tree)]),
  );
  return { s: ["", ""], 0: render(sent.tree), c };
}

function changes(resend) {
  const components = {};
  const tree = read(server.view, components);
  const result = {};
  const outer = diff(sent.tree, tree, resend);
  if (outer) result[0] = outer;
  for (const [cid, after] of Object.entries(components)) {
    const before = sent.components[cid];
    const inner = before ? diff(before, after, resend) : render(after);
    if (inner) result.c = { ...result.c, [cid]: inner };
  }
  sent = { tree, components };
  return result;
}

const until = (condition) =>
  new Promise((resolve) => {
    const check = () => (condition() ? resolve() : setTimeout(check, 2));
    check();
  });

const isConnected = () => !!document.querySelector("#view.phx-connected");

export const server = {
  view: inert.createElement("main"),
  /** What the server has received. */
  events: [],
  /** Whether it renders a form's params back. */
  echoes: true,
  /** Runs before an event is answered. What it does to `view` goes out with the reply. */
  onEvent: undefined,

  /** Shows the markup as the first, dead render, and connects. */
  async start(html, script = { src: "/assets/test-app.js" }) {
    server.view.innerHTML = html;
    document.body.innerHTML = `<div id="view" data-phx-session="s" data-phx-main>${server.view.outerHTML}</div>`;
    window.WebSocket = StandInSocket;
    document.head.append(Object.assign(document.createElement("script"), script));
    await until(() => (heldJoin ? heldJoin.length : isConnected()));
  },

  /** Has the next `start` return with the script run, and the LiveView still waiting to join. */
  delayJoin() {
    heldJoin = [];
  },

  async join() {
    for (const answer of heldJoin.splice(0)) answer();
    heldJoin = undefined;
    await until(isConnected);
  },

  /** The markup of one of the gallery's examples. A stream becomes a list with keys. */
  async example(page, id) {
    exported[page] ??= Object.assign(inert.createElement("div"), {
      innerHTML: await (await fetch(`/${page}`)).text(),
    });
    const example = exported[page].querySelector(`[data-example="${id}"]`);
    if (!example) throw new Error(`/${page} has no example "${id}". Run mix gallery.export.`);
    for (const el of example.querySelectorAll("[phx-update=stream]"))
      el.removeAttribute("phx-update");
    return example.outerHTML;
  },

  get: (selector) => server.view.querySelector(selector),

  setOptions(id, options) {
    const { dataset } = server.get(`[id="${id}"]`);
    dataset.options = JSON.stringify({ ...JSON.parse(dataset.options ?? "{}"), ...options });
  },

  /** Sends what has changed in `view`, then the commands, as one reply. */
  patch({ resend = () => false, commands = [] } = {}) {
    const e = commands.map((command) => ["saladui:command", command]);
    deliver([joinRef, null, "lv:view", "diff", { ...changes(resend), ...(e.length && { e }) }]);
  },

  /** Stops answering events, as a slow network would. */
  hold() {
    held ??= [];
  },

  /** Answers the oldest `count` events; with no count, all of them, and those to come. */
  release(count = Infinity) {
    for (const answer of held?.splice(0, count) ?? []) answer();
    if (count === Infinity) held = undefined;
  },

  async disconnect() {
    server.release();
    await new Promise((resolve) => setTimeout(resolve));
    await new Promise((resolve) => liveSocket.disconnect(resolve));
    await until(() => !isConnected());
  },

  async reconnect() {
    if (isConnected()) await server.disconnect();
    liveSocket.connect();
    await until(isConnected);
  },
};
