// Start-up is most of a quick check, so the executable is bundled, as CommonJS, which Node loads fastest.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";
import { parseAllDocuments } from "yaml";

/** Large, and not needed to check a program: each is a bundle of its own, read when it is first used. */
const HEAVY_PACKAGE =
  /^(?:@peculiar\/x509|ajv|badge-maker|dns-packet|execa|markdown-it|openapi-sampler|reflect-metadata|smol-toml|yaml)(?:\/|$)/;
/** Node 22 and later keep compiled code here if they may write; the default place would litter the temporary folder. */
const COMPILE_CACHE = '"use strict";require("node:module").enableCompileCache?.(__dirname + "/compile-cache");';

/** The command and the library share one bundle, so the package holds one copy of each dependency. */
const BUNDLE_ENTRY = 'export * from "./src/cli/dispatch.ts"; export const library = () => require("./src/index.ts");';
const LIBRARY = 'import bundle from "../bundle/anc.js";\n\nexport const { check } = bundle.library();\n';

const commonJs = {
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
  metafile: true,
  format: "cjs",
  minifyWhitespace: true,
  lineLimit: 200,
  supported: { "dynamic-import": false },
};

function redirect(filter, resolvePath) {
  return { name: "redirect", setup: (plugin) => plugin.onResolve({ filter }, ({ path }) => resolvePath(path)) };
}

function sideBundleName(heavyPackage) {
  return `${heavyPackage.replace(/\.js$/, "").replace(/\W/g, "-")}.js`;
}

/** Through `require`, so that a default export is the package's own `module.exports`, as the main bundle expects. */
function buildSideBundle(heavyPackage) {
  const stdin = { contents: `module.exports = require("${heavyPackage}");`, resolveDir: "." };
  return build({ ...commonJs, stdin, outfile: `dist/bundle/${sideBundleName(heavyPackage)}` });
}

async function buildBundles() {
  const heavy = new Set();
  const setAside = (path) => {
    heavy.add(path);
    return { path: `./${sideBundleName(path)}`, external: true };
  };
  const main = await build({
    ...commonJs,
    stdin: { contents: BUNDLE_ENTRY, resolveDir: "." },
    outfile: "dist/bundle/anc.js",
    external: ["@ast-grep/*", "@lydell/node-pty"],
    plugins: [redirect(HEAVY_PACKAGE, setAside)],
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict";const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
  });
  const bundles = [main, ...(await Promise.all([...heavy].map(buildSideBundle)))];
  writeLicences(bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
}

/** A bundled package's licence has to travel with its code. */
function writeLicences(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const texts = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    return [`${name} ${version} (${license})`, ...texts.map((file) => readFileSync(`${folder}/${file}`, "utf8"))].join(
      "\n\n",
    );
  });
  writeFileSync("dist/bundle/LICENSES.txt", notices.join("\n\n"));
}

/** For src/app/init/source.ts. A password in the URL stays behind. */
function writeOrigin() {
  const git = existsSync(".git") && spawnSync("git", ["config", "remote.origin.url"], { encoding: "utf8" });
  writeFileSync("dist/origin", (git.stdout ?? "").replace(/\/\/[^/]*@/, "//"));
}

/** For src/gather/source/rules/load.ts. */
function writeParsedRules() {
  for (const file of readdirSync("rules", { recursive: true }).filter((name) => name.endsWith(".yml"))) {
    const text = readFileSync(`rules/${file}`, "utf8");
    const documents = parseAllDocuments(text);
    const [error] = documents.flatMap(({ errors }) => errors);
    if (error) throw new Error(`rules/${file} is not valid YAML: ${error.message}`);
    mkdirSync(dirname(`dist/rules/${file}`), { recursive: true });
    writeFileSync(`dist/rules/${file}.json`, JSON.stringify({ text, documents }));
  }
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  buildBundles(),
  build({
    ...commonJs,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli.js",
    banner: { js: COMPILE_CACHE },
    plugins: [redirect(/^\.\/dispatch\.js$/, () => ({ path: "./bundle/anc.js", external: true }))],
  }),
]);
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
mkdirSync("dist/lib");
writeFileSync("dist/lib/index.js", LIBRARY);
writeFileSync("dist/lib/package.json", '{ "type": "module" }\n');
chmodSync("dist/cli.js", 0o755);
writeParsedRules();
writeOrigin();
