import { run, step, stop, which } from "../shell.mjs";

/**
 * Installs Debian packages if it can, and otherwise stops with the command for a person to run.
 * @param {string} purpose
 * @param {string[]} packages
 * @param {string} otherwise What to do on a system without apt.
 */
export function aptInstall(purpose, packages, otherwise) {
  const args = ["install", "-y", "--no-install-recommends", ...packages];
  if (!which("apt-get")) stop(`Missing: ${purpose}. ${otherwise}`);
  if (process.getuid?.() !== 0) stop(`Missing: ${purpose}. ${otherwise}\nOn Debian: sudo apt-get ${args.join(" ")}`);
  step(`Installing system packages for ${purpose}: ${packages.join(", ")}`);
  run("apt-get", ["update"]);
  run("apt-get", args, { env: { DEBIAN_FRONTEND: "noninteractive" } });
}
