import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/shell.mjs";

const files = [
  "README.md",
  ...readdirSync(path.join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const pages = files.map((file) => ({ file, text: readFileSync(path.join(root, file), "utf8") }));

/** Every code block of one language in the README and docs. */
export function examples(language) {
  const fence = new RegExp(`^\`\`\`${language}( live)?\\n(.*?)^\`\`\``, "gms");
  return pages.flatMap(({ file, text }) =>
    Array.from(text.matchAll(fence), ([, live, code]) => ({ file, code, isLive: Boolean(live) })),
  );
}

/** A recipe without its last part, which calls it with sample data for the manual. */
export function withoutCall(code) {
  return code.split("// For example")[0];
}
