// What a user does on a release's pages: the steps of its own contract suite, and a whole form.
import { join } from "node:path";
import { build } from "esbuild";
import { expect, type Ui } from "../support/ui";

export interface Interaction {
  page: string;
  example: string;
  steps: ((ui: Ui) => Promise<unknown>)[];
  /** Selects what changes with time alone. */
  ignore?: string;
}

const part = (ui: Ui, field: string, selector: string) => ui.get(`#event_${field} ${selector}`);

const fill = (field: string, text: string, key: string) => async (ui: Ui) => {
  await part(ui, field, "[data-part=input]").first().click();
  await ui.press("ControlOrMeta+a");
  await ui.type(text);
  await ui.rest();
  await ui.press(key);
};

const choose = (field: string, value: string) => (ui: Ui) =>
  part(ui, field, `[data-value="${value}"]`).first().click();

const WHOLE_FORM: Interaction = {
  page: "whole-form",
  example: "event",
  steps: [
    (ui) => ui.role("textbox", "Title").fill("By the sea"),
    (ui) => ui.role("textbox", "About").fill("Two days"),
    (ui) => part(ui, "tagline", "[data-part=preview]").click(),
    (ui) => ui.type("Bring a towel\n"),
    (ui) => ui.role("combobox", "Kind").click(),
    choose("kind", "Meetup"),
    fill("city", "lis", "Enter"),
    fill("dates", "4/3/2026", "Tab"),
    (ui) => ui.type("4/5/2026"),
    fill("topics", "otp", "Enter"),
    fill("price", "12.5", "Tab"),
    fill("colour", "#663399", "Tab"),
    choose("format", "Online"),
    (ui) => part(ui, "level", "[data-part=item]").nth(2).click(),
    (ui) => ui.role("radio", "Members").check(),
    (ui) => ui.role("checkbox", "Lunch").check(),
    choose("languages", "Polish"),
    (ui) => part(ui, "password", "input").fill("hunter2"),
    fill("door_code", "4815", "Tab"),
    (ui) => ui.role("slider", "Seats").press("ArrowRight"),
    (ui) => ui.role("switch", /Remind/).click(),
    (ui) => ui.role("checkbox", /I accept/).click(),
    (ui) => ui.click("Featured"),
    (ui) => ui.click("Publish"),
    (ui) => expect.poll(() => ui.received("save")).toHaveLength(1),
    // The first release misses a patch that only unticks a box. One that wipes more has it repaint.
    (ui) => ui.patch(),
  ],
};

/** Runs the release's test files with `contract` noting its arguments, and `test` doing nothing. */
export async function interactionsOf(dir: string): Promise<Interaction[]> {
  const found = [WHOLE_FORM];
  const skip = Object.assign(() => {}, { each: () => skip, skipIf: () => skip, for: () => skip });
  const support = {
    expect,
    test: skip,
    describe: skip,
    contract(page: string, examples: Record<string, Interaction["steps"]>, options = {}) {
      for (const [example, steps] of Object.entries(examples)) {
        found.push({ page, example, steps, ...options });
      }
    },
  };
  const { outputFiles } = await build({
    entryPoints: [join(dir, "assets/test/components/*.test.ts")],
    outdir: dir,
    format: "cjs",
    write: false,
    logLevel: "error",
  });
  for (const { text } of outputFiles) new Function("require", text)(() => support);
  return found;
}
