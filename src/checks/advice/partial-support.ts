import { count, listOf } from "../../base/text/phrases.js";
import { onlyReads } from "../../interpret/tree/effects.js";
import { jsonModeOf, jsonModes } from "../../interpret/tree/json-mode.js";
import { commandOf, leaves, nameOf } from "../../interpret/tree/nodes.js";
import { findOffer, offersTo } from "../../interpret/tree/offers.js";
import { completionPrinters } from "../../interpret/tree/printers.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import { defineAdvice } from "./define.js";

const MOST_NAMED = 40;
const ABOUT_ITSELF = /^(?:schema|examples?|man|manual|docs?|licen[sc]es?|hook|commands)$/;

interface Feature {
  name: string;
  fix: string;
  isOffered(tree: CommandTree): boolean;
  isOn(tree: CommandTree, node: CommandNode): boolean;
}

const FEATURES: readonly Feature[] = [
  {
    name: "The JSON mode",
    fix: "Give these commands the same JSON flag as the others, or make it global.",
    isOffered: (tree) => jsonModes(tree).length > 0,
    isOn: (tree, node) => jsonModeOf(tree, node) !== null,
  },
  {
    name: "The quiet flag",
    fix: "Make the quiet flag global, so that an agent can pass it to every command.",
    isOffered: (tree) => findOffer(tree, "quiet") !== null,
    isOn: (tree, node) => offersTo(tree, node, "quiet").length > 0,
  },
];

export const partialSupport = defineAdvice({
  id: "partial-support",
  givenWhen: "the JSON mode or the quiet flag is missing from some commands that print data",
  needs: ["tree"],
  advise({ tree }) {
    const scripts = completionPrinters(tree).flatMap(({ attempts }) => attempts.map((args) => commandOf(tree, args)));
    const printsAboutItself = (node: CommandNode): boolean => scripts.includes(node) || ABOUT_ITSELF.test(node.name);
    const printing = leaves(tree).filter((node) => node.page && onlyReads(node) && !printsAboutItself(node));
    return FEATURES.flatMap(({ name, fix, isOffered, isOn }) => {
      const lacking = isOffered(tree) ? printing.filter((node) => !isOn(tree, node)) : [];
      if (lacking.length === 0) return [];
      const share = `${lacking.length} of ${count(printing.length, "command that prints", "commands that print")} data`;
      const names = lacking.map((node) => `\`${nameOf(node)}\``);
      return [{ message: `${name} is missing from ${share}: ${listOf(names, MOST_NAMED)}.`, fix }];
    });
  },
});
