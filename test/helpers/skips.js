/** A reporter that names each skipped test. Where NO_SKIPS is set, as in CI, one of them fails the run. */
export default class {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    for (const { fullName } of skipped) console.log(`skipped: ${fullName}`);
    if (skipped.length > 0 && process.env.NO_SKIPS) process.exitCode = 1;
  }
}
