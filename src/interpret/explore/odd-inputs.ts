import type { Case, Invocation, Sample } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { isSample, replacing, samplesOf } from "../cases/argv.js";
import { textOf } from "../tree/nodes.js";
import { varying } from "../variations/variation.js";
import { extensionOf, formatsNamedIn } from "../worlds/formats.js";
import { ODDITIES, type Oddity, oddFile } from "../worlds/odd-files.js";
import { REPOSITORY } from "../worlds/projects.js";
import { fileSample, folderSample, sampleOf } from "../worlds/samples.js";

const MOST_FORMATS = 5;

interface Odd extends Pick<Case, "invocation" | "varied"> {
  /** It often takes a path of its own through the code, so it is tried under the JSON mode too, or also with flags. */
  alsoWith?: "json" | "flags";
}

const TRIED_WITH_FLAGS: readonly Oddity[] = ["empty", "not UTF-8", "cut short"];

function adding(invocation: Invocation, file: Sample): Invocation {
  return { ...invocation, project: [file, ...(invocation.project ?? [])] };
}

/** The folder keeps its other files. */
function inFolder(invocation: Invocation, folder: Sample): Odd[] {
  const { holds, ...content } = folder;
  const file = { ...content, path: `${folder.path}/3.${holds?.extension}` };
  const odd = ODDITIES.flatMap((oddity) => {
    const changed = oddFile(file, oddity);
    return changed ? { invocation: adding(invocation, changed), varied: `a folder with a file that is ${oddity}` } : [];
  });
  const binary = adding(invocation, fileSample(`${folder.path}/3.png`));
  const empty = replacing(invocation, folder, { path: folder.path });
  return [
    { invocation: binary, varied: "a folder with one binary file", alsoWith: "json" },
    ...odd,
    { invocation: empty, varied: "an empty folder", alsoWith: "json" },
  ];
}

function inPlaceOf(invocation: Invocation, file: Sample): Odd[] {
  const odd = ODDITIES.flatMap((oddity) => {
    const changed = oddFile(file, oddity);
    const alsoWith: Odd["alsoWith"] = TRIED_WITH_FLAGS.includes(oddity) ? "flags" : undefined;
    const varied = oddity === "a folder" ? "a folder in place of a file" : `a file that is ${oddity}`;
    return changed ? { invocation: replacing(invocation, file, changed), varied, alsoWith } : [];
  });
  const folder = folderSample("samples", extensionOf(file.path));
  const inOne = inFolder(replacing(invocation, file, folder), folder);
  return [...odd, ...inOne.slice(0, 2)];
}

function inProject(invocation: Invocation): Odd[] {
  const { project = [] } = invocation;
  const manifest = project.find(({ lines }) => lines);
  const swapping = (old: Sample, next: Sample): Invocation => ({
    ...invocation,
    project: project.map((file) => (file === old ? next : file)),
  });
  const odd = ODDITIES.flatMap((oddity) => {
    const changed = manifest && oddity !== "a folder" && oddFile(manifest, oddity);
    return changed ? { invocation: swapping(manifest, changed), varied: `a ${manifest.path} that is ${oddity}` } : [];
  });
  const source = project.filter(({ lines }) => lines)[1];
  const undecodable = source && oddFile(source, "not UTF-8");
  if (undecodable)
    odd.unshift({ invocation: swapping(source, undecodable), varied: `a ${source.path} that is not UTF-8` });
  const bare = project.includes(REPOSITORY) ? [swapping(REPOSITORY, { ...REPOSITORY, history: undefined })] : [];
  return [...bare.map((changed) => ({ invocation: changed, varied: "a repository with no tag or remote" })), ...odd];
}

/** The same run with each odd but ordinary form of its inputs. A file that set-up wrote stays as it is. */
export function oddInputsOf(base: RecordedRun, kind = "odd-file"): { made: Case; alsoWith: Odd["alsoWith"] }[] {
  const { invocation, world } = base.case;
  const inputs = samplesOf({ ...invocation, project: [] }, world.setup).slice(0, 2);
  const ofInputs = inputs.map((input) => (input.holds ? inFolder(invocation, input) : inPlaceOf(invocation, input)));
  return [...ofInputs.flat(), ...inProject(invocation)].map(({ alsoWith, ...odd }) => ({
    made: varying(base, kind, odd),
    alsoWith,
  }));
}

/** The same run on a file of each other format that the command's page names. */
export function otherFormatsOf(base: RecordedRun, node: CommandNode): Case[] {
  const { invocation } = base.case;
  const file = invocation.operands.filter(isSample).find(({ holds }) => !holds);
  const formats = file ? formatsNamedIn(textOf(node)).filter((format) => format !== extensionOf(file.path)) : [];
  return formats.slice(0, MOST_FORMATS).map((format) =>
    varying(base, "odd-file", {
      invocation: replacing(invocation, file as Sample, sampleOf(format)),
      varied: `a valid .${format} file`,
    }),
  );
}
