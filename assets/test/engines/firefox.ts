// The system's Firefox, which Playwright drives over WebDriver BiDi.
import { firefox } from "playwright";
import { which } from "../../../scripts/shell.js";
import { addLastTabStop } from "./last-tab-stop";
import { unsupported } from "./unsupported";

export async function launch() {
  const browser = await firefox.launch({
    channel: "moz-firefox",
    executablePath: which("firefox-esr", "firefox"),
    // As in headless Chromium, scrollbars take no room.
    firefoxUserPrefs: { "ui.useOverlayScrollbars": 1 },
  });
  return {
    async newContext(options) {
      for (const option of ["hasTouch", "reducedMotion"]) {
        if (options[option]) unsupported(`${option} option`);
      }
      const context = await browser.newContext(options);
      await context.addInitScript(addLastTabStop);
      return Object.assign(context, { newCDPSession: () => unsupported("DevTools protocol") });
    },
  };
}
