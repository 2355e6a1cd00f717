import { absent, defineSourceCheck } from "../from-source/define.js";
import { envReads } from "../from-source/sites.js";
import { pointingAt, shownBy, unlessUnread } from "../from-source/support.js";
import { miss, pass } from "../verdict.js";

export const noColor = defineSourceCheck({
  id: "p6-no-color",
  label: "Source honours NO_COLOR",
  covers: ["p6-must-no-color"],
  appliesWhen: "the source colours its output",
  passesWhen: "it reads `NO_COLOR`, or its colour library does",
  why: "Agents often run tools on a pseudo-terminal, where NO_COLOR is the only way to keep escape codes out.",
  fix: {
    any: "Turn colour off when NO_COLOR is set and not empty.",
    rust: 'print through anstream, or test std::env::var_os("NO_COLOR")',
    python: 'print through rich, or test os.environ.get("NO_COLOR"); click and colorama do not read it',
    go: 'use github.com/fatih/color, or test os.Getenv("NO_COLOR")',
    typescript: "use picocolors or util.styleText, or test process.env.NO_COLOR; chalk does not read it",
  },
  judge(source) {
    const { color } = source.sites;
    const reads = [...envReads(source, /^NO_COLOR$/), ...source.sites["no-color-test"]];
    if (color.length + reads.length === 0) return absent(source, "the source does not colour its output");
    const heeded = new Set(reads.map(({ language }) => language));
    const honouring = color.filter(({ traits }) => traits.includes("honours-no-color"));
    const heedless = color.filter(
      ({ traits, language }) => !heeded.has(language) && !traits.includes("honours-no-color"),
    );
    if (heedless.length === 0) return pass("high", shownBy([...reads, ...honouring]));
    const evidence = "The source colours its output here, and neither it nor what it colours with reads NO_COLOR.";
    return unlessUnread(source, miss(honouring.length > 0 ? "medium" : "high", evidence, pointingAt(heedless)));
  },
});
