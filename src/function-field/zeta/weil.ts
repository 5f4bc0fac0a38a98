/**
 * The 2g eigenvalues of Frobenius over GF(q), which have the size √q. The sum of their m-th powers is the m-th trace:
 * q^m + 1 less the number of points over GF(q^m). A list of traces starts with the first.
 */
import { checkDeadline } from "../../support/watch.js";

/** The k-th powers of the eigenvalues are all `value`. */
export interface Period {
  readonly k: number;
  readonly value: bigint;
}

/** From the first trace that meets the Weil bound 2g·q^(k/2), as that of a maximal or minimal curve does. */
export function periodOf(q: bigint, genus: number, traces: readonly bigint[]): Period | undefined {
  const count = BigInt(2 * genus);
  const k = 1 + traces.findIndex((trace, i) => trace ** 2n === count ** 2n * q ** BigInt(i + 1));
  return k > 0 ? { k, value: traces[k - 1] / count } : undefined;
}

/** m times the coefficient of degree m is minus this, less the m-th trace. L holds the m coefficients before it. */
export function newtonSum(L: readonly bigint[], traces: readonly bigint[]): bigint {
  const m = L.length;
  return L.reduce((sum, a, i) => (i > 0 ? sum + a * traces[m - i - 1] : sum), 0n);
}

/** The whole L-polynomial from its coefficients up to degree g, by the functional equation. */
export function completed(q: bigint, half: readonly bigint[]): bigint[] {
  const L = [...half];
  for (let i = half.length - 2, power = q; i >= 0; i--, power *= q) L.push(half[i] * power);
  return L;
}

/**
 * From the first g traces, by Newton's identities. With a period, each trace is `value` times the one k before it,
 * and the identities shrink to k + 1 terms.
 */
export function lPolynomialOf(q: bigint, traces: readonly bigint[]): bigint[] {
  const genus = traces.length;
  const { k, value } = periodOf(q, genus, traces) ?? { k: genus, value: 0n };
  const L = [1n];
  for (let m = 1; m <= genus; m++) {
    checkDeadline();
    let sum = m > k ? value * BigInt(m - k) * L[m - k] : 0n;
    for (let i = 1; i <= Math.min(k, m); i++) sum -= traces[i - 1] * L[m - i];
    L.push(sum / BigInt(m));
  }
  return completed(q, L);
}

/** The traces with these indices. Only the last 2g are held at a time. */
export function tracesOf(L: readonly bigint[], wanted: readonly number[]): bigint[] {
  const found = new Map(wanted.map((m) => [m, 0n]));
  const recent: bigint[] = [];
  for (let m = 1, last = greatest(wanted); m <= last; m++) {
    checkDeadline();
    recent.unshift(-recent.reduce((sum, trace, i) => sum + trace * L[i + 1], BigInt(m) * (L[m] ?? 0n)));
    if (found.has(m)) found.set(m, recent[0]);
    recent.length = Math.min(recent.length, L.length - 1);
  }
  return wanted.map((m) => found.get(m)!);
}

export function greatest(indices: readonly number[]): number {
  return indices.reduce((a, b) => Math.max(a, b), 0);
}
