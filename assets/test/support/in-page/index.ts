// Runs in the page, before the library.
import "phoenix_html";
import { disturb } from "./disturb";
import { leaks } from "./leaks";
import { server } from "./server";
import { snapshot } from "./snapshot";

Object.assign(window, { disturb, leaks, server, snapshot });
