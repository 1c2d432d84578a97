import { isDeepStrictEqual } from "node:util";
import type { Ui } from "../support/ui";
import {
  asList,
  asOneInput,
  hasSteadyTwin,
  twinWaitsForJoin,
  withoutRespellings,
} from "./differences";
import { storedIn } from "./drivers";
import { type Scene, Side, type Value } from "./side";
import type { Row } from "./table";

export interface Step {
  weight: number;
  can(run: Run): boolean;
  /** Takes the step on both sides, and may tell the details. `roll` is from 0 to 1. */
  take(run: Run, roll: number): Promise<unknown>;
  /** The key whose `phx-keydown` is compared. Other keys differ with how a control is used. */
  key?: string;
}

/** All that is random in a run. */
export interface Plan {
  isLive: boolean;
  /** Whether the user begins before the LiveView has joined. */
  isEarly: boolean;
  /** Whether the form keeps what it saved, or starts afresh. */
  edits: boolean;
  required: boolean;
  hasBindings: boolean;
  stored: unknown;
  /** Steps to try, in order, each with the roll that decides its details. */
  steps: [name: string, roll: number][];
  /** How many of them to take. */
  length: number;
}

const BINDINGS = {
  "phx-focus": "focus",
  "phx-blur": "blur",
  "phx-keydown": "keydown",
  "phx-value-row": "7",
};

/** What LiveView logs in the end, on both sides, of a push that was lost with the connection. */
const LOST_PUSH = /push timeout/;

/** How long the two sides may take to agree once both are at rest. Only a failure waits so long. */
const PATIENCE_MS = 8000;

/** A control and its twin, on a page each, going through the same steps. */
export class Run {
  /** The steps that were taken, as in the plan and in words. */
  readonly taken: Plan["steps"] = [];
  readonly story: string[] = [];
  /** What the server has set. `menu` lists the indexes of the options on offer. */
  settings = { locale: "en-US", menu: "01234", disabled: false };
  network: "fast" | "slow up" | "slow down" | "down" | "early";
  /** As the last step left them on both sides. */
  value: Value;
  focus: string;
  isSubmitting = false;
  isDisabled = false;
  scene: Scene;

  private control: Side;
  private twin: Side;
  /** What the twin has yet to do, once it has joined. */
  private owed: ((side: Side) => Promise<unknown>)[] = [];
  private hasCaughtUp = false;

  constructor(
    private name: string,
    readonly row: Row,
    private plan: Plan,
    private steps: Record<string, Step>,
    [control, twin]: Ui[],
  ) {
    this.control = new Side(control, row.driver);
    this.twin = new Side(twin, row.twin.driver);
    this.network = plan.isEarly ? "early" : "fast";
  }

  get isLive() {
    return this.plan.isLive;
  }

  /** Throws at the first difference. */
  async play() {
    await this.open();
    await this.compare();
    for (const [name, roll] of this.plan.steps) {
      if (this.taken.length < this.plan.length) await this.take(name, roll);
    }
    await this.take("the network recovers", 0);
    // A last change shows what the server makes of the whole form, and whether the field is used.
    if (this.isLive) await this.take("the user types in another field", 0);
  }

  say(details: string) {
    this.story.push(`${this.story.pop()} ${details}`);
  }

  async both(act: (side: Side) => Promise<unknown>) {
    if (this.isTwinWaiting) this.owed.push(act);
    await Promise.all(this.sides.map(act));
  }

  tell(changes: object) {
    this.say(JSON.stringify(changes));
    return this.patching((side) => side.tell(changes));
  }

  configure(changes: Partial<Run["settings"]>) {
    this.say(JSON.stringify(changes));
    this.settings = { ...this.settings, ...changes };
    const { settings } = this;
    return this.patching((side) => side.tell({ settings, attrs: this.attrsOf(side) }));
  }

  async recover() {
    this.network = "fast";
    await this.patching((side) => side.wire("release"));
    this.hasCaughtUp = this.owed.length > 0;
    for (const act of this.owed.splice(0)) {
      await act(this.twin);
      await this.twin.wire("rest");
    }
  }

  private get isTwinWaiting() {
    return this.network === "early" && twinWaitsForJoin(this.row);
  }

  private get sides() {
    return this.isTwinWaiting ? [this.control] : [this.control, this.twin];
  }

  private async patching(act: (side: Side) => Promise<unknown>) {
    await this.twin.page.evaluate(() => takeValues(true));
    await this.both(act);
    await this.twin.page.evaluate(() => wire.rest().then(() => takeValues(false)));
  }

