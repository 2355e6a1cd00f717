import { bareExcept } from "./code-quality/code-bare-except.js";
import { emptyCatch } from "./code-quality/code-empty-catch.js";
import { unwrap } from "./code-quality/code-unwrap.js";
import type { Check } from "./define.js";
import { envFlagsSource } from "./p1/p1-env-flags-source.js";
import { headlessAuth } from "./p1/p1-headless-auth.js";
import { ttyDetectionSource } from "./p1/p1-tty-detection-source.js";
import { outputModule } from "./p2/p2-output-module.js";
import { structuredOutput } from "./p2/p2-structured-output.js";
import { enumerateValidSet } from "./p4/p4-enumerate-valid-set.js";
import { errorTypes } from "./p4/p4-error-types.js";
import { exitCodes } from "./p4/p4-exit-codes.js";
import { processExit } from "./p4/p4-process-exit.js";
import { sysExit } from "./p4/p4-sys-exit.js";
import { tryParse } from "./p4/p4-try-parse.js";
import { globalFlags } from "./p6/p6-global-flags.js";
import { noColor } from "./p6/p6-no-color.js";
import { noPager } from "./p6/p6-no-pager.js";
import { sigterm } from "./p6/p6-sigterm.js";
import { timeout } from "./p6/p6-timeout.js";
import { nakedPrintln } from "./p7/p7-naked-println.js";
import { outputClamping } from "./p7/p7-output-clamping.js";

export const SOURCE_CHECKS: readonly Check[] = [
  envFlagsSource,
  headlessAuth,
  ttyDetectionSource,
  structuredOutput,
  outputModule,
  tryParse,
  exitCodes,
  processExit,
  sysExit,
  errorTypes,
  enumerateValidSet,
  noColor,
  noPager,
  timeout,
  globalFlags,
  sigterm,
  nakedPrintln,
  outputClamping,
  unwrap,
  bareExcept,
  emptyCatch,
];
