import { basename, join, resolve } from "node:path";
import { noProgramError } from "../../../app/check/inspect.js";
import { runCheck } from "../../../app/check/run-check.js";
import { applyChanges } from "../../../app/skill/apply-changes.js";
import { declaredPurpose } from "../../../app/skill/generate/declared-purpose.js";
import { generateSkill } from "../../../app/skill/generate/generate.js";
import { toolPurpose } from "../../../app/skill/generate/overview.js";
import { prove } from "../../../app/skill/generate/proven/prove.js";
import { driftBetween, surfaceOf } from "../../../app/skill/generate/surface.js";
import { planFolder, RECORD_FILE, readRecord } from "../../../app/skill/managed-folder.js";
import { readableTree, readTree, withTree } from "../../../app/skill/read-tree.js";
import { AncError } from "../../../base/errors.js";
import { isFile, statOf } from "../../../base/io/stat.js";
import { oneLine } from "../../../base/text/control.js";
import { count, listOf } from "../../../base/text/phrases.js";
import { isSkillName, SKILL_FILE, toSkillName } from "../../../interpret/skill/name.js";
import type { Settings } from "../../../model/settings.js";
import type { Call } from "../../call.js";
import { EXIT, type ExitCode } from "../../exit-codes.js";

interface Options {
  out: string;
  check?: boolean;
  force?: boolean;
}

const ACTION = "skill-generate";

async function settingsOf({ targetSettings }: Call<Options>): Promise<Settings> {
  return { ...(await targetSettings()), source: false, binary: true, principle: null, only: [] };
}

/** The record holds what the help shows with nothing run, so that `--check` says the same with a sandbox and without. */
async function surfaceNow(call: Call<Options>): Promise<{ tool: string; surface: string[] }> {
  const tree = await readTree({ ...(await settingsOf(call)), exercise: "off" }, call.output.hooks());
  return { tool: tree.tool, surface: surfaceOf(tree) };
}

async function checkDrift(call: Call<Options>): Promise<ExitCode> {
  const { options, output } = call;
  const { out } = options;
  const recorded = readRecord(out)?.surface;
  if (!recorded || !isFile(join(out, SKILL_FILE))) {
    const message = `${out} has no generated skill: --check needs ${SKILL_FILE} and ${RECORD_FILE}. Run it without --check, and commit both.`;
    throw new AncError("runtime", "skill-not-generated", message);
  }
  const { tool, surface } = await surfaceNow(call);
  const { added, removed } = driftBetween(recorded, surface);
  const changes = [...removed.map((line) => `- ${tool} ${line}`), ...added.map((line) => `+ ${tool} ${line}`)];
  if (output.isJson)
    output.json({ action: ACTION, mode: "check", out, up_to_date: changes.length === 0, added, removed });
  else if (changes.length === 0) output.status(`${out} is up to date with ${tool}.`);
  else {
    const verdict = `${out} is stale: ${count(changes.length, "change")} to commands or flags. Run it again without --check.`;
    output.print([...changes, verdict].map((line) => `${oneLine(line)}\n`).join(""));
  }
  return changes.length === 0 ? EXIT.ok : EXIT.fault;
}

/** The format wants a skill to be named as its folder is. */
function skillName(tool: string, { options: { out }, output }: Call<Options>): string {
  const folder = basename(resolve(out));
  if (isSkillName(folder)) return folder;
  const name = toSkillName(tool);
  output.warn(`"${folder}" is no valid skill name, so the skill is called ${name}. Give its folder that name too.`);
  return name;
}

async function writeSkill(call: Call<Options>): Promise<ExitCode> {
  const { options, output, dryRun } = call;
  const { out } = options;
  if (statOf(out)?.isDirectory() === false) {
    throw new AncError("runtime", "destination-is-file", `${out} is a file. Give --out the skill's folder.`);
  }
  const settings = await settingsOf(call);
  const outcome = await runCheck(settings, call.invocation, output.hooks());
  if (!outcome.tree) throw noProgramError(outcome.target);
  const tree = readableTree(outcome.tree);
  const purpose = toolPurpose(tree, await declaredPurpose(outcome.target));
  const identity = { name: skillName(tree.tool, call), purpose };
  const { run: exercised, reason } = outcome.scorecard.run.exercise;
  const isExercised = exercised > 0 && settings.exercise === "auto";
  if (!isExercised && settings.exercise !== "off")
    output.notice(`No command line could be proven, so the skill is made from the help. ${reason ?? ""}`.trim());
  const files = isExercised
    ? await withTree(settings, output.hooks(), async (read, context) =>
        generateSkill(read, outcome.scorecard, identity, await prove(read, context)),
      )
    : generateSkill(tree, outcome.scorecard, identity);

  const surface = settings.exercise === "off" ? surfaceOf(tree) : (await surfaceNow(call)).surface;
  const { changes, conflicts } = planFolder(out, files, surface);
  if (conflicts.length > 0 && !options.force) {
    const message = `${out} has text that anc did not write, in ${listOf(conflicts)}. Choose another folder, or add --force to replace it.`;
    throw new AncError("runtime", "destination-not-empty", message);
  }
  if (!dryRun) applyChanges(out, changes);
  if (purpose === "")
    output.notice(`The help does not say what ${tree.tool} is for. Add that to the skill's description.`);

  const removed = [...changes.keys()].filter((path) => changes.get(path) === null);
  const written = [...changes.keys()].filter((path) => changes.get(path) !== null);
  if (output.isJson) output.json({ action: ACTION, mode: dryRun ? "dry-run" : "write", out, written, removed });
  else if (changes.size === 0) output.status(`${out} is up to date with ${tree.tool}.`);
  else {
    for (const path of removed) output.status(`${dryRun ? "Would remove" : "Removed"} ${join(out, path)}`);
    for (const path of written) output.status(`${dryRun ? "Would write" : "Wrote"} ${join(out, path)}`);
  }
  return EXIT.ok;
}

export function run(call: Call<Options>): Promise<ExitCode> {
  if (call.options.out === "") throw new AncError("usage", "invalid-value", "--out is empty. Give the skill's folder.");
  return call.options.check ? checkDrift(call) : writeSkill(call);
}
