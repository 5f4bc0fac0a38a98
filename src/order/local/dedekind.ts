/** Dedekind's criterion modulo a composite: the first round of Round 2, where f has only double factors. */
import type { EuclideanRing, Vector } from "../../rings/ring.js";
import { derivative, divides, monomial, scale, trim } from "../../rings/vectors.js";
import { type Lattice, orderOf } from "../ideals/lattice.js";
import type { Model } from "../model.js";

/** The monic gcd modulo q, unless Euclid's algorithm meets a divisor of zero. */
function gcdModulo<A>(A: EuclideanRing<A>, f: Vector<A>, g: Vector<A>, q: A): Vector<A> | undefined {
  for (g = trim(A, scale(A, A.one, g, q)); g.length > 0;) {
    const [common, inverse] = A.extendedGcd(g[g.length - 1], q);
    if (!A.isOne(common)) return undefined;
    const monic = scale(A, inverse, g, q);
    [f, g] = [monic, monic.length > 1 ? trim(A, A.expand(f, [monic], monic.length - 1, q)) : []];
  }
  return f;
}

/**
 * Let f = a₀ + a₁h + u·h² for h = gcd(f, f′) modulo q. If q² divides a₀ and q divides a₁, then α = (u·h)(θ)/q
 * is a root of α² + (a₁/q)·α + u·a₀/q², and A[θ] + α·A[θ] is an order. Otherwise this returns undefined.
 */
export function dedekindOrder<A>({ base: A, f, n }: Model<A>, q: A): Lattice<A> | undefined {
  const h = gcdModulo(A, f, derivative(A, f), q);
  const m = (h?.length ?? 0) - 1;
  if (!h || m < 1 || 2 * m > n) return undefined;
  const square = A.multiply(q, q);
  const digits = A.expand(f, [h], n + 1, square);
  if (!digits.slice(0, 2 * m).every((c, i) => divides(A, i < m ? square : q, c))) return undefined;
  let u: Vector<A> = [];
  for (let at = m * Math.floor(n / m); at >= 2 * m; at -= m) {
    [u] = A.multiplyMatrices([[A.one]], [A.product(u, h, q)], q, [digits.slice(at, at + m)]);
  }
  const numerator = trim(A, A.product(u, h, q));
  const multiples = Array.from({ length: m }, (_, i) => A.product(monomial(A, A.one, i), numerator));
  return orderOf(A, multiples, n, q);
}
