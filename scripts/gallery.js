// Builds the gallery's assets, and serves its export.
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { dirname, extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import { root } from "./shell.js";
import { bundling, filesIn, stylesheets } from "./sources.js";

export const assetsDir = join(root, "gallery/priv/static/assets");

const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

const LIVE_VIEW = process.env.LIVE_VIEW === "1.1" ? "phoenix_live_view_1.1" : "phoenix_live_view";

/** With no Hex packages to serve Phoenix's clients from, the export takes them from npm. */
const VENDOR = {
  "/assets/vendor/phoenix.min.js": "phoenix/priv/static/phoenix.min.js",
  "/assets/vendor/phoenix_live_view.min.js": `${LIVE_VIEW}/priv/static/phoenix_live_view.min.js`,
};

function fileFor(path) {
  if (VENDOR[path]) return join(root, "node_modules", VENDOR[path]);
  if (path.startsWith("/assets/")) return join(assetsDir, "..", path);
  return join(root, "gallery/export", `${path === "/" ? "index" : path}.html`);
}

const INCLUDE = /<!--#include file="([\w.]+)" -->/;

/** A page of the export names the file that has its frame. */
async function read(file) {
  if (extname(file) !== ".html") return readFile(file);
  const [before, included, after] = (await readFile(file, "utf8")).split(INCLUDE);
  return included ? before + (await readFile(join(dirname(file), included))) + after : before;
}

/** Replaces each file in one step, since a test of another run may be loading it. */
async function build(options) {
  const common = { ...bundling, logLevel: "warning", write: false };
  for (const { path, contents } of (await esbuild.build({ ...common, ...options })).outputFiles) {
    const draft = `${path}.${process.pid}`;
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, contents);
    await rename(draft, path);
  }
}

/** Bundles these scripts or stylesheets into one of the gallery's assets. */
export function bundle(name, paths, options = {}) {
  const [loader, keyword] = name.endsWith(".css") ? ["css", "@import"] : ["js", "import"];
  const contents = paths.map((path) => `${keyword} ${JSON.stringify(path)};`).join("\n");
  return build({
    ...options,
    stdin: { contents, loader, resolveDir: root },
    outfile: join(assetsDir, name),
  });
}

/** The library comes from its source here, so an edit shows without `npm run build`. */
export const appScripts = () => [
  join(root, "assets/js/long-list.ts"),
  ...filesIn("assets/js/components", ".ts"),
  ...filesIn("gallery/assets", ".ts"),
];

export async function buildGallery(scriptOptions = {}) {
  const { shared, components, themes } = stylesheets();
  const images = filesIn("gallery/assets", ".svg");
  await Promise.all([
    bundle("app.js", appScripts(), scriptOptions),
    bundle("frame.js", [join(root, "gallery/assets/frame/index.ts")]),
    bundle("app.css", [...shared, ...components, ...filesIn("gallery/assets", ".css")]),
    build({ entryPoints: themes, outdir: join(assetsDir, "themes") }),
    build({ entryPoints: images, loader: { ".svg": "copy" }, outdir: assetsDir }),
  ]);
}

/** Serves the export as the gallery would, under the same CSP. Resolves once it listens. */
export function serveExport(port, { cache = false } = {}) {
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url, "http://127.0.0.1").pathname);
    const file = fileFor(path);
    const body = await read(file).catch(() => null);
    response.writeHead(body ? 200 : 404, {
      "content-type": (body && TYPES[extname(file)]) || "text/plain",
      "content-security-policy": "default-src 'self'",
      "cache-control": cache ? "max-age=3600" : "no-cache",
    });
    response.end(body ?? "Not found");
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => resolve(server));
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildGallery();
