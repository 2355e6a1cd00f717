import { readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { groupBy } from "../../base/group-by.js";
import { toArgv } from "../../interpret/cases/argv.js";
import { extensionOf } from "../../interpret/worlds/formats.js";
import { sampleHolding } from "../../interpret/worlds/samples.js";
import type { Case, Sample } from "../../model/case.js";
import type { GatherContext } from "../context.js";
import { attempt } from "../probe/system/attempt.js";
import { foldersUnder } from "../project/files/folders.js";
import { ProjectReader } from "../project/files/reader.js";
import { blocksInDocs, type DocBlock, isShellBlock } from "./examples.js";

/** A case holds its samples, so they have to be small. */
const LARGEST_BYTES = 32 * 1024;
const DEPTH = 4;
const MOST_FILES = 2000;
const KEPT_OF_A_KIND = 20;

const SAMPLE_FOLDER =
  /(?:^|\/)(?:_*fixtures?_*|test-?data|_?examples?|samples?|demos?|tests?\/(?:data|files|resources|assets))\//i;

/** A fixture that is there to fail, is a test's result, or may hold a secret that a scorecard must not. */
const UNFIT =
  /invalid|bad|broken|malformed|corrupt|error|fail|empty|expected|snap|golden|readme|licen[cs]e|secret|credential|token|password|id_|\.(?:env|pem|key|p12|pfx|tfvars|tfstate|lock)\b/i;

function fixturesIn(reader: ProjectReader): string[] {
  const files = foldersUnder(reader, ".", DEPTH)
    .filter((folder) => SAMPLE_FOLDER.test(`${folder}/`))
    .flatMap((folder) =>
      reader.entries(folder).flatMap((entry) => (entry.isFile() ? posix.join(folder, entry.name) : [])),
    );
  return files.filter((path) => /\/\w[\w.-]*\.\w+$/.test(path) && !UNFIT.test(path)).slice(0, MOST_FILES);
}

function read(reader: ProjectReader, path: string): Sample[] {
  const real = reader.realPath(path);
  const size = (real && attempt(() => statSync(real).size)) || 0;
  const content = real && size > 0 && size <= LARGEST_BYTES && attempt(() => readFileSync(real));
  return content ? [sampleHolding(path, content)] : [];
}

/** A block is a sample if an example's file has its language for an ending, or the tool has it in its name. */
function samplesInBlocks(blocks: readonly DocBlock[], tool: string, named: readonly string[]): Sample[] {
  const fits = ({ language, text }: DocBlock): boolean =>
    /^[a-z]\w+$/.test(language) &&
    text.length <= LARGEST_BYTES &&
    !isShellBlock(language) &&
    (tool.includes(language) || named.some((word) => word.endsWith(`.${language}`)));
  return blocks
    .filter(fits)
    .map(({ language, text }) => sampleHolding(`sample.${language}`, Buffer.from(`${text.trimEnd()}\n`)));
}

/** The project's fixtures and examples, the commonest format first, and then the blocks of its README. */
export async function gatherOwnSamples(context: GatherContext, examples: readonly Case[]): Promise<Sample[]> {
  const { project, name } = context.target;
  if (!project) return [];
  const reader = new ProjectReader(project.root);
  const kinds = [...groupBy(fixturesIn(reader), extensionOf).values()].sort((a, b) => b.length - a.length);
  const named = examples.flatMap(({ invocation }) => toArgv(invocation)).map((word) => word.replace(/^\.\//, ""));
  const kept = kinds.flatMap((paths) => paths.filter((path, at) => at < KEPT_OF_A_KIND || named.includes(path)));
  return [...kept.flatMap((path) => read(reader, path)), ...samplesInBlocks(await blocksInDocs(context), name, named)];
}
