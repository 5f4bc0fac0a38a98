import { checkDeadline, mapPortions } from "../support/watch.js";
import type { FunctionRing } from "./domain.js";

/**
 * The paper's third algorithm: the primes of a radical ideal a ≠ R whose primes all have degree d.
 * The numbers are the paper's lines.
 */
export function equalDegreeFactorization<I, E>(R: FunctionRing<I, E>, a: I, d: number): I[] {
  if (R.degree(a) === d) return [a]; // 1–2
  const size = R.order ** BigInt(d);
  const split = (part: I): I[] => equalDegreeFactorization(R, part, d);
  for (;;) {
    checkDeadline();
    const b = candidate(R, a, size); // 5
    if (R.contains(a, b)) continue;
    const isZeroDivisor = !R.contains(a, R.subtract(R.powMod(a, b, size - 1n), R.one)); // 6–7
    if (isZeroDivisor) {
      const divisor = R.adjoin(a, [b]); // 8
      const cofactor = R.colon(a, divisor); // 9
      return mapPortions([divisor, cofactor], (part) => R.degree(part), split).flat(); // 10–12
    }
  }
}

/**
 * The paper draws b uniformly, and such a b lies in a given prime only once in q^d tries. This one does
 * a third to a half of the time: it is c^((q^d − 1)/2) − 1 for odd q, and the trace of c to GF(2) for even q.
 */
function candidate<I, E>(R: FunctionRing<I, E>, a: I, size: bigint): E {
  let c = R.randomResidue(a);
  if (size % 2n === 1n) return R.subtract(R.powMod(a, c, (size - 1n) / 2n), R.one);
  let trace = c;
  for (let power = 2n; power < size; power *= 2n) {
    c = R.powMod(a, c, 2n);
    trace = R.add(trace, c);
  }
  return trace;
}
