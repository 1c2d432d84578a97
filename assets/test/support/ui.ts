import { expect as playwrightExpect } from "playwright/test";
import { test as base, inject } from "vitest";
import { browser, isChromium, isFirefox } from "./browser";
import { isFull } from "./sample";

/** Playwright's: `await expect(locator).toBeFocused()`, `await expect.poll(…)`. */
export const expect = playwrightExpect.configure({ timeout: 15_000 });

/** Drawing an animation in software costs more than all else in a test, so most frames are left out. */
const ANIMATION_RATE = isFull ? 1 : 20;

/** Runs in the page. A frame's time would run at the animations' speed, and end Zag's timers early. */
function keepFramesOnTheClock() {
  const request = window.requestAnimationFrame.bind(window);
  window.requestAnimationFrame = (work) => request(() => work(performance.now()));
}

/** A page in a user's verbs, with the stand-in server behind it. */
export class Ui {
  /** Console errors, CSP violations among them, and uncaught ones. Any that is left fails. */
  errors: string[] = [];
  /** Selects the part of the page in which `role` and `get` look, if not all of it. */
  within: string | undefined;
  private devtools;

  constructor(readonly page) {
    page.setDefaultTimeout(20_000);
    page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
    page.on("pageerror", (error) => this.errors.push(error.stack || error.message));
  }

  /** For a test that needs its own locale, viewport, clock or touch screen. Close it when done. */
  static async open(options = {}, engine?: string) {
    const viewport = { width: 1000, height: 700 };
    const context = await (await browser(engine)).newContext({
      viewport,
      baseURL: inject("origin"),
      ...options,
    });
    if (isChromium) {
      await context.grantPermissions(["clipboard-read", "clipboard-write"]);
      await context.addInitScript(keepFramesOnTheClock);
    }
    const ui = new Ui(await context.newPage());
    await ui.animateAt(ANIMATION_RATE);
    return ui;
  }

  /** Sets the speed of animations in Chromium. A test of what happens during one asks for 1. */
  async animateAt(playbackRate: number) {
    if (!isChromium) return;
    this.devtools ??= await this.page.context().newCDPSession(this.page);
    await this.devtools.send("Animation.setPlaybackRate", { playbackRate });
  }

  /** A picture of the page, or of one of its elements. */
  async screenshot(of = this.page, options = {}) {
    const picture = await of.screenshot({ caret: "initial", ...options });
    await this.rest();
    // In Firefox, Playwright adds the style `body {}` for a moment, which the page's CSP refuses.
    this.errors = this.errors.filter((error) => !error.includes("sha256-YjaKGiklmzC6wjXA513HAMmz"));
    return picture;
  }

  async close() {
    await this.page.context().close();
    expect(this.errors, "errors in the browser").toEqual([]);
  }

  /** Shows markup in a LiveView. One that `joins` later does so on `ui.server("join")`. */
  async mount(html: string, { joins = true } = {}) {
    await this.page.goto("/assets/test.html");
    if (!joins) await this.server("delayJoin");
    await this.page.evaluate((html) => server.start(html), html);
  }

  /** Shows one of the gallery's examples in a LiveView, with `options` added to its first root. */
  async example(name: string, id: string, options?: object) {
    await this.page.goto("/assets/test.html");
    await this.page.evaluate(
      async ([name, id, options]) => {
        server.view.innerHTML = await server.example(name, id);
        if (options) server.setOptions(server.get("[data-component]").id, options);
        await server.start(server.view.innerHTML);
      },
      [name, id, options],
    );
  }

  /** A string names the whole accessible name; a regular expression, a part of it. */
  role(role: string, name?: string | RegExp) {
    return this.scope.getByRole(role, { name, exact: true });
  }

  /**
   * As `role`, without what is inert, as an overlay is while it animates out. Playwright still
   * matches that, so `role` may find two when one overlay follows another.
   */
  usable(role: string, name?: string | RegExp) {
    return this.role(role, name).locator("xpath=self::*[not(ancestor-or-self::*[@inert])]");
  }

  button(name: string | RegExp) {
    return this.role("button", name);
  }

  get(selector: string) {
    return this.scope.locator(selector);
  }

  private get scope() {
    return this.within ? this.page.locator(this.within) : this.page;
  }

  click(name: string | RegExp) {
    return this.usable("button", name).click();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text: string) {
    return this.page.keyboard.type(text);
  }

  /** Picks files in the browser's chooser, which `open` must bring up. */
  async chooseFiles(open: () => Promise<unknown>, files: object[]) {
    const opened = this.page.waitForEvent("filechooser");
    // Playwright does not wait for the page to start listening. A key could overtake that request,
    // but a script cannot.
    await this.page.evaluate(() => {});
    const [chooser] = await Promise.all([opened, open()]);
    await chooser.setFiles(files);
  }

  /** Pastes through the real clipboard. */
  async paste(text: string) {
    if (!isFirefox)
      await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.press("ControlOrMeta+v");
  }

