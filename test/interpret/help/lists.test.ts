import { describe, expect, test } from "vitest";
import { parseHelp } from "../../../src/interpret/help/parse.js";
import { pointersIn } from "../../../src/interpret/help/pointers.js";

const outline = (commands) =>
  commands.map(({ name, commands: own }) => (own?.length ? `${name}(${outline(own)})` : name)).join(" ");
const parse = (text, command = "", tool = "shelf") =>
  parseHelp(text, { tool, path: command.split(" ").filter(Boolean) });

describe("commands are found", () => {
  test.each([
    ["right under the usage heading", "Usage:\n  init   Start a shelf.\n  ls     List books.\n", "init ls"],
    ["in columns above a closing line", "Commands:\nadd  get  ls\nThis is shelf 2.\n", "add get ls"],
    ["as references to the manual", "COMMANDS\n   shelf add(1)\n      Add a book\n", "add"],
    ["after bullets", "Commands:\n  - list: List books\n  - add: Add a book\n", "list add"],
    ["before dot leaders", "Commands:\n  list ...... List books\n  add ....... Add a book\n", "list add"],
    ["in Markdown", "## Commands\n\n* `list`: List books\n* `add`: Add a book\n", "list add"],
    [
      "with no headings",
      "Usage: shelf <command>\n\n  list  List books\n\n  --all  Every one\n  --raw  Plain\n",
      "list",
    ],
    [
      "under indented headings with no gap",
      "  Usage\n    $ shelf [command]\n  Commands\n    init\n    add [--open]\n",
      "init add",
    ],
    [
      "in a positional choice of verbs",
      "usage: shelf {upload,check}\n\npositional arguments:\n  {upload,check}\n",
      "upload check",
    ],
    ["in brackets, where they are the default", "Usage:\n  shelf [ls] [rack]\n  shelf add title\n", "ls add"],
    [
      "in an untitled table of synopses",
      "Keep track of books.\n\n  shelf lend  <title>    lend a book\n  shelf renew <title>    extend a loan\n  shelf whoami           show the user\n",
      "lend renew whoami",
    ],
    [
      "in a list that nests by indent",
      "usage: shelf <command>\n\nCommands:\n  loan\n    query* [<flags>]\n    add <title>\n  check [<file>]\n",
      "loan(query add) check",
    ],
    [
      "where a long entry leaves one space before its summary",
      "Usage: shelf <command>\n\nCommands:\n  get <key>     get an item\n  set <key> <value> set an item\n",
      "get set",
    ],
    [
      "in a group that other text follows",
      "Usage: shelf <command>\n\nMoving:\n  back  Go back\n\nsee the manual\nand the wiki\n",
      "back",
    ],
  ])("%s", (_, text, expected) => expect(outline(parse(text).commands)).toBe(expected));

  test("where a plug-in spells its name with a space", () => {
    const text = "Usage: git shelf <command>\n\nCommands:\n  git shelf add   Add\n  git shelf list  List\n";
    expect(outline(parse(text, "", "git-shelf").commands)).toBe("add list");
  });

  test("beneath the group's own name, on its page", () => {
    const text = "usage: shelf loan <command>\n\nCommands:\n  loan\n    query* [<flags>]\n    add <title>\n";
    expect(outline(parse(text, "loan").commands)).toBe("query add");
  });
});

describe("no commands are found", () => {
  test.each([
    ["among the values of a flag", "Usage:\n  shelf get [(-o|--output=)json|yaml|name|wide] TYPE\n"],
    ["among the forms of an argument", "Usage: shelf get <id|title|all|json>\n"],
    ["in a positional choice of nouns", "usage: shelf get {json,yaml}\n\npositional arguments:\n  {json,yaml}\n"],
    [
      "in set-up steps",
      "Usage: shelf get <RACK> [COMMAND]\n\nRun the command:\n\n  $ mkdir -p racks\n  $ shelf get main > racks/main\n",
    ],
    [
      "below a sentence that ends in the word",
      "usage: shelf get\n\nThese are shared by the get\nand put commands:\n\n  -mode m\n    set: keep one\n    count: keep all\n",
    ],
    [
      "in the description of a repeated argument",
      "usage: shelf get [ITEM ...]\n\nPositional arguments:\n  ITEM\n      or form data: a=b\n",
    ],
    ["in invocations under a heading for commands", "COMMON COMMANDS\n\n  shelf books.json\n  Reads that file.\n"],
    [
      "in the ways to install it",
      "Usage: shelf <command>\n\nInstall:\n  brew install shelf   # macOS\n  cargo install shelf  # Rust\n",
    ],
  ])("%s", (_, text) => expect(parse(text, "get").commands).toEqual([]));
});

