// One WebKitGTK window on a display of its own, driven over WebDriver.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "playwright/test";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function request(method: string, url: string, body?: object) {
  const options = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(20_000) };
  const response = await fetch(url, options).catch((cause) => {
    throw new Error(`WebDriver did not answer ${url} ${options.body?.slice(0, 200)}`, { cause });
  });
  const { value } = await response.json();
  if (value?.error) throw new Error(`WebDriver: ${value.error}: ${value.message}`);
  return value;
}

export type Session = Awaited<ReturnType<typeof startSession>>;

/** A window takes seconds to start, so one that still answers is used again. */
const idle: Session[] = [];

export const takeSession = async () => idle.pop() ?? startSession();

async function startSession() {
  const screen = mkdtempSync(join(tmpdir(), "salad-screen-"));
  const port = await freePort();
  // The shell ends its own process group when its input closes, so nothing outlives this process.
  // With no window manager, the page may never get the focus.
  const programs = `openbox & WebKitWebDriver --host=127.0.0.1 --port=${port}`;
  const command = `xvfb-run -a -s "-screen 0 1400x1000x24 -fbdir ${screen}" sh -c "${programs}"`;
  const driver = spawn("sh", ["-c", `${command} & read _; rm -r "${screen}"; kill 0`], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
    // With no graphics card, compositing only costs time.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1" },
  });
  const origin = `http://127.0.0.1:${port}`;
  await expect(() => request("GET", `${origin}/status`), "WebKitWebDriver starts").toPass({
    timeout: 30_000,
    intervals: [100],
  });
  const openWindow = async () => {
    const { sessionId } = await request("POST", `${origin}/session`, { capabilities: {} });
    return `${origin}/session/${sessionId}`;
  };
  let url = await openWindow();
  const session = {
    /** The mouse buttons that WebKitGTK takes to be down. It only ever lets go of the left one. */
    buttons: new Set<string>(),
    async reopen() {
      await request("DELETE", url);
      url = await openWindow();
      session.buttons.clear();
    },
    get: (path: string) => request("GET", `${url}/${path}`),
    post: (path: string, body: object) => request("POST", `${url}/${path}`, body),
    /** From the display, since WebDriver's own screenshot sometimes never answers. */
    photograph: (path: string) =>
      execFileSync("convert", [`xwd:${screen}/Xvfb_screen0`, "-trim", "+repage", path]),
    release: () =>
      request("DELETE", `${url}/actions`).then(
        () => idle.push(session),
        () => driver.stdin.end(),
      ),
  };
  return session;
}
