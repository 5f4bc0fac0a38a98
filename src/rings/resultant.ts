/** Resultants over a base ring, by the subresultant sequence (Collins, Brown). */
import { power } from "../support/power.js";
import { reportShare } from "../support/watch.js";
import { applyQuotient, pseudoQuotient, pseudoRemainder } from "./pseudo-division.js";
import type { EuclideanRing, Vector } from "./ring.js";
import { content, height, negate, raise, scale } from "./vectors.js";

/** For polynomials this short, a gcd costs more than their content does. */
const SHORT = 6;

/** The subresultant content·value, of two polynomials f and g. */
interface Member<A> {
  readonly content: A;
  readonly value: Vector<A>;
  /** Its product with g is congruent to the value modulo f. It is empty if it is not wanted. */
  readonly cofactor: Vector<A>;
}

/** The end of the sequence of f and g. */
interface Sequence<A> {
  /** Its last two nonzero members. */
  readonly before: Member<A>;
  readonly last: Member<A>;
  /** The leading coefficient of the subresultant whose index is the degree of `before`. */
  readonly minor: A;
  /** Whether the resultant differs in sign from what `last` and `minor` give. */
  readonly isNegated: boolean;
}

/** The pseudo-remainder of the values, and the same combination of the cofactors. */
function remainderOf<A>(A: EuclideanRing<A>, f: Member<A>, g: Member<A>): [Vector<A>, Vector<A>] {
  if (g.cofactor.length === 0) return [pseudoRemainder(A, f.value, g.value), []];
  const quotient = pseudoQuotient(A, f.value, g.value);
  return [
    applyQuotient(A, quotient, f.value, g.value, g.value.length - 1),
    applyQuotient(A, quotient, f.cofactor, g.cofactor, Infinity),
  ];
}

/**
 * For trimmed polynomials with deg first ≥ deg second.
 *
 * Where the degree drops by more than 1, as in towers of wild covers, the subresultants are nearly all content.
 * From there on each is kept as its primitive part, with the content apart.
 */
function sequence<A>(
  A: EuclideanRing<A>,
  first: Vector<A>,
  second: Vector<A>,
  cofactor: Vector<A> = [],
): Sequence<A> {
  let f: Member<A> = { content: A.one, value: first, cofactor: [] };
  let g: Member<A> = { content: A.one, value: second, cofactor };
  let [leading, minor] = [A.one, A.one];
  let [isNegated, isPrimitive] = [false, false];
  while (g.value.length > 1) {
    const gap = f.value.length - g.value.length;
    if (f.value.length % 2 === 0 && g.value.length % 2 === 0) isNegated = !isNegated;
    isPrimitive ||= gap > 1 && g.value.length > SHORT && cofactor.length === 0;
    const divisor = A.multiply(leading, raise(A, minor, gap));
    const [value, multiplier] = remainderOf(A, f, g);
    if (value.length === 0) break;
    const common = isPrimitive ? content(A, value) : divisor;
    const next = {
      content: isPrimitive
        ? A.divide(A.multiply(A.multiply(f.content, common), raise(A, g.content, gap + 1)), divisor)
        : A.one,
      value: A.divideEach(value, common),
      cofactor: multiplier.length > 0 ? A.divideEach(multiplier, common) : multiplier,
    };
    f = g;
    g = next;
    leading = A.multiply(f.content, f.value[f.value.length - 1]);
    if (gap > 0) minor = powerOver(A, leading, minor, gap);
    // Members get shorter as their coefficients get longer, so the middle steps cost most.
    const done = 1 - (g.value.length - 1) / second.length;
    reportShare(done * done * (3 - 2 * done));
  }
  return { before: f, last: g, minor, isNegated };
}

/** a^k/b^(k − 1) for k ≥ 1. It is integral for each smaller k too, so nothing on the way is large (Lazard). */
function powerOver<A>(A: EuclideanRing<A>, a: A, b: A, k: number): A {
  return k === 1 ? a : power(a, k, (c, d) => A.divide(A.multiply(c, d), b));
}

/** Bézout's bound on the degree, which is about Hadamard's on the bits. */
function checkResultant<A>(A: EuclideanRing<A>, f: Vector<A>, g: Vector<A>): void {
  A.checkSize("a resultant", height(A, f) * (g.length - 1) + height(A, g) * (f.length - 1));
}

/** For trimmed polynomials with deg f ≥ deg g and deg f ≥ 1. */
export function resultant<A>(A: EuclideanRing<A>, f: Vector<A>, g: Vector<A>): A {
  if (g.length === 0) return A.zero;
  checkResultant(A, f, g);
  const { before, last, minor, isNegated } = sequence(A, f, g);
  if (last.value.length > 1) return A.zero;
  const value = powerOver(A, A.multiply(last.content, last.value[0]), minor, before.value.length - 1);
  return isNegated ? negate(A, value) : value;
}

/** The primitive part of the gcd of two trimmed polynomials that are not zero, up to a unit. */
export function commonFactor<A>(A: EuclideanRing<A>, f: Vector<A>, g: Vector<A>): Vector<A> {
  if (f.length < g.length) return commonFactor(A, g, f);
  const { value } = sequence(A, f, g).last;
  return A.divideEach(value, content(A, value));
}

/** For coprime f and g with deg f > deg g: a polynomial whose product with g is the constant `multiple` modulo f. */
export function adjugate<A>(
  A: EuclideanRing<A>,
  f: Vector<A>,
  g: Vector<A>,
): { cofactor: Vector<A>; multiple: A } {
  checkResultant(A, f, g);
  const { last } = sequence(A, f, g, [A.one]);
  return { cofactor: last.cofactor, multiple: last.value[0] };
}

/** The last two nonzero subresultants, which lie in ⟨f, g⟩. For trimmed f and g ≠ 0 with deg f ≥ deg g. */
export function lastSubresultants<A>(A: EuclideanRing<A>, f: Vector<A>, g: Vector<A>): Vector<A>[] {
  const { before, last } = sequence(A, f, g);
  return [before, last].map(({ content, value }) => scale(A, content, value));
}
