import { listOf } from "../../text/phrases.js";
import { absent, defineSourceCheck } from "../from-source/define.js";
import { pointingAt, shownBy, unlessUnread } from "../from-source/support.js";
import { miss, pass } from "../verdict.js";

const EFFECTS = { color: "colours", prompt: "prompts", progress: "draws progress" } as const;

export const ttyDetectionSource = defineSourceCheck({
  id: "p1-tty-detection-source",
  label: "Tests for a terminal before using one",
  covers: ["p1-should-tty-detection"],
  appliesWhen: "the source colours, prompts or draws progress",
  passesWhen: "it tests for a terminal, or each library that it uses for those things does",
  why: "Through a pipe, colour and redraws are noise, and a prompt waits for an answer that never comes.",
  fix: {
    any: "Colour, prompt and draw progress only when the stream is a terminal.",
    rust: "std::io::stdout().is_terminal(), from std::io::IsTerminal",
    python: "sys.stdout.isatty(), and sys.stdin.isatty() before a prompt",
    go: "term.IsTerminal(int(os.Stdout.Fd())), from golang.org/x/term",
    typescript: "process.stdout.isTTY, and process.stdin.isTTY before a prompt",
  },
  judge(source) {
    const { sites } = source;
    const effects = Object.keys(EFFECTS) as (keyof typeof EFFECTS)[];
    const uses = effects.flatMap((effect) => sites[effect]);
    if (uses.length === 0) return absent(source, "the source does not colour, prompt or draw progress");
    const tested = new Set(sites["terminal-test"].map(({ language }) => language));
    const blind = uses.filter(({ language, traits }) => !tested.has(language) && !traits.includes("tests-terminal"));
    if (blind.length === 0) return pass("high", shownBy([...sites["terminal-test"], ...uses]));
    const isBlind = new Set(blind);
    const does = effects
      .filter((effect) => sites[effect].some((site) => isBlind.has(site)))
      .map((effect) => EFFECTS[effect]);
    return unlessUnread(
      source,
      miss("high", `The source ${listOf(does)}, and never tests for a terminal.`, pointingAt(blind)),
    );
  },
});
