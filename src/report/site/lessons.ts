import { split } from "shlex";
import type { CheckResult, Finding, Proof, Scorecard } from "../../model/scorecard.js";
import { ranOf } from "../findings.js";

/** What the runs behind a scorecard teach an agent that is about to call the tool. */
export interface Lessons {
  json: Lesson & { flags: string[] };
  prompts: Lesson;
  dryRuns: Lesson;
  /** Crashes, and failures that exit 0. */
  errors: Lesson;
}

export interface Lesson {
  /** Undefined when the scorecard lacks the check. */
  result: CheckResult | undefined;
  /** Runs that did work, as opposed to printing help, and did it right. */
  held: Proof[];
  faults: Finding[];
}

const HELP_WORDS = new Set(["--help", "-help", "-h", "help"]);

function wordsOf({ command }: Proof): string[] {
  try {
    return split(command);
  } catch {
    return [];
  }
}

function isWork(proof: Proof): boolean {
  return proof.exit_code === 0 && !wordsOf(proof).some((word) => HELP_WORDS.has(word));
}

function lessonOf(id: string, { results }: Scorecard): Lesson {
  const result = results.find((each) => each.id === id);
  const findings = result?.findings ?? [];
  const isAtFault = ({ command }: Proof): boolean => findings.some((finding) => ranOf(finding)?.includes(command));
  // A miss that lists no findings does not say which of its runs are the faulty ones.
  const canTell = result?.status === "pass" || findings.length > 0;
  const held = canTell ? (result?.proof ?? []).filter((proof) => isWork(proof) && !isAtFault(proof)) : [];
  return { result, held: [...new Map(held.map((proof) => [proof.command, proof])).values()], faults: findings };
}

/** `--json`, `--format=json` or `-o json`; null for a spelling such as `-j`, which only the whole command can show. */
function jsonFlagIn(proof: Proof): string | null {
  const words = wordsOf(proof);
  const flags = words.map((word, index) => {
    if (/^-[\w-]*=?[\w-]*json[\w-]*(?:=|$)/i.test(word)) return word;
    return /^[\w-]*json[\w-]*$/i.test(word) && words[index - 1]?.startsWith("-") ? `${words[index - 1]} ${word}` : null;
  });
  return flags.findLast((flag) => flag !== null) ?? null;
}

function brokenOnly(lesson: Lesson): Lesson {
  return { ...lesson, faults: lesson.faults.filter(({ contradicts_help }) => contradicts_help) };
}

export function lessonsOf(scorecard: Scorecard): Lessons {
  const json = brokenOnly(lessonOf("p2-json-output", scorecard));
  const [prompts, errors] = [lessonOf("p1-non-interactive", scorecard), lessonOf("p4-bad-args", scorecard)];
  return {
    json: { ...json, flags: [...new Set(json.held.flatMap((proof) => jsonFlagIn(proof) ?? []))] },
    prompts: { ...prompts, faults: [...prompts.faults, ...errors.faults.filter(({ id }) => id === "hangs")] },
    dryRuns: brokenOnly(lessonOf("p5-dry-run-behavioral", scorecard)),
    errors,
  };
}
