// tsc declares every file that the library runs. Only those that its exports mention are kept.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const all = mkdtempSync(join(tmpdir(), "anc-types-"));
try {
  execFileSync("node_modules/.bin/tsc", ["-p", "tsconfig.types.json", "--outDir", all], { stdio: "inherit" });
  const needed = new Set(["index.d.ts"]);
  for (const file of needed) {
    cpSync(join(all, file), join("dist/lib", file));
    for (const [, path] of readFileSync(join(all, file), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)\.js"/g)) {
      needed.add(join(dirname(file), `${path}.d.ts`));
    }
  }
} finally {
  rmSync(all, { recursive: true, force: true });
}
