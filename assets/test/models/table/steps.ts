// What can happen in a run. A step that cannot happen just then is passed over.
import { expect } from "../../support/ui";
import { FIRST, isSameList, lastPage, listOf, SIZE, sortedBy, startOf } from "./list";
import type { TableRun } from "./run";

interface Step {
  weight: number;
  can?(table: TableRun): unknown;
  /** Gives the details for the story. */
  take(table: TableRun): Promise<unknown>;
}

const hasRows = ({ model }: TableRun) => model.screen.rows.length;
const box = (table: TableRun, key: number) => table.get(`[data-key="${key}"] [data-part=row-box]`);
const shows = (selector: string) => (table: TableRun) => table.get(selector).isVisible();
const differs = (a: object, b: object) => JSON.stringify(a) !== JSON.stringify(b);

/** Runs in the page. Gives the URL that Back leads to, if that is another of this LiveView's. */
function earlierUrl() {
  const entry = navigation.entries()[navigation.currentEntry.index - 1];
  return entry?.sameDocument && entry.url !== location.href && entry.url;
}

function turnPage(side: "previous" | "next"): Step {
  const link = `.salad-pagination-${side}[href]`;
  return {
    weight: side === "next" ? 5 : 2,
    can: async (table) => hasRows(table) && (await shows(link)(table)),
    async take(table) {
      const { query, list, rows } = table.model.screen;
      if (!table.variant.cursors) {
        const page = Math.min(query.place.page, lastPage(list)) + (side === "next" ? 1 : -1);
        table.ask({ place: { page } });
      } else if (differs(query.order, table.query.order)) {
        table.ask({ place: FIRST });
      } else {
        table.ask({ place: side === "next" ? { after: rows.at(-1) } : { before: rows[0] } });
      }
      await table.get(link).click();
    },
  };
}

async function search(table: TableRun) {
  const text = table.query.search ? table.run.pick(["", "c"]) : table.run.pick([..."ab"]);
  if (text === table.query.search) return "for the same";
  table.ask({ search: text, place: FIRST });
  await table.get("[type=search]").press("ControlOrMeta+a");
  await table.run.ui.press(text || "Backspace");
  return `for "${text}"`;
}

/** Someone else adds, edits, moves or deletes a mail, most often one that the user can see. */
async function meddle(table: TableRun) {
  const { model, run } = table;
  const { mails, screen } = model;
  const near = mails.filter(({ id }) => screen.keys.includes(id) || model.keys.has(id));
  const mail = run.pick(run.pick([near, near, mails])) ?? mails[0];
  const others = mails.filter((other) => other !== mail);
  const fresh = table.newMail();
  const edit = (change: object) => [...others, { ...mail, ...change }];
  const changes = mail && {
    [`renames ${mail.id} to ${fresh.name}`]: edit({ name: fresh.name }),
    [`recolours ${mail.id}`]: edit({ kind: mail.kind === "red" ? "blue" : "red" }),
    [`moves ${mail.id}`]: edit({ box: mail.box === "spam" ? "inbox" : "spam" }),
    [`deletes ${mail.id}`]: others,
  };
  const [what, after] = run.pick(
    Object.entries({ ...changes, [`adds ${JSON.stringify(fresh)}`]: [...mails, fresh] }),
  );
  await table.change(after);
  return what;
}

