// The lists of components and styles come from the folders, so a new one needs no entry.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { narrowBarrels } from "./barrels.js";
import { root } from "./shell.js";

export function filesIn(dir, extension) {
  const names = readdirSync(join(root, dir)).filter((name) => name.endsWith(extension));
  return names.sort().map((name) => join(root, dir, name));
}

export const componentNames = () =>
  filesIn("assets/js/components", ".ts").map((path) => basename(path, ".ts"));

/** The components that a script defines in its folder, as the checkbox's does `checkbox-group`. */
export function companionsOf(name) {
  const dir = `assets/js/components/${name}`;
  const files = existsSync(join(root, dir)) ? filesIn(dir, ".ts") : [];
  const defined = /defineComponent\(\{\s*name: "(.+?)"/;
  return files.flatMap((path) => readFileSync(path, "utf8").match(defined)?.[1] ?? []);
}

/** In cascade order. The button is first, since other parts restyle it. */
export function stylesheets() {
  const isButton = (path) => basename(path) === "button.css";
  const components = filesIn("assets/css/components", ".css");
  return {
    shared: filesIn("assets/css", ".css"),
    components: [...components.filter(isButton), ...components.filter((path) => !isButton(path))],
    themes: filesIn("assets/css/themes", ".css"),
    bridges: filesIn("assets/css/bridges", ""),
  };
}

/** The oldest supported browsers, which the styles get vendor prefixes for. The README says why. */
export const browsers = ["chrome120", "firefox125", "safari17", "ios17"];

/** The esbuild options of every bundle that is made from the library's source. */
export const bundling = {
  absWorkingDir: root,
  tsconfig: join(root, "tsconfig.json"),
  bundle: true,
  target: "es2022",
  define: { "process.env.NODE_ENV": '"production"' },
  alias: {
    "@zag-js/aria-hidden": "./scripts/replaced.js",
    "@zag-js/focus-trap": "./scripts/replaced.js",
  },
  plugins: [narrowBarrels],
};
