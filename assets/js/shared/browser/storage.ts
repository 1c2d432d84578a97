// The browser may block its storage, or hold anything under a key. Neither may stop a component.

export function recallText(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function rememberText(key: string, text: string): void {
  try {
    localStorage.setItem(key, text);
  } catch {
    // The value then lasts as long as the page.
  }
}

export function recall(key: string): unknown {
  try {
    return JSON.parse(recallText(key) ?? "null");
  } catch {
    return null;
  }
}

export const remember = (key: string, value: unknown): void =>
  rememberText(key, JSON.stringify(value));
