// What the components rely on in Zag, and Zag does not document. The names are read from the
// components' code, and looked up in the installed machines. No browser is needed.
import { readdirSync, readFileSync } from "node:fs";
import type { Machine, MachineSchema } from "@zag-js/core";
import { expect, test } from "vitest";
import { componentNames } from "../../../scripts/sources.js";
import { LAYER } from "../../js/shared/zag";
import { loadComponent, zagSource } from "../support/components";

type AnyMachine = Machine<MachineSchema>;

interface State {
  on?: object;
  states?: Record<string, State>;
}

/** Stands in for a machine's props and context, of which only the keys are wanted. */
const anything: never = new Proxy(() => {}, {
  get: (_, key) => (key === Symbol.toPrimitive ? () => 1 : anything),
  apply: () => anything,
}) as never;

const eventsOf = ({ on = {}, states = {} }: State): string[] => [
  ...Object.keys(on),
  ...Object.values(states).flatMap(eventsOf),
];

const statesOf = ({ states = {} }: State): string[] =>
  Object.entries(states).flatMap(([name, state]) => [
    name,
    ...statesOf(state).map((inner) => `${name}.${inner}`),
  ]);

interface Kind {
  /** Captures the code that holds the names. esbuild may have put a number after a variable. */
  uses: RegExp;
  known(machine: AnyMachine): string[];
}

const KINDS: Record<string, Kind> = {
  event: {
    // In `type: test ? "A" : "B"`, the test holds no name.
    uses: /\bsend\d*\(\s*(?:\{\s*type: (?:[^,}?]*\? )?)?([^,})]*)|\bevent\d*\.type [!=]== ("(?!pointer)[^"]*")/g,
    known: (machine) => eventsOf(machine as State),
  },
  state: { uses: /\bstate\d*\.matches\(([^)]*)/g, known: (machine) => statesOf(machine as State) },
  "context key": {
    uses: /\bcontext\d*\.(?:get|set|initial)\(\s*([^,)]*)/g,
    known: (machine) => Object.keys(machine.context?.(anything) ?? {}),
  },
  ref: {
    uses: /\brefs\d*\.(?:get|set)\(\s*([^,)]*)/g,
    known: (machine) => [
      ...Object.keys(machine.refs?.(anything) ?? {}),
      // An effect may set a ref that the machine does not declare.
      ...(Object.values(machine.implementations?.effects ?? {})
        .join()
        .match(/(?<=refs\.set\(")\w+/g) ?? []),
    ],
  },
  "computed value": {
    uses: /\bcomputed\d*\(([^)]*)/g,
    known: (machine) => Object.keys(machine.computed ?? {}),
  },
  action: {
    uses: /\baction\d*\(([^)]*)/g,
    known: (machine) => Object.keys(machine.implementations?.actions ?? {}),
  },
};

function faultsOf(code: string, machines: AnyMachine[]): string[] {
  return Object.entries(KINDS).flatMap(([kind, { uses, known }]) =>
    [...code.matchAll(uses)].flatMap(([use, ...captures]) => {
      const names = [...captures.join().matchAll(/"([^"]*)"/g)].map(([, name]) => name as string);
      if (!names.length) return [`\`${use}\` must name its ${kind} in a literal, to be checked`];
      return names
        .filter((name) => !machines.some((machine) => known(machine).includes(name)))
        .map((name) => `the machine has no ${kind} "${name}"`);
    }),
  );
}

test.each(componentNames())("Zag has every name that %s relies on", async (name) => {
  // An override of a step that is gone throws as the component loads.
  const faults = await loadComponent(name).then(
    ({ code, machines }) => faultsOf(code, machines),
    (error: Error) => [error.message],
  );
  expect([...new Set(faults)].map((fault) => `${name}: ${fault}`).join("\n")).toBe("");
});

test("a name that Zag has dropped is found, whatever its kind", async () => {
  const [menu, panel] = await Promise.all(["menu", "floating-panel"].map(loadComponent));
  const bare = [{ initialState: () => "idle", states: {} }];
  expect(faultsOf(`${menu?.code}${panel?.code}`, bare)).toEqual(
    expect.arrayContaining([
      'the machine has no event "LONG_PRESS.OPEN"',
      'the machine has no event "MOVE"',
      'the machine has no state "opening:contextmenu"',
      'the machine has no context key "anchorPoint"',
      'the machine has no ref "children"',
      'the machine has no computed value "isStaged"',
      'the machine has no action "highlightFirstItem"',
    ]),
  );
});

test("components reach a running machine only through shared/zag.ts", () => {
  const files = ["assets/js/components", "assets/js/shared"].flatMap((dir) =>
    readdirSync(dir, { recursive: true }).map((file) => `${dir}/${file}`),
  );
  const reaching = files
    .filter((file) => file.endsWith(".ts"))
    .filter((file) => /\.service\b|\bservice[,.]|\bservice \}/.test(readFileSync(file, "utf8")));
  expect(reaching).toEqual(["assets/js/shared/zag.ts"]);
});

/** What a machine's events carry has no name that could be looked up, so its code is searched. */
const IN_THE_CODE: Record<string, string[]> = {
  carousel: ["event.instant", 'src: "slide.mutation"'],
  combobox: ["keypress"],
  editable: ["event.focusable"],
  "file-upload": ["event.files"],
  "floating-panel": ["event.position", "event.size", "axis: props", "altKey", "shiftKey"],
  "hover-card": ["event.value"],
  splitter: ["event.point.x", "initialCursorPosition"],
  menu: ["event.point"],
  "number-input": ["event.step", "event.value"],
  "pin-input": ["event.value"],
  slider: ["event.index", "event.step"],
  "tags-input": ["event.value"],
  tooltip: ["event.value"],
  tour: ["event.value"],
  "tree-view": ["event.id", "event.shiftKey", "event.ctrlKey"],
  dismissable: [LAYER.replace(/.*=|\]/g, "")],
};

test.each(Object.entries(IN_THE_CODE))("Zag's %s still has %j", (name, texts) => {
  const source = zagSource(name);
  const gone = texts.filter((text) => !source.includes(text));
  expect(gone.map((text) => `${name}: Zag's code no longer has \`${text}\``).join("\n")).toBe("");
});

test.each(["color-picker", "drawer", "floating-panel", "scroll-area", "splitter"])(
  "%s marks what is dragged with a style, by which the core knows a handle",
  (name) => expect(zagSource(name)).toContain('touchAction: "none"'),
);

/** The core replaces these effects in every machine. Each is known by what it would call. */
const REPLACED_EFFECTS: [call: string, names: string[]][] = [
  ["trackFormControl", ["trackFormControl", "trackFormControlState"]],
  ["ariaHidden", ["hideContentBelow"]],
];

test.each(REPLACED_EFFECTS)("every effect that calls %s is one of %j", async (call, names) => {
  const callers: [component: string, effect: string][] = [];
  for (const component of componentNames()) {
    const { machines } = await loadComponent(component).catch(() => ({ machines: [] }));
    for (const { implementations } of machines) {
      for (const [effect, run] of Object.entries(implementations?.effects ?? {})) {
        if (String(run).includes(`.${call}`)) callers.push([component, effect]);
      }
    }
  }
  expect(callers).not.toEqual([]);
  const missed = callers
    .filter(([, effect]) => !names.includes(effect))
    .map(([component, effect]) => `${component}: the core does not replace the effect "${effect}"`);
  expect(missed.join("\n")).toBe("");
});
