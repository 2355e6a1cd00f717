import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { invocationFaults } from "../../../src/interpret/shell/faults.js";
import { shelf, treeOf } from "../../support/trees.js";

const faults = (script, tree = shelf) =>
  invocationFaults(tree, script).map(({ name, nearest }) => `${name} ${nearest}`);

describe("a sound line", () => {
  it.each([
    "shelf list --json --limit 5",
    "shelf ls --limit=5 -al",
    "shelf list -aln5",
    "shelf list -an -3",
    "shelf list --quiet",
    "shelf --json list",
    "shelf --limit 5 list",
    "shelf -C list add --dry-run title",
    "shelf --color list --json",
    "shelf list --no-json --header",
    "shelf add --dryRun title",
    "shelf add --tag --odd title",
    "shelf add -- --odd",
    "shelf add '--odd title' -",
    "shelf exec ls --odd",
    "shelf plugin anything --odd",
    "shelf $COMMAND --odd",
    "shelf <command> --odd",
    "shelf list --<flag> --$NAME",
    "shelf help anything",
    "shelf remote push -h",
    "shelf list | grep --odd",
    "shelf list # --odd",
    "shelf list 2>&1 > --odd",
    "echo shelf odd",
    "echo 'a; shelf odd'",
    "sudo apt install shelf --odd",
    "npm run shelf --odd",
    "npx -p shelf other --odd",
    "bookshelf odd",
    "shelf is a tool for lists",
    "cat <<'EOF'\nshelf odd\nEOF",
    'shelf add "one\nshelf odd"',
  ])("%s", (script) => expect(faults(script)).toEqual([]));
});

describe("a stale line", () => {
  it.each([
    ["shelf lst", "lst list"],
    ["shelf -q -C here remote psh --odd", "psh push"],
    ["shelf list --jsn", "--jsn --json"],
    ["shelf ls --limt=$N", "--limt --limit"],
    ["shelf list -aL", "-L -l"],
    ["shelf list -json", "-json --json"],
    ["shelf add title --dry", "--dry --dry-run"],
    ["shelf remote pull --force", "--force --dir"],
    ["shelf exec --cdw here ls", "--cdw --cwd"],
    ["$ shelf lst", "lst list"],
    ["me@box:~/work$ ./bin/shelf lst", "lst list"],
    ["cat x | A=1 sudo -E shelf lst && echo ok", "lst list"],
    ["npx -y shelf@latest lst", "lst list"],
    ["ls | xargs -I {} shelf lst", "lst list"],
    ['echo "now $(shelf lst)"', "lst list"],
    ["ids=`shelf lst`", "lst list"],
    ["if shelf lst; then :; fi", "lst list"],
    ["shelf add <owner>/<the title> --tga x", "--tga --tag"],
    ["shelf list [--all | --lng] [--limit <n>]", "--lng --long"],
    ["shelf list \\\n  --jsn", "--jsn --json"],
    ["don't\nshelf lst\nisn't", "lst list"],
    ["cat <<EOF\ntext\nEOF\nshelf lst", "lst list"],
  ])("%s", (script, fault) => expect(faults(script)).toEqual([fault]));

  it("names the command and the place of each fault", () => {
    expect(invocationFaults(shelf, "shelf ls --jsn --al")).toEqual([
      { kind: "flag", name: "--jsn", command: "shelf list", nearest: "--json", offset: 9 },
      { kind: "flag", name: "--al", command: "shelf list", nearest: "--all", offset: 15 },
    ]);
  });
});

describe("what help leaves open", () => {
  const commands = { build: { flags: ["--watch"] } };

  it("takes a word for an argument where the usage has one, unless it is a typo", () => {
    const tree = treeOf("t", { usage: ["t [options] [root]"], flags: ["--port N"], commands });
    expect(faults("t site --watch", tree)).toEqual([]);
    expect(faults("t biuld", tree)).toEqual(["biuld build"]);
    expect(faults("t site --wtch", tree)).toEqual(["--wtch --watch"]);
  });

  it("hands a word to the default command, if that takes one", () => {
    const withDefault = (usage) => treeOf("t", { commands: { open: { summary: "Open (default)", usage: [usage] } } });
    expect(faults("t groceries", withDefault("t open NAME"))).toEqual([]);
    expect(faults("t groceries", withDefault("t open [options]"))).toEqual(["groceries open"]);
  });

  it("reports only typos when help lists a part of the commands", () => {
    const tree = treeOf("t", { text: "These are the most common commands:", commands });
    expect(faults("t stash; t build --minify; t buildd", tree)).toEqual(["buildd build"]);
  });

  it("accepts a flag that the prose names, but not one that only an example does", () => {
    const text = "Turn it off with --plain.\n  $ t --old";
    const tree = treeOf("t", { text, flags: ["--bold"], examples: ["t --old"] });
    expect(faults("t --plain --old", tree)).toEqual(["--old --bold"]);
  });

  it("accepts a command that the page shows outside its list", () => {
    const text = "Moving:\n  back      Go back\nInfo:  t get <what>\n  then wrap the line";
    expect(faults("t back; t get url; t --version; t then", treeOf("t", { text, commands, flags: ["-q"] }))).toEqual([
      "then build",
    ]);
  });

  it("takes the start of a name for an alias where the command's examples use it", () => {
    const tree = treeOf("t", { commands: { extension: { flags: ["--all"], examples: ["t ext --all"] } } });
    expect(faults("t ext --al; t exte", tree)).toEqual(["--al --all", "exte extension"]);
  });

  it("is silent on flags that another page holds", () => {
    const page = { usage: ["t [build flags]"], flags: ["--all"] };
    expect(faults("t --race", treeOf("t", { ...page, text: "For the build flags, see 't help build'." }))).toEqual([]);
    expect(faults("t --race", treeOf("t", page))).toEqual(["--race --all"]);
  });

  it("is silent below the depth at which the walk stopped", () => {
    const tree = treeOf("t", { flags: ["--all"] });
    tree.root.page.commands = [{ name: "deep", aliases: [], summary: "", arguments: "" }];
    expect(faults("t deep --odd", tree)).toEqual([]);
  });

  it("takes one dash or two where long names have one", () => {
    const tree = treeOf("t", { flags: ["-json", "-count N"] });
    expect(faults("t --json -count 3 -jsno", tree)).toEqual(["-jsno -json"]);
  });

  it("follows topic:command names", () => {
    const tree = treeOf("t", { commands: { db: { commands: { "db:seed": { flags: ["--all"] } } } } });
    expect(faults("t db:seed --al; t db:sed", tree)).toEqual(["--al --all", "db:sed db:seed"]);
  });
});

it("ends on any text, and points only inside it", () => {
  const pieces = ["shelf ", "list ", "--x ", "<<E", "\n", "\r", "\u2028", ..."$(){}[]<>|&;'\"`\\#- "];
  const scripts = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(scripts, (script) => invocationFaults(shelf, script).every(({ offset }) => offset < script.length)),
    { seed: 7, numRuns: 2000 },
  );
});
