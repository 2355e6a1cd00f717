import { ADVISERS } from "../../src/advice/index.js";
import { CHECKS } from "../../src/checks/index.js";
import { code, codeBlock, literal, prose, table } from "../../src/report/markdown-text.js";
import { type CheckReference, KINDER_RULES, referenceOf, ruleOf } from "../../src/report/reference.js";
import { GROUPS, groupHeading } from "../../src/spec/principles.js";
import { PROFILES } from "../../src/spec/profiles.js";
import { listOf } from "../../src/text/phrases.js";
import { SPEC_VERSION } from "../../src/version.js";

const INTRODUCTION = `# Checks

<!-- Written by \`npm run generate\` from the declarations in src/checks. Edit those, not this page. -->

Requirement ids and tiers are those of the agent-native CLI spec ${SPEC_VERSION} by Brett Davies (CC BY 4.0); the wording
is this project's. \`anc explain CHECK-ID\` prints one entry, and [coverage/matrix.json](../coverage/matrix.json) maps
each requirement to its checks. A miss is a \`fail\` on a MUST check and a \`warn\` on the others.`;

function linkTo(id: string): string {
  return `[${code(id)}](#${id})`;
}

function fixText(fix: string): string {
  const [sentence = "", ...snippet] = fix.split("\n");
  return [prose(sentence), ...(snippet.length > 0 ? [codeBlock(snippet.join("\n"))] : [])].join("\n\n");
}

function entryOf(check: CheckReference): string[] {
  const covered = check.requirements.map(({ id }) => code(id));
  const fixes = Object.entries(check.fixes).map(
    ([using, fix]) => `- ${using}: ${fixText(fix).replace(/\n(?=.)/g, "\n  ")}`,
  );
  return [
    `### ${check.id}`,
    `**${prose(check.label)}.** ${prose(ruleOf(check))}${covered.length > 0 ? ` Covers ${listOf(covered)}.` : ""}`,
    check.kinder_than_spec ? `Kinder than the spec: ${prose(check.kinder_than_spec)}` : "",
    `Why: ${prose(check.why)}`,
    `Fix: ${fixText(check.fix)}`,
    fixes.join("\n"),
  ];
}

export function checkDocs(): string {
  const references = CHECKS.map(referenceOf);
  const groups = GROUPS.flatMap((group) => {
    const checks = references.filter((check) => check.group === group);
    const rows = checks.map(({ id, label, tier, layer }) => [linkTo(id), prose(label), tier.toUpperCase(), layer]);
    return [`## ${groupHeading(group)}`, table(["check", "label", "tier", "layer"], rows), ...checks.flatMap(entryOf)];
  });
  const profiles = Object.entries(PROFILES).map(([name, { description, suppresses }]) => [
    code(name),
    literal(description),
    suppresses.map(linkTo).join(", ") || "nothing",
  ]);
  const blocks = [
    INTRODUCTION,
    "Two rules are kinder than the letter of the spec:",
    KINDER_RULES.map(({ checks, note }) => `- ${listOf(checks.map(linkTo))}. ${prose(note)}`).join("\n"),
    ...groups,
    "## Advice",
    "Findings outside the spec. They follow the score in a report, and are never scored or gated.",
    table(
      ["id", "given when"],
      ADVISERS.map(({ id, givenWhen }) => [code(id), prose(givenWhen)]),
    ),
    "## Profiles",
    "`--audit-profile` skips the checks that do not suit a kind of tool.",
    table(["profile", "for", "skips"], profiles),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
