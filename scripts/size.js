// `npm run size`: the script that a page gains, minified and gzipped. Fails if it is over its limit.
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { fail, root } from "./shell.js";

const BASIC = ["dialog", "select", "accordion"];
const EIGHT = [...BASIC, "combobox", "dropdown-menu", "popover", "tooltip", "tabs"];

// With no tsconfig, `salad_ui` resolves as it does in an app: through package.json.
const options = { bundle: true, minify: true, target: "es2022", write: false, tsconfigRaw: "{}" };
const app = (from, components = []) => ({
  contents: [
    `import { SaladUIHook } from "${from}"; window.hook = SaladUIHook;`,
    ...components.map((name) => `import "salad_ui/components/${name}";`),
  ].join("\n"),
  resolveDir: root,
});
const gzipped = ({ contents }) => gzipSync(contents, { level: 9 }).length;

/** One file, for an app that imports these components itself. */
async function bundled(components) {
  const { outputFiles } = await build({ ...options, stdin: app("salad_ui", components) });
  return gzipped(outputFiles[0]);
}

const split = await build({
  ...options,
  stdin: app("salad_ui/lazy"),
  splitting: true,
  format: "esm",
  outdir: "out",
  metafile: true,
});

/** Every file that a page with these components fetches under `salad_ui/lazy`. */
function fetched(components) {
  const { outputs } = split.metafile;
  const wanted = ["stdin", ...components, ...(components.length ? ["hook"] : [])];
  const isWanted = (path) => wanted.includes(basename(path, ".js").replace(/-[A-Z\d]{8}$/, ""));
  const paths = new Set(Object.keys(outputs).filter(isWanted));
  for (const path of paths) {
    for (const { path: other, kind } of outputs[path].imports) {
      if (kind === "import-statement") paths.add(other);
    }
  }
  const files = split.outputFiles.filter(({ path }) => paths.has(`out/${basename(path)}`));
  return files.reduce((sum, file) => sum + gzipped(file), 0);
}

const rows = [
  ["Lazy, a page with no component", fetched([]), 10_000],
  ["Lazy, dialog, select and accordion", fetched(BASIC)],
  ["Lazy, the set of eight", fetched(EIGHT)],
  ["In one file, dialog, select and accordion", await bundled(BASIC), 61_500],
  ["In one file, the set of eight", await bundled(EIGHT), 89_000],
];
for (const [name, size, limit] of rows) {
  console.log(`${name}: ${size} bytes${limit ? `, of ${limit}` : ""}`);
}
const over = rows.filter(([, size, limit]) => size > limit).map(([name]) => name);
if (over.length) fail(`Over the limit: ${over.join("; ")}.`);
