import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/fixtures/**"],
    globalSetup: ["test/support/build.ts"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // coverage/ holds the requirement matrix.
    coverage: { reportsDirectory: ".vitest-coverage" },
  },
});
