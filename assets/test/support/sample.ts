// How much of the slowest tables of tests is run. docs/checks.md lists them.
import { seeded } from "./seeded";

/** Set by `npm test -- --full`. */
export const isFull = !!process.env.FULL;

/** Set by `npm test -- dialog`, which runs only the tests that this matches. */
export const component = process.env.COMPONENT ? new RegExp(process.env.COMPONENT) : undefined;

/** Whether a table runs only in part, as in a plain `npm test`. */
export const isSampled = !isFull && !component;

/** Draws this share of all keys, and the same ones each time. `SEED=2` draws others. */
export const isDrawn = (key: string, share: number) =>
  seeded(`${key} ${process.env.SEED ?? 1}`)() < share;

/** Whether to run the test with this key, of a table of which a plain `npm test` runs a share. */
export const isInSample = (key: string, share: number) => !isSampled || isDrawn(key, share);
