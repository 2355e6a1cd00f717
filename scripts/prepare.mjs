// Builds anc after `npm ci`, and in the clone that npm makes of a git URL.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const npm = (...args) => execFileSync("npm", args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

/**
 * To install a git URL, npm runs `npm install` in its clone, and lets that inherit `--global` (npm/cli#8440). So the
 * clone gets no dependencies, and a link to it replaces the empty folder that was to take the package (npm/cli#6984).
 * That folder is still empty only because package.json has `bundleDependencies`: npm unpacks such a package before
 * its other dependencies, and any other package alongside them.
 */
function undoGlobalInstallOfClone() {
  npm("ci", "--global=false", "--location=project", "--prefix=.", "--include=dev", "--ignore-scripts");
  const installed = join(npm("root", "--global"), "anc");
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(".")) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (process.env._PACOTE_NO_PREPARE_ && !existsSync("node_modules")) undoGlobalInstallOfClone();
else for (const script of ["build", "build-types"]) await import(`./${script}.mjs`);
