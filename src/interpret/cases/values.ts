import type { GivenFlag, Sample, Value } from "../../model/case.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import { summaryOf } from "../tree/nodes.js";
import { FILE_NAME } from "../vocabulary/file-endings.js";
import { wordsOf } from "../vocabulary/names.js";
import { sequence, type Wording, wording } from "../vocabulary/wording.js";
import {
  extensionOf,
  formatHintedIn,
  formatInName,
  formatNamedIn,
  languageAtEdgeOf,
  languageOfHelp,
} from "../worlds/formats.js";
import { folderSample, sampleOf } from "../worlds/samples.js";
import { makesItsOperand, plays } from "./roles.js";

/** A place in a synopsis that takes a word. */
export interface Operand {
  /** Without its brackets. */
  name: string;
  /** What the page says of it. */
  description: string;
  choices: string[];
  optional: boolean;
}

/** What set-up creates, in this order. */
export const SEEDED_WORDS = ["alpha", "beta", "gamma"] as const;
/** For a thing that does not exist yet. */
export const FRESH_WORD = "delta";

function named(words: RegExp, matches: string[], rejects: string[]): Wording {
  return wording(sequence([/(?:^| )/, words, /s?\d?(?: |$)/]), { matches, rejects });
}

/** What a placeholder stands for, by the words of its name. The first that fits decides. */
export const PLACEHOLDERS = {
  pattern: named(/pattern|glob|regexp?|filter|query|term/, ["file pattern"], ["file"]),
  url: named(/url|uri|endpoint/, ["index url"], ["curl"]),
  output: named(/out(?:put)?|outfile|outdir|dest(?:ination)?|dst/, ["output file", "dest"], ["layout"]),
  file: named(/\w*(?<!pro)file(?:name|path)?|input|script|document/, ["files", "infile", "input"], ["profile"]),
  folder: named(/dir|directory|directorie|folder|root/, ["dir", "source directories"], ["direction"]),
  path: named(/path|pathspec|src|source|db|database/, ["paths", "src"], ["xpath"]),
  id: named(/id|uuid|index|hash/, ["task id", "ids"], ["grid"]),
  number: named(/n|num|number|int|integer|count|port|size|second|amount|float/, ["n", "item number"], ["name"]),
  expression: named(/expr|expression|selector/, ["expr"], ["express"]),
  field: named(/column|col|field/, ["columns"], ["color"]),
  shell: named(/shell/, ["shell"], ["nutshell"]),
  date: named(/date|day|yyyy/, ["due date", "yyyy mm dd"], ["update"]),
  version: named(/version/, ["version"], ["conversion"]),
  email: named(/e?mail/, ["email"], ["mailbox"]),
  sql: named(/sql/, ["sql"], ["sqlite"]),
  assignment: wording(/\w>?=<?\w/, { matches: ["KEY=VALUE"], rejects: ["key"] }),
};

export type Placeholder = keyof typeof PLACEHOLDERS;

export const DESCRIBES_FILE = wording(/^(?:\S+ ){0,4}(?:files?|paths?)\b(?! (?:name|pattern|type|extension))/i, {
  matches: ["The CSV file to read", "Path to the notes"],
  rejects: ["The name to give it", "file type to search"],
});

/** A format whose name alone stands for a file. */
export const NAMES_A_FILE = named(
  /pdf|png|jpe?g|photo|wav|audio|zip|tarball|archive|wheel|xlsx|workbook|notebook|cert|certificate/,
  ["archive", "pdfs"],
  ["zipped"],
);

/** The kinds that a description can tell. It says what the thing is before it says what it is for. */
const DESCRIBED: readonly Placeholder[] = ["folder", "url", "date", "number", "pattern"];

