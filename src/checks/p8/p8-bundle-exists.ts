import { listOf } from "../../base/text/phrases.js";
import type { SkillFile } from "../../model/project.js";
import { defineCheck } from "../define.js";
import { unlessFilesUnread } from "../from-project/support.js";
import { missAt, missOf, shownBy } from "../from-source/support.js";
import { pass, reading } from "../verdict.js";

const harm = "An agent has to learn the tool from its help again in every session.";

export const bundleExists = defineCheck({
  id: "p8-bundle-exists",
  label: "Skill bundle shipped",
  layer: "project",
  covers: ["p8-should-bundle-exists"],
  passesWhen:
    "a `SKILL.md` or `AGENTS.md`, at the root or in `skills/<name>/`, has YAML frontmatter with a name and a description",
  why: "A skill teaches an agent the tool once, and its frontmatter tells the agent when to load it.",
  fix: "Add skills/NAME/SKILL.md, with `name` and `description` in its YAML frontmatter. `anc skill generate . --out skills/NAME` writes one.",
  needs: ["skillFiles"],
  judge({ skillFiles: { found, unread } }) {
    const shipped = found.filter(({ inPlace, fault }) => inPlace && fault === null);
    if (shipped.length > 0) return pass("high", shownBy(shipped));

    const broken = found.filter(({ inPlace, file }) => inPlace && file.endsWith("SKILL.md"));
    if (broken.length > 0) {
      const evidence = `No skill can be loaded. ${listOf(
        broken.map(({ file, fault }) => `${file}: ${fault}`),
        3,
      )}.`;
      const fix =
        "Start the file with `name:` and `description:` between two lines of `---`; `anc skill lint` checks the rest.";
      const each = ({ fault }: SkillFile): string => fault ?? "";
      return unlessFilesUnread(unread, {
        ...missAt("high", broken, { kind: "broken-skill-file", found: evidence, harm, each }, { fix }),
        ...(evidence.includes("placeholder") && { since: "0.2.0" }),
      });
    }

    const guide = found.find(({ inPlace }) => inPlace);
    const elsewhere = found.filter(({ inPlace, fault }) => !inPlace && fault === null).map(({ file }) => file);
    const evidence = [
      "There is no SKILL.md at the root or in skills/<name>/.",
      guide && `${guide.file} is no skill: ${guide.fault}.`,
      elsewhere.length > 0 && `A skill kept elsewhere does not count (${listOf(elsewhere, 2)}).`,
    ];
    const proof = [
      reading("Looked at the root and in skills/: no file has a name and a description in its frontmatter."),
    ];
    const kind = guide || elsewhere.length > 0 ? "no-loadable-skill" : "no-skill-bundle";
    const fault = { kind, found: evidence.filter(Boolean).join(" "), harm };
    return unlessFilesUnread(unread, missOf("high", fault, { proof }));
  },
});
