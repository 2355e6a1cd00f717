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
require("node:v8").setFlagsFromString(
  [
    // anc is over before optimized code pays for its compilation, which takes a core from the probes and the parsers.
    "--no-opt",
    // Most regexes run more than once, and would be compiled twice: to bytecode, and then to machine code.
    "--regexp-tier-up-ticks=0",
    // On a machine with much memory, garbage would otherwise take more of it than all that anc keeps.
    "--heap-growing-percent=30",
    "--semi-space-growth-factor=1",
  ].join(" "),
);

script.runInThisContext()(module, createRequire(filename), filename);
