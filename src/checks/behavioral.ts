import type { Check } from "./define.js";
import { defaultsInHelp } from "./p1/p1-defaults-in-help.js";
import { envHints } from "./p1/p1-env-hints.js";
import { flagExistence } from "./p1/p1-flag-existence.js";
import { headlessAuthBehavioral } from "./p1/p1-headless-auth-behavioral.js";
import { nonInteractive } from "./p1/p1-non-interactive.js";
import { richTui } from "./p1/p1-rich-tui.js";
import { secretNonLeakyPath } from "./p1/p1-secret-non-leaky-path.js";
import { secretNotShown } from "./p1/p1-secret-not-shown.js";
import { consistentEnvelope } from "./p2/p2-consistent-envelope.js";
import { jsonAliases } from "./p2/p2-json-aliases.js";
import { jsonErrors } from "./p2/p2-json-errors.js";
import { jsonOutput } from "./p2/p2-json-output.js";
import { moreFormats } from "./p2/p2-more-formats.js";
import { rawFlag } from "./p2/p2-raw-flag.js";
import { schemaPrint } from "./p2/p2-schema-print.js";
import { stderrDiagnostics } from "./p2/p2-stderr-diagnostics.js";
import { structuredExitCodes } from "./p2/p2-structured-exit-codes.js";
import { aboutLongAbout } from "./p3/p3-about-long-about.js";
import { examplesSubcommand } from "./p3/p3-examples-subcommand.js";
import { help } from "./p3/p3-help.js";
import { helpIsTrue } from "./p3/p3-help-is-true.js";
import { pairedExamples } from "./p3/p3-paired-examples.js";
import { subcommandExamples } from "./p3/p3-subcommand-examples.js";
import { unprefixedCommandList } from "./p3/p3-unprefixed-command-list.js";
import { version } from "./p3/p3-version.js";
import { versionShort } from "./p3/p3-version-short.js";
import { actionableErrors } from "./p4/p4-actionable-errors.js";
import { badArgs } from "./p4/p4-bad-args.js";
import { declaredOutcomes } from "./p4/p4-declared-outcomes.js";
import { enumerateValidSetBehavioral } from "./p4/p4-enumerate-valid-set-behavioral.js";
import { gatingBeforeNetwork } from "./p4/p4-gating-before-network.js";
import { jsonErrorOutput } from "./p4/p4-json-error-output.js";
import { serverErrors } from "./p4/p4-server-errors.js";
import { dryRunBehavioral } from "./p5/p5-dry-run-behavioral.js";
import { forceYes } from "./p5/p5-force-yes.js";
import { idempotency } from "./p5/p5-idempotency.js";
import { readWriteDistinction } from "./p5/p5-read-write-distinction.js";
import { colorFlag } from "./p6/p6-color-flag.js";
import { completionsBehavioral } from "./p6/p6-completions-behavioral.js";
import { consistentNaming } from "./p6/p6-consistent-naming.js";
import { globalFlagsBehavioral } from "./p6/p6-global-flags-behavioral.js";
import { noColorBehavioral } from "./p6/p6-no-color-behavioral.js";
import { noPagerBehavioral } from "./p6/p6-no-pager-behavioral.js";
import { sigpipe } from "./p6/p6-sigpipe.js";
import { sigtermBehavioral } from "./p6/p6-sigterm-behavioral.js";
import { standardNames } from "./p6/p6-standard-names.js";
import { stdinInput } from "./p6/p6-stdin-input.js";
import { subcommandOperations } from "./p6/p6-subcommand-operations.js";
import { tierGating } from "./p6/p6-tier-gating.js";
import { autoVerbosity } from "./p7/p7-auto-verbosity.js";
import { cursorPagination } from "./p7/p7-cursor-pagination.js";
import { limit } from "./p7/p7-limit.js";
import { listClamping } from "./p7/p7-list-clamping.js";
import { quiet } from "./p7/p7-quiet.js";
import { timeoutBehavioral } from "./p7/p7-timeout-behavioral.js";
import { verbose } from "./p7/p7-verbose.js";
import { bundleInstall } from "./p8/p8-bundle-install.js";
import { bundleUpdate } from "./p8/p8-bundle-update.js";
import { installAll } from "./p8/p8-install-all.js";

export const BEHAVIORAL_CHECKS: readonly Check[] = [
  nonInteractive,
  flagExistence,
  envHints,
  secretNonLeakyPath,
  secretNotShown,
  headlessAuthBehavioral,
  defaultsInHelp,
  richTui,
  jsonOutput,
  stderrDiagnostics,
  structuredExitCodes,
  jsonErrors,
  schemaPrint,
  consistentEnvelope,
  jsonAliases,
  moreFormats,
  rawFlag,
  help,
  helpIsTrue,
  version,
  versionShort,
  subcommandExamples,
  pairedExamples,
  aboutLongAbout,
  unprefixedCommandList,
  examplesSubcommand,
  badArgs,
  serverErrors,
  actionableErrors,
  jsonErrorOutput,
  enumerateValidSetBehavioral,
  gatingBeforeNetwork,
  declaredOutcomes,
  forceYes,
  dryRunBehavioral,
  readWriteDistinction,
  idempotency,
  sigpipe,
  noColorBehavioral,
  noPagerBehavioral,
  completionsBehavioral,
  sigtermBehavioral,
  globalFlagsBehavioral,
  stdinInput,
  consistentNaming,
  tierGating,
  subcommandOperations,
  colorFlag,
  standardNames,
  quiet,
  listClamping,
  verbose,
  limit,
  timeoutBehavioral,
  cursorPagination,
  autoVerbosity,
  bundleInstall,
  installAll,
  bundleUpdate,
];
