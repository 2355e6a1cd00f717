import type { Invocation, Sample, Value } from "../../model/case.js";
import type { RecordedRun } from "../../model/run.js";
import { NOT_THERE } from "../output/failures.js";
import { complaintOf } from "../output/proof.js";
import { textOf } from "../tree/nodes.js";
import { FILE_NAME } from "../vocabulary/file-endings.js";
import { wording } from "../vocabulary/wording.js";
import { extensionOf, formatNamedIn, formatOf } from "../worlds/formats.js";
import { projectAskedFor, projectSpokenOf, REPOSITORY } from "../worlds/projects.js";
import { fileSample, folderSample, sampleOf, settingsSample } from "../worlds/samples.js";
import { inputsOf, isSample, mapValues, replacing, valuesOf, wordOf } from "./argv.js";
import { extensionFor, type Filling } from "./values.js";

export type Repair = (tried: Invocation, run: RecordedRun, filling: Filling) => Invocation | null;

export const FOUND_NO_TESTS = wording(/\bno tests? (?:\w+ )?(?:ran|found|matched)\b|\bcollected 0\b/i, {
  matches: ["no tests ran in 0.01s", "No test files found"],
  rejects: ["3 tests ran"],
});

export const REFUSES_FORMAT = wording(
  /\b(?:invalid|not an? |must be|expected|unsupported|only supports?|cannot identify)/i,
  {
    matches: ["Invalid JSON", "chart must be a tgz file"],
    rejects: ["Wrote 3 rows of JSON"],
  },
);

function withProject(tried: Invocation, samples: readonly Sample[]): Invocation | null {
  const { project = [] } = tried;
  const added = samples.filter(({ path }) => !project.some((sample) => sample.path === path));
  return added.length > 0 ? { ...tried, project: [...project, ...added] } : null;
}

/** It goes into the folder that the command was given, if the error names that. */
export const addProject: Repair = (tried, run, { tree }) => {
  const complaint = complaintOf(run);
  const files = FOUND_NO_TESTS.test(complaint)
    ? projectSpokenOf(`${complaint} ${textOf(tree.root)}`)
    : projectAskedFor(complaint);
  const folder = inputsOf(tried).find(({ holds, path }) => holds && path !== "." && complaint.includes(path));
  if (!folder || files.includes(REPOSITORY)) return withProject(tried, files);
  return withProject(
    tried,
    files.map((file) => ({ ...file, path: `${folder.path}/${file.path}` })),
  );
};

export const addFolder: Repair = (tried, run) => {
  const line = NOT_THERE.lineIn(complaintOf(run)) ?? "";
  const path = /(?<!or )\b(?:directory|folder):? ['"`](?:\.\/)?(\w[\w.-]*(?:\/\w[\w.-]*)*)\/?['"`]/i.exec(line)?.[1];
  return path ? withProject(tried, [{ path }]) : null;
};

/** A file that the tool looks for by its name in the working folder, such as its settings. */
export const addNamedFile: Repair = (tried, run) => {
  const complaint = complaintOf(run);
  const line =
    NOT_THERE.lineIn(complaint) ??
    /^.*\b(?:couldn't find|cannot resolve|no \S+ (?:file )?(?:was )?found)\b.*$/im.exec(complaint)?.[0] ??
    "";
  const words = line
    .split(/[\s'"`():,]+/)
    .map((word) => word.replace(/^\.\/|\.$/g, "").replace(/\.config\.\*$/, ".config.js"));
  const path = words.find((word) => !word.includes("/") && (FILE_NAME.test(word) || /^\.\w+rc$/.test(word)));
  return path && !run.args.includes(path) ? withProject(tried, [settingsSample(path)]) : null;
};

/** The error shows that a plain word was taken for a file, or a file for a folder. */
export const giveFile: Repair = (tried, run, filling) => {
  const complaint = complaintOf(run);
  const extension = extensionFor(filling);
  const wantsFolder =
    /\b(?:not a|is a file|(?:must|to) be a) ?(?:directory|folder)?\b/i.test(complaint) &&
    /director|folder/i.test(complaint);
  const wantsFile = /\b(?:file|path|ENOENT)\b/i.test(NOT_THERE.lineIn(complaint) ?? "");
  const named = tried.operands.find(
    (given) => typeof given === "string" && /^\w[\w-]*\.[a-z]\w*$/i.test(given) && complaint.includes(given),
  );
  if (wantsFile && named) return replacing(tried, named, fileSample(wordOf(named)));
  const value = valuesOf(tried).find((given) =>
    wantsFolder ? isSample(given) && !given.holds : wantsFile && given === filling.word,
  );
  if (!value || !(complaint.includes(wordOf(value)) || (wantsFolder && inputsOf(tried).length === 1))) return null;
  return replacing(tried, value, wantsFolder ? folderSample("samples", extension) : sampleOf(extension));
};

/** The tool will not take the last file. It gets the format that its error names, and JSON in place of plain text. */
export const giveOtherFormat: Repair = (tried, run) => {
  const complaint = complaintOf(run);
  const file = inputsOf(tried).findLast(({ holds }) => !holds);
  if (!file || NOT_THERE.test(complaint)) return null;
  const isText = file.path === "sample.txt" && complaint.includes(file.path);
  const said = (isText ? complaint : (REFUSES_FORMAT.lineIn(complaint) ?? "")).replaceAll(file.path, "");
  const format = formatNamedIn(said) ?? (isText ? "json" : null);
  return format && format !== extensionOf(file.path) ? replacing(tried, file, sampleOf(format), "last") : null;
};

/** In a language that anc does not know, an empty file is likelier to be valid than plain text is. */
export const emptyUnknownFile: Repair = (tried, run) => {
  const isText = ({ path, lines }: Sample): boolean => lines === formatOf("txt").lines && extensionOf(path) !== "txt";
  const file = inputsOf(tried).find((input) => isText(input) && complaintOf(run).includes(input.path));
  return file ? replacing(tried, file, { ...file, lines: [] }) : null;
};

/** What anc took for an input is for the command to create. */
export const takeSampleAway: Repair = (tried, run) => {
  const line = /^.*\b(?:already exists|not empty)\b.*$/im.exec(complaintOf(run))?.[0] ?? "";
  const isInTheWay = (value: Value): boolean => isSample(value) && line.includes(value.path);
  return valuesOf(tried).some(isInTheWay)
    ? mapValues(tried, (value) => (isInTheWay(value) ? wordOf(value) : value))
    : null;
};
