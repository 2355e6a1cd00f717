import { chmodSync, rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["@ast-grep/*", "@lydell/node-pty"],
  // write-file-atomic hashes its own file name into the names of temporary files.
  define: { __filename: "import.meta.url" },
  // Bundled CommonJS dependencies still call require() for Node's own modules.
  banner: { js: 'import{createRequire as ancRequire}from"node:module";const require=ancRequire(import.meta.url);' },
  logLevel: "warning",
});
chmodSync("dist/cli.js", 0o755);
