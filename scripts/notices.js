import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

/** The licences of the packages that these bundled files come from. */
export function notices(files) {
  const names = files.flatMap(
    (path) => path.match(/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? [],
  );
  const packagesByText = new Map();
  for (const name of [...new Set(names)].sort()) {
    const dir = join(root, "node_modules", name);
    const file = readdirSync(dir).find((file) => /^licen[cs]e/i.test(file));
    if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
    const text = readFileSync(join(dir, file), "utf8").replaceAll("\r", "").trim();
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), name]);
  }
  const sections = [...packagesByText].map(
    ([text, all]) => `## ${all.join(", ")}\n\n\`\`\`\n${text}\n\`\`\`\n`,
  );
  return ["# Notices\n\nThe scripts in `js/` include these packages.\n", ...sections].join("\n");
}
