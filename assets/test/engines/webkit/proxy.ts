// Stands between WebKit and the test server, since WebDriver can neither add a script to each page
// nor hold a request.
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { root } from "../../../../scripts/shell.js";
import { addLastTabStop } from "../last-tab-stop";

/** The script that Playwright puts in a page to find elements and judge them. It is not exported. */
function playwrightScript(): string {
  const bundle = readFileSync(join(root, "node_modules/playwright-core/lib/coreBundle.js"), "utf8");
  const literal = bundle.match(/^ +source\d* = ('.*InjectedScript = class.*');$/m)?.[1];
  if (!literal) throw new Error("This version of Playwright keeps its injected script elsewhere.");
  return runInNewContext(literal);
}

function reportErrors() {
  const report = (message) => navigator.sendBeacon(`/driver-error?${encodeURIComponent(message)}`);
  const { error } = console;
  console.error = (...args) => {
    report(args.join(" "));
    error(...args);
  };
  addEventListener("error", (event) => report(`${event.message}\n${event.error?.stack}`));
  addEventListener("unhandledrejection", ({ reason }) => report(`${reason}\n${reason?.stack}`));
  addEventListener("securitypolicyviolation", (event) => report(event.violatedDirective));
}

const SCRIPT = `(() => {
  const module = {};
  ${playwrightScript()}
  const options = { sdkLanguage: "javascript", browserName: "webkit", stableRafCount: 1, customEngines: [], isUtilityWorld: false };
  window.playwright = new (module.exports.InjectedScript())(window, options);
  (${reportErrors})();
  (${addLastTabStop})();
})()`;

type Handler = (route: object) => unknown;

export async function startProxy(target: string) {
  const events = new EventEmitter();
  const routes: { pattern: RegExp; handler: Handler }[] = [];

  const server = createServer(({ url }, response) => {
    if (url === "/driver.js") {
      const headers = { "content-type": "text/javascript", "cache-control": "max-age=3600" };
      return response.writeHead(200, headers).end(SCRIPT);
    }
    if (url.startsWith("/driver-error?")) {
      events.emit("pageerror", { message: decodeURIComponent(url.split("?")[1]) });
      return response.end();
    }
    const route = routes.findLast(({ pattern }) => pattern.test(url));
    const pass = async () => {
      const answer = await fetch(target + url);
      const headers = Object.fromEntries(answer.headers);
      if (route) headers["cache-control"] = "no-store";
      const body = (await answer.text()).replace(
        /^(<!doctype.*?<head>)/is,
        '$1<script src="/driver.js"></script>',
      );
      response.writeHead(answer.status, headers).end(body);
    };
    if (!route) return pass();
    const abort = () => response.writeHead(503, { "cache-control": "no-store" }).end();
    route.handler({ request: () => ({ url: () => url }), continue: pass, abort });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    events,
    origin: `http://127.0.0.1:${server.address().port}`,
    route: (glob: string, handler: Handler) =>
      routes.push({ pattern: new RegExp(`^${glob.replace(/\*+/g, ".*")}$`), handler }),
    unrouteAll: () => routes.splice(0),
    close: () => server.close().closeAllConnections(),
  };
}
