import { join } from "node:path";
import { folderWith } from "./anc.js";

/**
 * The path of a program `tally` that works on one file. `flags` are the rows of its help, as "--name <VALUE>" and a
 * description. In `code`, `$1` is the file and each flag that was given is a variable. A flag in `unknown` is only listed.
 */
export function toolWithFlags(
  flags,
  code,
  { operand = "<file.json>", about = "Count the rows of a file", unknown = [] } = {},
) {
  const rows = Object.entries(flags).map(([spec, description]) => `  ${spec.padEnd(26)}  ${description}\n`);
  const parsing = Object.keys(flags).flatMap((spec) => {
    const [name, value] = spec.split(" ");
    const variable = name.slice(2).replaceAll("-", "_");
    return unknown.includes(name) ? [] : `${name}) ${value ? `takes=${variable}` : `${variable}=1`} ;;`;
  });
  const script = `#!/bin/sh
reject() { echo "error: $1. Try tally --help." >&2; exit 2; }
fail() { echo "error: $1" >&2; exit 1; }
crash() { printf 'Traceback (most recent call last):\\n  File "tally", line 9, in %s\\nValueError\\n' "$1" >&2; exit 1; }
for word; do
  shift
  case $word in --*=*) takes=$(echo "\${word%%=*}" | cut -c3- | tr - _); word=\${word#*=} ;; esac
  if [ -n "$takes" ]; then eval "$takes=\\$word"; takes=; continue; fi
  case $word in
    -h|--help) cat <<'PAGE'
${about}

Usage: tally [OPTIONS] ${operand}

Options:
${rows.join("")}  -h, --help                  Print help
PAGE
      exit ;;
    --version) echo "tally 1.0"; exit ;;
    ${parsing.join("\n    ")}
    -?*) reject "unknown option $word" ;;
    *) set -- "$@" "$word" ;;
  esac
done
${code}
`;
  return join(folderWith({ tally: script }), "tally");
}

/** Shell that stops unless it has one file that is there. */
export const NEEDS_FILE = '[ $# = 1 ] || reject "missing required argument"; [ -f "$1" ] || fail "cannot read $1"';

/** `--s1` to `--sN`, which do nothing. */
export function switches(count) {
  return Object.fromEntries(Array.from({ length: count }, (_, at) => [`--s${at + 1}`, `Use rule ${at + 1}`]));
}
