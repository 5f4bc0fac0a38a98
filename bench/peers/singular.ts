/** Singular, by its own timer. Starting it, loading its libraries and reading the input are free. */
import { PEER_MS, type Runner } from "../race.js";
import type { Script } from "../task.js";
import type { Request } from "../workloads.js";
import { execute, type Program, timePeer } from "./run.js";

/** Singular does not factor in a larger characteristic. */
const LARGEST_CHARACTERISTIC = 2n ** 29n;

export function findSingular(): Program[] {
  const command = ["Singular", "--quiet", "--no-rc", "--no-tty", "--no-warn", "--ticks-per-sec=1000000"];
  const version = /^(\d)(\d)(\d)/.exec(execute({ command }, 'system("version"); quit;').output);
  return version ? [{ name: `Singular ${version.slice(1).join(".")}`, command }] : [];
}

export function singularRunners(programs: readonly Program[], { setUp, work }: Script): Runner[] {
  const script = `
    ${setUp};
    int benchSpent, benchStart, benchTook;
    string benchAnswer;
    while (benchSpent <= ${PEER_MS * 1000}) {
      benchStart = rtimer;
      benchAnswer = string(${work});
      benchTook = rtimer - benchStart;
      benchSpent = benchSpent + benchTook;
      "run", string(benchTook) + "e-3", benchAnswer;
    }
    quit;`;
  return programs.map((program) => (limitMs) => timePeer(program, script, limitMs));
}

/** Counts the primes of the requests by `primdecGTZ`. */
export function workloadRunners(programs: readonly Program[], requests: readonly Request[]): Runner[] {
  const [{ field, modulus, curve }] = requests;
  const [p] = field.split("^");
  if (BigInt(p) > LARGEST_CHARACTERISTIC) return [];
  const setUp = `
    LIB "primdec.lib";
    ring R = ${modulus ? `(${p}, a)` : p}, (y, x), lp;
    ${modulus ? `minpoly = ${modulus};` : ""}
    poly F = ${curve};
    list ideals = ${requests.map(({ ideal }) => `ideal(F, ${ideal.join(", ")})`).join(",\n")};
    proc primes_of_all() {
      int found;
      for (int i = 1; i <= size(ideals); i++) { found = found + size(primdecGTZ(ideals[i])); }
      return(found);
    }`;
  return singularRunners(programs, { setUp, work: "primes_of_all()" });
}
