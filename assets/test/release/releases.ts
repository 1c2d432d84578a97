// The releases in `test/releases.txt`, unpacked from git history.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../scripts/shell.js";

const commits = readFileSync(join(root, "test/releases.txt"), "utf8").match(/^\w+/gm);

export const releases = commits.map((commit) => ({
  name: commit.slice(0, 7),
  dir: unpack(commit),
}));

export const latest = releases.at(-1);

function unpack(commit: string) {
  const dir = join(root, "tmp/releases", commit);
  if (existsSync(dir)) return dir;

  mkdirSync(join(dir, ".."), { recursive: true });
  const draft = mkdtempSync(`${dir}-`);
  try {
    const archive = join(draft, "release.tar");
    try {
      execFileSync("git", ["archive", "-o", archive, commit], { cwd: root, stdio: "pipe" });
    } catch (cause) {
      const advice = "Run `git fetch --unshallow`.";
      throw new Error(`The release ${commit} is not in this clone. ${advice}`, { cause });
    }
    execFileSync("tar", ["-xf", archive, "-C", draft]);
    // Another worker may have been quicker.
    if (!existsSync(dir)) renameSync(draft, dir);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return dir;
}
