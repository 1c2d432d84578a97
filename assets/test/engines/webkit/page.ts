// The part of Playwright's Page that our tests use, over WebDriver: Playwright itself drives only
// its own build of WebKit.
import { setTimeout as pause } from "node:timers/promises";
import { expect } from "playwright/test";
import { unsupported } from "../unsupported";
import { keyboardOf, mouseOf } from "./input";
import { Locator, retry } from "./locator";
import { startProxy } from "./proxy";
import { type Session, takeSession } from "./session";

export const webkit = {
  async newContext({ baseURL, viewport, ...others }) {
    for (const option in others) if (others[option]) unsupported(`${option} option`);
    const [session, proxy] = await Promise.all([takeSession(), startProxy(baseURL)]);
    const page = new Page(session, proxy);
    await page.setViewportSize(viewport);
    return page.context();
  },
};

export class Page {
  _apiName = "Page";
  readonly mouse;
  readonly keyboard;
  private readonly root = new Locator(this, "");
  private size: { width: number; height: number };
  private href: string;

  constructor(
    private readonly session: Session,
    private readonly proxy,
  ) {
    this.mouse = mouseOf(session);
    this.keyboard = {
      ...keyboardOf(session),
      insertText: (text: string) =>
        this.evaluate((text) => document.execCommand("insertText", false, text), text),
    };
  }

  context = () => ({
    newPage: () => this,
    _options: {},
    grantPermissions: () => unsupported("clipboard"),
    newCDPSession: () => unsupported("DevTools protocol"),
    close: () => this.session.release().finally(this.proxy.close),
  });

  get clock() {
    return unsupported("clock");
  }

  emulateMedia = () => unsupported("media emulation");
  waitForEvent = (name: string) => unsupported(`${name} event`);
  setDefaultTimeout() {}

  on(name: string, listener) {
    if (name === "dialog") unsupported("dialog event");
    this.proxy.events.on(name, listener);
  }

  locator = this.root.locator;
  getByText = this.root.getByText;
  getByRole = (role: string, options) => this.root.getByRole(role, options);
  mainFrame = () => this.locator(":root");
  route = (glob: string, handler) => this.proxy.route(glob, handler);
  unrouteAll = () => this.proxy.unrouteAll();
  url = () => this.href;
  viewportSize = () => this.size;
  waitForTimeout = pause;
  waitForFunction = (test) => retry(() => this.evaluate(`() => !!(${test})()`), Boolean);
  waitForURL = (url: RegExp) => expect.poll(() => this.evaluate(() => location.href)).toMatch(url);

  async goto(path: string) {
    // With a button stuck, there would be no more pointerdown or pointerup.
    if (this.session.buttons.size) {
      await this.session.reopen();
      await this.setViewportSize(this.size);
    }
    await this.session.post("url", { url: this.proxy.origin + path });
  }

  async evaluate(work, arg?: unknown) {
    const script = `return (async () => {
      const value = await (${work})(...JSON.parse(arguments[0]));
      return JSON.stringify({ value, href: location.href });
    })()`;
    const args = [JSON.stringify(arg === undefined ? [] : [arg])];
    const { value, href } = JSON.parse(await this.session.post("execute/sync", { script, args }));
    this.href = href;
    return value;
  }

  async setViewportSize(size: { width: number; height: number }) {
    const inner = () => this.evaluate(() => ({ width: innerWidth, height: innerHeight }));
    const fits = ({ width, height }) => width === size.width && height === size.height;
    const resize = async () => {
      const [outer, { width, height }] = [await this.session.get("window/rect"), await inner()];
      await this.session.post("window/rect", {
        width: outer.width + size.width - width,
        height: outer.height + size.height - height,
      });
      return retry(inner, fits, 1000);
    };
    if (!fits(await retry(resize, fits, 4000))) {
      // The next test takes over this window.
      if (this.size && this.size !== size) await this.setViewportSize(this.size);
      unsupported(`window of ${size.width} px`);
    }
    this.size = size;
  }

  screenshot = ({ path }) => this.session.photograph(path);
}
