import type { Adviser } from "./define.js";
import { helpSideEffects } from "./help-side-effects.js";
import { helpTooLong } from "./help-too-long.js";
import { jsonWrapped } from "./json-wrapped.js";
import { neverEnds } from "./never-ends.js";
import { partialSupport } from "./partial-support.js";
import { retryStorm } from "./retry-storm.js";
import { skillProblem } from "./skill-problem.js";
import { staleExample } from "./stale-example.js";
import { truncatedWhenPiped } from "./truncated-when-piped.js";
import { waitsOnStdin } from "./waits-on-stdin.js";

export const ADVISERS: readonly Adviser[] = [
  helpSideEffects,
  helpTooLong,
  staleExample,
  waitsOnStdin,
  neverEnds,
  retryStorm,
  truncatedWhenPiped,
  jsonWrapped,
  partialSupport,
  skillProblem,
];
