const NOT_TEXT = "button,checkbox,color,file,hidden,image,radio,range,reset,submit".split(",");

/** The element of an overlay that is in the top layer while the overlay is open. */
export const OVERLAY = "[data-part=positioner],[data-part=backdrop]";

export const isBox = (node: unknown): node is HTMLInputElement =>
  node instanceof HTMLInputElement && (node.type === "checkbox" || node.type === "radio");

export const isTextInput = (node: unknown): node is HTMLInputElement =>
  node instanceof HTMLInputElement && !NOT_TEXT.includes(node.type);

/** Whether the browser has a use of its own for letters and arrow keys in this element. */
export function isTextField(node: unknown): boolean {
  if (!(node instanceof HTMLElement)) return false;
  if (node.shadowRoot?.activeElement) return isTextField(node.shadowRoot.activeElement);
  // A web component that has the focus and cannot take it has a field in a closed shadow root.
  const hidesField = node.localName.includes("-") && node.matches(":focus:not([tabindex])");
  return (
    hidesField || isTextInput(node) || node.isContentEditable || node.matches("textarea,select")
  );
}
