import { describe } from "vitest";
import { expectNoWaitForFinger } from "./fingers";
import { expectFit } from "./fit";
import { expectClickToKeepHover } from "./hover-click";
import { expectIdentityByKey } from "./identity";
import {
  expectComposingEnterToStay,
  expectDoubleClicksToStay,
  expectPageToWork,
  expectRefusalsToHold,
} from "./page-rules";
import { expectPopupsToFollow } from "./popups";
import { isInSample } from "./sample";
import { seeded } from "./seeded";
import { expectErrorsToShow } from "./server-errors";
import { expect, test, type Ui } from "./ui";

type Step = (ui: Ui) => Promise<unknown>;

interface Options {
  /** Selects what changes with time alone, and so cannot be compared between two runs. */
  ignore?: string;
}

/** `SEEDS=50 npx vitest run` searches further. */
const SEEDS = Number(process.env.SEEDS ?? 1);

/** The share that CI runs of the later examples, and of the checks for sleep and for leaks. */
const SHARE = 1 / 3;

/**
 * Holds a gallery page to the library's promises. `interactions` gives, for one or two of its
 * examples, what a user does there, step by step. End with something open, where there is such.
 */
export function contract(
  page: string,
  interactions: Record<string, Step[]>,
  options: Options = {},
) {
  describe(`${page}: contract`, () => {
    test("is accessible asleep and awake, with no LiveView", async ({ ui }) => {
      await ui.page.goto(`/${page}`);
      // axe walks the whole page, whatever it is asked to check.
      await ui
        .get("#gallery-nav ul, .gallery-source, .gallery-docs")
        .evaluateAll((all) => all.forEach((el) => void el.remove()));
      await ui.rest();
      await expectAccessible(ui, "[data-example]");
      const woken = await ui.page.evaluate(() => {
        const roots = [...document.querySelectorAll("[data-example] [data-sleep]")];
        return roots.map((root) => root.dispatchEvent(new PointerEvent("pointerover"))).length;
      });
      if (woken) await expectAccessible(ui, "[data-example]");
      await expectFit(ui, "[data-example]");
    });

    for (const [index, [example, steps]] of Object.entries(interactions).entries()) {
      const some = (check: string) => test.runIf(isInSample(`${page} ${example} ${check}`, SHARE));
      const each = index === 0 ? test : some("use");

      each(
        `${example}: is accessible in use, and ends the same whatever the server does`,
        async ({ ui }) => {
          await mount(ui, page, example);
          await perform(ui, steps);
          const expected = await stableSnapshot(ui, options);
          const events = await ui.events();
          await expectAccessible(ui, "main");
          await expectFit(ui, "main");
          await expectPopupsToFollow(ui);
          await expectIdentityByKey(ui);
          await expectClickToKeepHover(ui);
          await expectNoWaitForFinger(ui);

          for (let seed = 1; seed <= SEEDS; seed++) {
            const history = await performDisturbed(ui, page, example, steps, seed);
            await expect
              .poll(() => ui.page.evaluate((ignore) => snapshot(ignore), options.ignore), {
                message: `seed ${seed}: ${history.join(", ")}`,
              })
              .toEqual(expected);
          }
          // What has no script is LiveView's own business before the join.
          if (!(await ui.get("[data-example] [phx-hook]").count())) return;

          await mount(ui, page, example, { joins: false });
          await perform(ui, steps);
          // Only the join tells that a part is a LiveComponent, which takes no id to point at.
          const unlinked = (lines) =>
            lines.map((line) => line.replace(/ aria-activedescendant=\S+/, ""));
          expect(unlinked(await stableSnapshot(ui, options)), "before the join").toEqual(
            unlinked(expected),
          );
          await ui.server("join");
          await expect.poll(async () => gist(await ui.events())).toEqual(gist(events));
          expect(await stableSnapshot(ui, options), "after the join").toEqual(expected);
          const strays = (await ui.events()).filter(
            ({ payload, cid }) => payload.componentId && !cid,
          );
          expect(strays, "events that missed the LiveComponent around the example").toEqual([]);
        },
      );

      each(`${example}: keeps the rules of the page`, async ({ ui }) => {
        await mount(ui, page, example);
        await expectRefusalsToHold(ui);
        await expectErrorsToShow(ui);
        await mount(ui, page, example);
        await expectToSleepAgain(ui, options);
        await perform(ui, steps);
        await expectComposingEnterToStay(ui);
        await expectRefusalsToHold(ui);
        await expectPageToWork(ui);
        await expectDoubleClicksToStay(ui);
      });

      some("sleep")(`${example}: loses nothing by sleeping after use`, async ({ ui }) => {
        await mount(ui, page, example);
        await perform(ui, steps);
        await expectSleepToLoseNothing(ui, options);
      });

      some("leaks")(
        `${example}: leaves nothing behind when removed in any state`,
        async ({ ui }) => {
          await mount(ui, page, example);
          // The first run sets up what a page needs once.
          await perform(ui, steps);
          await remove(ui);
          await expect.poll(() => leaksOf(ui)).toMatchObject({ timers: [], page: [] });
          const clean = await leaksOf(ui);

          for (let count = 1; count <= steps.length; count++) {
            await ui.patch(
              async ([page, id]) => {
                server.get("#row").innerHTML = await server.example(page, id);
              },
              [page, example],
            );
            await perform(ui, steps.slice(0, count - 1));
            await steps[count - 1](ui);
            await remove(ui);
            await expect.poll(() => leaksOf(ui), { message: `after step ${count}` }).toEqual(clean);
          }
        },
      );
    }
  });
}

