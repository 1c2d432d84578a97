// `npm run size`: the script that an app gains, minified and gzipped. Fails if it is over its limit.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { fail, root } from "./shell.js";

const BASIC = ["dialog", "select", "accordion"];

/** Each bundle's name, what it imports from `salad_ui`, its components, and its limit in bytes. */
const BUNDLES = [
  ["The hook alone", "SaladUIHook", [], 14_000],
  ["The hook and the engine", "SaladUIHook, defineComponent, register", [], 25_000],
  ["Dialog, select and accordion", "SaladUIHook", BASIC, 58_000],
  [
    "Those, combobox, dropdown-menu, popover, tooltip and tabs",
    "SaladUIHook",
    [...BASIC, "combobox", "dropdown-menu", "popover", "tooltip", "tabs"],
    84_000,
  ],
];

async function sizeOf(names, components) {
  const contents = [
    `import { ${names} } from "salad_ui"; window.used = [${names}];`,
    ...components.map((name) => `import "salad_ui/components/${name}";`),
  ].join("\n");
  // With no tsconfig, `salad_ui` resolves as it does in an app: through package.json.
  const options = { bundle: true, minify: true, target: "es2022", write: false, tsconfigRaw: "{}" };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: root } });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const over = [];
for (const [name, names, components, limit] of BUNDLES) {
  const size = await sizeOf(names, components);
  console.log(`${name}: ${size} bytes, of ${limit}`);
  if (size > limit) over.push(name);
}
if (over.length) fail(`Over the limit: ${over.join("; ")}.`);