describe("flags are found", () => {
  test.each([
    ["in two columns", "  -n  never overwrite    -q  quiet mode\n", ["-n", "-q"]],
    [
      "aligned on the right",
      "OPTIONS\n\n  --no-catalogue\n           --dry    Change nothing\n",
      ["--no-catalogue", "--dry"],
    ],
    ["with an optional letter", "  --colo[u]r=WHEN  when to colour\n", ["--color,--colour"]],
    ["with punctuation for a short name", "  -., --hidden  Show hidden books\n", ["-.,--hidden"]],
  ])("%s", (_, text, names) => expect(parse(text).flags.map((flag) => flag.names.join())).toEqual(names));
});

test("an example goes on while a quote is open", () => {
  const text = "Examples:\n  echo '[\n    1\n  ]' | shelf add -\n";
  expect(parse(text).examples).toEqual(["echo '[ 1 ]' | shelf add -"]);
});

test.each([
  ["after a caption", "Examples:\n  Add one book:   shelf add Dune\n  List them all:  shelf list\n"],
  ["run together", "Examples:\n  shelf add Dune; shelf list\n"],
  ["in a sentence", "For example, `shelf add Dune` adds a book and `shelf list` shows it.\n"],
  ["below flags, with no heading", "Usage: shelf [options]\n\n  --all  Every one\n\n  shelf add Dune\n  shelf list\n"],
])("examples are found %s", (_, text) => expect(parse(text).examples).toEqual(["shelf add Dune", "shelf list"]));

test("a sentence whose last line has the word commands, and a colon, heads no list of them", () => {
  const text =
    "Usage: shelf [RULE]\n\nThese rules are kept by all shelf\ncommands, including this one:\n\n-   sorted - books are in order\n\nName others as arguments to\nverify. They are slow, and\ntherefore optional:\n";
  expect(outline(parse(text).commands)).toBe("");
});

test("a sample of YAML in a page lists no commands", () => {
  const sample =
    "The command\n  set rack=front\nwill add\n\nracks:\n- name: front\n  newName: Front rack\n  newTag: latest\n\nto the file if it is not there,\nand replace any other.\n";
  expect(parse(`Usage:\n  shelf set [flags]\n\n${sample}`, "set").commands).toEqual([]);
});

test("an index of topics points to each, unless one page has them all", () => {
  const index = 'Try "shelf --help=TOPIC".\n\nTopics:\n  basics: how to call it\n  codes: the exit codes\n';
  expect(pointersIn(parse(index), "shelf")).toEqual([["--help=basics"], ["--help=codes"]]);
  expect(pointersIn(parse(`${index}\nOr try --help=all.`), "shelf")).toEqual([["--help=all"]]);
  expect(pointersIn(parse("These shelf commands are common.\nAll shelf commands"), "shelf")).toEqual([]);
});

test("an example that the page's width broke after a flag is whole", () => {
  const start = "shelf export books.db output/ --all --exclude first-rack --sorted --exclude";
  const examplesOf = (below) => parse(`Usage: shelf export\n\nExamples:\n  ${start}\n  ${below}\n`).examples;
  expect(examplesOf("second-rack")).toEqual([`${start} second-rack`]);
  expect(examplesOf("shelf export --all")).toEqual([start, "shelf export --all"]);
});

test("a list of the programs that come with a tool is not of its commands", () => {
  const list = "All shelf commands:\n  shelf-add   Add a book.\n  shelf-list  List the books.\n";
  expect(parse(`Usage: shelf-add [OPTION]... FILE...\n\n${list}`, "", "shelf-add").commands).toEqual([]);
});
