import type { Site } from "../../source/types.js";
import { listOf } from "../../text/phrases.js";
import { defineCheck } from "../define.js";
import {
  inProgram,
  languagesOf,
  manifestNames,
  runtimeLibraries,
  unlessFilesUnread,
  withoutManifest,
} from "../from-project/support.js";
import { flagIs } from "../from-source/flags.js";
import { pointingAt, shownBy, unlessUnread } from "../from-source/support.js";
import { miss, pass, reading } from "../verdict.js";

const ABOUT_INPUT = /stdin|interactiv|prompt|attended/i;
const ABOUT_LOOKS = /colou?r|ansi|style|width|column|progress|spinner|pager/i;

export const nonInteractiveSource = defineCheck({
  id: "p1-non-interactive-source",
  label: "Prompt libraries are gated",
  layer: "project",
  covers: ["p1-must-no-interactive"],
  tier: "should",
  appliesWhen: "the project has a manifest",
  passesWhen: "no prompt library is a runtime dependency, or the source has a flag or a terminal test that gates it",
  why: "A prompt that nothing turns off leaves an agent waiting for an answer that it cannot type.",
  fix: {
    any: "Prompt only when stdin is a terminal, and add a --no-input flag that turns prompts off. Remove a prompt library that is not used.",
    rust: "prompt only if `std::io::stdin().is_terminal() && !cli.no_input`.",
    python: "prompt only if `sys.stdin.isatty() and not no_input`.",
    go: "prompt only if `term.IsTerminal(int(os.Stdin.Fd())) && !noInput`.",
    typescript: "prompt only if `process.stdin.isTTY && !noInput`.",
  },
  needs: ["manifests", "source"],
  judge({ manifests, source }) {
    const skip = withoutManifest(manifests, source);
    if (skip) return skip;
    const libraries = runtimeLibraries("prompt", manifests, source);
    const [first] = libraries;
    if (!first) {
      const proof = [reading(`Read ${manifestNames(manifests)}: no prompt library is a runtime dependency.`)];
      return unlessFilesUnread(manifests.unread, pass("high", { proof }));
    }

    const prompts = inProgram(source.sites.prompt, manifests);
    const isBesidePrompt = ({ file }: Site) => prompts.some((prompt) => prompt.file === file);
    const tests = inProgram(source.sites["terminal-test"], manifests);
    const otherTests = tests.filter(({ text = "", scope }) => !ABOUT_LOOKS.test(`${text} ${scope}`));
    const gates = [
      ...inProgram(
        source.flags.filter((flag) => flagIs(flag, "no-prompt")),
        manifests,
      ),
      ...tests.filter(({ text = "", scope }) => ABOUT_INPUT.test(`${text} ${scope}`)),
      ...otherTests.filter(isBesidePrompt),
    ];
    if (gates.length > 0) return pass("medium", shownBy([...new Set(gates)]));
    const likelyGates = [
      ...source.flags.filter((flag) => flagIs(flag, "confirm") && isBesidePrompt(flag)),
      ...otherTests,
    ];
    if (likelyGates.length > 0) return pass("low", shownBy(likelyGates));

    const names = listOf([...new Set(libraries.map(({ name }) => name))]);
    const evidence = `The program depends on ${names} to prompt, and its source has no flag or terminal test that turns prompts off.`;
    return unlessUnread(
      source,
      miss("medium", evidence, pointingAt([...libraries, ...prompts])),
      languagesOf(manifests),
    );
  },
});
