// `npm test`: every check. With --require-elixir, a skipped Elixir half is a failure.
import { ensureChromedriver, ensureChromium } from "./browser.js";
import { fail, installNodePackages, prepareElixir, run } from "./shell.js";

const unknown = process.argv.slice(2).filter((flag) => flag !== "--require-elixir");
if (unknown.length) fail(`Unknown flag ${unknown[0]}. The only one is --require-elixir.`);

installNodePackages();
const CHROMIUM = ensureChromium();

run("biome ci --error-on-warnings");
run("tsc");
run("node scripts/build.js --check");
run("node scripts/size.js");
run("vitest run", { CHROMIUM });

const obstacle = prepareElixir();
if (obstacle) {
  const line = `The Elixir half was skipped: ${obstacle}.`;
  if (process.argv.includes("--require-elixir")) fail(line);
  console.log(`\n${line}`);
} else {
  ensureChromedriver();
  const env = { MIX_ENV: "test", CHROMIUM };
  run("mix format --check-formatted", env);
  run("mix compile --warnings-as-errors", env);
  run("mix credo --strict", env);
  run("mix docs --warnings-as-errors", env);
  run("mix dialyzer", env);
  run("mix test --warnings-as-errors --exclude feature", env);
  // Another LiveView renders other white space.
  if (!process.env.SALAD_UI_LIVE_VIEW) run("mix gallery.export --check", env);
  run("mix test --warnings-as-errors --only feature", env);
  run("vitest run --config vitest.twins.config.ts", env);
}
