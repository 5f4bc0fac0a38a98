/** Puts the figures of the last run between the markers of docs/performance.md, and draws its chart. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { chart } from "./report/chart.js";
import { report } from "./report/index.js";
import { type Results, RESULTS_FILE, SECTIONS } from "./results.js";
import { ALL_WORKLOADS } from "./workloads.js";

const PAGE = "docs/performance.md";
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
    chart: `![The times of the table below, as a chart](${CHART})`,
  };
  const page = readFileSync(PAGE, "utf8").replace(
    /<!-- (\w+) -->[^]*?<!-- \/\1 -->/g,
    (_, name: string) => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- /${name} -->`,
  );
  writeFileSync(PAGE, page);
  writeFileSync(`docs/${CHART}`, chart(results.workloads));
} else {
  console.error("The page needs a whole run with all peers: run `npm run bench` without arguments first.");
  process.exitCode = 1;
}
