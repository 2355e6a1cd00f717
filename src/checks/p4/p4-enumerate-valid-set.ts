import type { Site, Source } from "../../source/types.js";
import { absent, defineSourceCheck } from "../from-source/define.js";
import { inFiles, tally } from "../from-source/sites.js";
import { pointingAt, shownBy, unlessUnread } from "../from-source/support.js";
import { miss, pass } from "../verdict.js";
import { normalizeName } from "../vocabulary/names.js";

const MESSAGE = /["'`]([^"`\n]*)/;
const INTERNAL = /\b(panic|unreachable|internal|bug|assert\w*|NotImplemented\w*)\b/i;

/** Code also refuses values that no user typed. A user's are refused in the entry point, or in the name of a flag. */
function rejectionsOfInput(source: Source): Site[] {
  const rejections = source.sites.rejection.filter(({ value }) => !INTERNAL.test(value));
  const inEntry = new Set(inFiles(source, rejections, ({ role }) => role === "entry"));
  const flagNames = new Set(source.flags.flatMap(({ names }) => names.map(normalizeName)));
  return rejections.filter((site) => {
    const message = MESSAGE.exec(site.value)?.[1] ?? "";
    const subject =
      /(?:invalid|unknown|unsupported|unrecogni[sz]ed|valid) +(?:value for +)?-*([a-z-]+(?: [a-z]+)?)/i.exec(
        message,
      )?.[1] ?? "";
    const words = normalizeName(subject).split("-");
    return (
      inEntry.has(site) || /--[a-z]/.test(message) || [words.join("-"), ...words].some((name) => flagNames.has(name))
    );
  });
}

export const enumerateValidSet = defineSourceCheck({
  id: "p4-enumerate-valid-set",
  label: "A refused value comes with the valid ones",
  covers: ["p4-should-enumerate-valid-set"],
  appliesWhen: "the source checks input against a fixed set",
  passesWhen: "the parser does that check, or the message lists the set",
  why: "Given the valid values, an agent corrects itself in one try.",
  fix: {
    any: "List the valid values in the message, or let the parser check the value.",
    rust: "#[derive(clap::ValueEnum)] on the enum",
    python: 'choices=["text", "json"] in argparse, click.Choice in click, an Enum in typer',
    go: 'fmt.Errorf("unknown format %q: use one of %s", value, strings.Join(formats, ", "))',
    typescript: "Option.choices() in commander, choices in yargs, options in oclif",
  },
  judge(source) {
    const rejections = rejectionsOfInput(source);
    const silent = rejections.filter(({ traits }) => !traits.includes("lists-set"));
    if (silent.length > 0) {
      return miss(
        "medium",
        `A value is refused without the valid ones being listed: ${tally(silent, "message")}.`,
        pointingAt(silent),
      );
    }
    const listed = [...source.sites["fixed-set"], ...rejections];
    if (listed.length === 0) return absent(source, "no check of input against a fixed set was found");
    return unlessUnread(source, pass("high", shownBy(listed)));
  },
});
