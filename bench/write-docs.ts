/** Puts the figures of the last run between the markers of docs/performance.md and the README, and draws the chart. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { chart } from "./report/chart.js";
import { headlineTable, report } from "./report/index.js";
import { type Results, RESULTS_FILE, SECTIONS } from "./results.js";
import { ALL_WORKLOADS } from "./workloads.js";

const PAGES = ["docs/performance.md", "README.md"];
const CHART = "performance.svg";

/** The page holds one run only, so that all its ratios are from one machine on one day. */
function isWhole(results: Results): results is Required<Results> {
  const { peers, workloads } = results;
  const hasPeers = Boolean(peers.singular && peers.native);
  return hasPeers && workloads?.length === ALL_WORKLOADS.length && SECTIONS.every((name) => results[name]);
}

const results = existsSync(RESULTS_FILE) && (JSON.parse(readFileSync(RESULTS_FILE, "utf8")) as Results);
if (results && isWhole(results)) {
  const parts: Record<string, string | undefined> = {
    ...report(results),
    headline: headlineTable(results.workloads),
    chart: `![The times of the table below, as a chart](${CHART})`,
  };
  for (const page of PAGES) {
    const text = readFileSync(page, "utf8").replace(
      /<!-- (\w+) -->[^]*?<!-- \/\1 -->/g,
      (_, name: string) => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- /${name} -->`,
    );
    writeFileSync(page, text);
  }
  writeFileSync(`docs/${CHART}`, chart(results.workloads));
} else {
  console.error("The page needs a whole run with all peers: run `npm run bench` without arguments first.");
  process.exitCode = 1;
}
