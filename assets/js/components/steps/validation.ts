import { isConnected, lastReply } from "salad_ui";

type Input = HTMLInputElement;

const inputsIn = (panel: Element) => [...panel.querySelectorAll<Input>("input, select, textarea")];
const refused = (panel: Element) =>
  inputsIn(panel).find((input) => input.willValidate && !input.validity.valid);

/** Whether both the browser and the server accept a step's fields. */
export async function validate(panel: HTMLElement): Promise<boolean> {
  if (refused(panel)) return false;
  const names: string[] = JSON.parse(panel.dataset.fields ?? "[]");
  // With no LiveView, errors are those of the last submit, and only the next can clear them.
  if (!names.length || !isConnected(panel)) return true;

  // LiveView shows the errors of a field only once that has changed. A blur ends its debounce.
  for (const name of names) {
    const input = inputsIn(panel).findLast((it) => [name, `${name}[]`].includes(it.name));
    input?.dispatchEvent(new Event("input", { bubbles: true }));
    input?.dispatchEvent(new Event("blur"));
  }
  await new Promise((resolve) => setTimeout(resolve));
  await lastReply();
  await new Promise((resolve) => setTimeout(resolve));
  return !panel.hasAttribute("data-invalid");
}

export function pointAtFault(panel: HTMLElement): void {
  const input = refused(panel);
  if (input) input.reportValidity();
  else panel.querySelector<HTMLElement>("[aria-invalid=true]:not([hidden])")?.focus();
}
