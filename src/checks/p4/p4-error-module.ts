import { count, listOf } from "../../text/phrases.js";
import { defineCheck } from "../define.js";
import { languagesOf, withoutSource } from "../from-project/support.js";
import { filesIn, hasCode, pointingAt, shownBy, startOf, unlessUnread } from "../from-source/support.js";
import { miss, notApplicable, pass, reading } from "../verdict.js";
import { wordsOf } from "../vocabulary/names.js";

const ERROR_WORD = /^(\w*errors?|errs?|exceptions?|excs?|failures?)$/;
const KIND_WORD = /^(types?|kinds?|codes?|classes|def(inition)?s)$/;

/** `errors.go`, `_exceptions.py`, `ConfigError.ts` and `error/mod.rs`, but not `error-handler.ts`. */
function isErrorModule(path: string): boolean {
  return path
    .split("/")
    .slice(-2)
    .some((part) => {
      const words = wordsOf(part.replace(/\.\w+$/, "")).filter((word) => !KIND_WORD.test(word));
      return ERROR_WORD.test(words.at(-1) ?? "") && !words.at(-1)?.endsWith("mirror");
    });
}

export const errorModule = defineCheck({
  id: "p4-error-module",
  label: "Errors have their own module",
  layer: "project",
  covers: ["p4-should-structured-enum"],
  appliesWhen: "there is more than one source file",
  passesWhen: "a file or folder is given over to errors, such as `error.rs`, `exceptions.py` or `errors/`",
  why: "With every kind of failure in one place, each keeps one message and one exit code that an agent can rely on.",
  fix: {
    any: "Gather the error types in one module, each with its message and exit code.",
    rust: "put a `#[derive(Debug, thiserror::Error)] pub enum Error` in src/error.rs.",
    python: "put a base exception and its subclasses in errors.py.",
    click: "put subclasses of `click.ClickException`, each with an `exit_code`, in errors.py.",
    go: "put the error types and `var Err...` values in errors.go.",
    typescript: "put the classes that extend `Error` in errors.ts.",
  },
  needs: ["source", "manifests"],
  judge({ source, manifests }) {
    const skip = withoutSource(source);
    if (skip) return skip;
    const languages = hasCode(source, languagesOf(manifests)) ? languagesOf(manifests) : undefined;
    const files = filesIn(source, languages).filter(({ role }) => role !== "test");
    if (files.length <= 1) return unlessUnread(source, notApplicable("there is only one source file"), languages);

    const paths = new Set(files.map(({ path }) => path));
    const types = source.sites["error-type"].filter(({ file }) => paths.has(file));
    const gathered = types.filter(({ file }) => isErrorModule(file));
    if (gathered.length > 0) return pass("high", shownBy(gathered));
    const modules = [...paths].filter(isErrorModule);
    if (modules.length > 0) {
      const locations = modules.slice(0, 3).map((file) => ({ file, line: 1, column: 1 }));
      return pass("low", { proof: [reading(`Named for errors: ${listOf(modules, 3)}.`)], locations });
    }

    const holders = [...new Set(types.map(({ file }) => file))];
    const absent = `None of the ${count(files.length, "source file")} is a module for errors`;
    const verdict =
      holders.length > 0
        ? miss(
            "medium",
            `${absent}; error types are defined among other code in ${listOf(holders, 3)}.`,
            pointingAt(types),
          )
        : miss("high", `${absent}, and none defines an error type.`, startOf(source));
    return unlessUnread(source, verdict, languages);
  },
});
