import { randomUUID } from "node:crypto";
import { inject } from "vitest";
import type { Ui } from "../support/ui";

/** A value as it is submitted. */
export type Value = string | string[];

/** What the user knows of the page. */
export interface Scene {
  locale: string;
  /** Pairs of a label and a value. */
  options: [string, string][];
}

export interface Change extends Scene {
  from: Value;
  to: Value;
  byKeys: boolean;
}

export interface Driver {
  /** Makes one change, and leaves the focus in the control, unless only leaving commits it. */
  change(side: Side, change: Change): Promise<unknown>;
  /** What is on show, spelled as it would be submitted. */
  shown(side: Side, scene: Scene): Promise<Value>;
  /** Looks at the choices, and takes none. */
  browse?(side: Side): Promise<unknown>;
}

/** One of the two pages of a run, with the server behind it. */
export class Side {
  private id = randomUUID();
  /** How many of the server's events have been compared. */
  private compared = 0;

  constructor(
    readonly ui: Ui,
    readonly driver: Driver,
  ) {}

  get page() {
    return this.ui.page;
  }

  /** Finds elements of the control. */
  get(selector: string) {
    return this.page.locator("#control").locator(selector);
  }

  async open(isLive: boolean, isEarly: boolean) {
    await this.page.goto(`/${isLive ? "view" : "plain"}/${this.id}${isEarly ? "#early" : ""}`);
    // The next load, after Back, joins at once.
    if (isEarly) await this.page.evaluate(() => history.replaceState(null, "", location.pathname));
  }

  /** Changes what the server holds, and has its LiveView render that. */
  async tell(changes: object) {
    const headers = { "content-type": "application/json" };
    await this.ask({ method: "POST", headers, body: JSON.stringify(changes) });
  }

  wire(action: "hold" | "release" | "drop" | "rest", direction?: "up" | "down") {
    return this.page.evaluate(([action, to]) => wire[action](to), [action, direction]);
  }

  observe() {
    return this.page.evaluate(() => observe());
  }

  /** The events that the server has had since `forget`. */
  async events() {
    return (await this.ask()).slice(this.compared);
  }

  forget(events: unknown[]) {
    this.compared += events.length;
  }

  private async ask(request?: RequestInit) {
    const response = await fetch(`${inject("origin")}/runs/${this.id}`, request);
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }
}