export const steps: Record<string, Step> = {
  "the user ticks or unticks": {
    weight: 10,
    can: hasRows,
    async take(table) {
      const key = table.run.pick(table.model.screen.keys);
      table.model.tick([key], !table.model.isTicked(key));
      table.anchor = key;
      await (table.run.random() < 0.3 ? box(table, key).press("Space") : box(table, key).click());
      return key;
    },
  },

  "the user Shift-clicks": {
    weight: 5,
    can: ({ model, anchor }) => model.screen.keys.includes(anchor),
    async take(table) {
      const { keys } = table.model.screen;
      const key = table.run.pick(keys);
      const [from, to] = [key, table.anchor].map((end) => keys.indexOf(end)).sort();
      table.model.tick(keys.slice(from, to + 1), !table.model.isTicked(key));
      table.anchor = key;
      await box(table, key).click({ modifiers: ["Shift"] });
      return key;
    },
  },

  "the user clicks the page's box": {
    weight: 3,
    can: hasRows,
    async take(table) {
      const { model } = table;
      const isFull = model.screen.keys.every((key) => model.isTicked(key));
      if (isFull && model.isAll) model.clear();
      else model.tick(model.screen.keys, !isFull);
      await table.get("[data-part=page-box]").click();
    },
  },

  "the user selects all": {
    weight: 5,
    can: ({ model, variant }) =>
      !variant.cursors && !model.isAll && model.screen.list.length > model.keys.size + SIZE,
    async take(table) {
      table.model.selectAll();
      await table.get("[data-part=page-box]").check();
      await table.get("[data-part=all-trigger]").click();
    },
  },

  "the user deletes the selection": {
    weight: 3,
    can: shows("[data-part=bulk-trigger]"),
    async take(table) {
      const { model, run } = table;
      const query = model.asked ?? model.screen.query;
      const isRefused = model.isAll && !isSameList(query, model.screen.query);
      const meant = model.meant(listOf(model.mails, query));
      const shown = await table.get(".salad-data-table-count").textContent();
      const earlier = (await run.events()).length;

      await table.get("[data-part=bulk-trigger]").click();
      await table.arrive();
      await run.wire("rest");
      if (isRefused) {
        await expect(table.get("[data-part=note]")).toHaveText(/nothing was done/);
        expect(await run.events()).toHaveLength(earlier);
        return "too late";
      }
      await expect.poll(() => run.events(), { intervals: [20] }).toHaveLength(earlier + 1);
      const { selection, deleted } = (await run.events()).at(-1);
      expect(`${selection.count} selected`, "the action's count").toBe(shown);
      expect(deleted.sort(), "the mails that were deleted").toEqual(meant.sort());
      model.mails = model.mails.filter(({ id }) => !meant.includes(id));
      model.clear();
    },
  },

  "the user sorts": {
    weight: 4,
    async take(table) {
      const [field, label] = table.run.pick([
        ["name", "Name"],
        ["id", "No."],
      ] as const);
      table.ask({ order: sortedBy(field, table.model.screen.query.order), place: FIRST });
      await table.run.ui.role("link", label).click();
      return `by ${field}`;
    },
  },

  "the user searches": { weight: 2, take: search },

  "the user filters": {
    weight: 1,
    // Until a link's reply, the boxes show filters that the user has cleared.
    can: async (table) => (await table.get("form :checked").count()) === table.query.kinds.length,
    async take(table) {
      const [kind, { kinds }] = [table.run.pick(["red", "blue"]), table.query];
      const others = kinds.filter((other) => other !== kind);
      table.ask({ kinds: kinds.includes(kind) ? others : [...others, kind].sort(), place: FIRST });
      await table.get(".salad-data-table-filter").click();
      await table.get(`[value=${kind}]`).click();
      await table.run.ui.press("Escape");
      await expect(table.get(`[value=${kind}]`)).toBeHidden();
      return kind;
    },
  },

  "the user clears the filters": {
    weight: 4,
    can: shows("form a"),
    async take(table) {
      table.ask({ search: "", kinds: [], place: FIRST });
      await table.get("form a").click();
    },
  },

  "the user turns to the next page": turnPage("next"),
  "the user turns to the previous page": turnPage("previous"),

  "the user opens a box": {
    weight: 1,
    async take(table) {
      const name = table.run.pick(["spam", "inbox"]);
      table.leave(startOf(name));
      await table.page.click(`#${name}`);
      return name;
    },
  },

  "the user goes back": {
    weight: 2,
    can: async ({ page, isLeaving }) => !isLeaving && page.evaluate(earlierUrl),
    async take(table) {
      const query = table.visited.get(await table.page.evaluate(earlierUrl));
      expect(query, "the query of the earlier entry").toBeDefined();
      table.leave(query);
      await table.page.goBack();
    },
  },

  "someone else": { weight: 12, take: meddle },

  "the network slows": {
    weight: 4,
    can: ({ slow }) => !slow,
    async take(table) {
      table.slow = table.run.pick(["up", "down"] as const);
      await table.run.wire("hold", table.slow);
      return table.slow;
    },
  },

  "the network recovers": { weight: 8, can: ({ slow }) => slow, take: (table) => table.arrive() },

  "the connection drops, and": {
    weight: 2,
    // With a link on its way, LiveView would load the page again.
    can: ({ model }) => !model.asked,
    async take(table) {
      await table.run.wire("drop");
      await table.page.waitForSelector("[data-phx-main]:not(.phx-connected)");
      table.slow = "down";
      const what = await table.run.pick([meddle, search])(table);
      table.forgetUnseen();
      await table.run.wire("release");
      await table.page.waitForSelector(".phx-connected");
      // The join shows the query in the URL, before the table asks again.
      const { asked } = table.model;
      table.model.asked = undefined;
      table.model.show();
      table.model.asked = asked;
      await table.arrive();
      return what;
    },
  },
};