  /** Composes `draft` with an input method, runs `meanwhile`, and confirms it as `text`. */
  async compose(draft: string, text: string, meanwhile = async () => {}) {
    const devtools = await this.page.context().newCDPSession(this.page);
    const caret = { selectionStart: draft.length, selectionEnd: draft.length };
    await devtools.send("Input.imeSetComposition", { text: draft, ...caret });
    await meanwhile();
    await devtools.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key: "Enter",
      windowsVirtualKeyCode: 229,
    });
    await devtools.send("Input.insertText", { text });
    await devtools.detach();
  }

  /** Presses a key that an input method takes. Safari tells of that by the key's code alone. */
  async pressComposing(key: string) {
    const devtools = await this.page.context().newCDPSession(this.page);
    await devtools.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key,
      windowsVirtualKeyCode: 229,
    });
    await devtools.detach();
  }

  /** Runs `change` in the page, where it edits `server.view`, and sends the patch. */
  async patch(change = () => {}, arg?: unknown) {
    await this.page.evaluate(change, arg);
    await this.page.evaluate(() => server.patch({ resend: () => true }));
  }

  setOptions(id: string, options: object) {
    return this.patch(([id, options]) => server.setOptions(id, options), [id, options]);
  }

  /** Maps client events to server events of the same name. */
  mapEvents(id: string, ...events: string[]) {
    const mappings = JSON.stringify(Object.fromEntries(events.map((event) => [event, event])));
    const map = ([id, json]) =>
      server.get(`[id="${id}"]`).setAttribute("data-event-mappings", json);
    return this.patch(map, [id, mappings]);
  }

  /** Does what `send_command/4` does. */
  command(target: string, command: string, params = {}) {
    const commands = [{ target, command, params }];
    return this.page.evaluate((commands) => server.patch({ commands }), commands);
  }

  /** Calls `server.hold`, `release`, `join`, `disconnect` or `reconnect`. */
  server(action: string, ...args: unknown[]) {
    return this.page.evaluate(([action, args]) => server[action](...args), [action, args]);
  }

  /** The payloads of the events of one name that the server has received. */
  async received(name: string) {
    return (await this.events())
      .filter(({ event }) => event === name)
      .map(({ payload }) => payload);
  }

  events() {
    return this.page.evaluate(() => server.events);
  }

  /** Waits until the frames that Zag asks for have passed, and animations have ended. */
  async rest() {
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      const isBrief = (animation) => animation.effect.getComputedTiming().endTime < 1000;
      const running = document
        .getAnimations()
        .filter(
          (it) => isBrief(it) && it.playState === "running" && it.effect.target.checkVisibility(),
        );
      // One inside a shut panel, which the browser does not render, never gets to start.
      const tooLong = new Promise((resolve) => setTimeout(resolve, 1500));
      await Promise.race([Promise.allSettled(running.map(({ finished }) => finished)), tooLong]);
    });
  }

  /** Runs the page's timeouts now: those of a debounce or a hover, or all of up to `longest` ms. */
  runTimers(longest?: number) {
    return this.page.evaluate((longest) => timers.runPending(longest), longest);
  }

  /** Runs `work` with no delay to a hover or a debounce. */
  async withoutDelays(work: () => Promise<unknown>) {
    await this.page.evaluate(() => timers.skipShortDelays(true));
    await work();
    await this.page.evaluate(() => timers.skipShortDelays(false));
  }

  /** Where an element is once it has stopped moving. */
  async boxOf(locator) {
    await this.rest();
    return locator.boundingBox();
  }

  /** Answers each `data-confirm` while `work` runs, and gives the questions that were asked. */
  async confirming(agrees: boolean, work: () => Promise<unknown>) {
    const asked: string[] = [];
    const answer = (dialog) => {
      asked.push(dialog.message());
      return agrees ? dialog.accept() : dialog.dismiss();
    };
    this.page.on("dialog", answer);
    try {
      await work();
      await this.rest();
    } finally {
      this.page.off("dialog", answer);
    }
    return asked;
  }

  /** Expects exactly one console error, and takes it off the list. */
  async expectError(pattern: RegExp) {
    await expect.poll(() => this.errors).toEqual([expect.stringMatching(pattern)]);
    this.errors.length = 0;
  }
}

/** A new page costs more than most tests, so they take turns on one for as long as they pass. */
let shared: Ui | undefined;

export const test = base.extend<{ ui: Ui }>({
  ui: async ({ task }, use) => {
    // Firefox gives the focus to a new window, and never back.
    if (isFirefox && shared && !(await shared.page.evaluate(() => document.hasFocus()))) {
      await shared.close();
      shared = undefined;
    }
    const ui = shared ?? (await Ui.open());
    shared = undefined;
    await use(ui);
    if (task.result?.state === "fail" || ui.errors.length) return ui.close();

    await ui.page.evaluate(() => location.protocol === "http:" && localStorage.clear());
    await ui.page.mouse.move(0, 0);
    await ui.animateAt(ANIMATION_RATE);
    shared = ui;
  },
});
