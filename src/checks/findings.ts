import type { Draft, Verdict } from "./verdict.js";

/** What is known of a finding beyond its kind and its message. */
interface Details extends Pick<Draft, "run" | "ran" | "ignored" | "excerpt" | "since" | "cause" | "also_in"> {
  path?: readonly string[];
  contradictsHelp?: boolean;
}

export function finding(id: string, message: string, { path = [], contradictsHelp, ...shown }: Details = {}): Draft {
  return { id, command: path.join(" ") || null, message, contradicts_help: contradictsHelp ?? false, ...shown };
}

/** Every miss has at least one. */
export function findingsOf(verdict: Verdict): Draft[] {
  return verdict.outcome === "miss"
    ? draftsOf(verdict).map((draft) => ({ ...draft, since: draft.since ?? verdict.since }))
    : [];
}

function draftsOf({ kind = "miss", evidence, findings, locations = [], proof }: Verdict): readonly Draft[] {
  if (findings?.length) return findings;
  if (locations.length === 0)
    return [finding(kind, evidence ?? "", { run: proof?.[0]?.run, excerpt: proof?.[0]?.excerpt })];
  return locations.map(({ file, line, text }) => finding(kind, `${file}:${line}${text ? `: ${text.trim()}` : ""}`));
}
