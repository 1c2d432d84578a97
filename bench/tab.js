/** One fresh browser tab on the benchmark's page, with the means to measure it. */
export class Tab {
  static async open(browser, origin, query) {
    const tab = new Tab();
    tab.page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    tab.page.on("pageerror", (error) => {
      throw error;
    });
    tab.devtools = await tab.page.context().newCDPSession(tab.page);
    // The thread's own time, which other work on the machine does not add to.
    await tab.devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    const response = await tab.page.goto(
      `${origin}/${query.page ?? ""}?${new URLSearchParams(query)}`,
    );
    tab.htmlBytes = (await response.body()).length;
    await tab.page.waitForLoadState("networkidle");
    await tab.frames();
    return tab;
  }

  async metric(name) {
    const { metrics } = await this.devtools.send("Performance.getMetrics");
    return metrics.find((metric) => metric.name === name).value;
  }

  frames() {
    return this.page.evaluate(() => bench.frames());
  }

  /** The milliseconds that the main thread is busy with `work`, until it has painted. */
  async time(work) {
    const before = await this.metric("TaskDuration");
    await work();
    await this.frames();
    return ((await this.metric("TaskDuration")) - before) * 1000;
  }

  connect() {
    return this.time(() => this.page.evaluate(() => bench.connect()));
  }

  /** The mean time of `count` events with their patches, each painted if `paint`. */
  async push(event, count, paint = true) {
    const push = ([event, count, paint]) => bench.push(event, count, paint);
    return (await this.time(() => this.page.evaluate(push, [event, count, paint]))) / count;
  }

  async diffBytes() {
    return this.page.evaluate(() => bench.diffBytes());
  }

  async memory() {
    await this.devtools.send("HeapProfiler.collectGarbage");
    const heap = (await this.metric("JSHeapUsedSize")) / 1e6;
    return { heap, listeners: await this.metric("JSEventListeners") };
  }

  /** Clicks with the real mouse, without the scripts that a locator would load into the page. */
  async click(selector) {
    const { x, y } = await this.page.evaluate((selector) => {
      const { x, y } = document.querySelector(selector).getBoundingClientRect();
      return { x: x + 4, y: y + 4 };
    }, selector);
    await this.page.mouse.click(x, y);
    await this.frames();
  }

  close() {
    return this.page.close();
  }
}
