// The part of Playwright's Locator that our tests use. Its own script finds and judges the elements.
import { setTimeout as pause } from "node:timers/promises";
import { unsupported } from "../unsupported";
import type { Page } from "./page";

type Text = string | RegExp;

const quoted = (text: Text, exact?: boolean) =>
  typeof text === "string" ? JSON.stringify(text) + (exact ? "s" : "i") : String(text);

/** Tries until `isDone` likes the result or the time is up, and gives the last result. */
export async function retry(attempt: () => Promise<unknown>, isDone, timeout = 10_000) {
  for (const end = Date.now() + timeout; ; await pause(50)) {
    const result = await attempt();
    if (isDone(result) || Date.now() > end) return result;
  }
}

/** In the page: the point at which a user can reach `el`, or else what keeps them from it. */
async function aim(el, { position, force, states }) {
  const unmet = force ? undefined : await playwright.checkElementStates(el, states, true);
  if (unmet) return { obstacle: JSON.stringify(unmet) };
  for (const block of [undefined, "nearest", "center"]) {
    if (block) el.scrollIntoView({ block, inline: block, behavior: "instant" });
    const { x, y, width, height } = el.getClientRects()[0];
    const point = { x: x + (position?.x ?? width / 2), y: y + (position?.y ?? height / 2) };
    const hit = document.elementFromPoint(point.x, point.y);
    if (hit && (force || (el.closest("button, a") ?? el).contains(hit))) return point;
  }
  return { obstacle: "another element covers it" };
}

/** In the page: what Playwright's server does for a matcher. */
function judge(all, options) {
  const { expression, isNot } = options;
  const isList = expression === "to.have.count" || expression.endsWith(".array");
  if (!isList && all.length > 1) throw new Error(`${all.length} elements match`);
  if (isList || all.length) return playwright.expect(all[0], options, all, true);
  if (/be\.(hidden|detached)/.test(expression)) return { matches: true };
  return { matches: isNot && !/be\.(visible|attached|in\.viewport)/.test(expression) };
}

export class Locator {
  /** How Playwright's `expect` knows a locator. It then calls `_expect`. */
  _apiName = "Locator";

  constructor(
    private readonly owner: Page,
    private readonly selector: string,
  ) {}

  toString = () => this.selector;
  locator = (selector: string) =>
    new Locator(this.owner, [this.selector, selector].filter(Boolean).join(" >> "));
  nth = (index: number) => this.locator(`nth=${index}`);
  first = () => this.nth(0);
  last = () => this.nth(-1);
  filter = ({ hasText, visible }) =>
    this.locator(hasText ? `internal:has-text=${quoted(hasText)}` : `visible=${visible}`);
  screenshot = () => unsupported("screenshot of an element");
  getByText = (text: Text, { exact = false } = {}) =>
    this.locator(`internal:text=${quoted(text, exact)}`);

  getByRole(role: string, { name, exact, ...states } = {}) {
    const facts = Object.entries({ ...states, ...(name && { name: quoted(name, exact) }) });
    return this.locator(`internal:role=${role}${facts.map((it) => `[${it.join("=")}]`).join("")}`);
  }

  evaluateAll(work, arg?: unknown) {
    const find = "playwright.querySelectorAll(playwright.parseSelector(selector), document)";
    return this.owner.evaluate(`([selector, arg]) => (${work})(${find}, arg)`, [
      this.selector,
      arg,
    ]);
  }

  /** Waits until exactly one element matches. */
  async evaluate(work, arg?: unknown) {
    const onOne = `async (all, arg) => ({ count: all.length, value: all.length === 1 ? await (${work})(all[0], arg) : null })`;
    const { count, value } = await retry(
      () => this.evaluateAll(onOne, arg),
      ({ count }) => count,
    );
    if (count !== 1) throw new Error(`${count} elements match ${this}`);
    return value;
  }

  async _expect(expression: string, { timeout, signal: _, title: __, ...options }) {
    const isMet = ({ matches }) => matches !== !!options.isNot;
    const judged = () => this.evaluateAll(judge, { expression, ...options });
    const result = await retry(judged, isMet, timeout);
    return { ...result, timedOut: !isMet(result), log: [] };
  }

  count = () => this.evaluateAll((all) => all.length);
  all = async () => Array.from({ length: await this.count() }, (_, index) => this.nth(index));
  allTextContents = () => this.evaluateAll((all) => all.map((el) => el.textContent));
  ariaSnapshot = () => this.evaluate((el) => playwright.ariaSnapshot(el, { mode: "default" }));
  textContent = () => this.evaluate((el) => el.textContent);
  inputValue = () => this.evaluate((el) => el.value);
  getAttribute = (name: string) => this.evaluate((el, name) => el.getAttribute(name), name);
  focus = () => this.evaluate((el) => playwright.focusNode(el));
  blur = () => this.evaluate((el) => el.blur());
  isVisible = () =>
    this.evaluateAll(([el]) => !!el && playwright.elementState(el, "visible", true).matches);

  boundingBox = () =>
    this.evaluate((el) => {
      const { x, y, width, height } = el.getBoundingClientRect();
      return { x, y, width, height };
    });

  dispatchEvent = (type: string, init = {}) =>
    this.evaluate((el, args) => playwright.dispatchEvent(el, ...args), [type, init]);

  async hover(options = {}, states = ["visible", "stable"]) {
    const aimed = () => this.evaluate(aim, { ...options, states });
    const { x, y, obstacle } = await retry(aimed, ({ obstacle }) => !obstacle);
    if (obstacle) throw new Error(`Cannot point at ${this}: ${obstacle}`);
    await this.owner.mouse.move(x, y);
  }

  async click({ modifiers = [], button, clickCount = 1, ...options } = {}) {
    const { keyboard, mouse } = this.owner;
    await this.hover(options, ["visible", "enabled", "stable"]);
    for (const key of modifiers) await keyboard.down(key);
    for (let click = 0; click < clickCount; click++) {
      await mouse.down({ button });
      await mouse.up({ button });
    }
    for (const key of modifiers) await keyboard.up(key);
  }

  dblclick = () => this.click({ clickCount: 2 });

  async check() {
    if (!(await this.evaluate((el) => el.checked))) await this.click();
  }

  async press(key: string) {
    await this.focus();
    await this.owner.keyboard.press(key);
  }

  async pressSequentially(text: string) {
    await this.focus();
    await this.owner.keyboard.type(text);
  }

  async fill(text: string) {
    await retry(this.isVisible, Boolean);
    if ((await this.evaluate((el, text) => playwright.fill(el, text), text)) === "done") return;
    await (text ? this.owner.keyboard.insertText(text) : this.owner.keyboard.press("Delete"));
  }

  selectOption = (option: string | object) =>
    this.evaluate(
      (el, option) => playwright.selectOptions(el, [option]),
      typeof option === "string" ? { valueOrLabel: option } : option,
    );

  /** Sets the files by script, as Playwright does for files that are not on disk. */
  setInputFiles(files: { name: string; mimeType: string; buffer: Buffer }[]) {
    const payloads = files.map((file) => ({ ...file, buffer: file.buffer.toString("base64") }));
    return this.evaluate((el, payloads) => playwright.setInputFiles(el, payloads), payloads);
  }
}
