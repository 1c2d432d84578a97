import { existsSync, readdirSync } from "node:fs";
import { aptInstall, which } from "./shell.js";

// Debian keeps the server's programs off the PATH.
const DEBIAN = "/usr/lib/postgresql";

const hasPostgres = () =>
  !!which("initdb") ||
  (existsSync(DEBIAN) &&
    readdirSync(DEBIAN).some((version) => existsSync(`${DEBIAN}/${version}/bin/initdb`)));

/** Installs Postgres where it can, and tells whether it is there. The tests start their own. */
export function ensurePostgres() {
  if (!hasPostgres()) aptInstall("postgresql");
  return hasPostgres();
}
