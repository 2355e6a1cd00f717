import { oneLine } from "../../base/text/control.js";
import { listOf } from "../../base/text/phrases.js";
import { isObject } from "../output/json.js";
import type { Problem } from "./problems.js";

type FieldProblem = Omit<Problem, "line">;

const SPEC_FIELDS = ["name", "description", "license", "compatibility", "metadata", "allowed-tools"];

/** Claude Code reads these, and only at the top level. Other hosts read some of them. */
const HOST_FIELDS = [
  ...["disable-model-invocation", "user-invocable", "argument-hint", "when_to_use", "disallowed-tools"],
  ...["arguments", "model", "effort", "context", "agent", "hooks", "paths", "shell"],
];
/** Under `metadata`, a plain word such as `model` may well mean something else. */
const NEVER_METADATA = [...HOST_FIELDS, "allowed-tools"].filter((field) => /[-_]/.test(field));

function isCollection(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

function quoted(fields: readonly string[]): string {
  return listOf(fields.map((field) => `\`${oneLine(field, 80)}\``));
}

function metadataFaults(value: unknown): FieldProblem[] {
  if (value === null) return [];
  if (!isObject(value)) {
    const message = "`metadata` must be a map. Write indented `key: value` lines under it.";
    return [{ rule: "metadata-invalid", message }];
  }
  const misplaced = NEVER_METADATA.filter((field) => field in value);
  if (misplaced.length > 0) {
    const message = `Under \`metadata\`, hosts do not act on ${quoted(misplaced)}. Move that to the top level.`;
    return [{ rule: "misplaced-field", message }];
  }
  const nested = Object.keys(value).filter((key) => isCollection(value[key]));
  const message = `The format allows only text in \`metadata\`, so some hosts may refuse ${quoted(nested)}.`;
  return nested.length > 0 ? [{ rule: "not-portable", message }] : [];
}

function allowedToolsFaults(value: unknown): FieldProblem[] {
  const form = "Write one line with spaces between the tools, as in `allowed-tools: Read Bash(git:*)`.";
  if (value === null || typeof value === "string") return [];
  return Array.isArray(value) && value.every((tool) => typeof tool === "string")
    ? [
        {
          rule: "not-portable",
          message: `Claude Code takes a list as \`allowed-tools\`, but the format does not. ${form}`,
        },
      ]
    : [{ rule: "allowed-tools-invalid", message: `\`allowed-tools\` must be text. ${form}` }];
}

/** What is wrong with `metadata`, with `allowed-tools`, or with a field that the format does not have. */
export function optionalFieldFaults(field: string, value: unknown): FieldProblem[] {
  if (field === "metadata") return metadataFaults(value);
  if (field === "allowed-tools") return allowedToolsFaults(value);
  if (SPEC_FIELDS.includes(field) || HOST_FIELDS.includes(field)) return [];
  const message =
    `${quoted([field])} is not one of ${SPEC_FIELDS.join(", ")}, so hosts may ignore it. ` +
    "Leave it here if your host reads it; if it is only a note, it belongs under `metadata`.";
  return [{ rule: "unknown-field", message }];
}
