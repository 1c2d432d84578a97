// Checks that a click does not undo what its own hover has just done.
import { expect, type Ui } from "./ui";

/** If the mouse opens a trigger by coming to it, the click that follows leaves it open. */
export async function expectClickToKeepHover(ui: Ui) {
  const shut = ui.get("[data-example] [data-part][aria-expanded=false]").filter({ visible: true });
  if (!(await shut.count())) return;
  const trigger = await shut.first().elementHandle();
  const isOpen = async () => {
    await ui.rest();
    return (await trigger.getAttribute("aria-expanded")) === "true";
  };

  await ui.withoutDelays(async () => {
    await trigger.hover({ force: true });
    // A menubar takes some frames to close one menu, before it opens the next.
    if (!(await isOpen()) && !(await isOpen())) return;
    await trigger.click({ force: true });
    expect(await isOpen(), `"${await trigger.innerText()}" after its hover and click`).toBe(true);
  });
}
