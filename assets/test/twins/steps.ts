// What can happen in a run. A step that cannot happen just then is passed over.
import { menusFor, untilPicksAreAnswered } from "./differences";
import { shutPopup } from "./drivers";
import type { Run, Step } from "./run";

export const pick = <T>(list: T[], roll: number) => list[Math.floor(roll * list.length)];

const LOCALES = ["en-US", "de", "en-GB"];

const isUsable = (run: Run) => !run.isDisabled && !run.isSubmitting;
const isInControl = (run: Run) => run.focus === "control" && isUsable(run);
const hasJoined = (run: Run) => run.network !== "early";
const maySubmit = (run: Run) => hasJoined(run) && run.network !== "down" && !run.isSubmitting;
const serverActs = (run: Run) => run.isLive && hasJoined(run);

const click = (run: Run, id: string) => run.both((side) => side.page.click(`#${id}`));

const press = (run: Run, key: string) =>
  run.both(async (side) => {
    await shutPopup(side);
    await side.ui.press(key);
  });

export const steps: Record<string, Step> = {
  "the user changes it": {
    weight: 9,
    can: (run) => isUsable(run) && run.row.kind.next(run.value, run.scene).length > 0,
    async take(run, roll) {
      const to = pick(run.row.kind.next(run.value, run.scene), roll);
      const change = { ...run.scene, from: run.value, to, byKeys: (roll * 100) % 1 < 0.5 };
      run.say(`to ${JSON.stringify(to)}${change.byKeys ? ", by keys" : ""}`);
      await run.both((side) => side.driver.change(side, change));
    },
  },
  "the user looks at the choices": {
    weight: 1,
    can: (run) => isUsable(run) && !!run.row.driver.browse,
    take: (run) => run.both((side) => side.driver.browse(side)),
  },
  "the user tabs in": {
    weight: 2,
    can: (run) => !run.isSubmitting,
    async take(run) {
      await click(run, "f_before");
      await run.both((side) => side.wire("rest"));
      await press(run, "Tab");
    },
  },
  "the user tabs out": {
    weight: 3,
    can: isInControl,
    take: (run) =>
      run.both(async (side) => {
        await shutPopup(side);
        for (let stop = 0; stop < 12 && (await side.observe()).focus === "control"; stop++) {
          await side.ui.press("Tab");
        }
      }),
  },
  "the user presses F2": {
    weight: 1,
    key: "F2",
    can: (run) => isInControl(run) && hasJoined(run),
    take: (run) => run.both((side) => side.ui.press("F2")),
  },
  "the user presses Enter": {
    weight: 3,
    key: "Enter",
    can: (run) =>
      isInControl(run) && maySubmit(run) && run.row.twin.submitsOnEnter && !run.row.keepsEnter,
    async take(run) {
      await run.both(async (side) => {
        await shutPopup(side);
        // On a button of the control, Enter would press that.
        if (await side.get("button:focus").count()) await side.get("input:visible").first().focus();
        await side.ui.press("Enter");
      });
    },
  },
  "the user types in another field": {
    weight: 3,
    can: (run) => hasJoined(run) && !run.isSubmitting,
    async take(run) {
      await click(run, "f_before");
      await run.both((side) => side.wire("rest"));
      await press(run, "x");
    },
  },
  "the user saves": { weight: 2, can: maySubmit, take: (run) => click(run, "save") },
  "the user resets": { weight: 2, can: maySubmit, take: (run) => click(run, "reset") },
  "the user leaves and comes Back": {
    weight: 1,
    can: (run) => run.network === "fast",
    take: (run) =>
      run.both(async ({ page }) => {
        await page.goto("/elsewhere");
        await page.goBack();
      }),
  },

  "the server sets the value": {
    weight: 3,
    can: (run) => serverActs(run) && run.row.kind.stored.length > 1,
    take: (run, roll) => run.tell({ value: pick(run.row.kind.stored, roll) }),
  },
  "the server loads another record": {
    weight: 2,
    can: serverActs,
    take: (run, roll) => run.tell({ record: { id: roll, x: pick(run.row.kind.stored, roll) } }),
  },
  "the server changes the options": {
    weight: 3,
    can: (run) => serverActs(run) && !!run.row.kind.hasMenu,
    async take(run, roll) {
      await untilPicksAreAnswered();
      await run.configure({ menu: pick(menusFor(run.network, run.settings.menu), roll) });
    },
  },
  "the server loads a record whose choice is not on offer": {
    weight: 2,
    can: (run) => serverActs(run) && !!run.row.kind.hasMenu,
    take(run, roll) {
      const x = Array.isArray(run.row.kind.type) ? ["fig", "banana"] : "fig";
      return run.tell({ record: { id: roll, x } });
    },
  },
  "the server changes the locale": {
    weight: 2,
    can: (run) => serverActs(run) && (run.row.takes.includes("locale") || !!run.row.kind.hasMenu),
    take(run, roll) {
      const others = LOCALES.filter((locale) => locale !== run.settings.locale);
      return run.configure({ locale: pick(others, roll) });
    },
  },
  // During a submit, LiveView holds back patches to inputs but not to a select.
  "the server disables it": {
    weight: 1,
    can: (run) => serverActs(run) && !run.settings.disabled && !run.isSubmitting,
    take: (run) => run.configure({ disabled: true }),
  },
  "the server enables it": {
    weight: 12,
    can: (run) => run.settings.disabled && !run.isSubmitting,
    take: (run) => run.configure({ disabled: false }),
  },

  "the network slows down": {
    weight: 2,
    can: (run) => run.isLive && run.network === "fast",
    async take(run, roll) {
      const direction = pick(["up", "down"] as const, roll);
      run.say(direction === "up" ? "towards the server" : "from the server");
      run.network = direction === "up" ? "slow up" : "slow down";
      await run.both((side) => side.wire("hold", direction));
    },
  },
  "the connection drops": {
    weight: 1.5,
    can: (run) => serverActs(run) && run.network !== "down" && !run.isSubmitting,
    async take(run) {
      run.network = "down";
      await run.both((side) => side.wire("drop"));
    },
  },
  "the network recovers": {
    weight: 8,
    can: (run) => run.network !== "fast",
    take: (run) => run.recover(),
  },
};
