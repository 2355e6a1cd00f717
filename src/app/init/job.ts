import { shellJoin } from "../../base/text/shell.js";
import type { Language } from "../../model/language.js";
import type { Source } from "./source.js";

export const BASELINE_FILE = "anc-baseline.json";
export const SNAPSHOT_FILE = "anc-snapshot.json";

/** What a CI job has to do, whichever host runs it. */
export interface Job {
  /** `anc`, or `anc-FOLDER` for a project below the repository's root. */
  name: string;
  /** The project's folder within the repository; `.` at its root. */
  folder: string;
  language: Language | null;
  /** Builds the program, in that folder. */
  build: string | null;
  /** Whether the project has anc among its own npm dependencies. */
  dependsOnAnc: boolean;
  /** Null where only a CI variable can say it. */
  source: Source | null;
  /** Whether the baseline ran the program's commands. The job must do the same, or the two do not compare. */
  exercises: boolean;
  /** The settings that .anc.toml does not hold. */
  flags: string[];
}

/** The build tools that neither host's image has. */
const INSTALLERS: Record<string, string> = {
  pnpm: "npm install --global pnpm",
  // The images have Yarn 1, which refuses a project that asks for a later one. corepack's `yarn` starts either.
  yarn: "npm install --global --force corepack",
  bun: "npm install --global bun",
  uv: "pip install uv",
  poetry: "pip install poetry",
};

export function buildCommands({ build }: Job): string[] {
  if (build === null) return [];
  const words = build.split(/[\s()]+/);
  return [...Object.entries(INSTALLERS).flatMap(([tool, install]) => (words.includes(tool) ? install : [])), build];
}

/** Leaves the program at `home`/bin/anc. The source is written out, since a pull request from a fork gets no variables. */
export function installCommands({ source }: Job, home: string): string[] {
  const url = source ? `\${ANC_REPOSITORY:-${source.url}}` : `\${ANC_REPOSITORY:?set it to the git URL of anc}`;
  const branch = source?.ref ? `--branch "\${ANC_REF:-${source.ref}}"` : `\${ANC_REF:+--branch "$ANC_REF"}`;
  return [
    `git clone --depth 1 ${branch} "${url}" "${home}-source"`,
    `sh "${home}-source/scripts/install-runtime.sh" "${home}"`,
  ];
}

export function checkCommand({ dependsOnAnc, exercises, flags }: Job, reportFlags: readonly string[]): string {
  return shellJoin([
    ...(dependsOnAnc ? ["npx", "--no", "anc"] : ["anc"]),
    ...["check", ".", "--baseline", BASELINE_FILE, "--snapshot", SNAPSHOT_FILE, "--fail-on", "advice"],
    ...(exercises ? ["--sandbox", "require"] : ["--exercise", "off"]),
    ...flags,
    ...reportFlags,
  ]);
}

export function headComment({ dependsOnAnc, source, exercises }: Job): string {
  return [
    `Fails when a check gets worse than in ${BASELINE_FILE}, and on new advice, such as a program that was not built.`,
    `Also fails on a breaking change. To accept one, run: anc snapshot . --out ${SNAPSHOT_FILE}`,
    !dependsOnAnc &&
      (source
        ? "To install another anc, set the CI variables ANC_REPOSITORY (its git URL) and ANC_REF (a tag or branch)."
        : "Set the CI variable ANC_REPOSITORY to anc's git URL, and ANC_REF to the tag or branch to use."),
    !exercises &&
      "The baseline did not run the program's commands. Once one does, take --exercise off out of this job.",
  ]
    .flatMap((line) => (line ? ` ${line}` : []))
    .join("\n");
}
