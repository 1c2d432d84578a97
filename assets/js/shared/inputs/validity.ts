import type { Context, Props, Shape } from "salad_ui";

type Control = Context<unknown, Shape>;

/** Why a control does not take what is in its box. */
export interface Refusal {
  cause:
    | "unreadable"
    | "min"
    | "max"
    | "unavailable"
    | "incomplete"
    | "time"
    | "skipped"
    | "ambiguous"
    | "weekday"
    | "calendar"
    | "zone"
    | "zoned"
    | "several"
    | "notation";
  /** The limit that was passed, or an example of the notation, as the control would show it. */
  limit?: string;
}

/** The `hint` part has a `data-<cause>-text` for each cause that it knows, or else one text for all. */
function messageOf(control: Control, { cause, limit = "" }: Refusal): string | undefined {
  const textFor = (cause: string) => control.part("hint")?.getAttribute(`data-${cause}-text`);
  return (textFor(cause) ?? textFor("unreadable"))?.replace(`%{${cause}}`, () => limit);
}

export const hintProps = (control: Control, refusal: Refusal | undefined): Props => ({
  hidden: !refusal,
  children: refusal && messageOf(control, refusal),
});

/** Blocks the form's submit, as a native input would. There is an entry for each `input` part. */
export function setValidity(control: Control, refusals: (Refusal | undefined)[]): void {
  const general = control.part("hint")?.textContent.trim() || "Invalid value";
  const messages = refusals.map((refusal) => refusal && (messageOf(control, refusal) ?? general));
  // An input that is inside an item has that item's element.
  for (const [index, { el }] of control.items("input").entries())
    (el.querySelector("input") ?? (el as HTMLInputElement)).setCustomValidity(
      messages[index] ?? "",
    );

  // The browser reports the first invalid input, which must not say "Please fill in this field".
  const field = control.el.querySelector<HTMLInputElement>("input[data-field]");
  field?.setCustomValidity((field.required && !field.value && messages.find(Boolean)) || "");
}
