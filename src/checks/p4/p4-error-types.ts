import { defineSourceCheck } from "../from-source/define.js";
import { shownBy, startOf, unlessUnread } from "../from-source/support.js";
import { miss, pass } from "../verdict.js";

export const errorTypes = defineSourceCheck({
  id: "p4-error-types",
  label: "Errors have types of their own",
  covers: ["p4-should-structured-enum"],
  passesWhen: "the source defines its own error types; in Go, named error values count too",
  why: "A kind and an exit code can be derived from an error's type, but not from its message.",
  fix: {
    any: "Define a type for each kind of failure, and derive the exit code from it.",
    rust: "#[derive(Debug, thiserror::Error)] enum Error { Config(..), Auth(..) }",
    python: "class ToolError(Exception), with a subclass for each kind",
    go: "type ConfigError struct{ Path string } with an Error() method, matched by errors.As",
    typescript: 'class ToolError extends Error { kind: "usage" | "config" }',
  },
  judge(source) {
    const all = source.sites["error-type"];
    const types = all.filter(({ traits }) => !traits.includes("sentinel"));
    if (types.length > 0) return pass("high", shownBy(types));
    if (all.length > 0) return pass("medium", shownBy(all));
    return unlessUnread(source, miss("high", "The source defines no error type.", startOf(source)));
  },
});
