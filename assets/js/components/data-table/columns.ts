import { recall, remember } from "../../shared/browser/storage";

/**
 * The user's choice of columns. It is a stylesheet, so it costs nothing per row and no patch undoes it.
 */
export class Columns {
  private sheet = new CSSStyleSheet();
  private rules = "";
  private shown: Record<string, boolean> = {};
  private storageKey: string;

  constructor(private root: HTMLElement) {
    this.storageKey = `salad-data-table:${root.id}`;
    this.shown = { ...(recall(this.storageKey) as object) };
    document.adoptedStyleSheets.push(this.sheet);
  }

  choose(column: string, isShown: boolean): void {
    this.shown[column] = isShown;
    remember(this.storageKey, this.shown);
  }

  paint(table: HTMLTableElement): void {
    const id = CSS.escape(this.root.id);
    const rules = [...(table.tHead?.rows[0]?.cells ?? [])].flatMap(({ dataset, cellIndex }) => {
      const isShown = this.shown[dataset.column ?? ""];
      if (typeof isShown !== "boolean") return [];
      const cells = `#${id} > * > table > * > tr > :nth-child(${cellIndex + 1})`;
      return `${cells} { display: ${isShown ? "table-cell" : "none"} }`;
    });
    if (rules.join("") !== this.rules) this.sheet.replaceSync(rules.join(""));
    this.rules = rules.join("");

    for (const box of this.root.querySelectorAll<HTMLInputElement>(`#${id}-columns [data-shows]`)) {
      box.checked = this.shown[box.dataset.shows as string] ?? box.checked;
    }
  }

  destroy(): void {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((it) => it !== this.sheet);
  }
}
