import { join } from "node:path";
import { folderWith } from "../support/anc.js";

/** A program whose help passes two checks of principle 3 and misses the optional ones. `before` runs first. */
export function toolScript(before = "") {
  return `#!/bin/sh
${before}
case $1 in
  --version) echo "pebble 1.2.3" ;;
  -h | --help) cat <<'PAGE'
Counts pebbles.

Usage: pebble [options] <heap>

Options:
  --unit <unit>  what to count in [possible values: one, dozen] [default: one] [env: PEBBLE_UNIT]
  --version      print the version
  -h, --help     print this page

Examples:
  pebble north
  pebble south --unit dozen
PAGE
  ;;
  *) echo "pebble: unknown argument $1; try --help" >&2; exit 2 ;;
esac
`;
}

/** The folder that holds the program, and the program's path. */
export function tool(before = "") {
  const cwd = folderWith({ pebble: toolScript(before) });
  return { cwd, path: join(cwd, "pebble") };
}
