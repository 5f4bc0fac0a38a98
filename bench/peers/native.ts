/** The native floor: NTL and FLINT factoring only the ideal's norm in k[x]. */
import { execFileSync, spawnSync } from "node:child_process";
import { SCRATCH } from "../isolate.js";
import type { Factor, Request } from "../workloads.js";

export interface NativeTime {
  readonly library: string;
  readonly type: string;
  readonly ms: number;
}

const DRIVER = `${SCRATCH}/norm`;

/** False if the compiler or one of the libraries is missing. */
export function buildDriver(): boolean {
  const libraries = ["-lntl", "-lflint", "-lgmp", "-pthread"];
  return spawnSync("g++", ["-O2", "bench/peers/norm.cpp", "-o", DRIVER, ...libraries]).status === 0;
}

/** The coefficients, by rising power, of a polynomial in x over a prime field, from its printed form. */
function coefficients(printed: string): bigint[] {
  const sparse: bigint[] = [];
  for (const term of printed.split(" + ")) {
    const [, coefficient = "1", x, power = "1"] = /^(\d+)?\*?(x)?\^?(\d+)?$/.exec(term) ?? [];
    sparse[x ? Number(power) : 0] = BigInt(coefficient);
  }
  return Array.from(sparse, (c = 0n) => c);
}

/** The norm of a prime of degree d above u(x) is u^(d / deg u). */
function norm(factors: readonly Factor[], p: bigint): bigint[] {
  let product = [1n];
  for (const { generators, degree, exponent } of factors) {
    const u = coefficients(generators[0]);
    for (let count = (exponent * degree) / (u.length - 1); count > 0; count--) {
      const next = new Array<bigint>(product.length + u.length - 1).fill(0n);
      product.forEach((c, i) => u.forEach((d, j) => (next[i + j] += c * d)));
      product = next.map((c) => c % p);
    }
  }
  return product;
}

/** The time of each library, the faster first. */
export function timeNative({ field, expect }: Request, timeMs: number): NativeTime[] {
  const f = norm(expect.factors, BigInt(field));
  const input = [timeMs, field, f.length, ...f].join(" ");
  const distinct = new Set(expect.factors.map(({ generators }) => generators[0])).size;
  const lines = execFileSync(DRIVER, { input, encoding: "utf8" }).trim().split("\n");
  const times = lines.map((line) => {
    const [library, type, ms, count] = line.split("\t");
    if (Number(count) !== distinct) throw new Error(`${library} found ${count} factors, not ${distinct}`);
    return { library, type, ms: Number(ms) };
  });
  return times.sort((a, b) => a.ms - b.ms);
}
