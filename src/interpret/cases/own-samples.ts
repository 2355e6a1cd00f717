import { distinctBy } from "../../base/group-by.js";
import type { Invocation, Sample, Value } from "../../model/case.js";
import { extensionOf } from "../worlds/formats.js";
import { inputsOf, mapValues, replacing, valuesOf, wordOf } from "./argv.js";

const MOST_TRIED = 2;

/**
 * The invocation with the project's own files as its input, and then as it is. One of another format is
 * tried only in place of plain text, which anc gives where it does not know the format.
 */
export function withOwnSamples(invocation: Invocation, own: readonly Sample[] = []): Invocation[] {
  // An example may name one of them, in a format that anc does not know.
  const isNamed = (value: Value): Sample | undefined =>
    own.find(({ path }) => wordOf(value).replace(/^\.\//, "") === path);
  if (valuesOf(invocation).some(isNamed)) return [mapValues(invocation, (value) => isNamed(value) ?? value)];
  const file = inputsOf(invocation).find(({ holds }) => !holds);
  if (!file) return [invocation];
  const isGuess = file.path === "sample.txt";
  const fitting = own.filter(({ path }) => isGuess || extensionOf(path) === extensionOf(file.path));
  const chosen = distinctBy(fitting, ({ path }) => extensionOf(path)).slice(0, MOST_TRIED);
  const giving = (sample: Sample): Invocation =>
    replacing(invocation, file, isGuess ? sample : { ...sample, path: file.path });
  return [...chosen.map(giving), invocation];
}
