/** The entry of a measuring process: it runs the job that its input names, and prints the result as JSON. */
import { readFileSync } from "node:fs";
import { timeRandomIdeals, watchMemory } from "./growth.js";
import { timeTask, timeNumberTask, timeOrderTask, timeSweep } from "./tasks.js";
import { timeKernels } from "./kernels.js";
import { timeFirstIdeals, timeWorkload } from "./workload.js";

const jobs = {
  timeWorkload,
  timeFirstIdeals,
  timeSweep,
  timeTask,
  timeNumberTask,
  timeOrderTask,
  timeKernels,
  timeRandomIdeals,
  watchMemory,
};

export type Jobs = typeof jobs;

const [name, ...parameters] = JSON.parse(readFileSync(0, "utf8")) as [keyof Jobs, ...unknown[]];
console.log(JSON.stringify(Reflect.apply(jobs[name], undefined, parameters)));
