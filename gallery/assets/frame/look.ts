// The visitor's choices. They are kept in the browser, so the export has them too.
import { recallText, rememberText } from "../../../assets/js/shared/browser/storage";
import { forDarkPage, textOn } from "./colour";
import { send } from "./command";

/** What the server renders each control with. Its id is `gallery-` and its name. */
const DEFAULTS = { dark: "false", rtl: "false", scheme: "gray", radius: "0.625", brand: "" };

type Name = keyof typeof DEFAULTS;

const NAMES = Object.keys(DEFAULTS) as Name[];
const html = document.documentElement;
const scheme = Object.assign(document.createElement("link"), { rel: "stylesheet" });
const overrides = new CSSStyleSheet();
/** Holds them for this page where the browser stores nothing. */
const chosen: Partial<typeof DEFAULTS> = {};

function read(name: Name): string {
  const system = name === "dark" && String(matchMedia("(prefers-color-scheme: dark)").matches);
  return recallText(`gallery:${name}`) ?? chosen[name] ?? (system || DEFAULTS[name]);
}

function write(name: Name, value: string): void {
  chosen[name] = value;
  rememberText(`gallery:${name}`, value);
}

const brandRule = (selector: string, colour: string) =>
  `${selector} { --salad-primary: ${colour}; --salad-ring: ${colour};
    --salad-primary-foreground: ${textOn(colour)} }`;

export function applyLook(): void {
  html.classList.toggle("dark", read("dark") === "true");
  if (read("rtl") === "true") html.dir = "rtl";
  else html.removeAttribute("dir");

  // The default scheme is in the tokens, so most visitors fetch no other.
  const href = `/assets/themes/${read("scheme")}.css`;
  if (read("scheme") === DEFAULTS.scheme) scheme.remove();
  else if (!scheme.isConnected || scheme.getAttribute("href") !== href) {
    scheme.setAttribute("blocking", "render");
    document.head.append(Object.assign(scheme, { href }));
  }

  const brand = read("brand");
  const colours =
    brand && brandRule(":root, .light", brand) + brandRule(".dark", forDarkPage(brand));
  overrides.replaceSync(`:root { --salad-radius: ${read("radius")}rem } ${colours}`);
  if (!document.adoptedStyleSheets.includes(overrides)) document.adoptedStyleSheets.push(overrides);
}

function show(name: Name): void {
  const [id, value] = [`gallery-${name}`, read(name)];
  if (name === "dark" || name === "rtl") send(id, "set_pressed", { pressed: value === "true" });
  else send(id, "set_value", { value });
}

/** Brings the controls in line with the choices. The others are left asleep. */
export function showLook(): void {
  for (const name of NAMES) if (read(name) !== DEFAULTS[name]) show(name);
}

export function listenForLook(onChange: () => void): void {
  scheme.addEventListener("load", onChange);
  document.addEventListener("input", ({ target }) => {
    const input = target as HTMLInputElement;
    const name = NAMES.find((it) => it === input.name && input.closest(`#gallery-${it}`));
    if (!name || input.value === read(name)) return;
    write(name, input.value);
    // A colour of one's own would hide the scheme's.
    if (name === "scheme" && read("brand")) {
      write("brand", "");
      show("brand");
    }
    applyLook();
    onChange();
  });
}
