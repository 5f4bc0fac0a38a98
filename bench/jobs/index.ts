/** The entry of a measuring process: it runs the job that its argument names, and prints the result as JSON. */
import { timeRandomIdeals, watchMemory } from "./growth.js";
import { timeKernels } from "./kernels.js";
import { timeWorkload } from "./workload.js";

const jobs = { timeWorkload, timeKernels, timeRandomIdeals, watchMemory };

export type Jobs = typeof jobs;

const [name, ...parameters] = JSON.parse(process.argv[2]) as [keyof Jobs, ...unknown[]];
console.log(JSON.stringify(await Reflect.apply(jobs[name], undefined, parameters)));
