import type { Site, Source } from "../../model/source.js";
import { JSON_CHECK } from "../from-runs/json-mode.js";
import { absent, defineSourceCheck } from "../from-source/define.js";
import { flagList, jsonModeFlags } from "../from-source/flags.js";
import { missAt, shownBy, unlessUnread } from "../from-source/support.js";
import { causedBy, pass, type Verdict } from "../verdict.js";

/** With clap and Go's flag the choice is made at each parse. The other parsers are set up once for a whole program. */
function takesOver(handler: Site, parse: Site): boolean {
  if (handler.language !== parse.language) return false;
  if (handler.framework !== null && parse.framework !== null && handler.framework !== parse.framework) return false;
  const isOwnParse = parse.framework === "clap" && /^parse(_from)?$/.test(handler.scope) && /::parse$/.test(parse.name);
  return (parse.framework !== "clap" && parse.framework !== "flag") || handler.file === parse.file || isOwnParse;
}

/** Beside a larger framework, a set of Go's flags reads something other than the program's arguments. */
function parsesOfProgram({ sites }: Source): Site[] {
  const parses = sites["parse-exits"];
  const isFramed = parses.some(({ framework }) => framework === "cobra" || framework === "urfave");
  return parses.filter(({ framework, scope }) => !isFramed || framework !== "flag" || scope === "main");
}

function parserOf([first]: readonly Site[]): string {
  return `The parser${first?.framework ? ` (${first.framework})` : ""}`;
}

/** A parser that exits 2 with its message on stderr lacks only what a JSON mode would ask of it. */
function judgeUnhandled(parses: readonly Site[], source: Source): Verdict {
  const wrongCode = parses.filter(({ traits }) => !traits.includes("usage-code"));
  if (wrongCode.length > 0) {
    return missAt("high", wrongCode, {
      kind: "usage-error-without-own-code",
      found: `${parserOf(wrongCode)} is left to report bad arguments by itself, with no exit code of their own.`,
      harm: "An agent cannot tell its own mistake from a failure of the tool.",
      each: () => "bad arguments are reported here as any other failure is",
    });
  }
  const jsonFlags = jsonModeFlags(source).filter(({ traits }) => !traits.includes("builtin"));
  // A framework whose JSON flag is built in reports errors under it as JSON.
  if (jsonFlags.length === 0 && jsonModeFlags(source).length > 0) return pass("medium", shownBy(jsonModeFlags(source)));
  if (jsonFlags.length === 0) {
    const fault = {
      kind: "no-json-mode",
      found: `${parserOf(parses)} is left to report bad arguments by itself, and the source shows no JSON mode.`,
      harm: "An agent gets prose when it makes a mistake.",
      each: () => "bad arguments are reported here, in prose",
    };
    return { ...causedBy(JSON_CHECK, missAt("medium", parses, fault)), since: "0.2.0" };
  }
  return missAt("high", parses, {
    kind: "usage-error-ignores-json",
    found: `${parserOf(parses)} is left to report bad arguments by itself, even under ${flagList(jsonFlags)}.`,
    harm: "An agent that asked for JSON gets prose when it makes a mistake.",
    each: () => "bad arguments are reported here in prose, whatever the output format",
  });
}

export const tryParse = defineSourceCheck({
  id: "p4-try-parse",
  label: "Argument errors are handled by the program",
  covers: ["p4-must-try-parse"],
  appliesWhen: "its parser reports bad arguments by itself",
  passesWhen:
    "it takes those errors over (`try_parse`, `exitOverride`, `SilenceErrors`, `standalone_mode=False`, an `error` override)",
  why: "A parser that reports errors by itself prints prose even under --json, and picks the exit code.",
  fix: "Take argument errors over from the parser, and report them as you do every other error.",
  judge(source) {
    const parses = parsesOfProgram(source);
    const handlers = source.sites["parse-handled"];
    if (parses.length + handlers.length === 0)
      return absent(source, "no parser that reports errors by itself was found");
    const unhandled = parses.filter((parse) => !handlers.some((handler) => takesOver(handler, parse)));
    if (unhandled.length === 0) return pass("high", shownBy(handlers));
    return unlessUnread(source, judgeUnhandled(unhandled, source));
  },
});
