/** Monomials as exponent vectors, their orders, and the size of what a monomial ideal leaves. */
import { LEXICOGRAPHIC } from "../../../assembly/groebner/monomials.js";
import { LIMITS } from "../../support/limits.js";
import { checkDeadline } from "../../support/watch.js";

export type Exponents = readonly number[];

/**
 * Each variable is greater than those before it. A positive order eliminates so many of the last variables: it
 * compares their part first, and then the rest, both in the degree-reverse order.
 */
export type MonomialOrder = number;
export const DEGREE_REVERSE: MonomialOrder = 0;
export { LEXICOGRAPHIC };

/** In the variables from `from` on. */
export function totalDegree(m: Exponents, from = 0): number {
  let degree = 0;
  for (let i = from; i < m.length; i++) degree += m[i];
  return degree;
}

export function divides(a: Exponents, b: Exponents): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] > b[i]) return false;
  return true;
}

/** The power of one of `count` variables. */
export function purePower(count: number, variable: number, exponent: number): Exponents {
  const m = new Array<number>(count).fill(0);
  m[variable] = exponent;
  return m;
}

function compareBlocks(a: Exponents, b: Exponents, from: number, to: number): number {
  let sign = 0;
  for (let i = from; i < to; i++) sign += a[i] - b[i];
  for (let i = from; sign === 0 && i < to; i++) sign = b[i] - a[i];
  return sign;
}

/** Positive if a is the greater. */
export function compareMonomials(order: MonomialOrder, a: Exponents, b: Exponents): number {
  if (order === LEXICOGRAPHIC) {
    let sign = 0;
    for (let i = a.length - 1; sign === 0 && i >= 0; i--) sign = a[i] - b[i];
    return sign;
  }
  const split = a.length - order;
  return compareBlocks(a, b, split, a.length) || compareBlocks(a, b, 0, split);
}

/** The items whose monomial is a multiple of no other, and the first of each that occurs twice. */
export function minimalBy<T>(items: readonly T[], monomialOf: (item: T) => Exponents): T[] {
  let kept: T[] = [];
  for (const item of items) {
    const m = monomialOf(item);
    if (kept.some((other) => divides(monomialOf(other), m))) continue;
    kept = kept.filter((other) => !divides(m, monomialOf(other)));
    kept.push(item);
    if (kept.length > 256) checkDeadline();
  }
  return kept;
}

/** The number of sets without a common member that a greedy choice finds. */
function countDisjoint(sets: readonly (readonly number[])[]): number {
  const used = new Set<number>();
  let count = 0;
  for (const set of sets) {
    if (set.some((k) => used.has(k))) continue;
    for (const k of set) used.add(k);
    count++;
  }
  return count;
}

/**
 * The dimension of the zeros of some monomials, or −1 if there are none: all variables, less the fewest among
 * which each monomial has one.
 */
export function dimensionOf(monomials: readonly Exponents[], variables: number): number {
  let fewest = variables + 1;
  function cover(supports: readonly (readonly number[])[], taken: number): void {
    checkDeadline();
    if (supports.length === 0) fewest = Math.min(fewest, taken);
    if (supports.length === 0 || taken + countDisjoint(supports) >= fewest) return;
    const [first] = supports;
    // Each choice is tried without those before it.
    first.forEach((variable, i) => {
      const rest = supports.filter((support) => !support.includes(variable));
      const tried = first.slice(0, i);
      const narrowed = i === 0 ? rest : rest.map((support) => support.filter((k) => !tried.includes(k)));
      cover(narrowed.sort(byLength), taken + 1);
    });
  }
  const byLength = (s: readonly number[], t: readonly number[]): number => s.length - t.length;
  cover(monomials.map((m) => m.flatMap((e, k) => (e > 0 ? [k] : []))).sort(byLength), 0);
  return variables - fewest;
}

/** How many monomials are multiples of none of these. It may be Infinity; past the limit on degrees, the count stops. */
export function countStandard(monomials: readonly Exponents[], variables: number): number {
  const powers = monomials.map((m) => (totalDegree(m) > 0 ? m.indexOf(totalDegree(m)) : variables));
  if (powers.includes(variables)) return 0;
  return new Set(powers).add(-1).size > variables ? countFinite(monomials, variables - 1) : Infinity;
}

/** In the variables up to `last`. Between two exponents of that one, the same monomials count in the others. */
function countFinite(monomials: readonly Exponents[], last: number): number {
  if (last === 0) return monomials.reduce((least, m) => Math.min(least, m[0]), Infinity);
  if (monomials.length > 32) checkDeadline();
  let count = 0;
  for (let exponent = 0; count <= LIMITS.degree;) {
    const within = monomials.filter((m) => m[last] <= exponent);
    const slice = countFinite(within, last - 1);
    if (slice === 0) break;
    const next = monomials.reduce(
      (least, m) => (m[last] > exponent ? Math.min(least, m[last]) : least),
      Infinity,
    );
    count += slice * (next - exponent);
    exponent = next;
  }
  return count;
}
