import { TestRunner } from "vitest";

/** Skips the running test, which has asked for something that this engine's driver cannot do. */
export function unsupported(what: string): never {
  return TestRunner.getCurrentTest().context.skip(`this driver has no ${what}`);
}
