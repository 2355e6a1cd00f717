// The executable loads this in place of src/cli/dispatch.ts.
const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { Script } = require("node:vm");

const filename = join(__dirname, "bundle", "anc.js");
// Another version of Node rejects the bytecode, and then compiles the source as usual.
const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData: readFileSync(`${filename}.cache`) });

// Setting a flag makes V8 reject all cached bytecode, so Node's larger modules are loaded first.
require("node:child_process");
require("node:tty");
// anc is over before optimized code pays for its compilation, which takes a core from the probes and the parsers. And
// most of its regexes run more than once, so V8 would compile them twice: to bytecode, and then to machine code.
require("node:v8").setFlagsFromString("--no-opt --regexp-tier-up-ticks=0");

script.runInThisContext()(module, createRequire(filename), filename);
