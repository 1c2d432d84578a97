/** Does what `dispatch_command/3` does, for the component at or above an element, or with an id. */
export function dispatchCommand(
  to: Element | string | null | undefined,
  command: string,
  params = {},
): void {
  const [source, target] = typeof to === "string" ? [document, to] : [to];
  const detail = { command, params, target };
  source?.dispatchEvent(new CustomEvent("salad_ui:command", { detail, bubbles: true }));
}
