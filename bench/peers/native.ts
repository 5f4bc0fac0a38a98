/** NTL, FLINT and PARI, factoring polynomials in one variable over a finite field. */
import { spawnSync } from "node:child_process";
import { SCRATCH } from "../isolate.js";
import { PEER_MS, type Runner } from "../race.js";
import type { Polynomials } from "../tasks/sweep.js";
import type { Peers } from "./index.js";
import { pariRunners } from "./pari.js";
import { execute, type Program, timePeer } from "./run.js";

/** Builds the driver against the libraries under a prefix, or the system's. */
export function findLibraries(prefix: string | undefined): Program[] {
  const driver = `${SCRATCH}/factor-${prefix ? "prefix" : "system"}`;
  const paths = prefix ? [`-I${prefix}/include`, `-L${prefix}/lib`, `-Wl,-rpath,${prefix}/lib`] : [];
  const libraries = ["-lntl", "-lflint", "-lgmp", "-pthread"];
  if (spawnSync("g++", ["-O2", ...paths, "bench/peers/factor.cpp", "-o", driver, ...libraries]).status !== 0)
    return [];
  const names = execute({ command: [driver] }, "").output.match(/.+/g) ?? [];
  return names.map((name) => ({ name, command: [driver, name.split(" ")[0]] }));
}

/** The answer is the number of distinct factors. */
export function nativeRunners(peers: Peers, { p, modulus, list }: Polynomials): Runner[] {
  const k = modulus.length - 1;
  const input = [PEER_MS, p, k, ...modulus, list.length, list[0].length, ...list.flat(2)].join(" ");
  const vectors = `[${list.map((f) => `[${f.map((c) => `[${c.join()}]`).join()}]`).join()}]`;
  const element = k === 1 ? "c[1]" : "subst(Polrev(c), x, g) + 0*g";
  const generator = k === 1 ? "" : `g = ffgen(Mod(1, ${p}) * Polrev([${modulus.join()}], 'a));`;
  return [
    ...peers("NTL and FLINT").map((program) => (limitMs: number) => timePeer(program, input, limitMs)),
    ...pariRunners(peers("PARI"), {
      setUp: `${generator} L = [Polrev([${element} | c <- f]) | f <- ${vectors}]`,
      work: `sum(i = 1, #L, #${k === 1 ? `factormod(L[i], ${p})` : "factor(L[i])"}~)`,
    }),
  ];
}
