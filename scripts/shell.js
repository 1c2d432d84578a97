// What the scripts share. It imports no package, since it runs before they are installed.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const PATH = [join(root, "node_modules/.bin"), process.env.PATH].join(delimiter);

/** Runs a command in the project's root, and tells whether it succeeded. */
export function attempt(command, env = {}) {
  const options = { cwd: root, shell: true, stdio: "inherit" };
  return spawnSync(command, { ...options, env: { ...process.env, PATH, ...env } }).status === 0;
}

/** Runs a command, and ends the script if it fails. */
export function run(command, env) {
  console.log(`\n$ ${command}`);
  if (!attempt(command, env)) fail(`\`${command}\` failed.`);
}

/**
 * Runs lists of commands at the same time, since few commands keep all cores busy. Each one's output
 * is printed as it ends. A failure ends its own list, and is printed last, once the others have ended.
 */
export async function runSideBySide(lists, env) {
  const failures = await Promise.all(
    lists.map(async (commands) => {
      for (const command of commands) {
        const { isPassed, output } = await attemptAside(command, env);
        if (!isPassed) {
          console.log(`\n\`${command}\` failed. Its output follows when the others have ended.`);
          return { command, output };
        }
        await print(output);
      }
    }),
  );
  const failed = failures.filter(Boolean);
  for (const { output } of failed) await print(output);
  if (failed.length) fail(`${failed.map(({ command }) => `\`${command}\``).join(" and ")} failed.`);
}

/** Through a pipe, an exit would cut off what is still to be written. */
const print = (text) => new Promise((resolve) => process.stdout.write(text, resolve));

function attemptAside(command, env) {
  const options = { cwd: root, shell: true, stdio: ["ignore", "pipe", "pipe"] };
  const child = spawn(command, { ...options, env: { ...process.env, PATH, ...env } });
  const [start, output] = [Date.now(), []];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => output.push(data));
  console.log(`\n$ ${command} …`);
  return new Promise((resolve) =>
    child.on("close", (status) => {
      const seconds = Math.round((Date.now() - start) / 1000);
      const text = `\n$ ${command} (${seconds} s)\n${Buffer.concat(output)}`;
      resolve({ isPassed: status === 0, output: text });
    }),
  );
}

export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/** The path of the first of these programs that is installed. */
export function which(...names) {
  const paths = names.flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name)));
  return paths.find(existsSync);
}

export function installNodePackages() {
  const installed = statSync(join(root, "node_modules/.package-lock.json"), {
    throwIfNoEntry: false,
  });
  if (installed?.mtimeMs >= statSync(join(root, "package-lock.json")).mtimeMs) return;
  run("npm ci --no-audit --no-fund");
}

/** Installs Debian packages where that is possible without asking. */
export function aptInstall(packages) {
  const sudo = process.getuid?.() === 0 ? "" : "sudo -n ";
  const install = `${sudo}apt-get update -qq && ${sudo}apt-get install -qqy ${packages}`;
  return !!which("apt-get") && attempt(install);
}

/** Fetches the Hex packages. Gives the reason if the Elixir half cannot run here. */
export function prepareElixir() {
  if (!which("mix") || !which("elixir")) return "Elixir is not installed";
  const version = spawnSync("elixir", ["--short-version"], { encoding: "utf8" }).stdout.trim();
  const [major, minor] = version.split(".").map(Number);
  if (!(major > 1 || minor >= 15)) return `Elixir 1.15 or later is needed, and this is ${version}`;

  const hex = "mix local.hex --if-missing --force";
  if (!attempt(`${hex} && mix deps.get`)) return "`mix deps.get` could not fetch the Hex packages";
}
