import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { root } from "../../../scripts/shell.js";
import { releases } from "./releases";

const CLASS = /(?<=\.)salad-[\w-]+/g;
/** It looks behind only from a likely name, since that is slow in a long text. */
const CLASS_IN_MARKUP = /\bsalad-(?<= class="[^"]*)[\w-]+/g;

const read = (...path: string[]) => readFileSync(join(...path), "utf8");

const filesUnder = (dir: string) =>
  readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

const namesIn = (files: string[], pattern: RegExp) => [
  ...new Set(files.flatMap((file) => read(file).match(pattern) ?? [])),
];

/** The file that an app gets for an import, by Node's own reading of `exports`. */
const resolve = (dir: string, entry: string) => createRequire(`${dir}/`).resolve(entry);

function entryPoints(dir: string) {
  const files = filesUnder(join(dir, "priv/static")).map((file) => `./${relative(dir, file)}`);
  return Object.entries(JSON.parse(read(dir, "package.json")).exports).flatMap(([key, target]) => {
    const entry = key.replace(".", "salad_ui");
    if (!key.includes("*")) return [entry];
    const [start, end] = (target.default ?? target).split("*");
    return files
      .filter((file) => file.startsWith(start) && file.endsWith(end))
      .map((file) => entry.replace("*", file.slice(start.length, -end.length)));
  });
}

async function scriptExports(dir: string, entries: string[]) {
  const { metafile } = await build({
    entryPoints: entries.map((entry) => ({ in: resolve(dir, entry), out: entry })),
    absWorkingDir: dir,
    outdir: dir,
    format: "esm",
    metafile: true,
    write: false,
    logLevel: "error",
  });
  const named = Object.entries(metafile.outputs).flatMap(([file, { exports }]) =>
    exports.map((name) => `${file} ${name}`),
  );
  const typesOf = (name: string) => read(dir, `priv/static/types/${name}.d.ts`);
  const types = typesOf("index").replace(/^export \* from "(.+)";$/gm, (_, name) => typesOf(name));
  const declared = types.match(/(?<=^export (type )?\{[^}]*)\b(?!type\b)\w+/gm);
  const onDefault = types.match(/(?<=_default: \{.*\n {4})\w+/gs);
  return [
    ...named,
    ...declared.map((name) => `declared ${name}`),
    ...onDefault.map((name) => `default.${name}`),
  ];
}

const missing = (released: string[], today: string[]) =>
  released.filter((name) => !today.includes(name));

describe.each(releases)("since $name,", ({ dir }) => {
  const entries = entryPoints(dir);
  const leadingTo = (extension: string) =>
    entries.filter((entry) => resolve(dir, entry).endsWith(extension));

  test("no entry point has gone", () => {
    expect(entries).toContain("salad_ui/components/select");
    for (const entry of entries) expect(() => resolve(root, entry), entry).not.toThrow();
  });

  test("no export has gone", async () => {
    const released = await scriptExports(dir, leadingTo(".js"));
    expect(released).toEqual(
      expect.arrayContaining(["salad_ui.js register", "declared Host", "default.SaladUIHook"]),
    );
    expect(missing(released, await scriptExports(root, leadingTo(".js")))).toEqual([]);
  });

  test("no class has lost its styles", () => {
    const styled = (dir) => namesIn([resolve(dir, "salad_ui/css")], CLASS);
    expect(styled(dir)).toContain("salad-button");
    expect(missing(styled(dir), styled(root))).toEqual([]);
  });

  test("no class has left the markup", () => {
    const rendered = (dir) => namesIn(filesUnder(join(dir, "gallery/export")), CLASS_IN_MARKUP);
    expect(rendered(dir)).toContain("salad-button");
    expect(missing(rendered(dir), rendered(root))).toEqual([]);
  });

  test("no token has gone from the styles, a theme or a bridge", () => {
    const sheets = leadingTo(".css").filter((entry) => !entry.startsWith("salad_ui/css/"));
    const tokens = (dir) =>
      sheets.flatMap((entry) =>
        namesIn([resolve(dir, entry)], /--[\w-]+(?=:)|--salad-[\w-]+/g).map(
          (it) => `${entry} ${it}`,
        ),
      );
    expect(tokens(dir)).toContain("salad_ui/themes/blue --salad-primary");
    expect(missing(tokens(dir), tokens(root))).toEqual([]);
  });
});
