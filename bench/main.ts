import { writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { Argument, Command } from "commander";
import { report } from "./report/index.js";
import { type Results, RESULTS_FILE, SECTIONS } from "./results.js";
import { measureCores } from "./sections/cores.js";
import { measureGrowth } from "./sections/growth.js";
import { measureKernels } from "./sections/kernels.js";
import { measureStart } from "./sections/start.js";
import { findPeers, measureWorkload } from "./sections/workloads.js";
import { ALL_WORKLOADS } from "./workloads.js";

function announced<T>(name: string, measure: () => T): T {
  console.error(`measuring ${name}`);
  return measure();
}

function run(names: readonly string[], options: { peers: boolean }): void {
  const selected = (name: string): boolean => names.length === 0 || names.includes(name);
  const section = <T>(name: string, measure: () => T): T | undefined =>
    selected(name) ? announced(name, measure) : undefined;
  const workloads = selected("workloads") ? ALL_WORKLOADS : ALL_WORKLOADS.filter(selected);
  const peers = options.peers && workloads.length > 0 ? findPeers() : {};
  const rows = workloads.map((workload) => announced(workload, () => measureWorkload(workload, peers)));
  const results: Results = {
    machine: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, Node ${process.versions.node}`,
    peers,
    workloads: rows.length > 0 ? rows : undefined,
    kernels: section("kernels", measureKernels),
    growth: section("growth", measureGrowth),
    start: section("start", measureStart),
    cores: section("cores", measureCores),
  };
  writeFileSync(RESULTS_FILE, JSON.stringify(results));
  for (const part of Object.values(report(results))) if (part) console.log(`\n${part}`);
}

new Command("npm run bench --")
  .description("Measure the built library, check its answers, and print each target as met or missed.")
  .addArgument(
    new Argument("[names...]", "sections or single workloads; all by default").choices([
      ...SECTIONS,
      ...ALL_WORKLOADS,
    ]),
  )
  .option("--no-peers", "leave out Singular, NTL and FLINT")
  .action(run)
  .parse();
