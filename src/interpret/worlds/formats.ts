import { sequence } from "../vocabulary/wording.js";

interface Format {
  lines: string[];
  /** Repeated to make a large file, after the first `fillerAt` lines or else at the end. */
  filler: string;
  fillerAt?: number;
}

const ROW = '{"id":1,"name":"alpha"}';
const TEXT: Format = { lines: ["alpha one", "beta two"], filler: "alpha and beta are two words in a line of text" };
const YAML: Format = { lines: ["---", "name: alpha", "items:", "  - beta"], filler: "  - alpha and beta" };
const SCRIPT: Format = { lines: ['console.log("alpha");'], filler: 'console.log("alpha and beta");' };
const STYLE: Format = { lines: ["a {", "  color: red;", "}"], filler: "b { color: blue; }" };

const PATCH: Format = { lines: ["--- a/notes.txt", "+++ b/notes.txt", "@@ -1 +1 @@", "-beta", "+alpha"], filler: "" };
const CELL = '{"cell_type":"code","metadata":{},"execution_count":1,"source":["print(1)"],"outputs":[]}';

function markup(open: string, row: string, close: string): Format {
  return { lines: [open, row, close], filler: row, fillerAt: 1 };
}

const FORMATS: Readonly<Record<string, Format>> = {
  txt: TEXT,
  md: { lines: ["# Alpha", "", "Beta is a word."], filler: "Alpha and beta are two words." },
  json: { lines: ["[", `${ROW},`, '{"id":2,"name":"beta"}', "]"], filler: `${ROW},`, fillerAt: 1 },
  jsonl: { lines: [ROW, '{"id":2,"name":"beta"}'], filler: ROW },
  yaml: YAML,
  yml: YAML,
  toml: { lines: ['name = "alpha"'], filler: "[[items]] # alpha and beta" },
  ini: { lines: ["[main]", "name = alpha"], filler: "; alpha and beta are two words" },
  env: { lines: ["NAME=alpha"], filler: "# alpha and beta are two words" },
  csv: { lines: ["id,name", "1,alpha", "2,beta"], filler: "3,alpha and beta" },
  tsv: { lines: ["id\tname", "1\talpha", "2\tbeta"], filler: "3\talpha and beta" },
  xml: markup("<items>", '<item id="1">alpha</item>', "</items>"),
  html: markup("<!doctype html><html><head><title>Alpha</title></head><body>", "<p>alpha</p>", "</body></html>"),
  svg: markup('<svg xmlns="http://www.w3.org/2000/svg">', '<rect width="1" height="1"/>', "</svg>"),
  sql: { lines: ["SELECT 1;"], filler: "SELECT 1 AS alpha, 2 AS beta;" },
  css: STYLE,
  scss: STYLE,
  js: SCRIPT,
  mjs: SCRIPT,
  ts: SCRIPT,
  py: { lines: ['print("alpha")'], filler: 'print("alpha and beta")' },
  rb: { lines: ['puts "alpha"'], filler: 'puts "alpha and beta"' },
  lua: { lines: ['print("alpha")'], filler: 'print("alpha and beta")' },
  sh: { lines: ["#!/bin/sh", "echo alpha"], filler: "echo alpha and beta" },
  go: { lines: ["package main", "", "func main() {}"], filler: "// Alpha and beta are two words." },
  rs: { lines: ["fn main() {}"], filler: "// Alpha and beta are two words." },
  c: { lines: ["int main(void) { return 0; }"], filler: "/* Alpha and beta are two words. */" },
  tf: { lines: ['variable "alpha" {}'], filler: "# Alpha and beta are two words." },
  cpp: { lines: ["int main() { return 0; }"], filler: "// Alpha and beta are two words." },
  java: { lines: ["class Sample {}"], filler: "// Alpha and beta are two words." },
  php: { lines: ["<?php", 'echo "alpha";'], filler: 'echo "alpha and beta";' },
  rst: { lines: ["Alpha", "=====", "", "Beta is a word."], filler: "Alpha and beta are two words." },
  graphql: { lines: ["type Query {", "  alpha: String", "}"], filler: "# Alpha and beta are two words." },
  cmake: { lines: ["project(sample NONE)"], filler: "# Alpha and beta are two words." },
  patch: PATCH,
  diff: PATCH,
  ipynb: {
    lines: [
      '{"nbformat":4,"nbformat_minor":4,"metadata":{"kernelspec":{"name":"python3","language":"python","display_name":"Python"}},"cells":[',
      `${CELL}]}`,
    ],
    filler: `${CELL},`,
    fillerAt: 1,
  },
  proto: { lines: ['syntax = "proto3";'], filler: "// Alpha and beta are two words." },
  dockerfile: { lines: ["FROM scratch"], filler: "# Alpha and beta are two words." },
};

