import { frameworkOfHelp } from "../../interpret/help/framework.js";
import type { HelpPage } from "../../model/help.js";

/** A way to ask for a subcommand's page. `help` goes before the command's name, the flags after it. */
export type HelpForm = "--help" | "-h" | "help";

const COMMAND = String.raw`(?:[<[{]\S*(?:command|cmd)\S*|(?:SUB)?(?:COMMAND|CMD)|(?:sub)?command)`;
const RECOMMENDS: Readonly<Record<HelpForm, RegExp>> = {
  "--help": new RegExp(`${COMMAND} --help`),
  "-h": new RegExp(`${COMMAND} -h\\b`),
  help: new RegExp(String.raw`(?:['"\x60]|\w )\S+ help ${COMMAND}`),
};

export function helpArguments(form: HelpForm, path: readonly string[]): string[] {
  return form === "help" ? ["help", ...path] : [...path, form];
}

/** The page says that its commands answer a help flag, or comes from a parser whose commands always do. */
export function promisesHelp({ text }: HelpPage): boolean {
  return RECOMMENDS["--help"].test(text) || RECOMMENDS["-h"].test(text) || frameworkOfHelp(text) !== null;
}

/** The forms worth trying: those that the root's page recommends, then those that it offers. In a `proven` sandbox, -h does no harm. */
export function helpFormsOf(root: HelpPage, proven = false): HelpForm[] {
  const recommended = (["--help", "-h", "help"] as const).filter((form) => RECOMMENDS[form].test(root.text));
  // Elsewhere `-h` may mean a host or human-readable sizes.
  const shortIsHelp = root.flags.some(
    ({ names, description }) =>
      names.includes("-h") && (names.includes("--help") || /\b(?:help|usage)\b/i.test(description)),
  );
  const listsHelp = root.commands.some(({ name }) => name === "help");
  return [
    ...new Set<HelpForm>([
      ...recommended,
      "--help",
      ...(shortIsHelp ? ["-h" as const] : []),
      ...(listsHelp ? ["help" as const] : []),
      ...(proven ? ["-h" as const] : []),
    ]),
  ];
}
