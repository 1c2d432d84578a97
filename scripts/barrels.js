// When esbuild splits code, all that anyone takes from a package's index goes to everyone who imports
// that index: a select would load the tree view's collection. So each importer gets an index of its
// own, without the rare modules that it does not name. The others stay together, in one chunk.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

const RARE = {
  collection: /grid|tree|selection\./,
  "dom-query": /caret|navigate|point|press|proxy-tab|resize-observer|scale|text-selection|viewport/,
  utils: /number|store|timers/,
};

/** Only an effect that we replace calls this. */
const DROPPED = { "dom-query": "export const trackFormControl = undefined;" };

const read = (...path) => readFileSync(join(...path), "utf8");

const folderOf = (name) => join(root, "node_modules/@zag-js", name, "dist");

/** The modules of a package that the index for this source has. */
function modulesFor(name, source) {
  const isNamed = (file) => {
    const exported = read(folderOf(name), file).split("export {")[1].match(/\w+/g);
    return new RegExp(`\\b(${exported.join("|")})\\b`).test(source);
  };
  const all = read(folderOf(name), "index.mjs").match(/(?<=from "\.\/).+\.mjs/g);
  return all.filter((file) => !RARE[name].test(file) || isNamed(file));
}

export const narrowBarrels = {
  name: "narrow-barrels",
  setup(build) {
    const filter = new RegExp(`^@zag-js/(${Object.keys(RARE).join("|")})$`);
    build.onResolve({ filter }, ({ path, importer }) => {
      const name = path.split("/")[1];
      const files = modulesFor(name, read(importer));
      return {
        path: [path, ...files.filter((file) => RARE[name].test(file))].join("+"),
        namespace: "index",
        sideEffects: false,
        pluginData: { name, files },
      };
    });
    build.onLoad({ filter: /./, namespace: "index" }, ({ pluginData: { name, files } }) => {
      const lines = files.map((file) => `export * from "./${file}";`);
      return { contents: [...lines, DROPPED[name] ?? ""].join("\n"), resolveDir: folderOf(name) };
    });
  },
};