function kindDescribedBy(description: string): Placeholder | null {
  const [subject = ""] = description.split(/[.,:;(]| (?:to|for|of|in|on|with|from|that|which|where)\b/i, 1);
  const noun = /^path (?:to|of) .{0,30}\b(?:directory|folder)\b(?! or)/i.test(description)
    ? "folder"
    : wordsOf(subject).slice(0, 4).join(" ");
  const isFile = DESCRIBES_FILE.test(description) && (noun !== "folder" || /\bfiles? or\b/i.test(description));
  return isFile && /\b(?:files?|paths?)\b/i.test(subject)
    ? "path"
    : (DESCRIBED.find((kind) => PLACEHOLDERS[kind].test(noun)) ?? (isFile ? "path" : null));
}

export const TO_BE_CREATED = wording(
  /\b(?:to (?:create|write|save|generate|initiali[sz]e)|(?:is|be) created|write to|output|destination|(?:for|name of) (?:the|a) new)\b/i,
  { matches: ["File to write", "The output file", "Path for the new site"], rejects: ["File to read", "New file"] },
);

export function placeholderOf({ name, description }: Pick<Operand, "name" | "description">): Placeholder | null {
  if (PLACEHOLDERS.assignment.test(name)) return "assignment";
  const words = wordsOf(name).join(" ");
  const isFileName = FILE_NAME.test(name);
  // `second.json` and `query.sql` are files, whatever their words would otherwise stand for.
  const kinds: Placeholder[] = isFileName ? ["output", "file"] : (Object.keys(PLACEHOLDERS) as Placeholder[]);
  const otherwise = isFileName || NAMES_A_FILE.test(words) ? "path" : kindDescribedBy(description);
  const kind = kinds.find((candidate) => PLACEHOLDERS[candidate].test(words)) ?? otherwise;
  const isPlace = kind === "file" || kind === "folder" || kind === "path";
  return isPlace && TO_BE_CREATED.test(description) ? "output" : kind;
}

/** What a tool that runs an expression on its input takes for "leave it as it is", in the order of trying. */
export const EXPRESSIONS: readonly string[] = [".", "p", "1", "$"];

/** Nothing listens on the discard port, so the connection fails at once. */
export const DEAD_URL = "http://127.0.0.1:9/alpha";

const FIXED_VALUES: Partial<Record<Placeholder, string>> = {
  url: DEAD_URL,
  number: "1",
  expression: EXPRESSIONS[0],
  // Every sample of data has it.
  field: "name",
  shell: "bash",
  date: "2024-01-02",
  version: "1.0.0",
  email: "alpha@example.com",
  sql: "select 1",
  assignment: "name=alpha",
};

/** What is known when an invocation is filled in. */
export interface Filling {
  tree: CommandTree;
  node: CommandNode;
  /** For an operand of no known kind. */
  word: string;
  /** The first id that a sibling list command printed. */
  id: Value | null;
  /** The flags that set-up needed and this command takes too, such as the one that names the store. */
  shared?: readonly GivenFlag[];
  /** The project's own files that may serve as input, the likeliest first. */
  own?: readonly Sample[];
}

/** What the tool is written in says nothing of its input. */
export const MADE_WITH = wording(
  /\b(?:(?:written|implemented|built|made) (?:in|with)(?: pure)?|pure) \w+|\b(?:python|rust|typescript)(?:-based)? (?:tool|utility|cli)\b/i,
  {
    matches: ["written in pure Python", "A Rust tool"],
    rejects: ["Find imports in Python code"],
  },
);

function textOnly(extension: string | null): string | null {
  return extension && sampleOf(extension).lines ? extension : null;
}

/** The nearest mention decides: the operand's own, the examples, the command's summary, and then the tool's. */
export function extensionFor(
  { tree, node }: Pick<Filling, "tree" | "node">,
  { name, description }: Pick<Operand, "name" | "description"> = { name: "", description: "" },
): string {
  if (FILE_NAME.test(name)) return extensionOf(name);
  const shown = node.page?.examples.flatMap((line) => line.split(" ")).find((word) => FILE_NAME.test(word));
  const [own, summaries] = [`${wordsOf(name).join(" ")} ${description}`, `${summaryOf(node)} ${summaryOf(tree.root)}`];
  const help = node.page?.text ?? "";
  return (
    formatNamedIn(own) ??
    (shown && extensionOf(shown)) ??
    (/[a-z]2[a-z]/.test(tree.tool) ? formatInName(tree.tool, help) : null) ??
    formatNamedIn(summaries.replace(MADE_WITH.pattern, "")) ??
    formatInName(tree.tool, help) ??
    formatHintedIn(`${own} ${wordsOf(tree.tool).join(" ")} ${summaries}`) ??
    languageOfHelp(help, 2) ??
    // Source code is plain text too, so a wrong guess from here on costs nothing.
    languageAtEdgeOf(tree.tool) ??
    languageOfHelp(help, 1) ??
    textOnly(formatHintedIn(help)) ??
    "txt"
  );
}

/** `position` tells the operands of one invocation apart. */
export function valueFor(filling: Filling, operand: Omit<Operand, "optional">, position = 0): Value {
  const kind = placeholderOf(operand);
  const [choice] = operand.choices;
  const isPlace = kind === "file" || kind === "path" || kind === "folder";
  if (choice && !isPlace) return choice;
  if (plays("passesOn", filling.node) && /^(?:command|cmd|executable)$/i.test(operand.name)) return "true";
  const suffix = position > 0 ? position + 1 : "";
  const usual = extensionFor(filling, operand);
  // A file that is given beside a database holds the data to put into it.
  const extension = usual === "db" && position > 0 && kind === "file" ? "json" : usual;
  if (isPlace && makesItsOperand(filling.node)) return kind === "file" ? `${filling.word}.${extension}` : filling.word;
  if (kind === "output") return /dir|folder/i.test(operand.name) ? "out" : `out.${extension}`;
  if (kind === "folder" || (kind === "path" && /^(?:\S+ ){0,3}(?:director|folder)/i.test(operand.description)))
    return folderSample(`samples${suffix}`, extension);
  if (isPlace) return sampleOf(extension, suffix);
  // SQLAlchemy takes three slashes for a relative path, where other tools take none.
  if (kind === "url" && /database|\bdb\b/i.test(`${wordsOf(operand.name).join(" ")} ${operand.description}`))
    return /alchemy/i.test(filling.tree.root.page?.text ?? "") ? "sqlite:///sample.db" : "sqlite:sample.db";
  const shown =
    kind === null ? /\b(?:e\.g\.|for example|such as)[,:]? ["'`]?(\w[\w.-]*\w)/i.exec(operand.description)?.[1] : null;
  if (shown && !plays("creates", filling.node)) return shown;
  if (kind === "field" && plays("creates", filling.node)) return filling.word;
  return kind === "id" ? (filling.id ?? "1") : ((kind && FIXED_VALUES[kind]) ?? filling.word);
}