/** How help names each kind of file in words. */
const SPOKEN: Readonly<Record<string, RegExp>> = {
  jsonl: /json[ -]?lines|ndjson|newline-delimited/,
  json: /json/,
  yaml: /ya?ml/,
  toml: /toml/,
  csv: /csv/,
  tsv: /tsv/,
  xml: /xml/,
  html: /html/,
  svg: /svg/,
  md: /markdown|commonmark/,
  db: /sqlite|database(?: file)?|db/,
  sql: /sql/,
  css: /css|stylesheets?/,
  py: /python/,
  ts: /typescript/,
  js: /javascript|ecmascript/,
  sh: /shell (?:script|program|source)s?/,
  go: /go (?:source|code|files?)/,
  rs: /rust/,
  lua: /lua/,
  tf: /terraform|hcl/,
  dockerfile: /dockerfiles?/,
  rst: /restructuredtext|rst/,
  graphql: /graphql/,
  php: /php/,
  cmake: /cmake (?:code|files?|scripts?)/,
  java: /java(?! ?script)/,
  cpp: /c\+\+/,
  patch: /unified diffs?|(?:patch|diff) files?/,
  ipynb: /ipynb|jupyter/,
  png: /pngs?/,
  jpg: /jpe?gs?|exif/,
  pdf: /pdfs?/,
  wav: /wav/,
  xlsx: /xlsx|excel/,
  whl: /wheels?|whl/,
  tgz: /tgz|(?:npm|package) tarballs?/,
  "tar.gz": /tar\.gz|tarballs?/,
  tar: /tar/,
  gz: /gzip(?:ped)?|gz/,
  zip: /zip/,
  crt: /certificates?|x\.?509/,
  key: /private keys?/,
  pub: /public keys?/,
};

/** Words for a family of formats, with the one that stands for it. */
const HINTED: Readonly<Record<string, RegExp>> = {
  png: /(?<!(?:docker|container|oci|disk|base) )images?(?! (?:name|tag|ref|id|regist))|pictures?/,
  jpg: /photos?/,
  wav: /audio/,
  xlsx: /spreadsheets?|workbooks?/,
  zip: /archives?/,
  ipynb: /notebooks?/,
  py: /docstrings?|f-strings?|pep ?-?\d+|unused imports/,
};

function asWord(spoken: RegExp, flags?: string): RegExp {
  return sequence(["(?<![a-z-])", spoken, "(?![a-z])"], flags);
}

/** The formats that a text names, by their extensions, in its order. */
export function formatsNamedIn(text: string, among = SPOKEN): string[] {
  const found = Object.entries(among).flatMap(([extension, spoken]) => {
    const at = text.search(asWord(spoken));
    return at < 0 ? [] : [{ extension, at }];
  });
  return found.sort((a, b) => a.at - b.at).map(({ extension }) => extension);
}

export function formatNamedIn(text: string): string | null {
  return formatsNamedIn(text)[0] ?? null;
}

export function formatHintedIn(text: string): string | null {
  return formatsNamedIn(text, HINTED)[0] ?? null;
}

/** Help names these for its settings or its output, whatever it reads. */
const RARELY_THE_INPUT = ["json", "jsonl", "toml", "yaml", "xml", "csv", "tsv", "html", "ipynb"];

/** Their names also stand inside plain words, such as "evaluate" and "trust". */
const INSIDE_PLAIN_WORDS = ["rs", "rst", "lua", "tar", "wav", "gz", "java"];

/** The endings that a name may start or end with, as in `pylint` and `uglifyjs`. */
const AT_EDGE_OF_NAME = /^(py|js|md|rst)(?!on)|(?<!^)(js|md)$/;

/** The first format in a program's own name, as a converter has the input's first. */
export function formatInName(tool: string, help: string): string | null {
  const found = Object.entries(SPOKEN).flatMap(([extension, spoken]) => {
    const mustBeWord = INSIDE_PLAIN_WORDS.includes(extension) && !asWord(spoken).test(help);
    const at = tool.search(mustBeWord ? asWord(spoken) : spoken);
    return at < 0 || extension === "db" ? [] : [{ extension, at }];
  });
  return found.sort((a, b) => a.at - b.at)[0]?.extension ?? null;
}

/** The language that help names most, by name or by its ending, and at least so often. */
export function languageOfHelp(help: string, least: number): string | null {
  const timesOf = (extension: string, spoken: RegExp): number =>
    (help.match(asWord(spoken, "gi"))?.length ?? 0) + help.split(new RegExp(`[*\\s]\\.${extension}\\b`)).length - 1;
  const counted = Object.entries(SPOKEN)
    .filter(([extension]) => Object.hasOwn(FORMATS, extension) && !RARELY_THE_INPUT.includes(extension))
    .map(([extension, spoken]) => ({ extension, times: timesOf(extension, spoken) }));
  return counted.filter(({ times }) => times >= least).sort((a, b) => b.times - a.times)[0]?.extension ?? null;
}

export function languageAtEdgeOf(tool: string): string | null {
  return AT_EDGE_OF_NAME.exec(tool)?.[0] ?? null;
}

export function extensionOf(path: string): string {
  return (/\.(tar\.gz)$/i.exec(path)?.[1] ?? path.slice(path.lastIndexOf(".") + 1)).toLowerCase();
}

/** What a file of that extension holds. One that anc does not know holds plain text. */
export function formatOf(extension: string): Format {
  return (Object.hasOwn(FORMATS, extension) && FORMATS[extension]) || TEXT;
}
