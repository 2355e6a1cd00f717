// The yardstick for --source: reads and parses each file of a folder with ast-grep, one after another, and no more.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, join } from "node:path";

const require = createRequire(import.meta.url);
const { parse, registerDynamicLanguage } = require("@ast-grep/napi");

const BUILT_IN = "TypeScript";
const LANGUAGE_OF = { ".rs": "rust", ".py": "python", ".go": "go", ".ts": BUILT_IN };

const [folder] = process.argv.slice(2);
const files = readdirSync(folder, { recursive: true }).filter((file) => extname(file) in LANGUAGE_OF);
const added = [...new Set(files.map((file) => LANGUAGE_OF[extname(file)]))].filter((name) => name !== BUILT_IN);
registerDynamicLanguage(Object.fromEntries(added.map((name) => [name, require(`@ast-grep/lang-${name}`)])));
for (const file of files) {
  parse(LANGUAGE_OF[extname(file)], readFileSync(join(folder, file), "utf8"));
}
