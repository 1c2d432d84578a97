// `npm run bench [-- <scenario>…]`: SaladUI against plain HEEx, in Chromium, on a real server.
import { spawn } from "node:child_process";
import { copyFileSync } from "node:fs";
import { ensureChromium } from "../scripts/browser.js";
import { fail, installNodePackages, prepareElixir, root, run } from "../scripts/shell.js";
import { scenarios } from "./scenarios.js";
import { Tab } from "./tab.js";

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(scenarios);
const unknown = names.find((name) => !(name in scenarios));
if (unknown) fail(`There is no scenario "${unknown}". Use: ${Object.keys(scenarios).join(", ")}.`);

installNodePackages();
const obstacle = prepareElixir();
if (obstacle) fail(`The benchmark needs a real server, but ${obstacle}.`);

const { build } = await import("esbuild");
const { chromium } = await import("playwright");

/** Ours is what `mix salad.init` sets up: the lazy entry of the built package, split by esbuild. */
async function buildClients() {
  const clients = {
    plain: "start({});",
    markup: "start({ SaladUI: {} });",
    salad: `import { SaladUIHook } from "salad_ui/lazy"; start({ SaladUI: SaladUIHook });`,
  };
  const options = { bundle: true, minify: true, tsconfigRaw: "{}", splitting: true, format: "esm" };
  for (const [kind, code] of Object.entries(clients)) {
    await build({
      ...options,
      stdin: { contents: `import { start } from "./bench/client.js"; ${code}`, resolveDir: root },
      outdir: `${root}/tmp/bench`,
      entryNames: kind,
    });
  }
  copyFileSync(`${root}/priv/static/css/all.css`, `${root}/tmp/bench/all.css`);
}

function startServer() {
  const env = { ...process.env, MIX_ENV: "bench" };
  const server = spawn("mix", ["run", "-e", "Bench.Endpoint.serve()"], { cwd: root, env });
  server.stderr.pipe(process.stderr);
  return new Promise((resolve) => {
    server.on("exit", (code) => code && fail("The server stopped."));
    server.stdout.on("data", (text) => {
      const port = String(text).match(/port=(\d+)/)?.[1];
      if (port) resolve({ origin: `http://127.0.0.1:${port}`, stop: () => server.stdin.end() });
    });
  });
}

run("node scripts/build.js --check");
await buildClients();
run("mix compile --warnings-as-errors", { MIX_ENV: "bench" });
const { origin, stop } = await startServer();
const args = ["--disable-background-networking", "--disable-component-update"];
const browser = await chromium.launch({ executablePath: ensureChromium(), args });
try {
  const open = (query) => Tab.open(browser, origin, query);
  for (const name of names) {
    console.log(`\n${name}`);
    console.table(await scenarios[name]({ open, origin }));
  }
} finally {
  await browser.close();
  stop();
}
