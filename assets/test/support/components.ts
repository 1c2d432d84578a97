// Loads a component in Node, with the installed Zag and without the core, which needs a page.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Machine, MachineSchema } from "@zag-js/core";
import { build } from "esbuild";
import { root } from "../../../scripts/shell.js";

const require = createRequire(join(root, "package.json"));

export interface Loaded {
  /** Its code, with only those of the helpers that it uses. */
  code: string;
  /** The machines that it defines components with. */
  machines: Machine<MachineSchema>[];
}

const loaded = new Map<string, Promise<Loaded>>();

export function loadComponent(name: string): Promise<Loaded> {
  const component = loaded.get(name) ?? bundleAndRun(name);
  loaded.set(name, component);
  return component;
}

async function bundleAndRun(name: string): Promise<Loaded> {
  const { outputFiles } = await build({
    entryPoints: [join(root, `assets/js/components/${name}.ts`)],
    bundle: true,
    write: false,
    format: "cjs",
    packages: "external",
    external: ["salad_ui"],
  });
  const code = outputFiles[0]?.text ?? "";
  const machines: Loaded["machines"] = [];
  const core = {
    defineComponent: ({ machine }: { machine: Machine<MachineSchema> }) => machines.push(machine),
    register() {},
  };
  const load = (path: string) => (path === "salad_ui" ? core : require(path));
  new Function("require", "module", code)(load, {});
  return { code, machines };
}

/** The code of an installed Zag package. */
export function zagSource(name: string): string {
  const dist = dirname(require.resolve(`@zag-js/${name}`));
  const files = readdirSync(dist).filter((file) => file.endsWith(".mjs"));
  return files.map((file) => readFileSync(join(dist, file), "utf8")).join("\n");
}
