// Starts an app on today's build and one on each release's. Any of them serves any build's script.
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { build } from "esbuild";
import { root } from "../../../../scripts/shell.js";
import { bundling, filesIn, stylesheets } from "../../../../scripts/sources.js";
import { releases } from "../releases";
import { remembered } from "./remembered";
import { componentOf, uses } from "./uses";

const assets = join(root, "tmp/release-apps");

async function bundle(name: string, scripts: string[], styles: string[], options) {
  const clients = { phoenix: "./deps/phoenix", phoenix_live_view: "./deps/phoenix_live_view" };
  for (const [loader, keyword, paths] of [
    ["js", "import", [...scripts, join(import.meta.dirname, "in-page/app.ts")]],
    ["css", "@import", styles],
  ] as const) {
    const contents = paths.map((path) => `${keyword} ${JSON.stringify(path)};`).join("\n");
    await build({
      ...options,
      alias: { ...options.alias, ...clients },
      stdin: { contents, loader, resolveDir: root },
      outfile: join(assets, `${name}.${loader}`),
      minify: true,
      logLevel: "error",
    });
  }
}

function bundleToday() {
  const { shared, components } = stylesheets();
  const scripts = filesIn("assets/js/components", ".ts");
  return bundle("today", scripts, [...shared, ...components], bundling);
}

function bundleRelease({ name, dir }) {
  const shipped = (file: string) => join(dir, "priv/static", file);
  return bundle(name, [shipped("js/all.js")], [shipped("css/all.css")], {
    absWorkingDir: root,
    bundle: true,
    define: bundling.define,
    tsconfigRaw: {},
    alias: { salad_ui: shipped("js/index.js") },
  });
}

function writeMarkup() {
  const pages = Object.entries({ ...uses, ...remembered }).map(([name, { markup, stored }]) => [
    name,
    { component: componentOf(name), markup, stored },
  ]);
  mkdirSync(assets, { recursive: true });
  writeFileSync(join(assets, "uses.json"), JSON.stringify(Object.fromEntries(pages)));
}

function codePaths(): Record<string, string[]> {
  const output = execFileSync("mix", ["run", "-e", "SaladUI.Release.print_code_paths()"], {
    cwd: root,
    env: { ...process.env, MIX_ENV: "test" },
    encoding: "utf8",
  });
  return JSON.parse(output.trim().split("\n").at(-1));
}

function describeApp(name: string, server) {
  const lines = createInterface(server.stdout);
  return new Promise((resolve, reject) => {
    lines.on("line", (line) => {
      const [, json] = line.match(/^The app is (.+)/) ?? [];
      if (json) resolve([name, JSON.parse(json)]);
      else console.log(line);
    });
    server.on("error", reject).on("exit", () => reject(new Error(`No app started on ${name}.`)));
  });
}

export default async function setup(project) {
  writeMarkup();
  await Promise.all([bundleToday(), ...releases.map(bundleRelease)]);

  const script = join(root, "test/support/release/app.exs");
  const servers = Object.entries(codePaths()).map(([name, args]) => ({
    name,
    server: spawn("elixir", [...args, script, assets], { stdio: ["pipe", "pipe", "inherit"] }),
  }));
  const apps = await Promise.all(servers.map(({ name, server }) => describeApp(name, server)));
  project.provide("apps", Object.fromEntries(apps));
  return () => {
    for (const { server } of servers) server.stdin.end();
  };
}
