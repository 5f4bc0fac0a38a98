import { execFileSync } from "node:child_process";
import type { Jobs } from "./jobs/index.js";

/** Where the benchmark is built, and where it keeps its files. */
export const SCRATCH = "build/bench";

/** Runs a job in a process of its own, so that no field inherits another's compiled code or heap. */
export function isolated<Name extends keyof Jobs>(
  name: Name,
  ...parameters: Parameters<Jobs[Name]>
): Awaited<ReturnType<Jobs[Name]>> {
  const command = ["--expose-gc", `${SCRATCH}/jobs/index.js`, JSON.stringify([name, ...parameters])];
  const output = execFileSync(process.execPath, command, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  return JSON.parse(output) as Awaited<ReturnType<Jobs[Name]>>;
}
