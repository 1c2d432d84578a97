// Runs in the page, before the library.
import "phoenix_html";
import { disturb } from "./disturb";
import { countTimeouts, leaks } from "./leaks";
import { server } from "./server";
import { snapshot } from "./snapshot";
import { timers } from "./timers";

// No component falls asleep in the middle of a test, unless the test asks for that.
const sleep = () => document.dispatchEvent(new Event("visibilitychange"));
const requestIdleCallback = (work) => Object.assign(window, { onIdle: work });

Object.assign(window, {
  countTimeouts,
  disturb,
  leaks,
  requestIdleCallback,
  server,
  sleep,
  snapshot,
  timers,
});
