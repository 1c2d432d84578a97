// Checks that real text fits, and that every state can be read without colours.
// The functions below `expectFit` run in the page, so each one holds all that it needs.
import { isFirefox } from "./browser";
import { expect, type Ui } from "./ui";

const STRAINS = [
  { name: "long text", width: 1000, isLong: true, fontSize: "" },
  { name: "long text at 320 px", width: 320, isLong: true, fontSize: "" },
  { name: "200% text at 400 px", width: 400, isLong: false, fontSize: "200%" },
  { name: "a 250 px column", width: 1000, isLong: false, fontSize: "", column: "250px" },
];

const MEDIA = {
  print: { media: "print", forcedColors: null },
  "forced colours": { media: null, forcedColors: "active" },
} as const;

/** Strains what `scope` selects in the state that it is in, and then leaves the page as it was. */
export async function expectFit(ui: Ui, scope: string) {
  // Playwright cannot give Firefox another medium.
  if (isFirefox) return;
  const { page } = ui;
  const size = page.viewportSize();
  const faults: string[] = [];

  for (const [name, media] of Object.entries(MEDIA)) {
    await page.emulateMedia(media);
    for (const fault of await page.evaluate(findUnreadable, scope))
      faults.push(`${name}: ${fault}`);
  }
  await page.emulateMedia({ media: null, forcedColors: null });

  for (const { name, width, ...strain } of STRAINS) {
    await page.setViewportSize({ ...size, width });
    const undo = await page.evaluateHandle(applyStrain, { scope, ...strain });
    await ui.rest();
    const find = () => page.evaluate(findMisfits, { scope, isColumn: "column" in strain });
    let found = await find();
    // A popup takes some frames to find its new place.
    for (let tries = 0; found.length && tries < 5; tries++) {
      await ui.rest();
      found = await find();
    }
    faults.push(...found.map((fault) => `${name}: ${fault}`));
    await undo.evaluate((run) => run());
  }
  await page.setViewportSize(size);
  expect(faults).toEqual([]);
}

/** Makes each label three times as long and adds a long word, enlarges all text, or narrows it. */
function applyStrain({ scope, isLong, fontSize, column = "" }) {
  // These show a number, a date or initials, whose length no translation changes much.
  const FIXED = `svg, textarea, .salad-avatar-root, .salad-timer-item-value, .salad-slider-marker,
    .salad-date-picker-table, .salad-color-picker-content, [class$=-shortcut]`;
  const WORD = "Donaudampfschifffahrtselektrizitätenhauptbetriebswerkbauunterbeamtenge";
  const texts = new Map<Text, string>();
  for (const root of isLong ? document.querySelectorAll(scope) : []) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode as Text;
      const parent = node.parentElement;
      if (!/\p{L}{2}/u.test(node.data) || parent.closest(FIXED)) continue;
      if (!parent.closest("[class^=salad-]") || parent.closest("[data-size=icon]")) continue;
      texts.set(node, node.data);
      node.data = `${`${node.data.trim()} `.repeat(3)}${WORD}`;
    }
  }
  document.documentElement.style.fontSize = fontSize;
  // A sidebar lays out a whole page.
  const examples = document.querySelectorAll<HTMLElement>(
    "[data-example]:not(:has(.salad-sidebar-root))",
  );
  const narrow = (width: string) => {
    for (const el of examples)
      Object.assign(el.style, { width, boxSizing: width && "content-box" });
  };
  narrow(column);
  // A popup follows its trigger, which the user would have had in sight.
  for (const trigger of document.querySelectorAll("[aria-haspopup][aria-expanded=true]"))
    trigger.scrollIntoView({ block: "nearest" });
  return () => {
    for (const [node, text] of texts) node.data = text;
    document.documentElement.style.fontSize = "";
    narrow("");
  };
}

/**
 * Lists the text and the controls that spill out of their box, are cut off, or are covered. A column
 * has usual text, so there no word may break, and no date, number or colour be cut short.
 */
