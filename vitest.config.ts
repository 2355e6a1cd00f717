import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/fixtures/**"],
    globalSetup: ["test/support/build.ts"],
    reporters: process.env.ANC_TEST_ALL ? ["default", "./test/support/no-skips.ts"] : ["default"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // coverage/ holds the requirement matrix.
    coverage: { reportsDirectory: ".vitest-coverage" },
  },
});
