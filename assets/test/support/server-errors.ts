// Checks that an error from the server is shown, in whatever panel it is.
import { expect, type Ui } from "./ui";

const PANEL = "[data-example] :is([data-part$=content], [data-part=panel])";

/** Puts a form's field into the example's last shut panel, and tells whether there is one. */
export function putFieldInPanel(ui: Ui) {
  return ui.page.evaluate((selector) => {
    const isShut = (el) =>
      el.matches("[class^=salad-][hidden]") &&
      !el.closest("[popover], [data-part=positioner], [data-disabled], nav");
    const at = [...document.querySelectorAll(selector)].findLastIndex(isShut);
    if (at < 0) return false;
    const field = `<input id="email" form="f" aria-label="Refused">`;
    const form = `<form id="f" phx-submit="save"><button>Send</button></form>`;
    server.view.querySelectorAll(selector)[at].insertAdjacentHTML("beforeend", field);
    server.view.insertAdjacentHTML("beforeend", form);
    server.patch();
    return true;
  }, PANEL);
}

export async function submit(ui: Ui) {
  await ui.click("Send");
  await expect.poll(() => ui.received("save")).toHaveLength(1);
  await ui.rest();
}

/** The panel opens at an error that follows a submit, and its trigger is marked while that lasts. */
export async function expectErrorsToShow(ui: Ui) {
  if (!(await putFieldInPanel(ui))) return;
  await submit(ui);
  await ui.patch(() => server.get("#email").setAttribute("aria-invalid", "true"));
  await expect(ui.role("textbox", "Refused")).toBeFocused();
  await expect(ui.get("[data-has-error][aria-invalid=true]").last()).toBeVisible();

  await ui.patch(() => server.get("#email").removeAttribute("aria-invalid"));
  await expect(ui.get("[data-has-error]")).toHaveCount(0);
}