function findMisfits({ scope, isColumn }) {
  const SCROLLS_SIDEWAYS = `.salad-table-container, .salad-scroll-area, .salad-scroll-area-viewport,
    .salad-data-table-frame, .salad-carousel-item-group,
    .salad-listbox-content[data-orientation=horizontal]`;
  // A marquee moves its text into sight. The others show all of theirs once they are opened.
  const SHOWS_LATER = `.salad-marquee-root, .salad-select-value-text, .salad-editable-preview,
    .salad-collapsible-content[data-state=closed], [data-collapsible=icon] .salad-sidebar-menu-button`;
  const FREE_TEXT = `.salad-input, .salad-clipboard-input, .salad-combobox-input`;
  const SLACK = 2;

  const isShown = (el: Element) =>
    el.checkVisibility({ visibilityProperty: true, opacityProperty: true });
  const nameOf = (el: Element) => el.classList[0] ?? el.localName;
  const isDrawn = (style: CSSStyleDeclaration) =>
    style.backgroundColor !== "rgba(0, 0, 0, 0)" || style.borderLeftWidth !== "0px";

  function misfitOf(rect: DOMRect, from: Element, root: Element) {
    let { left, right, top, bottom } = rect;
    for (let el = from; ; el = el.parentElement) {
      const style = getComputedStyle(el);
      // Text for screen readers alone is meant to be cut off.
      if (el.closest(SHOWS_LATER) || style.clipPath === "inset(50%)") return;
      const box = el.getBoundingClientRect();
      if (el.matches(SCROLLS_SIDEWAYS)) ({ left, right } = box);
      if (/auto|scroll/.test(style.overflowY) && top + el.scrollTop >= box.top - SLACK)
        ({ top, bottom } = box);
      const holds = el === root || style.overflowX !== "visible" || isDrawn(style);
      if (holds && !/^(contents|inline)$/.test(style.display)) {
        if (left < box.left - SLACK || right > box.right + SLACK)
          return `is wider than ${nameOf(el)}`;
        if (top < box.top - SLACK || bottom > box.bottom + SLACK)
          return `is taller than ${nameOf(el)}`;
      }
      const isLayer = el.matches(":popover-open");
      if (!isLayer && el !== root) continue;
      if (left < -SLACK || right > innerWidth + SLACK) return "is beside the window";
      if (isLayer && (top < -SLACK || bottom > innerHeight + SLACK)) return "is out of reach";
      return;
    }
  }

  // The user sizes a pane, and text for screen readers has no room at all.
  const mayBreak = (el: Element | null) =>
    !!el &&
    (el.matches(".salad-resizable-panel") ||
      getComputedStyle(el).clipPath === "inset(50%)" ||
      mayBreak(el.parentElement));
  const brokenWordOf = (node: Text) =>
    [...node.data.matchAll(/[\p{sc=Latin}\d+:]+/gu)].find(({ 0: word, index }) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      return new Set([...range.getClientRects()].map(({ top }) => top)).size > 1;
    })?.[0];

  const faults = new Set<string>();
  for (const root of document.querySelectorAll(isColumn ? "[data-example][style*=width]" : scope)) {
    // A sidebar's rail straddles its edge.
    const controls = [...root.querySelectorAll("button, input, select, textarea")].filter(
      (el) => isShown(el) && el.closest("[class^=salad-]") && !el.matches(".salad-sidebar-rail"),
    );
    for (const el of controls) {
      const fault = misfitOf(el.getBoundingClientRect(), el.parentElement, root);
      if (fault) faults.add(`${nameOf(el)} ${fault}`);
      const showsValue = isColumn && el.matches(`input[class]:not(${FREE_TEXT})`);
      if (showsValue && el.scrollWidth > el.clientWidth + SLACK)
        faults.add(`${nameOf(el)} cuts its value`);
    }

    const floating = controls.filter((el) => getComputedStyle(el).position === "absolute");
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const parent = walker.currentNode.parentElement;
      const part = parent.closest("[class^=salad-]");
      const range = new Range();
      range.selectNodeContents(walker.currentNode);
      const rect = range.getBoundingClientRect();
      if (!part || !range.toString().trim() || !rect.width || !isShown(parent)) continue;

      const covers = (el: Element) => {
        if (el.contains(parent) || el.closest("[popover]") !== parent.closest("[popover]")) return;
        const box = el.getBoundingClientRect();
        return [...range.getClientRects()].some(
          ({ left, right, top, bottom }) =>
            Math.min(right, box.right) - Math.max(left, box.left) > 2 * SLACK &&
            Math.min(bottom, box.bottom) - Math.max(top, box.top) > 2 * SLACK,
        );
      };
      const cover = !parent.closest(SHOWS_LATER) && floating.find(covers);
      const fault = misfitOf(rect, parent, root) ?? (cover && `is under ${nameOf(cover)}`);
      if (fault) faults.add(`the text of ${nameOf(part)} ${fault}`);
      const word = isColumn && brokenWordOf(walker.currentNode as Text);
      if (word && !mayBreak(parent)) faults.add(`${nameOf(part)} breaks "${word}"`);
    }
  }
  return [...faults];
}

