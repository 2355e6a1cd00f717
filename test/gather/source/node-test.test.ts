import { parse } from "@ast-grep/napi";
import { expect, test } from "vitest";
import { ADAPTERS } from "../../../src/gather/source/languages/index.js";
import { registerGrammars } from "../../../src/gather/source/parse.js";
import { readRules } from "../../../src/gather/source/rules/load.js";
import { configOf } from "../../../src/gather/source/rules/native.js";
import { nodeTestOf } from "../../../src/gather/source/rules/node-test.js";
import { matrix } from "../../support/matrix.js";

registerGrammars();

function nodesIn(node) {
  return [node, ...node.children().flatMap(nodesIn)];
}

test.each(matrix(Object.values(ADAPTERS), ADAPTERS.go))(
  "agrees with ast-grep on each node of the $language samples",
  (adapter) => {
    const { rules, utils } = readRules(adapter.language);
    const [grammar] = Object.values(adapter.grammars);
    let matched = 0;
    for (const { id, rule, constraints = {}, metadata, valid, invalid } of rules) {
      const conditions = [rule, ...Object.values(constraints), ...Object.values(metadata.traits ?? {})];
      const nodes = [...valid, ...invalid].flatMap((text) => nodesIn(parse(grammar, text).root()));
      for (const condition of conditions.filter((each) => typeof each === "object")) {
        const config = configOf(condition, utils);
        const expected = nodes.filter((node) => node.matches(config)).map((node) => node.text());
        const found = nodes.filter(nodeTestOf(condition, utils)).map((node) => node.text());
        expect(found, `${id}: ${JSON.stringify(condition)}`).toEqual(expected);
        matched += found.length;
      }
    }
    expect(matched).toBeGreaterThan(rules.length);
  },
);
