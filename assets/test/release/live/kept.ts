// A commit never changes, so what a release does under a release's script is kept between runs.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../../scripts/shell.js";
import { browser } from "../../support/browser";
import { isFull } from "../../support/sample";

const dir = join(root, "tmp/release-records");

const digest = (...texts: string[]) => createHash("sha256").update(texts.join("\0")).digest("hex");

const filesUnder = (folder: string) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(ts|exs)$/.test(file) && file !== "corrections.ts")
    .map((file) => join(folder, file));

const SOURCES = [
  "assets/test/release/live",
  "assets/test/support",
  "assets/test/twins/in-page",
  "test/support/release",
].flatMap(filesUnder);

/** All else that a record depends on. A calendar opens at the day on which it is played. */
const conditions = digest(
  ...[...SOURCES, "mix.lock", "package-lock.json"].map((it) =>
    readFileSync(join(root, it), "utf8"),
  ),
  (await browser()).version(),
  new Date().toISOString().slice(0, 10),
);

/** The record that an earlier run kept under `key`, or else a new one. `--full` plays all again. */
export async function kept(key: string, play: () => Promise<string>) {
  const file = join(dir, `${digest(key)}.json`);
  const earlier = !isFull && existsSync(file) && JSON.parse(readFileSync(file, "utf8"));
  if (earlier?.conditions === conditions) return earlier.record as string;

  const record = await play();
  mkdirSync(dir, { recursive: true });
  writeFileSync(file, JSON.stringify({ conditions, record }));
  return record;
}

/** After a failure, since a kept record may be the one that is wrong. */
export const forgetKept = () => rmSync(dir, { recursive: true, force: true });
