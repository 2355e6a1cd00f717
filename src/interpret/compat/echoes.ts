import { distinctBy } from "../../base/group-by.js";
import type { Case, Invocation } from "../../model/case.js";
import { CHANGE_KINDS, type ChangeId } from "../../model/compat.js";
import { valuesOf } from "../cases/argv.js";
import { type Draft, isUnderCommand, keyOf } from "./draft.js";

/** The changes that one case showed. */
export interface Shown {
  case: Case;
  drafts: readonly Draft[];
}

const STOPS_A_COMMAND: readonly ChangeId[] = ["now-fails", "now-prompts", "operand-required", "flag-required"];
const ABOUT_A_COMMAND: readonly ChangeId[] = ["command-removed", "command-added", "left-help"];

/** Whether the command line has the word that no longer works. */
function meets(invocation: Invocation, { id, command, subject }: Draft): boolean {
  if (!isUnderCommand(invocation.command.join(" "), command)) return false;
  switch (id) {
    case "command-removed":
      return true;
    case "alias-removed":
      return invocation.spelled?.includes(subject) ?? false;
    case "flag-removed":
    case "short-flag-removed":
    case "flag-value-changed":
      return invocation.flags.some(({ name }) => name === subject);
    case "choice-removed":
      return valuesOf(invocation).includes(subject);
    default:
      return false;
  }
}

/** A case that has a lost word shows only that. */
function apartFromLostWords(shown: readonly Shown[], listed: readonly Draft[]): Shown[] {
  const all = [...listed, ...shown.flatMap(({ drafts }) => drafts)];
  return shown.map((one) => {
    const cause = all.find((draft) => meets(one.case.invocation, draft));
    return cause ? { ...one, drafts: one.drafts.filter((draft) => draft === cause) } : one;
  });
}

/** Where a command's plain run stops or warns, so do its variations. */
function apartFromPlainRuns(shown: readonly Shown[]): Draft[] {
  const isPlain = ({ case: { kind } }: Shown): boolean => kind === "plain" || kind === "set-up";
  const ofPlain = shown.filter(isPlain).flatMap(({ drafts }) => drafts);
  const isEcho = ({ id, command }: Draft): boolean => {
    const causes = id === "deprecated" ? [id] : id.startsWith("field-") ? [] : STOPS_A_COMMAND;
    return ofPlain.some((plain) => plain.command === command && causes.includes(plain.id));
  };
  const ofOthers = shown.filter((one) => !isPlain(one)).flatMap(({ drafts }) => drafts);
  return [...ofPlain, ...ofOthers.filter((draft) => !isEcho(draft))];
}

/** A command comes, goes or is hidden with its group. */
function goesWithItsGroup(draft: Draft, all: readonly Draft[]): boolean {
  const isCommand = ({ id, command, subject }: Draft): boolean => ABOUT_A_COMMAND.includes(id) && subject === command;
  const isItsGroup = (other: Draft): boolean =>
    other !== draft && other.id === draft.id && isCommand(other) && isUnderCommand(draft.command, other.command);
  return isCommand(draft) && all.some(isItsGroup);
}

/** The parser still takes what left the help, and a case shows that it is broken all the same. */
function failsAfterAll({ id, command, subject }: Draft, all: readonly Draft[]): boolean {
  const breaksIt = (other: Draft): boolean =>
    CHANGE_KINDS[other.id].level === "breaking" &&
    other.command === command &&
    (other.subject === subject || (other.id === "now-fails" && subject === command));
  return id === "left-help" && all.some(breaksIt);
}

/** One break spoils every case that meets it. Those cases tell nothing more. */
export function withoutEchoes(listed: readonly Draft[], shown: readonly Shown[]): Draft[] {
  const all = distinctBy([...listed, ...apartFromPlainRuns(apartFromLostWords(shown, listed))], keyOf);
  return all.filter((draft) => !goesWithItsGroup(draft, all) && !failsAfterAll(draft, all));
}
