import type { Json } from "salad_ui";
import type { Offset } from "./swipe";

const TYPES = ["default", "success", "error", "warning", "info", "loading"];

export interface Button {
  label: string;
  handler?: Json[string];
  /** The name of an event, in place of `handler`. */
  event?: string;
  value?: Json;
  /** The container of the LiveView that asked for it, or `null` if that had gone already. */
  asker?: HTMLElement | null;
}

export interface Toast {
  id: string;
  type: string;
  title?: string;
  description?: string;
  action?: Button;
  cancel?: Button;
  /** The name of a `<template>` of the toaster. */
  template?: string;
  class?: string;
  dismissible?: boolean;
  color?: string;
  icon?: string | false;
  important?: boolean;
  unstyled?: boolean;
  /** In milliseconds, or `"infinity"`. */
  duration?: number | "infinity";
  /** The container of the LiveView that the toaster's own events went to as it was raised. */
  listener?: HTMLElement;
  /** How long it has been on show, without the pauses. */
  age: number;
  entered?: boolean;
  closed?: boolean;
  /** Where the swipe that dismissed it let go. */
  swiped?: Offset;
}

/** The toasts of one toaster, the oldest first, with the clock that ends them. */
export class Toasts {
  all: Toast[] = [];
  private made = 0;
  private running: Toast[] = [];
  private since = 0;
  private timer: number | undefined;

  find(id: unknown): Toast | undefined {
    return this.all.find((toast) => toast.id === String(id));
  }

  /** Adds a toast, or changes the one that has this id and starts its time again. */
  put({ id = `toast-${++this.made}`, ...fields }: Json): void {
    if (fields.type && !TYPES.includes(fields.type)) {
      throw new Error(`"${fields.type}" is not a toast's type. Use one of: ${TYPES.join(", ")}`);
    }
    const toast = this.all.find((it) => it.id === String(id) && !it.closed);
    if (!(toast || fields.title || fields.description || fields.template)) {
      throw new Error("a toast needs a title");
    }
    this.pause();
    // One that is still on its way out has nothing to do with the new one.
    this.all = this.all.filter((it) => it === toast || it.id !== String(id));
    if (toast) Object.assign(toast, fields, { age: 0 });
    else this.all.push({ id: String(id), type: "default", ...fields, age: 0 });
  }

  /** Lets time pass for these toasts only, until the first of them is due. */
  run(toasts: Toast[], usual: number, onDue: (toast: Toast) => void): void {
    this.pause();
    const left = ({ duration, type, age }: Toast) =>
      (duration === "infinity" ? Infinity : (duration ?? (type === "loading" ? Infinity : usual))) -
      age;
    const [next] = [...toasts].sort((a, b) => left(a) - left(b));
    this.running = toasts;
    this.since = performance.now();
    // A longer delay overflows, and would fire at once.
    if (next && left(next) < 2 ** 31) this.timer = window.setTimeout(() => onDue(next), left(next));
  }

  pause(): void {
    clearTimeout(this.timer);
    for (const toast of this.running.splice(0)) toast.age += performance.now() - this.since;
  }
}

const parked = new Map<string, { toasts: Toasts; at: number }>();

/** How long a live navigation may take, and still hand its toasts to the next page. */
const HANDOVER_MS = 10_000;

/** Keeps the toasts of a toaster that is going, for the next one with its id. */
export function park(id: string, toasts: Toasts): void {
  toasts.pause();
  toasts.all = toasts.all.filter(({ closed }) => !closed);
  parked.set(id, { toasts, at: performance.now() });
}

export function adopt(id: string): Toasts {
  const earlier = parked.get(id);
  parked.delete(id);
  return earlier && performance.now() - earlier.at < HANDOVER_MS ? earlier.toasts : new Toasts();
}
