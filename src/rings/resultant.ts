/** Resultants over a base ring, by the subresultant sequence (Collins, Brown). */
import { power } from "../support/power.js";
import type { EuclideanRing, Vector } from "./ring.js";
import { content, height, negate, raise, scale, trim } from "./vectors.js";

/** For polynomials this short, a gcd costs more than their content does. */
const SHORT = 6;

/** A polynomial of the sequence, and its cofactor of g modulo f. The cofactor stays empty if it is not wanted. */
interface Row<A> {
  readonly value: Vector<A>;
  readonly cofactor: Vector<A>;
}

/** lead(g)^(deg f − deg g + 1)·f modulo g, divided by c. The quotient is found first, from the top terms alone. */
function pseudoRemainder<A>(A: EuclideanRing<A>, f: Row<A>, g: Row<A>, c: A): Row<A> {
  const m = g.value.length - 1;
  const gap = f.value.length - 1 - m;
  const lead = g.value[m];
  const factor = raise(A, lead, gap + 1);
  const top = [...scale(A, factor, f.value.slice(m))];
  const negated: A[] = [];
  for (let k = gap; k >= 0; k--) {
    negated[k] = negate(A, A.divide(top[k], lead));
    const low = Math.max(0, k - m);
    if (k === low || A.isZero(negated[k])) continue;
    const [lower] = A.multiplyMatrices([[negated[k]]], [g.value.slice(m - k + low, m)], undefined, [
      top.slice(low, k),
    ]);
    for (let j = low; j < k; j++) top[j] = lower[j - low];
  }
  const combine = (u: Vector<A>, v: Vector<A>, length: number): Vector<A> => {
    if (u.length + v.length === 0) return u;
    const [sum] =
      gap === 1
        ? A.multiplyMatrices(
            [[factor, ...negated]],
            [u, v, [A.zero, ...v]].map((w) => w.slice(0, length)),
          )
        : A.multiplyMatrices([[factor]], [u.slice(0, length)], undefined, [
            A.product(negated.slice(0, length), v).slice(0, length),
          ]);
    return A.divideEach(trim(A, sum), c);
  };
  return { value: combine(f.value, g.value, m), cofactor: combine(f.cofactor, g.cofactor, Infinity) };
}

/**
 * The resultant, and the last nonzero row of the sequence. For trimmed f and g with deg f ≥ deg g and deg f ≥ 1.
 *
 * Where the degree drops by more than 1, as in towers of wild covers, the subresultants are nearly all content.
 * From there on each is kept as its primitive part, with the content apart.
 */
function run<A>(A: EuclideanRing<A>, f: Row<A>, g: Row<A>): { resultant: A; last: Row<A> } {
  const bound = (u: Vector<A>, v: Vector<A>): number => (height(A, u) + 1) * (v.length - 1);
  A.checkSize("a resultant", bound(f.value, g.value) + bound(g.value, f.value));
  let [leading, minor, fContent, gContent] = [A.one, A.one, A.one, A.one];
  let [isNegated, isPrimitive] = [false, false];
  while (g.value.length > 1) {
    const gap = f.value.length - g.value.length;
    if (f.value.length % 2 === 0 && g.value.length % 2 === 0) isNegated = !isNegated;
    isPrimitive ||= gap > 1 && g.value.length > SHORT && g.cofactor.length === 0;
    const divisor = A.multiply(leading, raise(A, minor, gap));
    let next = pseudoRemainder(A, f, g, isPrimitive ? A.one : divisor);
    if (next.value.length === 0) return { resultant: A.zero, last: g };
    if (isPrimitive) {
      const common = content(A, next.value);
      const whole = A.multiply(A.multiply(fContent, common), raise(A, gContent, gap + 1));
      next = { value: A.divideEach(next.value, common), cofactor: [] };
      [fContent, gContent] = [gContent, A.divide(whole, divisor)];
    }
    [f, g] = [g, next];
    leading = A.multiply(fContent, f.value[f.value.length - 1]);
    if (gap > 0) minor = powerOver(A, leading, minor, gap);
  }
  const resultant = powerOver(A, A.multiply(gContent, g.value[0]), minor, f.value.length - 1);
  return { resultant: isNegated ? negate(A, resultant) : resultant, last: g };
}

/** a^k/b^(k − 1) for k ≥ 1. It is integral for each smaller k too, so nothing on the way is large (Lazard). */
function powerOver<A>(A: EuclideanRing<A>, a: A, b: A, k: number): A {
  return power(a, k, (c, d) => A.divide(A.multiply(c, d), b));
}

/** For trimmed polynomials with deg f ≥ deg g. */
export function resultant<A>(A: EuclideanRing<A>, f: Vector<A>, g: Vector<A>): A {
  return g.length === 0 ? A.zero : run(A, { value: f, cofactor: [] }, { value: g, cofactor: [] }).resultant;
}

/** For coprime f and g with deg f > deg g: a polynomial whose product with g is the constant `multiple` modulo f. */
export function adjugate<A>(
  A: EuclideanRing<A>,
  f: Vector<A>,
  g: Vector<A>,
): { cofactor: Vector<A>; multiple: A } {
  const { last } = run(A, { value: f, cofactor: [] }, { value: g, cofactor: [A.one] });
  return { cofactor: last.cofactor, multiple: last.value[0] };
}