/**
 * Lists the parts that look the same with their state as without it, and the shapes that vanish.
 * Paper and forced colours drop each background, unless the part asks to keep it.
 */
function findUnreadable(scope: string) {
  const STATES = {
    "aria-checked": "[aria-checked=true]",
    "aria-current": "[aria-current]:not([aria-current=false], .salad-breadcrumb-page)",
    "aria-expanded": "[aria-expanded=true][data-highlighted]",
    "aria-pressed": "[aria-pressed=true]",
    "aria-selected": "[aria-selected=true]",
    "data-current": "button[data-current]:empty",
    "data-half": "[data-half]",
    "data-highlighted": "[data-highlighted]",
    "data-in-range": "[data-in-range]",
    "data-selected": "[data-selected]",
    "data-state": "[data-state=checked]",
  };
  const SHAPES = `.salad-slider-track, .salad-slider-range, progress,
    .salad-progress-root:not([data-variant=circular])`;

  const isPaper = matchMedia("print").matches;
  const isClear = (colour: string) => /(, 0|\/ 0)\)$/.test(colour) && !colour.startsWith("rgb(");
  const canvas = document.body.appendChild(document.createElement("div"));
  canvas.style.background = "Canvas";
  const blank = getComputedStyle(canvas).backgroundColor;
  canvas.remove();

  /** What is left of a box: its lines, and a fill that survives. */
  function inkOf(el: Element, pseudo?: string) {
    const style = getComputedStyle(el, pseudo);
    if (style.display === "none" || (pseudo && style.content === "none")) return "";
    const fill = style.backgroundColor;
    const keepsFill = isPaper
      ? style.printColorAdjust === "exact"
      : style.forcedColorAdjust !== "auto" ||
        !fill.startsWith(blank.replace("rgb", "rgba").slice(0, -1));
    const isFilled = style.backgroundImage !== "none" || (!isClear(fill) && fill !== blank);
    const line = (side: string) =>
      style[`${side}Style`] === "none" || isClear(style[`${side}Color`])
        ? ""
        : style[`${side}Width`] + style[`${side}Style`];
    const shape =
      keepsFill && isFilled ? style.background + style.marginLeft + style.boxShadow : "";
    return line("borderTop") + line("borderLeft") + line("outline") + shape;
  }

  function lookOf(el: Element) {
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition) animation.finish();
    }
    const all = [el, ...el.querySelectorAll("*")];
    return all.map((it) => [inkOf(it), inkOf(it, "::before"), inkOf(it, "::after")]).join();
  }

  const faults = new Set<string>();
  for (const el of document.querySelectorAll<HTMLInputElement>(`${scope} [class^=salad-]`)) {
    if (!el.checkVisibility({ visibilityProperty: true })) continue;
    const name = el.classList[0];
    if (el.matches(SHAPES) && !inkOf(el)) faults.add(`${name} vanishes`);
    for (const pseudo of ["::before", "::after"]) {
      const { content, clipPath, display } = getComputedStyle(el, pseudo);
      if (content === '""' && clipPath !== "none" && display !== "none" && !inkOf(el, pseudo))
        faults.add(`the icon of ${name} vanishes`);
    }

    const states = Object.entries(STATES).filter(([, selector]) => el.matches(selector));
    const isTicked = el.matches("input:checked");
    // The focus has an outline of its own, which would hide that of the state.
    if ((!states.length && !isTicked) || el.matches(":focus-visible")) continue;
    // A cell or a root repeats the state of a part in it, and so does a part inside that one.
    const holder = el.parentElement.closest("[class^=salad-]:not(td, [data-component])");
    const isEcho = states.length && states.every(([, selector]) => holder?.matches(selector));
    if (el.matches("td, [data-component], .salad-tabs-content") || (isEcho && !isTicked)) continue;
    const look = lookOf(el);
    const values = states.map(([attr]) => [attr, el.getAttribute(attr)]);
    for (const [attr] of values) el.removeAttribute(attr);
    if (isTicked) el.checked = false;
    if (lookOf(el) === look) faults.add(`${name} does not show its state`);
    for (const [attr, value] of values) el.setAttribute(attr, value);
    if (isTicked) el.checked = true;
  }
  return [...faults];
}
