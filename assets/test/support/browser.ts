import { chromium } from "playwright";
import { findHeadless } from "../../../scripts/browser.js";

export const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-gpu",
  // Without RenderDocument, a page load keeps the frame and its compositor. This flag replaces
  // Playwright's own, so it repeats those of its features that bear on these tests.
  "--disable-features=RenderDocument,PaintHolding,AvoidUnnecessaryBeforeUnloadCheckSync,HttpsUpgrades,MediaRouter,Translate,OptimizationHints,NetworkTimeServiceQuerying",
  // No core is free for a helper thread.
  "--js-flags=--single-threaded-gc",
];

/** `chromium`, `firefox`, `webkit`, or `touch` for Chromium with a touch screen. */
export const engine = process.env.BROWSER?.match(/^(firefox|webkit|touch)$/)?.[0] ?? "chromium";

export const isFirefox = engine === "firefox";
export const isChromium = engine === "chromium" || engine === "touch";

const LAUNCHERS = {
  chromium: () => chromium.launch({ executablePath: findHeadless(), args: FLAGS }),
  /** Chromium with scrollbars that take room, which Playwright hides by default. */
  scrollbars: () =>
    chromium.launch({
      executablePath: findHeadless(),
      args: FLAGS,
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
