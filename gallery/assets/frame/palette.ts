import { send } from "./command";

let isFetched = false;

async function loadItems(): Promise<void> {
  const response = await fetch("/_palette");
  if (!response.ok) throw new Error(`The list of pages did not load: ${response.status}`);
  const { body } = new DOMParser().parseFromString(await response.text(), "text/html");
  document.querySelector("#gallery-palette [data-part=list]")?.append(...body.children);
}

/** The items are fetched when the pointer or the focus first comes to the palette. */
function prepare({ target }: Event): void {
  if (!(target instanceof Element) || !target.closest("#gallery-palette_dialog")) return;
  if (isFetched) return;
  isFetched = true;
  loadItems().catch((error) => {
    isFetched = false;
    throw error;
  });
}

/** On the window, so that a page's own palette hears the keys first, and keeps them. */
function onKey(event: KeyboardEvent): void {
  if (event.key !== "k" || !(event.metaKey || event.ctrlKey) || event.defaultPrevented) return;
  event.preventDefault();
  send("gallery-palette_dialog", "toggle");
}

export function listenForSearch(): void {
  document.addEventListener("pointerover", prepare);
  document.addEventListener("focusin", prepare);
  window.addEventListener("keydown", onKey);
  document.addEventListener("DOMContentLoaded", () => {
    const hint = document.querySelector(".gallery-find kbd");
    if (hint && /Mac|iP/.test(navigator.platform)) hint.textContent = "⌘K";
  });
}
