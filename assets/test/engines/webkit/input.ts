// Playwright's mouse and keyboard, as WebDriver actions.
import { unsupported } from "../unsupported";
import type { Session } from "./session";

const KEYS = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  "\n": "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  ControlOrMeta: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  Space: "\uE00D",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
  F2: "\uE032",
  F6: "\uE036",
  F8: "\uE038",
  F10: "\uE03A",
  Meta: "\uE03D",
};

/** WebKitGTK types the key that has the character, and leaves Shift to us. */
const SHIFTED = /[A-Z~!@#$%^&*()_+{}|:"<>?]/;

const BUTTONS = { left: 0, middle: 1, right: 2 };

export function keyboardOf(session: Session) {
  const send = (type: string, keys: string[]) => {
    const actions = keys.map((key) => ({ type, value: KEYS[key] ?? key }));
    return session.post("actions", { actions: [{ type: "key", id: "keys", actions }] });
  };
  const down = (...keys: string[]) => send("keyDown", keys);
  const up = (...keys: string[]) => send("keyUp", keys);

  async function press(chord: string) {
    const keys = chord.split(/\+(?=.)/);
    await down(...keys);
    await up(...keys.reverse());
  }

  async function type(text: string) {
    for (const key of text) await press(SHIFTED.test(key) ? `Shift+${key}` : key);
  }

  return { down, up, press, type };
}

export function mouseOf(session: Session) {
  let at = { x: 0, y: 0 };
  const send = (action: object) =>
    session.post("actions", { actions: [{ type: "pointer", id: "mouse", actions: [action] }] });

  function down({ button = "left" } = {}) {
    if (button === "left" && session.buttons.has("right")) unsupported("click after a right click");
    session.buttons.add(button);
    return send({ type: "pointerDown", button: BUTTONS[button] });
  }

  function up({ button = "left" } = {}) {
    session.buttons.delete("left");
    return send({ type: "pointerUp", button: BUTTONS[button] });
  }

  async function move(x: number, y: number, { steps = 1 } = {}) {
    const from = at;
    for (let step = 1; step <= steps; step++) {
      const between = (start, end) => Math.round(start + ((end - start) * step) / steps);
      at = { x: between(from.x, x), y: between(from.y, y) };
      await send({ type: "pointerMove", duration: 0, ...at });
    }
  }

  async function click(x: number, y: number, options = {}) {
    await move(x, y);
    await down(options);
    await up(options);
  }

  function wheel(deltaX: number, deltaY: number) {
    const actions = [{ type: "scroll", ...at, deltaX, deltaY }];
    return session.post("actions", { actions: [{ type: "wheel", id: "wheel", actions }] });
  }

  return { down, up, move, click, wheel };
}
