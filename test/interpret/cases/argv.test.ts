import fc from "fast-check";
import { expect, test } from "vitest";
import { invocationIn, toArgv } from "../../../src/interpret/cases/argv.js";
import { recorded } from "../../support/recorded.js";

const tree = await recorded({
  "--help":
    "Keep books.\n\nUsage: shelf [OPTIONS] <COMMAND>\n\nCommands:\n  delete, rm  Delete a book\n  list        List the books\n\nOptions:\n  --yes         Do not ask\n  --from <DIR>  The shelf\n",
}).tree();

test.for([
  ["--yes delete alpha", { command: ["delete"], flags: [{ name: "--yes", after: 0 }], operands: ["alpha"] }],
  ["delete --yes alpha", { command: ["delete"], flags: [{ name: "--yes", after: 1 }], operands: ["alpha"] }],
  ["--from here list", { command: ["list"], flags: [{ name: "--from", value: "here", after: 0 }], operands: [] }],
  [
    "list --from=here",
    { command: ["list"], flags: [{ name: "--from", value: "here", joined: true, after: 1 }], operands: [] },
  ],
  ["rm -- --yes", { command: ["delete"], spelled: ["rm"], flags: [{ name: "--", after: 1 }], operands: ["--yes"] }],
  [
    "list -x a.txt -y b",
    {
      command: ["list"],
      flags: [
        { name: "-x", after: 1 },
        { name: "-y", value: "b", after: 2 },
      ],
      operands: ["a.txt"],
    },
  ],
])("`%s` is read as a command, its flags and its operands", ([line, invocation]) => {
  expect(invocationIn(tree, line.split(" "))).toEqual(invocation);
});

test("any words come back as they were, also through JSON", () => {
  const known = ["delete", "rm", "list", "--yes", "--from", "--from=", "--from=a=b", "-x", "--", "-", "a.txt", ""];
  const words = fc.array(
    fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...known) }, { weight: 1, arbitrary: fc.string() }),
  );
  const property = fc.property(words, (args) => {
    expect(toArgv(JSON.parse(JSON.stringify(invocationIn(tree, args))))).toEqual(args);
  });
  fc.assert(property, { seed: 18, numRuns: 500 });
});
