// `npm test`: the checks that CI runs. With a component's name, only those that concern it. With
// --full, no table of tests is cut short. With --require-elixir, a skipped Elixir half is a failure.
import { ensureChromedriver, ensureChromium } from "./browser.js";
import { findComponent } from "./component.js";
import { ensurePostgres } from "./postgres.js";
import { fail, installNodePackages, prepareElixir, run, runSideBySide } from "./shell.js";

const FLAGS = ["--full", "--require-elixir"];
const TWINS = "vitest run --config vitest.twins.config.ts";
const REPLAY = "vitest run --config vitest.release.config.ts";
const MIX_TEST = "mix test --warnings-as-errors";
// Another LiveView renders other white space.
const EXPORT_CHECK = process.env.SALAD_UI_LIVE_VIEW ? [] : ["mix gallery.export --check"];

const flags = process.argv.slice(2).filter((arg) => arg.startsWith("-"));
const names = process.argv.slice(2).filter((arg) => !arg.startsWith("-"));
const unknown = flags.find((flag) => !FLAGS.includes(flag));
if (unknown) fail(`Unknown flag ${unknown}. There are ${FLAGS.join(" and ")}.`);
if (names.length > 1) fail(`Name one component at a time, not ${names.join(" and ")}.`);
const component = names.length ? findComponent(names[0]) : undefined;

installNodePackages();
const env = {
  MIX_ENV: "test",
  CHROMIUM: ensureChromium(),
  // By default an idle scheduler spins, on a core that a browser needs.
  ERL_AFLAGS: `+sbwt none +sbwtdcpu none +sbwtdio none ${process.env.ERL_AFLAGS ?? ""}`,
  ...(flags.includes("--full") && { FULL: "1" }),
  ...(component && { COMPONENT: component.pattern }),
};

const obstacle = prepareElixir();
const skipped = `The Elixir half was skipped: ${obstacle}.`;
if (obstacle && flags.includes("--require-elixir")) fail(skipped);
if (!obstacle) ensureChromedriver();
const lacksPostgres = !obstacle && !ensurePostgres();

await (component ? checkComponent(component) : checkAll());
if (obstacle) console.log(`\n${skipped}`);
if (lacksPostgres) console.log("\nThe tests on Postgres were skipped: it is not installed.");

async function checkAll() {
  run("biome ci --error-on-warnings");
  const scripts = ["tsc", "node scripts/build.js --check", "node scripts/size.js"];
  if (obstacle) return runSideBySide([[...scripts, "vitest run"]], env);

  await runSideBySide([scripts, ["mix format --check-formatted", ...compile()]], env);
  // A browser test often waits for a frame, so work that never waits goes beside it.
  const elixir = [
    "mix credo --strict",
    "mix docs --warnings-as-errors",
    ...EXPORT_CHECK,
    "mix run -e 'SaladUI.Release.build_all()'",
    `${MIX_TEST} --exclude feature`,
    "mix dialyzer",
    `${MIX_TEST} test/features`,
    REPLAY,
  ];
  await runSideBySide([["vitest run", TWINS], elixir], env);
}

async function checkComponent({ files, otherTests, isNamedIn }) {
  /** The command on those of the paths that match, if there are any. */
  const on = (command, paths, kind) => {
    const chosen = paths.filter((path) => kind.test(path));
    return chosen.length ? [`${command} ${chosen.join(" ")}`] : [];
  };
  const byTitle = '--passWithNoTests -t "$COMPONENT"';
  const inBrowser = [
    ...on("vitest run --passWithNoTests", files, /\.test\.ts$/),
    ...on(`vitest run ${byTitle}`, otherTests, /\.test\.ts$/),
  ];
  const linters = [...on("biome ci --error-on-warnings", files, /\.(ts|css)$/), "tsc"];
  if (obstacle) return runSideBySide([inBrowser, linters], env);

  await runSideBySide([linters, compile()], env);
  const elixir = [
    ...on("mix format --check-formatted", files, /\.(exs?|heex)$/),
    ...on("mix credo --strict", files, /\.exs?$/),
    // test/test_helper.exs picks the tests in these. It cannot leave out those of the install.
    ...on(MIX_TEST, [...files, ...otherTests], /^test\/(?!install|optional_deps).*_test\.exs$/),
    ...(isNamedIn(/^assets\/test\/release\/live\//) ? [`${REPLAY} ${byTitle}`] : []),
    ...EXPORT_CHECK,
  ];
  const twins = isNamedIn(/^assets\/test\/(twins\/table|models\/\w+\.test)\.ts/);
  await runSideBySide([inBrowser, elixir, twins ? [`${TWINS} ${byTitle}`] : []], env);
}

/** The features need the gallery's assets as well as its modules. */
function compile() {
  return ["mix compile --warnings-as-errors", "node scripts/gallery.js"];
}
