const RUNS = Number(process.env.RUNS ?? 7);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const round = (value) => Number(value.toPrecision(3));

/** Runs the sides in turn, `RUNS` times, and gives each figure's medians and their ratio. */
async function compare(sides, measure) {
  const runs = Object.fromEntries(Object.keys(sides).map((side) => [side, []]));
  for (let run = 0; run < RUNS; run++) {
    for (const [side, query] of Object.entries(sides)) runs[side].push(await measure(query));
  }
  const table = {};
  for (const figure of Object.keys(Object.values(runs)[0][0])) {
    const medians = Object.entries(runs).map(([side, all]) => [
      side,
      median(all.map((one) => one[figure])),
    ]);
    table[figure] = Object.fromEntries(medians.map(([side, value]) => [side, round(value)]));
    if (medians.length === 2) table[figure].ratio = round(medians[1][1] / medians[0][1]);
  }
  return table;
}

const renderCost = async (origin, query) =>
  (await fetch(`${origin}/render-time?${new URLSearchParams(query)}`)).json();

async function pageFigures({ open, origin }, query, patches) {
  const tab = await open(query);
  const figures = { "Connect and mount, ms": await tab.connect() };
  // By then, idle time has woken the first popup of each kind.
  await tab.page.waitForTimeout(1000);
  const { heap, listeners } = await tab.memory();
  await tab.push("tick", 3);
  figures["Patch, all asleep, ms"] = await tab.push("tick", patches);
  const diff = await tab.diffBytes();
  await tab.click("section button");
  figures["Patch, one dialog open, ms"] = await tab.push("tick", patches);
  await tab.close();
  return {
    ...figures,
    "JS heap, MB": heap,
    Listeners: listeners,
    ...(await renderCost(origin, query)),
    "HTML, kB": tab.htmlBytes / 1000,
    "Diff of one patch, kB": diff / 1000,
  };
}

/** Figures for the first and the last tenth of `total` events. */
async function soak(tab, event, total) {
  const rows = {};
  // The heap holds compiled code too, which grows until the optimizer is done.
  await tab.push(event, total, false);
  for (let tenth = 1; tenth <= 10; tenth++) {
    const time = await tab.push(event, total / 10, false);
    const { heap, listeners } = await tab.memory();
    if (tenth % 9 === 1)
      rows[tenth] = { "ms each": round(time), "heap, MB": round(heap), listeners };
  }
  await tab.close();
  return rows;
}

const scaleOf = (kind) => (bench) =>
  compare({ "100 rows": { kind }, "1,000 rows": { kind, rows: 1000 } }, (query) =>
    pageFigures(bench, query, 3),
  );

/** A control with `few` entries against one with 5,000: the first click on it, and then a key. */
const longOf =
  (control, few, selector, key) =>
  ({ open, origin }) => {
    const query = { kind: "salad", page: "long", control };
    const sides = {
      [`${few} entries`]: { ...query, count: few },
      "5,000": { ...query, count: 5000 },
    };
    return compare(sides, async (query) => {
      const tab = await open(query);
      await tab.connect();
      const first = await tab.time(() => tab.click(selector));
      // What the click has set off, such as an animation, is no part of the key.
      await tab.page.waitForTimeout(800);
      const press = await tab.time(() => tab.page.keyboard.press(key));
      await tab.close();
      const render = await renderCost(origin, query);
      return {
        "First click, ms": first,
        [`The key ${key}, ms`]: press,
        ...render,
      };
    });
  };

export const scenarios = {
  page: (bench) =>
    compare({ plain: { kind: "plain" }, salad: { kind: "salad" } }, (query) =>
      pageFigures(bench, query, 20),
    ),

  // What LiveView alone spends on our markup, with a hook that does nothing.
  markup: ({ open }) =>
    compare({ plain: { kind: "plain" }, markup: { kind: "markup" } }, async (query) => {
      const tab = await open(query);
      const time = await tab.connect();
      await tab.page.waitForTimeout(1000);
      const { heap } = await tab.memory();
      await tab.close();
      return { "Connect and mount, ms": time, "JS heap, MB": heap };
    }),

  scale: scaleOf("salad"),
  "scale-plain": scaleOf("plain"),

  click: ({ open }) =>
    compare({ plain: { kind: "plain" }, salad: { kind: "salad" } }, async (query) => {
      const tab = await open(query);
      await tab.connect();
      // No one clicks in the first second.
      await tab.page.waitForTimeout(1000);
      await tab.devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
      await tab.page.evaluate(() => bench.timeUntilShown(":popover-open, dialog[open]"));
      await tab.click("section button");
      const time = await tab.page.evaluate(() => bench.shown);
      await tab.close();
      return { "First click to painted dialog, CPU 4× slower, ms": time };
    }),

  async passing({ open }) {
    const tab = await open({ kind: "salad" });
    await tab.connect();
    // The popups that idle time wakes are asleep again by then.
    await tab.page.waitForTimeout(10_000);
    await tab.push("tick", 5);
    const measure = async () => {
      const { listeners, heap } = await tab.memory();
      return { listeners, "heap, MB": round(heap), "patch, ms": round(await tab.push("tick", 20)) };
    };
    const asleep = await measure();
    await tab.page.evaluate(() => bench.passOverAll());
    const [passed, { listeners }] = [Date.now(), await tab.memory()];
    await tab.page.waitForTimeout(passed + 10_000 - Date.now());
    const later = await measure();
    await tab.close();
    return { asleep, "just after the pointer": { listeners }, "ten seconds later": later };
  },

  "one-tag": (bench) =>
    compare({ plain: { kind: "plain" }, salad: { kind: "salad", form: "one-tag" } }, (query) =>
      renderCost(bench.origin, query),
    ),

  table: ({ open, origin }) =>
    compare(
      { plain: { kind: "plain", page: "table" }, salad: { kind: "salad", page: "table" } },
      async (query) => {
        const tab = await open(query);
        const figures = { "1,000 rows: connect and mount, ms": await tab.connect() };
        figures["Ticking a box, ms"] = await tab.time(() => tab.click("tbody input"));
        await tab.close();
        return { ...figures, ...(await renderCost(origin, query)) };
      },
    ),

  select: longOf("select", 200, "[role=combobox]", "o"),
  combobox: longOf("combobox", 200, "[data-part=trigger]", "7"),
  tree: longOf("tree", 500, "[role=treeitem] [data-part]", "ArrowDown"),

  async soak({ open }) {
    const [patched, toggled] = [
      await open({ kind: "salad", rows: 1 }),
      await open({ kind: "salad", rows: 1 }),
    ];
    await patched.page.bringToFront();
    await patched.connect();
    await patched.click("section button");
    const patches = await soak(patched, "tick", 10_000);

    await toggled.connect();
    // Each row is woken as it mounts, so that its machines start and stop too.
    await toggled.page.evaluate(() =>
      document.addEventListener("phx:update", () => queueMicrotask(bench.passOverAll)),
    );
    const mounts = await soak(toggled, "toggle", 2000);
    return {
      "10,000 patches to an open dialog: first 1,000": patches[1],
      "last 1,000": patches[10],
      "1,000 mounts and removals: first 100": mounts[1],
      "last 100": mounts[10],
    };
  },
};
