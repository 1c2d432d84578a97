// `npm test`: the checks that CI runs. With --full, no table of tests is cut short, which takes twice
// as long. With --require-elixir, a skipped Elixir half is a failure.
import { ensureChromedriver, ensureChromium } from "./browser.js";
import { ensurePostgres } from "./postgres.js";
import { fail, installNodePackages, prepareElixir, run, runSideBySide } from "./shell.js";

const FLAGS = ["--full", "--require-elixir"];
const flags = process.argv.slice(2);
const unknown = flags.find((flag) => !FLAGS.includes(flag));
if (unknown) fail(`Unknown flag ${unknown}. There are ${FLAGS.join(" and ")}.`);
if (flags.includes("--full")) process.env.FULL = "1";

installNodePackages();
const env = { MIX_ENV: "test", CHROMIUM: ensureChromium() };

run("biome ci --error-on-warnings");
run("tsc");
run("node scripts/build.js --check");
run("node scripts/size.js");

const obstacle = prepareElixir();
if (obstacle) {
  const line = `The Elixir half was skipped: ${obstacle}.`;
  if (flags.includes("--require-elixir")) fail(line);
  run("vitest run", env);
  console.log(`\n${line}`);
} else {
  ensureChromedriver();
  const hasPostgres = ensurePostgres();
  run("mix format --check-formatted", env);
  run("mix compile --warnings-as-errors", env);
  // The features need the gallery's assets, which this builds.
  // Two runs need the releases' builds, and would spoil each other's if both made them.
  await runSideBySide([["vitest run"], ["mix run -e 'SaladUI.Release.build_all()'"]], env);

  const others = [
    "vitest run --config vitest.twins.config.ts",
    "mix test --warnings-as-errors --exclude feature",
    "mix credo --strict",
    "mix docs --warnings-as-errors",
    // Another LiveView renders other white space.
    ...(process.env.SALAD_UI_LIVE_VIEW ? [] : ["mix gallery.export --check"]),
    "mix dialyzer",
  ];
  const inBrowser = [
    "mix test --warnings-as-errors --only feature",
    "vitest run --config vitest.release.config.ts",
  ];
  await runSideBySide([inBrowser, others], env);
  if (!hasPostgres) console.log("\nThe tests on Postgres were skipped: it is not installed.");
}
