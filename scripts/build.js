// Builds priv/static from assets/. With --check, fails instead if priv/static is out of date.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { build, transformSync } from "esbuild";
import { notices } from "./notices.js";
import { attempt, fail, root } from "./shell.js";
import { browsers, bundling, companionsOf, componentNames, stylesheets } from "./sources.js";

const target = join(root, "priv/static");
const out = fs.mkdtempSync(join(tmpdir(), "salad-build-"));
const banner = "/* Generated from assets/ by `npm run build`. Do not edit. */";
const LAZY_EXPORTS = 'export { register, SaladUIHook } from "./loader.js";\n';
const EXTRAS = 'import "./long-list.js";\n';

function write(path, text) {
  fs.mkdirSync(join(out, path, ".."), { recursive: true });
  fs.writeFileSync(join(out, path), text);
}

async function buildScripts() {
  const { metafile } = await build({
    ...bundling,
    alias: { ...bundling.alias, salad_ui: "./assets/js/api.ts" },
    metafile: true,
    entryPoints: [
      "index",
      "loader",
      "long-list",
      "runtime/hook",
      "runtime/kept",
      "components/*",
    ].map((name) => `assets/js/${name}.ts`),
    outbase: "assets/js",
    outdir: join(out, "js"),
    chunkNames: "chunks/[hash]",
    splitting: true,
    format: "esm",
    preserveSymlinks: true,
    banner: { js: banner },
  });
  write("NOTICES.md", notices(Object.keys(metafile.inputs)));

  const imports = componentNames().filter((name) => name !== "chart");
  const lines = imports.map((name) => `import "./components/${name}.js";\n`);
  write(
    "js/all.js",
    `${banner}\nimport { restore } from "./runtime/kept.js";\n${EXTRAS}${lines.join("")}restore();\n`,
  );

  // `mix salad.add --eject` reads the companions from these lines.
  const loaders = componentNames().flatMap((name) => {
    const load = `() => import("./components/${name}.js")`;
    // A companion registers itself, and must not be taken for the script's default export.
    const companions = companionsOf(name).map((other) => `  "${other}": ${load}.then(() => {}),\n`);
    return [`  "${name}": ${load},\n`, ...companions];
  });
  const lazy = `import { registerFallbacks } from "./loader.js";\nregisterFallbacks({\n${loaders.join("")}});`;
  write("js/lazy.js", `${banner}\n${LAZY_EXPORTS}${EXTRAS}${lazy}\n`);

  // Imports written for the earlier SaladUI spell a name with underscores.
  for (const name of componentNames().filter((name) => name.includes("-"))) {
    const alias = `components/${name.replaceAll("-", "_")}`;
    const line = `export { default } from "./${name}.js";\n`;
    write(`js/${alias}.js`, `${banner}\n${line}`);
    write(`types/${alias}.d.ts`, line);
  }
  const base = 'export { Component as default } from "../index.js";\n';
  write("js/core/component.js", `${banner}\n${base}`);
  write("types/core/component.d.ts", base);
}

function buildTypes() {
  const config = join(root, "scripts/tsconfig.types.json");
  if (!attempt(`tsc -p "${config}" --outDir "${join(out, "types")}"`)) fail("tsc failed.");
  write("types/all.d.ts", "export {};\n");
  write("types/lazy.d.ts", LAZY_EXPORTS);
}

function buildStyles() {
  const read = (path) => fs.readFileSync(path, "utf8");
  const { shared, components, themes, bridges } = stylesheets();
  const prefixed = (...paths) => {
    const { code } = transformSync(paths.map(read).join("\n"), { loader: "css", target: browsers });
    return `${banner}\n${code}`;
  };
  for (const path of [...shared, ...components]) write(`css/${basename(path)}`, prefixed(path));
  for (const path of themes) write(`themes/${basename(path)}`, read(path));
  for (const path of bridges) write(`bridges/${basename(path)}`, read(path));
  write("css/shared.css", prefixed(...shared));
  write("css/all.css", prefixed(...shared, ...components));
}

function contents(dir) {
  const entries = fs.existsSync(dir) ? fs.readdirSync(dir, { recursive: true }) : [];
  const files = entries.map((path) => join(dir, path)).filter((path) => fs.statSync(path).isFile());
  return new Map(files.map((path) => [relative(dir, path), fs.readFileSync(path, "utf8")]));
}

await buildScripts();
buildTypes();
buildStyles();

const [built, committed] = [contents(out), contents(target)];
const paths = new Set([...built.keys(), ...committed.keys()]);
const stale = [...paths].filter((path) => built.get(path) !== committed.get(path));
const check = process.argv.includes("--check");
if (!check) {
  fs.rmSync(target, { recursive: true, force: true });
  fs.cpSync(out, target, { recursive: true });
}
fs.rmSync(out, { recursive: true });
if (check && stale.length) fail(`Run \`npm run build\`. Out of date: ${stale.join(", ")}`);
