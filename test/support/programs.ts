import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { anc, folderWith } from "./anc.js";

/** Shell code that prints the text. */
export const print = (text) => `cat <<'PAGE'\n${text}\nPAGE\n`;

/** A help page of `shelf` or of one of its commands. */
export function page({ usage = "[OPTIONS]", about = "Keep track of books.", commands = [], flags = [], more = "" }) {
  const section = (title, rows) => (rows.length > 0 ? `\n${title}:\n${rows.map((row) => `  ${row}\n`).join("")}` : "");
  const options = section("Options", [...flags, "-h, --help  Print help"]);
  return print(`${about}\n\nUsage: shelf ${usage}\n${section("Commands", commands)}${options}\n${more}`);
}

/** A program `shelf` that runs the shell code given for its arguments, and rejects any others. */
export function shelf(answers) {
  const cases = Object.entries(answers).map(([args, code]) => `${args.replaceAll(" ", "\\ ") || '""'}) ${code}\n;;`);
  const script = `#!/bin/sh
{ echo "$*" >>"$0.log"; } 2>/dev/null
case "$*" in
${cases.join("\n")}
*) echo "error: unknown argument $*. Try shelf --help." >&2; exit 2 ;;
esac
`;
  const path = join(folderWith({ shelf: script }), "shelf");
  writeFileSync(`${path}.log`, "");
  /** The command lines that it was run with; kept only under `--sandbox off`. */
  const calls = () => readFileSync(`${path}.log`, "utf8").split("\n").slice(0, -1);
  return { path, calls };
}

export async function treeOf({ path }) {
  const { stdout } = await anc(["inspect", path, "--output", "json", "--sandbox", "off"]);
  return JSON.parse(stdout).root;
}
