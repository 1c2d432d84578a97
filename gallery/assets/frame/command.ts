/** Sends a command to one of the frame's components, if this page has it. */
export function send(target: string, command: string, params = {}): void {
  if (!document.getElementById(target)) return;
  const detail = { target, command, params };
  document.dispatchEvent(new CustomEvent("salad_ui:command", { detail }));
}