/** The kinds of event in order, and a form's last params. How many are sent depends on timing. */
export const gist = (events) => ({
  names: [
    ...new Set(events.filter(({ payload }) => payload.componentId).map(({ event }) => event)),
  ],
  params: events.findLast(({ isForm, target }) => isForm && target)?.payload,
});

/** A pointer that passes over a sleeping component leaves no trace, once that has gone back to sleep. */
async function expectToSleepAgain(ui: Ui, { ignore }: Options) {
  const [before, after] = await ui.page.evaluate(async (ignore) => {
    const roots = [...document.querySelectorAll("[data-sleep]:not([data-scope])")];
    const look = () => roots.length && snapshot(`${ignore ?? "ins"}, [hidden] *`);
    const before = look();
    for (const root of roots) root.dispatchEvent(new PointerEvent("pointerover"));
    await new Promise(requestAnimationFrame);
    sleep();
    return [before, look()];
  }, ignore);
  expect(after, "asleep again").toEqual(before);
}

/** Left alone after use, a component shows and submits the same asleep, patched, and woken again. */
export async function expectSleepToLoseNothing(ui: Ui, options: Options) {
  const look = async () => ({
    tree: options.ignore || (await ui.get("#row").ariaSnapshot()),
    params: await ui.page.evaluate(() =>
      [...document.forms].map((it) => `${[...new FormData(it)]}`),
    ),
  });
  await perform(ui, [
    () => ui.press("Escape"),
    () => ui.page.mouse.click(995, 695),
    () => ui.page.evaluate(() => document.activeElement.blur()),
    wakeAll,
    () => ui.patch(),
  ]);
  // A machine leaves these on what has been open, where they show nothing.
  const parts = async () =>
    (await stableSnapshot(ui, options)).map((line) =>
      line.replace(/ (data-placement|data-nested|aria-live)=\S+|(?<= hidden=) .*/g, ""),
    );
  const [awake, shown] = [await parts(), await look()];
  const events = await ui.events();

  await ui.page.evaluate(() => sleep());
  expect(await look(), "asleep").toEqual(shown);
  await ui.patch();
  expect(await look(), "patched").toEqual(shown);
  await ui.page.evaluate(() => sleep());
  await wakeAll(ui);
  expect(await parts(), "woken").toEqual(awake);
  expect(await ui.events()).toEqual(events);
}

