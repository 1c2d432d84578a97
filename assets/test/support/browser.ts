import { chromium } from "playwright";
import { findHeadless } from "../../../scripts/browser.js";

export const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-gpu",
];

/** `chromium`, `firefox`, `webkit`, or `touch` for Chromium with a touch screen. */
export const engine = process.env.BROWSER?.match(/^(firefox|webkit|touch)$/)?.[0] ?? "chromium";

export const isFirefox = engine === "firefox";
export const isChromium = engine === "chromium" || engine === "touch";

const LAUNCHERS = {
  chromium: () => chromium.launch({ executablePath: findHeadless(), args: QUIET }),
  /** Chromium with scrollbars that take room, which Playwright hides by default. */
  scrollbars: () =>
    chromium.launch({
      executablePath: findHeadless(),
      args: QUIET,
      ignoreDefaultArgs: ["--hide-scrollbars"],
    }),
  firefox: async () => (await import("../engines/firefox")).launch(),
  webkit: async () => (await import("../engines/webkit/page")).webkit,
  async touch() {
    const shared = await browser("chromium");
    return { newContext: (options) => shared.newContext({ hasTouch: true, ...options }) };
  },
};

const launched: Record<string, ReturnType<typeof chromium.launch>> = {};

export function browser(name = engine) {
  launched[name] ??= LAUNCHERS[name]();
  return launched[name];
}
