import { spawn } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../../../scripts/shell.js";
import { bundling, filesIn, stylesheets } from "../../../scripts/sources.js";

/** Bundles the library from its source, with the clients of the Hex packages that the server runs. */
function bundle(loader: "js" | "css", paths: string[]) {
  const keyword = loader === "css" ? "@import" : "import";
  const contents = paths.map((path) => `${keyword} ${JSON.stringify(path)};`).join("\n");
  return build({
    ...bundling,
    alias: {
      ...bundling.alias,
      phoenix: "./deps/phoenix",
      phoenix_live_view: "./deps/phoenix_live_view",
    },
    stdin: { contents, loader, resolveDir: root },
    outfile: join(root, `tmp/twins/app.${loader}`),
    minify: true,
    logLevel: "warning",
  });
}

export default async function setup(project) {
  const { shared, components } = stylesheets();
  const app = join(import.meta.dirname, "in-page/app.ts");
  await bundle("js", [...filesIn("assets/js/components", ".ts"), app]);
  await bundle("css", [...shared, ...components]);

  const server = spawn("mix", ["run", "-e", "SaladUI.Twins.Server.serve()"], {
    cwd: root,
    env: { ...process.env, MIX_ENV: "test" },
    stdio: ["pipe", "pipe", "inherit"],
  });
  server.stdout.pipe(process.stdout);
  const origin = await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => {
      const [, origin] = String(text).match(/twins are at (\S+)/) ?? [];
      if (origin) resolve(origin);
    });
    server.on("error", reject).on("exit", () => reject(new Error("The server did not start.")));
  });
  project.provide("origin", origin);
  return () => void server.stdin.end();
}