export const wakeAll = (ui: Ui) =>
  ui.page.evaluate(() => {
    for (const root of document.querySelectorAll("[data-sleep]"))
      root.dispatchEvent(new PointerEvent("pointerover"));
  });

const leaksOf = (ui: Ui) => ui.page.evaluate(() => leaks());

async function remove(ui: Ui) {
  await ui.patch(() => server.get("#row").replaceChildren());
  await ui.page.mouse.move(0, 0);
  await ui.rest();
}

/**
 * Puts the example beside a neighbour, with its first content part as a LiveComponent. One that
 * `joins` later is inside a LiveComponent as a whole.
 */
export async function mount(ui: Ui, page: string, example: string, { joins = true } = {}) {
  await ui.page.mouse.move(0, 0);
  await ui.page.goto("/assets/test.html");
  await ui.page.evaluate(
    async ([page, id, joins]) => {
      localStorage.clear();
      const html = await server.example(page, id);
      server.view.innerHTML = `<div id="row">${html}</div><div id="neighbour"></div>`;
      const inner = server.get("[data-part$=content] > [class^=salad-], [data-part=control]");
      inner?.setAttribute("data-cid", "1");
      if (!joins) {
        server.get("#row").dataset.cid = "2";
        server.delayJoin();
      }
      await server.start(server.view.innerHTML);
    },
    [page, example, joins],
  );
}

export async function perform(ui: Ui, steps: Step[], between = async () => {}) {
  for (const step of steps) {
    await step(ui);
    await ui.rest();
    await between();
  }
}

export async function performDisturbed(
  ui: Ui,
  page: string,
  example: string,
  steps: Step[],
  seed: number,
) {
  const random = seeded(`${page} ${example} ${seed}`);
  const history: string[] = [];
  await mount(ui, page, example);
  const kinds = await ui.page.evaluate(() => disturb.kinds);
  const some = async () => {
    for (let count = 0; count < 4; count++) {
      const kind = kinds[Math.floor(random() * kinds.length)];
      history.push(kind);
      await ui.page.evaluate(([kind, roll]) => disturb(kind, roll), [kind, random()]);
    }
    history.push("|");
  };

  await some();
  await perform(ui, steps, some);
  await ui.server("release");
  await ui.patch(() => server.view.querySelectorAll("ins").forEach((el) => void el.remove()));
  return history;
}

export async function stableSnapshot(ui: Ui, { ignore }: Options) {
  await ui.runTimers();
  for (let previous = ""; ; ) {
    await ui.rest();
    const lines = await ui.page.evaluate((ignore) => snapshot(ignore), ignore);
    if (lines.join() === previous) return lines;
    previous = lines.join();
  }
}

/** Runs axe in light and in dark, where only the colours differ. */
export async function expectAccessible(ui: Ui, selector: string) {
  if (!(await ui.page.evaluate(() => "axe" in window))) {
    await ui.page.addScriptTag({ url: "/assets/test-axe.js" });
  }
  const violations = await ui.page.evaluate(async (selector) => {
    const found = [];
    for (const dark of [false, true]) {
      document.documentElement.classList.toggle("dark", dark);
      for (const animation of document.getAnimations()) {
        if (animation instanceof CSSTransition) animation.finish();
      }
      const rules = dark ? { runOnly: ["color-contrast"] } : {};
      const { violations } = await axe.run(selector, {
        ...rules,
        preload: false,
        resultTypes: ["violations"],
      });
      for (const { id, nodes } of violations) {
        found.push(...nodes.map(({ html }) => `${dark ? "dark" : "light"} ${id}: ${html}`));
      }
    }
    document.documentElement.classList.remove("dark");
    return found;
  }, selector);
  expect(violations).toEqual([]);
}
