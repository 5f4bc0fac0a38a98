/** Terms in any number of variables. A polynomial is a list of them: nonzero, and falling by `fallingVectors`. */
import type { Scalars, Term } from "./scalars.js";
import { checkDeadline } from "./watch.js";

/** The term coefficient · ∏ xᵢ^exponents[i], with one exponent for each variable in its declared order. */
export interface VectorTerm<C> {
  readonly exponents: readonly number[];
  readonly coefficient: C;
}

/** The lexicographic order in which each variable is greater than those before it, greatest term first. */
export function fallingVectors<C>(s: VectorTerm<C>, t: VectorTerm<C>): number {
  for (let i = s.exponents.length - 1; i >= 0; i--) {
    if (s.exponents[i] !== t.exponents[i]) return t.exponents[i] - s.exponents[i];
  }
  return 0;
}

/** Sorts `terms` in place, and gives their sum with each monomial once, nonzero and falling. */
export function collectBy<C, T extends { readonly coefficient: C }>(
  terms: T[],
  scalars: Scalars<C>,
  falling: (s: T, t: T) => number,
): T[] {
  const isCollected = (term: T, i: number): boolean =>
    !scalars.isZero(term.coefficient) && (i === 0 || falling(terms[i - 1], term) < 0);
  if (terms.every(isCollected)) return terms;
  let steps = 0;
  terms.sort((s, t) => {
    if (++steps % 65536 === 0) checkDeadline();
    return falling(s, t);
  });
  const sum: T[] = [];
  for (let i = 0; i < terms.length;) {
    const first = terms[i];
    let { coefficient } = first;
    while (++i < terms.length && falling(first, terms[i]) === 0) {
      coefficient = scalars.add(coefficient, terms[i].coefficient);
      if (i % 64 === 0) checkDeadline();
    }
    if (scalars.isZero(coefficient)) continue;
    sum.push(coefficient === first.coefficient ? first : { ...first, coefficient });
  }
  return sum;
}

export function collect<C>(terms: VectorTerm<C>[], scalars: Scalars<C>): VectorTerm<C>[] {
  return collectBy(terms, scalars, fallingVectors);
}

/** The degree in each of `count` variables, and 0 for the zero polynomial. */
export function degreesOf<C>(f: readonly VectorTerm<C>[], count: number): number[] {
  const degrees = new Array<number>(count).fill(0);
  for (const { exponents } of f) {
    for (let i = 0; i < count; i++) degrees[i] = Math.max(degrees[i], exponents[i]);
  }
  return degrees;
}

/** For terms in one variable or two. */
export function toPlane<C>(f: readonly VectorTerm<C>[]): Term<C>[] {
  return f.map(({ exponents, coefficient }) => ({
    x: exponents[0],
    y: exponents.length > 1 ? exponents[1] : 0,
    coefficient,
  }));
}

/** The same terms in `count` variables. If that is 1, y must not occur. */
export function fromPlane<C>(f: readonly Term<C>[], count = 2): VectorTerm<C>[] {
  return f.map(({ x, y, coefficient }) => ({
    exponents: Array.from({ length: count }, (_, i) => (i === 0 ? x : i === 1 ? y : 0)),
    coefficient,
  }));
}
