import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/fixtures/**"],
    globalSetup: ["test/support/build.ts"],
    setupFiles: ["test/support/each-file.ts"],
    // Importing the source again for each file costs more than most files' tests.
    isolate: false,
    // Many tests only wait, for a time limit or a grace period.
    maxWorkers: availableParallelism() + 2,
    reporters: process.env.ANC_TEST_ALL ? ["default", "./test/support/no-skips.ts"] : ["default"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // coverage/ holds the requirement matrix.
    coverage: { reportsDirectory: ".vitest-coverage" },
  },
});
