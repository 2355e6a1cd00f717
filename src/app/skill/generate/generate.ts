import { nodeAt } from "../../../interpret/cases/roles.js";
import { SKILL_FILE } from "../../../interpret/skill/name.js";
import type { CommandTree } from "../../../model/help.js";
import type { Scorecard } from "../../../model/scorecard.js";
import type { Files } from "../managed-folder.js";
import { jsonSection, unattendedSection } from "./agent-flags.js";
import { effectsSection } from "./effects.js";
import { examplesSection } from "./examples.js";
import { exitCodesSection } from "./exit-codes.js";
import { commandsSection, flagsSection, frontmatter, introduction, usageSection } from "./overview.js";
import { pitfallsOf } from "./pitfalls.js";
import { provenSection } from "./proven/blocks.js";
import type { Proven } from "./proven/prove.js";
import { NOTHING_SEEN, seenIn } from "./proven/seen.js";
import { referencesOf } from "./references.js";
import { fitSections, listSection } from "./section.js";
import { bullets, paragraphs } from "./text.js";

/** Under 4 KB, whether that means 4,096 bytes or 4,000. */
const MAX_BYTES = 3999;
const MAX_PITFALLS = 5;

export interface Identity {
  name: string;
  /** What the tool is for, as a sentence; may be empty. */
  purpose: string;
}

/** The files of a skill. They depend on nothing but the arguments. With nothing proven, all comes from the help. */
export function generateSkill(
  tree: CommandTree,
  scorecard: Scorecard,
  { name, purpose }: Identity,
  proven: Proven | null = null,
): Files {
  const seen = proven ? seenIn(tree, proven.runs) : NOTHING_SEEN;
  const shown = proven ? [...proven.setUp, ...proven.main].map(({ run }) => nodeAt(tree, run.path)) : [];
  const pitfalls = pitfallsOf(scorecard);
  // Beside the lines that work, SKILL.md may have room for only one.
  const mayBeCut = pitfalls.length > (proven ? 1 : MAX_PITFALLS);
  const references = referencesOf(tree, mayBeCut ? pitfalls : [], proven, seen);
  const links = references.flatMap(({ name, holds }) =>
    holds ? [`[references/${name}](references/${name}): ${holds}`] : [],
  );
  const head = paragraphs([frontmatter(tree, name, purpose), introduction(tree, purpose)]);
  const skillWith = (middle: string): string => `${paragraphs([head, middle, "## References", bullets(links)])}\n`;
  const sections = [
    usageSection(tree, proven ? "text" : "sh"),
    ...(proven ? [provenSection(tree, proven)] : []),
    commandsSection(tree, shown),
    flagsSection(tree),
    jsonSection(tree, seen),
    unattendedSection(tree),
    effectsSection(tree, seen),
    exitCodesSection(tree, seen),
    examplesSection(tree, proven),
    listSection("Pitfalls", pitfalls.slice(0, MAX_PITFALLS)),
  ];
  const skill = skillWith(fitSections(sections, (middle) => Buffer.byteLength(skillWith(middle)) <= MAX_BYTES));
  return new Map([
    ...references.map(({ name, text }) => [`references/${name}`, `${text}\n`] as const),
    [SKILL_FILE, skill],
  ]);
}
