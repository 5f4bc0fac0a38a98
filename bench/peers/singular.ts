/** Singular's `primdecGTZ`, by its own timer. Starting it, loading the library and reading the input are free. */
import { spawnSync } from "node:child_process";
import { median } from "../statistics.js";
import type { Request } from "../workloads.js";

export type SingularTime =
  | { readonly outcome: "refused" }
  /** A run that was stopped took more than `ms`. */
  | { readonly outcome: "finished" | "stopped"; readonly ms: number };

/** Singular does not factor in a larger characteristic. */
const LARGEST_CHARACTERISTIC = 2n ** 29n;

/** The time that starting Singular and reading a workload stay well within. */
const START_MS = 1000;

function run(input: string, timeout?: number): { output: string; stopped: boolean } {
  const flags = ["--quiet", "--no-rc", "--no-tty", "--no-warn", "--ticks-per-sec=1000000"];
  const { stdout, signal } = spawnSync("Singular", flags, {
    input,
    timeout,
    encoding: "utf8",
    killSignal: "SIGKILL",
  });
  return { output: stdout ?? "", stopped: signal === "SIGKILL" };
}

/** Undefined if Singular is not installed. */
export function singularVersion(): string | undefined {
  return /^(\d)(\d)(\d)/.exec(run('system("version"); quit;').output)?.slice(1).join(".");
}

/** Prints the microseconds and the number of primes for each round, until the time is spent. */
function script(requests: readonly Request[], timeMs: number): string {
  const [{ field, modulus, curve }] = requests;
  const [p] = field.split("^");
  return `
    LIB "primdec.lib";
    ring R = ${modulus ? `(${p}, a)` : p}, (y, x), lp;
    ${modulus ? `minpoly = ${modulus};` : ""}
    poly F = ${curve};
    list ideals = ${requests.map(({ ideal }) => `ideal(F, ${ideal.join(", ")})`).join(",\n")};
    int spent, start, took, found, i;
    while (spent <= ${Math.round(timeMs * 1000)}) {
      found = 0;
      start = rtimer;
      for (i = 1; i <= size(ideals); i++) { found = found + size(primdecGTZ(ideals[i])); }
      took = rtimer - start;
      spent = spent + took;
      "round", took, found;
    }
    quit;`;
}

export function timeSingular(requests: readonly Request[], timeMs: number, limitMs: number): SingularTime {
  if (BigInt(requests[0].field.split("^")[0]) > LARGEST_CHARACTERISTIC) return { outcome: "refused" };
  const { output, stopped } = run(script(requests, timeMs), limitMs + START_MS);
  const rounds = [...output.matchAll(/^round (\d+) (\d+)$/gm)];
  if (rounds.length === 0 && stopped) return { outcome: "stopped", ms: limitMs };
  const expected = requests.flatMap(({ expect }) => expect.factors).length;
  if (rounds.length === 0 || rounds.some(([, , primes]) => Number(primes) !== expected)) {
    throw new Error(`Singular did not find the ${expected} primes:\n${output.slice(0, 1000)}`);
  }
  return { outcome: "finished", ms: median(rounds.map(([, microseconds]) => Number(microseconds) / 1000)) };
}