  private async open() {
    const { isLive, isEarly, edits, stored } = this.plan;
    const { kind, twin, only } = this.row;
    const shared = {
      type: kind.type,
      edits,
      upload: only === "upload",
      record: { id: 1, x: stored },
    };
    const start = async (side: Side, what: object) => {
      await side.tell({ ...shared, ...what, settings: this.settings, attrs: this.attrsOf(side) });
      await side.open(isLive, isEarly);
    };
    await Promise.all([
      start(this.control, { function: this.row.function ?? this.name }),
      start(this.twin, { twin: twin.type, steady: hasSteadyTwin(this.row) }),
    ]);
  }

  private sceneOf({ locale, menu }: Run["settings"]): Scene {
    const all = this.row.kind.options?.(locale) ?? [];
    return { locale, options: [...menu].map((index) => all[index]).filter(Boolean) };
  }

  private attrsOf(side: Side) {
    const { row, plan, settings } = this;
    const { locale, options } = this.sceneOf(settings);
    const shared = {
      disabled: settings.disabled,
      ...(plan.required && { required: true }),
      ...(plan.hasBindings && BINDINGS),
    };
    if (side === this.twin) return { ...shared, ...row.twin.attrs, options };
    const own = Object.entries({ locale, options }).filter(([key]) => row.takes.includes(key));
    return { ...shared, ...row.attrs, ...Object.fromEntries(own) };
  }

  private async take(name: string, roll: number) {
    const step = this.steps[name];
    if (!step.can(this)) return;
    this.taken.push([name, roll]);
    this.story.push(name);
    await step.take(this, roll);
    await this.compare(step.key);
  }

  private async compare(key?: string) {
    for (let deadline: number; ; ) {
      await Promise.all(this.sides.map((side) => side.wire("rest")));
      deadline ??= Date.now() + PATIENCE_MS;
      const reports = await Promise.all(this.sides.map((side) => this.report(side, key)));
      const faults = this.faultsIn(reports);
      if (faults.length && Date.now() < deadline) continue;
      if (faults.length) throw new Error(faults.join("\n"));

      this.sides.forEach((side, index) => void side.forget(reports[index].heard));
      const [{ shown, focus, isSubmitting, scene, isDisabled }] = reports;
      Object.assign(this, { value: shown, focus, isSubmitting, scene, isDisabled });
      this.hasCaughtUp = false;
      return;
    }
  }

  private async report(side: Side, key?: string) {
    const { row } = this;
    const [{ params, settings, ...state }, heard] = await Promise.all([
      side.observe(),
      side.events(),
    ]);
    // On a slow network, the page may not have the latest settings.
    const scene = this.sceneOf(settings);
    const seen = await withLines(side, await side.driver.shown(side, scene));
    const tidy = ({ x, _unused_x, ...others }) => ({ ...others, x: asList(row, x) });
    const shown = Array.isArray(row.kind.type)
      ? asList(row, [seen].flat())
      : [seen].flat().join("");
    let events = asOneInput(row, heard)
      .filter((it) => it.event !== "keydown" || (it.key === key && this.network === "fast"))
      .map((it) => (it.params ? { ...it, params: tidy(it.params) } : it));
    if (side === this.twin) events = withoutRespellings(row, events);
    // What was done before the join goes out as one change.
    if (this.hasCaughtUp) events = events.filter((it) => it.event === "validate").slice(-1);
    return {
      ...state,
      params: tidy(params),
      shown,
      events,
      heard,
      scene,
      isDisabled: settings.disabled,
    };
  }

  private faultsIn([control, twin]) {
    const json = JSON.stringify;
    const faults = this.control.ui.errors
      .filter((error) => !LOST_PUSH.test(error))
      .map((error) => `The page logged: ${error}`);
    const submitted = control.params.x;
    const meaning = this.row.kind.meaning ?? ((value) => value);
    const submitsNothing = control.isDisabled || this.row.only === "upload";
    if (!submitsNothing && !isDeepStrictEqual(meaning(control.shown), meaning(submitted))) {
      faults.push(`It shows ${json(control.shown)} and submits ${json(submitted)}.`);
    }
    if (!twin) return faults;

    for (const aspect of ["params", "shown", "isValid", "focus", "events"]) {
      const [ours, theirs] = [control, twin].map((report) =>
        aspect === "shown" ? meaning(report.shown) : report[aspect],
      );
      if (isDeepStrictEqual(ours, theirs)) continue;
      faults.push(`${aspect}:\n  control ${json(ours)}\n  twin    ${json(theirs)}`);
    }
    return faults;
  }
}

/** A stored choice that has no item shows on a line of its own. */
async function withLines(side: Side, shown: Value) {
  if (!Array.isArray(shown)) return shown;
  const stored = (await side.get(".salad-field-unlisted").allInnerTexts()).map(storedIn);
  return [...shown.filter((it) => !stored.some((value) => it === `the label ${value}`)), ...stored];
}
