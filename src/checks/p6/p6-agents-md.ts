import { defineCheck } from "../define.js";
import { unlessFilesUnread } from "../from-project/support.js";
import { missOf, pointingAt, shownBy } from "../from-source/support.js";
import { pass, reading } from "../verdict.js";

const GUIDE = "AGENTS.md";
const harm = "A coding agent has to work out from the source how to build, test and use the tool.";

export const agentsMd = defineCheck({
  id: "p6-agents-md",
  label: "AGENTS.md at the root",
  layer: "project",
  covers: [],
  tier: "should",
  passesWhen: "`AGENTS.md` is at the root and is neither empty nor a placeholder",
  why: "Coding agents read AGENTS.md first to learn how to build, test and use a project.",
  fix: "Write AGENTS.md at the root: what the tool does, its main commands and exit codes, and how to build and test it.",
  needs: ["agentGuides"],
  judge({ agentGuides: { found, unread } }) {
    const guide = found.find(({ file }) => file === GUIDE);
    if (guide && !guide.fault) return pass("high", shownBy([guide]));
    if (guide?.fault) {
      const fault = { kind: "empty-agents-md", found: `${guide.fault.replace(/^it/, GUIDE)}.`, harm };
      const proof = [reading(`Read ${GUIDE}: ${guide.fault}.`)];
      return {
        ...missOf("high", fault, { proof, locations: [guide] }),
        ...(guide.fault !== "it is empty" && { since: "0.2.0" }),
      };
    }

    const other = found.find(({ fault }) => fault === null);
    const verdict = other
      ? missOf(
          "high",
          {
            kind: "agents-md-misnamed",
            found: `There is no ${GUIDE} at the root, only ${other.file}.`,
            harm: "Not every agent reads that.",
          },
          {
            ...pointingAt([other]),
            fix: `Rename ${other.file} to ${GUIDE}, and leave a link under the old name if a tool needs it.`,
          },
        )
      : missOf(
          "high",
          { kind: "no-agents-md", found: `There is no ${GUIDE} at the root.`, harm },
          { proof: [reading(`Listed the root folder: no ${GUIDE}.`)] },
        );
    return unlessFilesUnread(
      unread.filter(({ path }) => path === GUIDE),
      verdict,
    );
  },
});
