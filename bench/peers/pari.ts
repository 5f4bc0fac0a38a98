import { join } from "node:path";
import { PEER_MS, type Runner } from "../race.js";
import type { Script } from "../task.js";
import { execute, type Program, timePeer } from "./run.js";

/** Its clock counts whole ms, so quick work is repeated for so many of them to make one run. */
const TICKS = 40;

export function findPari(prefix: string | undefined): Program[] {
  const gp = prefix ? join(prefix, "bin/gp") : "gp";
  const command = [gp, "-q", "-f", "-s", "1G", "--default", "nbthreads=1"];
  const version = /^\[(\d+), (\d+), (\d+)/.exec(execute({ command }, "print(version())\n").output);
  return version ? [{ name: `PARI ${version.slice(1).join(".")}`, command }] : [];
}

export function pariRunners(programs: readonly Program[], { setUp, work }: Script): Runner[] {
  const script = `${setUp};
    work() = ${work};
    { begun = getwalltime(); until(getwalltime() - begun > ${PEER_MS},
      start = getwalltime(); count = 0;
      until(getwalltime() - start >= ${TICKS}, answer = work(); count++);
      printf("run %.6f %s\\n", (getwalltime() - start) / count, answer)) }\n`;
  return programs.map((program) => (limitMs) => timePeer(program, script, limitMs));
}
