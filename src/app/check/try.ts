import { AncError } from "../../base/errors.js";
import { schemaErrors } from "../../base/io/validate.js";
import { oneLine } from "../../base/text/control.js";
import { type Attempt, tryOnce } from "../../gather/exercise/try-once.js";
import { withFacts } from "../../gather/facts.js";
import type { Start } from "../../interpret/server/try-line.js";
import type { RecordedRun, RunHooks } from "../../model/run.js";
import { ANSWER_NAME, type Answer, NAMED_ANSWERS } from "../../model/server.js";
import { ANSWER_TABLE, STDIN } from "../../model/setting-tables.js";
import type { Settings } from "../../model/settings.js";
import { CASE_DEFINITIONS } from "../../scorecard/case-schema.js";
import { resolveRunnable } from "./inspect.js";

/** The flags of `anc try`, as they were typed. */
export interface TryFlags {
  answer?: string;
  after?: string;
  env?: string[];
  port?: string[];
  start?: string;
}

const START_SCHEMA = {
  type: "object",
  additionalProperties: false,
  properties: {
    world: { $ref: "#/$defs/world" },
    project: { type: "array", items: { $ref: "#/$defs/sample" } },
    stdin: STDIN,
  },
  $defs: CASE_DEFINITIONS,
};

function invalid(flag: string, expected: string, given: string): AncError {
  return new AncError("usage", "invalid-value", `${flag} must be ${expected}, not '${oneLine(given, 80)}'.`);
}

function parsed<Value>(text: string, schema: object, error: AncError): Value {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw error;
  }
  if (schemaErrors(schema, value).length > 0) throw error;
  return value as Value;
}

function answerOf(text: string): Answer {
  const expected = `a status from 400 to 599, one of ${NAMED_ANSWERS.join(", ")}, or JSON such as {"status":200,"body":"[]"}`;
  return ANSWER_NAME.test(text) ? text : parsed(text, ANSWER_TABLE, invalid("--answer", expected, text));
}

function wholeNumber(flag: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw invalid(flag, `a whole number from ${least} to ${most}`, text);
}

function variableOf(text: string): [string, string] {
  const [, name, value = ""] = /^([A-Za-z_]\w*)=(.*)$/s.exec(text) ?? [];
  if (!name) throw invalid("--env", "written NAME=VALUE", text);
  return [name, value];
}

function attemptOf(args: readonly string[], { answer, after, env = [], port = [], start }: TryFlags): Attempt {
  return {
    args,
    answer: answer === undefined ? undefined : answerOf(answer),
    after: after === undefined ? undefined : wholeNumber("--after", after, 0, 1000),
    env: Object.fromEntries(env.map(variableOf)),
    ports: port.map((text) => wholeNumber("--port", text, 1, 65_535)),
    start:
      start === undefined
        ? undefined
        : parsed<Start>(
            start,
            START_SCHEMA,
            invalid("--start", "the JSON that a finding's reproduce line gives it", start),
          ),
  };
}

export async function tryProgram(
  args: readonly string[],
  flags: TryFlags,
  settings: Settings,
  hooks: RunHooks = {},
): Promise<RecordedRun> {
  const attempt = attemptOf(args, flags);
  return withFacts(await resolveRunnable(settings), settings, hooks, (context) => tryOnce(context, attempt));
}
