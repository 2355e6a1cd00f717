import type { Sample } from "../../model/case.js";
import { extensionOf, formatOf } from "./formats.js";

const NOTE = "TODO: teh café  ";
const SCRIPT = [
  "var unused = 'alpha' ;",
  `function beta( x ){ if(x==1){ return eval(x) } } // ${NOTE}`,
  "console.log( beta(2) )",
];
const BRANCHES = "int beta( int x ){int unused; if(x==1)return 2; if(x==2)return 3; if(x>3)return 4; return 0;}";
const C = [BRANCHES, `int main( void ){return beta(0);} /* ${NOTE} */`];
const STYLE = ["a{color:#FFFFFF;color:red;margin:0px}", "b {}", `/* ${NOTE} */`];
const YAML = ["name:   alpha", "items: [ beta,2, null ]", "nested:", `    on: yes # ${NOTE}`, "    none: {}"];

/** Valid files with something in them to report or to rewrite, and with more kinds of value. */
const UNTIDY = new Map<string, readonly string[]>(
  Object.entries({
    txt: ["beta  two", "", "\talpha one", NOTE],
    md: ["Alpha", "=====", "### Beta", "* one", "+ [two](missing.md)", "```", "code", "```", NOTE],
    json: [
      '[ {"name":"alpha", "id":1,"tags":["a","b"],"more":{"size":1.5,"none":null}},',
      '  {"id":2,"name":"café"} ]',
    ],
    jsonl: ['{"name":"alpha", "id":1,"more":{"size":1.5,"none":null}}', '{"id":2,"name":"café"}'],
    yaml: YAML,
    yml: YAML,
    toml: ['name="alpha"', "[more]", `items=[ 2,1 ] # ${NOTE}`, "day = 2024-01-02"],
    csv: ["id,name,size", '2,"beta, café",', "1,alpha,1.5"],
    html: [`<html><body><h3>Alpha</h3><img src=missing.png><a href="missing.html">${NOTE}</a><p>beta</body></html>`],
    sql: [`select a,B  FROM alpha where a=1 -- ${NOTE}`],
    css: STYLE,
    scss: STYLE,
    js: SCRIPT,
    mjs: SCRIPT,
    ts: SCRIPT,
    py: [
      "import sys,os",
      "def Beta( x ):",
      `  unused = eval(x) # ${NOTE}`,
      "  if x == None: return '%s' % x",
      "  elif x and x > 1: return 2",
      "class alpha(object): pass",
    ],
    rb: ["def Beta( x )", `    unused=x # ${NOTE}`, "end"],
    lua: [`local unused=1 -- ${NOTE}`, "beta = 'alpha'"],
    sh: ["#!/bin/sh", `unused=1 # ${NOTE}`, 'if [ -n "$1" ];then', "      echo $1 `echo alpha`", "fi"],
    go: ["package main", `func unused( ) { } // ${NOTE}`, "func main() {  }"],
    rs: [`fn main( ) { let unused=1; } // ${NOTE}`],
    c: C,
    cpp: C,
    java: [`class Sample { ${BRANCHES} } // ${NOTE}`],
    tf: ['variable "alpha" {', `default=1 # ${NOTE}`, "}"],
    dockerfile: ["FROM alpha:latest", "RUN cd /tmp && apt-get install beta", `# ${NOTE}`],
  }),
);

/** A linter reports on it, and a formatter changes it. Null where anc has none of that format. */
export function untidy(sample: Sample): Sample | null {
  const extension = sample.holds?.extension ?? extensionOf(sample.path);
  const lines = sample.lines === formatOf(extension).lines && UNTIDY.get(extension);
  return lines ? { ...sample, lines } : null;
}
