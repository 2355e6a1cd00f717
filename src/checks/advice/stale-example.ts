import { oneLine } from "../../base/text/control.js";
import { count } from "../../base/text/phrases.js";
import { addedCommands } from "../../interpret/shell/added-commands.js";
import { describeFault, invocationFaults } from "../../interpret/shell/faults.js";
import { allNodes } from "../../interpret/tree/nodes.js";
import { defineAdvice } from "./define.js";

const SHOWN = 3;
const MAX_EXAMPLES_PER_PAGE = 100;

export const staleExample = defineAdvice({
  id: "stale-example",
  givenWhen: "an example in help uses a command or flag that no page lists",
  needs: ["tree"],
  advise({ tree }) {
    const stale = new Map<string, string>();
    for (const { page, run } of allNodes(tree)) {
      const examples = page?.examples.slice(0, MAX_EXAMPLES_PER_PAGE) ?? [];
      const added = addedCommands(tree, examples);
      for (const example of examples) {
        const [fault] = stale.has(example) ? [] : invocationFaults(tree, example, added);
        if (fault)
          stale.set(example, `\`${run?.command}\` shows \`${oneLine(example, 120)}\`, but ${describeFault(fault)}`);
      }
    }
    if (stale.size === 0) return [];
    const rest = stale.size > SHOWN ? [`The same goes for ${count(stale.size - SHOWN, "more example")}.`] : [];
    return [
      {
        message: [...[...stale.values()].slice(0, SHOWN), ...rest].join(" "),
        fix: "Agents copy examples as they stand. Correct the example or, if it does work, list its command or flag in the help.",
      },
    ];
  },
});
