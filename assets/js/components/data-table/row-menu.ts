import { dispatchCommand } from "../../shared/commands";

/** One menu that opens at any row's button, and tells its items which row that is. */
export class RowMenu {
  private key: string | undefined;
  private wasOpen = false;

  constructor(private root: HTMLElement) {}

  /** A press outside closes the menu before the click, which must not open it again. */
  pressed(target: Element): void {
    this.wasOpen = this.isOpen && !!target.closest("[aria-expanded=true]");
  }

  open(trigger: HTMLElement, byKey: boolean): void {
    if (this.wasOpen && !byKey) return;
    this.key = trigger.closest("tr")?.dataset.key;
    // Safari gives a clicked button no focus, and the menu gives the focus back to what had it.
    trigger.focus();
    dispatchCommand(this.menu, "open_at", { anchor: trigger, highlight: byKey });
  }

  paint(rows: HTMLElement[]): void {
    const { menu, key, isOpen } = this;
    if (!menu || key === undefined) return;
    for (const el of [menu, ...menu.querySelectorAll("[data-part=item]")]) {
      el.setAttribute("phx-value-id", key);
    }
    const row = rows.find(({ dataset }) => dataset.key === key);
    if (!row && isOpen) dispatchCommand(menu, "close");
    const trigger = row?.querySelector("[data-part=menu-trigger]");
    for (const el of this.root.querySelectorAll("[data-part=menu-trigger][aria-expanded]")) {
      el.ariaExpanded = null;
    }
    if (trigger && isOpen) trigger.ariaExpanded = "true";
  }

  private get menu(): HTMLElement | null {
    return document.getElementById(`${this.root.id}-menu`);
  }

  private get isOpen(): boolean {
    return !!this.menu?.querySelector(":scope > [data-state=open]");
  }
}
