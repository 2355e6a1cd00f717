import { chmodSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";

export const repoRoot = fileURLToPath(new URL("../..", import.meta.url));
export const cliPath = join(repoRoot, "dist/cli.js");

const folders = [];

export function removeFolders() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** A temporary folder holding `files`; a file that starts with `#!` is made executable. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "test-anc-")));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    if (typeof content === "string" && content.startsWith("#!")) chmodSync(path, 0o755);
  }
  return folder;
}

/** Runs the built anc with none of the caller's settings. */
export function anc(args, { env = {}, ...options } = {}) {
  // Node reads extra certificates as it starts, which takes longer than many a test.
  const inherited = Object.entries(process.env).filter(([name]) => !/^AGENTNATIVE_|^NODE_EXTRA_CA_CERTS$/.test(name));
  return execa(process.execPath, [cliPath, ...args], {
    reject: false,
    stripFinalNewline: false,
    extendEnv: false,
    ...("input" in options ? {} : { stdin: "ignore" }),
    env: { ...Object.fromEntries(inherited), XDG_CONFIG_HOME: join(repoRoot, "test/no-config"), ...env },
    ...options,
  });
}

export async function scorecardOf(args, options) {
  const { stdout, stderr } = await anc(["check", ...args, "--output", "json"], options);
  if (stdout === "") throw new Error(`anc printed no scorecard: ${stderr}`);
  return JSON.parse(stdout);
}

export function resultOf(scorecard, id) {
  return scorecard.results.find((result) => result.id === id);
}

export function statusesOf({ results }) {
  return Object.fromEntries(results.map(({ id, status }) => [id, status]));
}
