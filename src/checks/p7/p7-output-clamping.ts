import type { Site, Source } from "../../source/types.js";
import { listOf } from "../../text/phrases.js";
import { absent, defineSourceCheck } from "../from-source/define.js";
import { flagList, flagsOfKind } from "../from-source/flags.js";
import { contextOf, distinct } from "../from-source/sites.js";
import { pointingAt, shownBy, unlessUnread } from "../from-source/support.js";
import { miss, pass } from "../verdict.js";
import { normalizeName } from "../vocabulary/names.js";
import { effectOfName, effectOfVerb } from "../vocabulary/verbs.js";

const PLAINLY_A_LIMIT = /limit|results|page/;
const CUTS_TEXT =
  /(?:name|title|text|message|description|summary|hash|sha|id|line|str|string|chars\(\))\W*(?:\.\w+\(|\[)/i;

function hasDefault({ traits }: Site): boolean {
  return traits.includes("default");
}

/** The flags and the cuts that bear on the list commands: those beside one, or in code that is named for listing. */
function limitsOf(source: Source, lists: readonly Site[]): { flags: Source["flags"]; cuts: Site[] } {
  const files = new Set(lists.map(({ file }) => file));
  const isNamedForListing = (site: Site): boolean => contextOf(site).some((word) => effectOfVerb(word) === "list");
  const flags = flagsOfKind(source, "limit").filter(
    (flag) => PLAINLY_A_LIMIT.test(normalizeName(flag.name)) || files.has(flag.file) || isNamedForListing(flag),
  );
  const cuts = source.sites.clamp.filter((cut) =>
    /limit|max_?(results|items|rows|entries)/i.test(cut.text ?? "")
      ? files.has(cut.file) || isNamedForListing(cut) || source.files.length < 10
      : isNamedForListing(cut) && !CUTS_TEXT.test(cut.text ?? ""),
  );
  return { flags, cuts };
}

export const outputClamping = defineSourceCheck({
  id: "p7-output-clamping",
  label: "List results are cut to a default limit",
  covers: ["p7-must-list-clamping"],
  appliesWhen: "the source defines list or search commands",
  passesWhen: "results are cut to a limit that has a default",
  why: "One unbounded list can fill an agent's whole context.",
  fix: {
    any: "Add --limit with a default, cut the results to it, and say when more were left out.",
    clap: "#[arg(long, default_value_t = 50)] limit: usize, then .take(limit)",
    argparse: 'add_argument("--limit", type=int, default=50), then rows[: args.limit]',
    click: '@click.option("--limit", default=50), then rows[:limit]',
    typer: "limit: int = 50, then rows[:limit]",
    cobra: 'cmd.Flags().Int("limit", 50, "most results to show")',
    urfave: '&cli.IntFlag{Name: "limit", Value: 50}',
    flag: 'fs.Int("limit", 50, "most results to show")',
    commander: '.option("--limit <count>", "most results to show", "50")',
    yargs: '.option("limit", { type: "number", default: 50 })',
    oclif: "limit: Flags.integer({ default: 50 })",
    cac: '.option("--limit <count>", "Most results to show", { default: 50 })',
    parseArgs: 'limit: { type: "string", default: "50" }',
  },
  judge(source) {
    const lists = source.commands.filter(({ name }) => effectOfName(name) === "list");
    if (lists.length === 0) return absent(source, "the source defines no list or search command");
    const { flags, cuts } = limitsOf(source, lists);
    const defaults = [...flags, ...cuts].filter(hasDefault);
    if (defaults.length > 0) return pass("medium", shownBy(defaults));
    const names = listOf(distinct(lists.map(({ name }) => `\`${normalizeName(name)}\``)));
    const verdict =
      flags.length > 0
        ? miss(
            "medium",
            `No default was found for ${flagList(flags)}, so results are unbounded without it.`,
            pointingAt(flags),
          )
        : miss("medium", `Nothing cuts the results of ${names} to a default limit.`, pointingAt(lists));
    return unlessUnread(source, verdict);
  },
});
