#!/bin/sh
# Builds this checkout into a new folder that holds only what anc needs to run, with the program as bin/anc.
# `npm ci` would also fetch the linter, the compiler and the test tools, which are most of the download.
# With --key, prints a digest of all that the result depends on, for a cache.
set -eu
usage="usage: install-runtime.sh FOLDER | --key"
sources="package.json package-lock.json tsconfig.json completions rules schema scripts skills src"
checkout=$(CDPATH='' cd "$(dirname "$0")/.." && pwd)

if [ "${1:?$usage}" = --key ]; then
  cd "$checkout"
  { find $sources -type f -exec cksum {} + | LC_ALL=C sort && uname -sm; } |
    node -e 'process.stdin.pipe(require("crypto").createHash("sha256").setEncoding("hex")).pipe(process.stdout)'
  exit
fi

[ ! -e "$1" ] || { echo "error: $1 exists already. Name a new folder." >&2 && exit 1; }
mkdir -p "$(dirname "$1")"
stage=$(mktemp -d "$1.XXXXXX")
trap 'rm -rf "$stage"' EXIT
(
  for source in $sources; do cp -R "$checkout/$source" "$stage"; done
  cd "$stage"
  node -e '
    const fs = require("fs"), manifest = require("./package.json");
    const files = fs.readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts"));
    const code = ["scripts/build.mjs", ...files.map((name) => `src/${name}`)].map((file) => fs.readFileSync(file)).join("\n");
    const isImported = ([name]) => new RegExp(`(^import (.* from )?|^} from |import\\()"${name}["/]`, "m").test(code);
    manifest.devDependencies = Object.fromEntries(Object.entries(manifest.devDependencies).filter(isImported));
    fs.writeFileSync("package.json", JSON.stringify(manifest));'
  npm ci --include=dev --ignore-scripts --no-audit --no-fund
  node scripts/build.mjs
  npm prune --omit=dev --ignore-scripts --no-audit --no-fund
  mkdir bin
  ln -s ../dist/cli.js bin/anc
)
chmod 755 "$stage"
mv "$stage" "$1"
