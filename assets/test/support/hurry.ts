import type { Ui } from "./ui";

/** Runs `work` with no delay to a hover: a timer of up to 300 ms that is set meanwhile is due at once. */
export async function hurried(ui: Ui, work: () => Promise<unknown>) {
  const restore = await ui.page.evaluateHandle(() => {
    const { setTimeout } = window;
    window.setTimeout = (run, delay, ...rest) => setTimeout(run, delay <= 300 ? 0 : delay, ...rest);
    return () => void Object.assign(window, { setTimeout });
  });
  await work();
  await restore.evaluate((run) => run());
}
