import { defineCheck } from "../define.js";
import { unlessFilesUnread } from "../from-project/support.js";
import { pointingAt, shownBy } from "../from-source/support.js";
import { miss, pass, reading } from "../verdict.js";

const GUIDE = "AGENTS.md";

export const agentsMd = defineCheck({
  id: "p6-agents-md",
  label: "AGENTS.md at the root",
  layer: "project",
  covers: [],
  tier: "should",
  passesWhen: "`AGENTS.md` is at the root and is not empty",
  why: "Coding agents read AGENTS.md first to learn how to build, test and use a project.",
  fix: {
    any: "Write AGENTS.md at the root: what the tool does, its main commands and exit codes, and how to build and test it.",
  },
  needs: ["agentGuides"],
  judge({ agentGuides: { found, unread } }) {
    const guide = found.find(({ file }) => file === GUIDE);
    if (guide?.fault === null) return pass("high", shownBy([guide]));
    if (guide)
      return miss("high", `${GUIDE} is empty.`, {
        proof: [reading(`Read ${GUIDE}: it holds no text.`)],
        locations: [guide],
      });

    const other = found.find(({ fault }) => fault === null);
    const verdict = other
      ? miss("high", `There is no ${GUIDE} at the root, only ${other.file}, which not every agent reads.`, {
          ...pointingAt([other]),
          fix: `Rename ${other.file} to ${GUIDE}, and leave a link under the old name if a tool needs it.`,
        })
      : miss("high", `There is no ${GUIDE} at the root.`, { proof: [reading(`Listed the root folder: no ${GUIDE}.`)] });
    return unlessFilesUnread(
      unread.filter(({ path }) => path === GUIDE),
      verdict,
    );
  },
});
