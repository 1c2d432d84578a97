import { existsSync } from "node:fs";
import { aptInstall, fail, which } from "./shell.js";

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

export function findChromium() {
  return (
    process.env.CHROMIUM ??
    which("chromium", "chromium-browser", "google-chrome", "google-chrome-stable") ??
    [MAC_CHROME].find(existsSync)
  );
}

/** Playwright can drive the headless shell, which takes a fifth less time than the whole browser. */
export const findHeadless = () => which("chromium-headless-shell") ?? findChromium();

export function ensureChromium() {
  if (!findChromium()) aptInstall("chromium chromium-headless-shell");
  return findChromium() ?? fail("Install Chromium, or set CHROMIUM to the path of its binary.");
}

export function ensureChromedriver() {
  if (!which("chromedriver")) aptInstall("chromium-driver");
  return which("chromedriver") ?? fail("Install chromedriver: Wallaby drives Chromium with it.");
}
