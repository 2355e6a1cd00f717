import { join } from "node:path";
import { folderWith } from "./anc.js";

const FLAGS = {
  json: "--json           Print JSON",
  quiet: "--quiet          Print only results and errors",
  yes: "--yes            Do not ask for confirmation",
  dry: "--dry-run        Say what would change",
  limit: "--limit <N>      Most books to show",
  config: "--config <FILE>  Read settings from FILE",
  from: "--from <FILE>    Read books from FILE",
  debug: "--debug          Show stack traces",
};

function pageOf(name, { about, usage = "", flags = [], more = "" }) {
  const rows = [...flags.map((flag) => FLAGS[flag]), "-h, --help       Print help"];
  return `${about}\n\nUsage: shelf ${name} [OPTIONS] ${usage}\n\nOptions:\n${rows.map((row) => `  ${row}\n`).join("")}\n${more}`;
}

/** Commands that keep books in a file in the home. */
export const STORE = {
  add: { about: "Add a book", usage: "<TITLE>", code: 'echo "$1" >>"$books"' },
  list: { about: "List the books", code: '[ ! -f "$books" ] || grep -n . "$books" | tr : " "' },
};

/** A store whose ids differ from one home to the next, and whose `show` crashes on each. */
export const RANDOM_IDS = {
  add: { ...STORE.add, code: 'echo "1$(od -An -N4 -tx4 /dev/urandom | tr -d " ") $1" >>"$books"' },
  list: { ...STORE.list, code: '[ ! -f "$books" ] || cat "$books"' },
  show: {
    about: "Show a book",
    usage: "<ID>",
    code: 'grep -qs "^$1 " "$books" || fail "no such book"; crash KeyError',
  },
};

/**
 * The path of a sound program `shelf` with these commands. A command's `code` is shell, in which `$1` is its first
 * operand and each flag that was given is a variable, as `FLAGS` names it. A `lenient` command takes any flag.
 */
export function toolWith(commands, { more = "", unknown = 'reject "unknown command $name"' } = {}) {
  const entries = Object.entries(commands);
  const listing = entries.map(([name, { about }]) => `  ${name.padEnd(10)}${about}\n`).join("");
  const show = (text) => `cat <<'PAGE'\n${text}\nPAGE\n`;
  const cases = entries.map(([name, command]) => {
    const help = command.ignoresHelp ? "" : `if [ -n "$help" ]; then ${show(pageOf(name, command))}exit; fi`;
    const strict = command.lenient ? "" : '[ -z "$bad" ] || reject "unknown option $bad"';
    const needs = /^</.test(command.usage ?? "") ? '[ $# -gt 0 ] || reject "missing required argument"' : "";
    return `${name})\n${help}\n${strict}\n${needs}\n${command.code}\n;;`;
  });
  const script = `#!/bin/sh
books=$HOME/books
reject() { echo "error: $1. Try shelf --help." >&2; exit 2; }
fail() { echo "error: $1" >&2; exit 1; }
crash() { printf 'Traceback (most recent call last):\\n  File "shelf", line 9, in main\\n%s\\n' "$1" >&2; exit 1; }
name=$1; [ $# = 0 ] || shift
for word; do
  shift
  if [ -n "$takes" ]; then eval "$takes=\\$word"; takes=; continue; fi
  case $word in
    -h|--help) help=1 ;; --json|--quiet|--yes|--debug) eval "\${word#--}=1" ;; --dry-run) dry=1 ;;
    --limit|--config|--from) takes=\${word#--} ;; -?*) bad=$word ;; *) set -- "$@" "$word" ;;
  esac
done
case $name in
""|-h|--help) ${show(`Keep track of books.\n\nUsage: shelf <COMMAND>\n\nCommands:\n${listing}\n${more}`)};;
--version) echo "shelf 1.0" ;;
-*) reject "unknown option $name" ;;
${cases.join("\n")}
*) ${unknown} ;;
esac
`;
  return join(folderWith({ shelf: script }), "shelf");
}
