// `npm start`: serves the gallery, or its export where Elixir cannot be had.
import { spawn } from "node:child_process";
import { fail, installNodePackages, prepareElixir, root } from "./shell.js";

const port = Number(process.env.PORT ?? 4000);
if (!Number.isInteger(port) || port < 1 || port > 65535) {
  fail(`PORT must be a number from 1 to 65535, and is "${process.env.PORT}".`);
}

installNodePackages();
const { buildGallery, serveExport } = await import("./gallery.js");
await buildGallery();

const obstacle = prepareElixir();
if (obstacle) {
  await serveExport(port).catch((error) => fail(`${error.message}. Choose another PORT.`));
  console.log(`${obstacle}, so this is the gallery's export: the components work, with no server.`);
  console.log(`The gallery is at http://127.0.0.1:${port}`);
} else {
  const env = { ...process.env, PORT: String(port) };
  const server = spawn("mix", ["gallery.serve"], { cwd: root, env, stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill("SIGTERM"));
  server.on("exit", (code) => process.exit(code ?? 0));
}
