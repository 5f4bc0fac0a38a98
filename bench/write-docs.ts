/** Puts the stored figures between the markers of the manual and the README, and draws the chart. */
import { readFileSync, writeFileSync } from "node:fs";
import { chart } from "./report/chart.js";
import { report } from "./report/index.js";
import { storedResults } from "./results.js";
import { type RaceName, RACES } from "./sections/races.js";

const PAGES = [
  "README.md",
  "docs/performance.md",
  "docs/performance-factoring.md",
  "docs/performance-fields.md",
];
const CHART = "performance.svg";

const results = storedResults();
const parts: Record<string, string | undefined> = {
  ...report(results),
  chart: `![The times of the table below, as a chart](${CHART})`,
};
// A mean over some of the tasks would pass for one over all.
const missing = Object.keys(parts).filter(
  (name) =>
    !parts[name] ||
    (name in RACES && results[name as RaceName]?.length !== RACES[name as RaceName].tasks.length),
);
if (missing.length === 0) {
  for (const page of PAGES) {
    const text = readFileSync(page, "utf8").replace(
      /<!-- ([\w-]+) -->[^]*?<!-- \/\1 -->/g,
      (_, name: string) => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- /${name} -->`,
    );
    writeFileSync(page, text);
  }
  writeFileSync(`docs/${CHART}`, chart(results.workloads!));
} else {
  console.error(`The pages need every section in full. Missing: ${missing.join(", ")}.`);
  process.exitCode = 1;
}
