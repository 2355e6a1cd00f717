/** A vitest reporter that fails the run when a test skips, as on CI that means a tool was not installed. */
export default class NoSkips {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    for (const test of skipped) console.error(`Skipped: ${test.fullName} (${test.result().note ?? "no reason given"})`);
    if (skipped.length > 0) process.exitCode = 1;
  }
}
