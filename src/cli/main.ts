#!/usr/bin/env node
import { writeFileSync } from "node:fs";
import { systemCode } from "../base/errors.js";
import { ANC_VERSION } from "../base/version.js";

const STDOUT = 1;
const argv = process.argv.slice(2);

/** Scripts ask for the version often, and the answer needs none of the rest to be loaded. The rest explains a failure. */
function printVersion(): boolean {
  try {
    writeFileSync(STDOUT, `anc ${ANC_VERSION}\n`);
    return true;
  } catch (error) {
    return systemCode(error) === "EPIPE";
  }
}

const isAnswered = argv.length === 1 && argv[0] === "--version" && printVersion();
if (!isAnswered) {
  import("./dispatch.js").then(async ({ dispatch }) => {
    // Not process.exit(), which would cut short what a slow reader has yet to take from the pipe.
    process.exitCode = await dispatch(argv);
  });
}
