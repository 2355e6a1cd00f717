import type { Check } from "./define.js";
import { nonInteractiveSource } from "./p1/p1-non-interactive-source.js";
import { schemaFile } from "./p2/p2-schema-file.js";
import { errorModule } from "./p4/p4-error-module.js";
import { dryRun } from "./p5/p5-dry-run.js";
import { agentsMd } from "./p6/p6-agents-md.js";
import { completions } from "./p6/p6-completions.js";
import { dependencies } from "./p6/p6-dependencies.js";
import { bundleExists } from "./p8/p8-bundle-exists.js";

export const PROJECT_CHECKS: readonly Check[] = [
  nonInteractiveSource,
  schemaFile,
  errorModule,
  dryRun,
  completions,
  agentsMd,
  dependencies,
  bundleExists,
];
