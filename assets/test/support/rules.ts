import type { Ui } from "./ui";

/** Adds CSS to the page in a way that its CSP allows, and that no patch wipes. */
export const addRules = (ui: Ui, css: string) =>
  ui.page.evaluate((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  }, css);
