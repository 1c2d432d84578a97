import { addDomEvent, navigate } from "@zag-js/dom-query";
import { callAll } from "@zag-js/utils";
import { type Behaviour, type Host, register } from "salad_ui";
import { dispatchCommand } from "../shared/commands";
import "./dropdown-menu";

const TITLES = ":scope > [role=menuitem], :scope > * > [role=menuitem]:enabled";

const frame = () => new Promise(requestAnimationFrame);

/** Each menu runs itself. The bar makes one tab stop of their titles, and moves between them. */
function create({ el }: Host): Behaviour {
  const titles = () => [...el.querySelectorAll<HTMLElement>(TITLES)];
  const opened = () => titles().find((title) => title.ariaExpanded === "true");
  let current: HTMLElement | undefined;
  /** Where the bar is going while one menu closes for another. */
  let heading: HTMLElement | undefined;

  function refresh(): void {
    const all = titles();
    const stop = all.find((title) => title === current) ?? all[0];
    for (const title of all) title.tabIndex = title === stop ? 0 : -1;
    // Any patch in the bar wipes this, and so brings about a `refresh`.
    el.dataset.orientation = "horizontal";
  }

  async function switchTo(title: HTMLElement, byKey: boolean): Promise<void> {
    const isUnderWay = !!heading;
    heading = title;
    if (isUnderWay) return;
    dispatchCommand(opened(), "close");
    // The menu gives the focus back to its own title first.
    await frame();
    await frame();
    const next = heading;
    heading = undefined;
    next.focus();
    if (!next.ariaHasPopup) return;
    if (!byKey) next.click();
    else next.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", bubbles: true }));
  }

  function onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const dir = el.matches(":dir(rtl)") ? "rtl" : "ltr";
    const isOnBar = titles().includes(target);
    const isAcross = target.matches("[role=menu]") && leavesMenu(event, target, dir);
    const from = heading ?? (isOnBar ? target : opened());
    const options = { key: event.key, dir, orientation: "horizontal" } as const;
    const next = (isOnBar || isAcross) && from && navigate(titles(), from, options);
    if (!next || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    if (opened() || heading) switchTo(next, true);
    else next.focus();
  }

  const destroy = callAll(
    addDomEvent(el, "keydown", onKey, true),
    addDomEvent(el, "focusin", ({ target }) => {
      current = titles().find((title) => title === target) ?? current;
      refresh();
    }),
    addDomEvent(el, "pointermove", ({ target, pointerType }) => {
      const title = titles().find((it) => it.ariaHasPopup && it.contains(target as Node));
      const from = heading ?? opened();
      if (title && from && title !== from && pointerType === "mouse") switchTo(title, false);
    }),
  );

  return {
    refresh,
    destroy,
    command({ name }) {
      if (name === "focus") (current ?? titles()[0])?.focus();
      return name === "focus";
    },
  };
}

/** Left and Right are the menu's own when they open or close a submenu. */
function leavesMenu({ key }: KeyboardEvent, menu: HTMLElement, dir: string): boolean {
  if (key !== "ArrowLeft" && key !== "ArrowRight") return false;
  if ((key === "ArrowRight") !== (dir === "ltr"))
    return !menu.parentElement?.closest("[role=menu]");
  return !document.getElementById(menu.getAttribute("aria-activedescendant") ?? "")?.ariaHasPopup;
}

const factory = { runsEarly: true, create };

register("menubar", factory);

export default factory;
