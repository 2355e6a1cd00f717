import type { Finding, Scorecard } from "../../src/model/scorecard.js";
import type { Bug } from "./corpus.js";

/** A finding or a piece of advice that could be the reported fault. */
export interface Sighting {
  /** The same in two releases when it is the same kind of fault in the same command, or has the same cause. */
  key: string;
  message: string;
}

export interface Judgement {
  outcome: "found" | "missed" | "also after the fix";
  /** What anc said of the broken release. */
  message: string | null;
}

type Fault = Pick<Bug, "command" | "checks" | "at">;

/** A command may crash in several ways, of which a fix ends one. */
function causeOf({ cause, command, excerpt = "" }: Finding): string {
  return cause ?? [command, ...(/\w+(?:Error|Exception)\b/.exec(excerpt) ?? [])].join(" ");
}

export function sightingsOf(
  { command, checks, at }: Fault,
  { results, advice }: Pick<Scorecard, "results" | "advice">,
): Sighting[] {
  const found = results
    .filter(({ id }) => checks.includes(id))
    .flatMap(({ id, findings }) => findings.map((finding) => ({ ...finding, check: id })))
    .filter((finding) => [finding.command ?? "", ...(finding.also_in ?? [])].some((path) => at.includes(path)))
    .map((finding) => ({
      key: `${finding.check} ${finding.id} ${causeOf(finding)}`,
      message: finding.message,
    }));
  // Advice has no field for its command, so its message must name it.
  const advised = advice
    .filter(({ id }) => checks.includes(id))
    .flatMap(({ id, message }) =>
      at
        .filter((path) => message.includes(`${command} ${path}`.trim()))
        .map((path) => ({ key: `${id} ${path}`, message })),
    );
  return [...found, ...advised];
}

export function judge(broken: readonly Sighting[], fixed: readonly Sighting[]): Judgement {
  const gone = broken.find((before) => !fixed.some((after) => after.key === before.key));
  if (gone) return { outcome: "found", message: gone.message };
  return broken[0]
    ? { outcome: "also after the fix", message: broken[0].message }
    : { outcome: "missed", message: null };
}
