// The executable loads this in place of src/cli/dispatch.ts.
const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { Script } = require("node:vm");

const filename = join(__dirname, "bundle", "anc.js");
// Another version of Node rejects the bytecode, and then compiles the source as usual.
const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData: readFileSync(`${filename}.cache`) });
script.runInThisContext()(module, createRequire(filename), filename);
