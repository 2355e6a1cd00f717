import type { Case, Invocation } from "../../model/case.js";
import { isListedId, layersOf, samplesOf, stepsOf, toArgv, valuesOf } from "./argv.js";

/** The case, its control, and the invocations of both. */
export function invocationsIn(made: Case): Invocation[] {
  const listers = valuesOf(made.invocation)
    .filter(isListedId)
    .map(({ listedBy }) => listedBy);
  return [...stepsOf(made), ...listers, ...(made.control ? invocationsIn(made.control) : [])];
}

function variablesIn(made: Case): string[] {
  const own = [made, ...layersOf(made.world)].flatMap(({ env = {} }) => Object.values(env));
  return made.control ? [...own, ...variablesIn(made.control)] : own;
}

/** Every argument and variable that the program would be given. */
export function wordsIn(made: Case): string[] {
  return [...invocationsIn(made).flatMap(toArgv), ...variablesIn(made)];
}

/** A stored case may come from anywhere, and anc writes a sample outside the sandbox. */
export function sampleOutside(made: Case): string | undefined {
  const paths = invocationsIn(made).flatMap((step) => samplesOf(step).map(({ path }) => path));
  return paths.find((path) => path.startsWith("/") || path.split("/").includes(".."));
}
