import type { SgNode } from "@ast-grep/napi";
import type { Adapter, Import } from "./adapter.js";

function importOf(item: SgNode, from: string | undefined): Import {
  const alias = item.field("alias")?.text();
  const name = (item.field("name") ?? item).text();
  if (from === undefined) return { module: name, path: name, local: alias ?? null };
  return { module: from, path: `${from}.${name}`, local: alias ?? name };
}

export const python: Adapter = {
  language: "python",
  grammars: { ".py": "python" },
  grammarPackage: "@ast-grep/lang-python",
  shebang: /\b(python[\d.]*|uv run)\b/,
  testFile: /^(test_.+|.+_tests?|tests|conftest)\.py$/,
  otherFile: /_pb2(_grpc)?\.py$/,
  buildScript: /^(setup|noxfile|toxfile|tasks|fabfile|dodo|duties|build|\w+_build|versioneer|ez_setup|pavement)\.py$/,
  prose: /"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'|#.*/g,
  importsOf(node) {
    const from = node.field("module_name")?.text();
    const items = node.fieldChildren("name").map((item) => importOf(item, from));
    return items.length === 0 && from !== undefined ? [{ module: from, path: from, local: null }] : items;
  },
};
