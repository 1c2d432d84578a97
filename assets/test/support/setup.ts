import { copyFileSync } from "node:fs";
import { join } from "node:path";
import {
  appScripts,
  assetsDir,
  buildGallery,
  bundle,
  serveExport,
} from "../../../scripts/gallery.js";
import { filesIn } from "../../../scripts/sources.js";

/** Each test loads these again. Names are kept, for the stack of an error. */
const COMPACT = { minifyWhitespace: true, minifySyntax: true };

export default async function setup(project) {
  await buildGallery(COMPACT);
  await bundle(
    "test-app.js",
    [...appScripts(), ...filesIn("assets/test/fixtures", ".ts")],
    COMPACT,
  );
  await bundle("test-server.js", [join(import.meta.dirname, "in-page/index.ts")]);
  copyFileSync(join(import.meta.dirname, "in-page/index.html"), join(assetsDir, "test.html"));
  copyFileSync("node_modules/axe-core/axe.min.js", join(assetsDir, "test-axe.js"));

  const server = await serveExport(0, { cache: true });
  project.provide("origin", `http://127.0.0.1:${server.address().port}`);
  return () => server.close();
}
