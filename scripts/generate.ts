import { packagePath } from "../src/io/package-root.js";
import { writeWhole } from "../src/io/write-whole.js";
import { generatedFiles } from "./generate/files.js";

for (const [path, content] of generatedFiles()) await writeWhole(packagePath(path), content);
