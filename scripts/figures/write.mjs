import { writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../shell.mjs";
import { figures } from "./all.mjs";

for (const [name, svg] of Object.entries(figures)) writeFileSync(path.join(root, "docs/images", name), svg);
