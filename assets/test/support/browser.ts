import { chromium, firefox } from "playwright";
import { findHeadless } from "../../../scripts/browser.js";
import { which } from "../../../scripts/shell.js";

export const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-gpu",
];

export const isFirefox = process.env.BROWSER === "firefox";

let launched: ReturnType<typeof chromium.launch>;

export function browser() {
  launched ??= isFirefox
    ? firefox.launch({ channel: "moz-firefox", executablePath: which("firefox-esr", "firefox") })
    : chromium.launch({ executablePath: findHeadless(), args: QUIET });
  return launched;
}
