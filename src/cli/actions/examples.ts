import { page } from "../../report/text-layout.js";
import type { Call } from "../call.js";
import { EXIT, type ExitCode } from "../exit-codes.js";
import { type Example, exampleLines } from "../help.js";

const EXAMPLES: Record<string, readonly Example[]> = {
  people: [
    ["anc check .", "Check the project in this folder: its program, its source and its files"],
    ["anc check --command rg", "Check an installed program"],
    ["anc check . --source", "Only read the project; run nothing of it"],
    ['anc check . --run "node dist/cli.js" --probe "list --json"', "Say how to start it, and what it may run"],
    ["anc check . --json | anc plan -", "Get the fixes, best first, with their code"],
    ["anc explain p2-json-errors", "Read why a check matters, and how to pass it"],
    ["anc check . --badge docs/agent-native.svg", "Write a badge, and its scorecard beside it"],
  ],
  agents: [
    ["anc check . --output json", "Get the scorecard; each miss has evidence, proof, locations and a fix"],
    ["anc check . --only p2-json-output --output json", "After a fix, make that check again"],
    ["anc check . --raw", "Get only each check's id and status"],
    ["anc inspect --command gh --output json", "Get a program's commands and flags as data"],
    ["anc schema", "Get the schema of the scorecard"],
    ["anc skill install claude_code", "Install the skill that teaches this loop"],
  ],
  ci: [
    ["anc init", "Write a config, a baseline, a snapshot and a job for GitHub or GitLab"],
    ["anc check . --fail-on never --output json > anc-baseline.json", "Record today's results, to commit"],
    ["anc check . --fail-on bug", "Fail only on bugs that a run showed"],
    ["anc check . --baseline anc-baseline.json", "Fail only on checks that got worse"],
    ["anc check . --min-score 80 --output github", "Gate on the score, and annotate the pull request"],
    ["anc snapshot . --out anc-snapshot.json", "Record the interface, to commit"],
    ["anc check . --snapshot anc-snapshot.json", "Also fail on a breaking change"],
    ["anc compat anc-snapshot.json . --output markdown", "List the changes since, for release notes"],
    ["anc diff anc-baseline.json scorecard.json", "Compare two scorecards"],
  ],
};

export async function run({ output }: Call): Promise<ExitCode> {
  const groups = Object.entries(EXAMPLES);
  if (output.isJson) {
    const examples = groups.flatMap(([audience, group]) =>
      group.map(([command, description]) => ({ audience, command, description })),
    );
    output.json({ examples });
  } else {
    const heading = (audience: string): string => output.colors.bold(`For ${audience === "ci" ? "CI" : audience}:`);
    output.print(page(groups.map(([audience, group]) => [heading(audience), ...exampleLines(group)])));
  }
  return EXIT.ok;
}
