/**
 * Ore's Newton polygons modulo a composite q whose primes are unknown, but larger than the degree. They take a
 * number of products that is quadratic in the degree, where a round of Round 2 takes a cubic one.
 *
 * Let f = Σ aₛhˢ, where the monic h divides f modulo q just m times, and let y be the lower convex hull of the
 * points (s, the exponent of q in aₛ). Then the quotient of f by hˢ, at θ, is divisible by q^⌊y(s)⌋. If these elements
 * raise the index until the discriminant is prime to q, the order is maximal at q, whatever its primes are.
 */
import { coprimeBase } from "../../integers/coprime.js";
import { abs, gcd } from "../../integers/euclid.js";
import { divideOut } from "../../integers/factor.js";
import { perfectPower } from "../../integers/primality.js";
import { TRIAL_BITS } from "../../integers/trial.js";
import { bigintResidues } from "../../rational/modular.js";
import type { EuclideanRing, Vector } from "../../rings/ring.js";
import { content, derivative, monomial, scale, trim } from "../../rings/vectors.js";
import { type CompositeOrder, orderOf } from "../ideals/lattice.js";
import { lowerHull } from "../local/hull.js";
import type { Model } from "../model.js";
import { quietly, reportShare } from "../../support/watch.js";

type Integers = EuclideanRing<bigint>;

/** Modulo q: f, its gcd with its derivative, the gcd of that with its own, and so on down to 1. All are monic. */
interface GcdChain {
  readonly q: bigint;
  readonly gcds: readonly Vector<bigint>[];
}

/** Coprime numbers that are no powers, and that have the primes of q between them. */
export function splitBy(q: bigint, divisor: bigint): bigint[] {
  return coprimeBase([q, divisor]).map((part) => perfectPower(part, TRIAL_BITS)[0]);
}

/**
 * Continues a chain from a step (f, g) of Euclid's algorithm. Where a leading coefficient is a divisor of zero, q
 * splits, and each part goes on from there.
 */
function completeChain(A: Integers, { q, gcds }: GcdChain, f: Vector<bigint>, g: Vector<bigint>): GcdChain[] {
  const chain = [...gcds];
  const degree = f.length;
  for (g = trim(A, A.remainderEach(g, q)); f.length > 1;) {
    if (g.length === 0) {
      chain.push(f);
      g = A.remainderEach(derivative(A, f), q);
    }
    const [common, inverse] = A.extendedGcd(g[g.length - 1], q);
    if (common !== 1n)
      return splitBy(q, common).flatMap((part) =>
        quietly(() => completeChain(A, { q: part, gcds: chain }, A.remainderEach(f, part), g)),
      );
    const monic = scale(A, inverse, g, q);
    [f, g] = [monic, monic.length > 1 ? trim(A, A.expand(f, [monic], monic.length - 1, q)) : []];
    reportShare(1 - (f.length / degree) ** 2);
  }
  return [{ q, gcds: [...chain, f] }];
}

/** The square-free factors of f modulo q that are repeated, with their multiplicities. */
function repeatedFactors({ q, gcds }: GcdChain): { h: Vector<bigint>; multiplicity: number }[] {
  const R = bigintResidues(q);
  const quotients = (list: readonly Vector<bigint>[]): Vector<bigint>[] =>
    list.map((f, i) => R.lift(i + 1 < list.length ? R.divideWithRemainder(f, list[i + 1])[0] : f));
  return quotients(quotients(gcds.slice(1))).flatMap((h, i) =>
    h.length > 1 ? { h, multiplicity: i + 2 } : [],
  );
}

/** The integral elements θʲ·numerator(θ)/q^exponent, for j below the count. */
interface Quotients {
  readonly numerator: Vector<bigint>;
  readonly exponent: number;
  readonly count: number;
}

/** The maximal order at q, or a proper divisor of q. Undefined if the polygons leave some of the discriminant. */
function orderByPolygons(model: Model<bigint>, chain: GcdChain): CompositeOrder<bigint> | bigint | undefined {
  const { base: A, n } = model;
  const { q } = chain;
  const { exponent: inDiscriminant, rest } = divideOut(abs(model.discriminant), q);
  if (gcd(rest, q) > 1n) return gcd(rest, q);
  const elements: Quotients[] = [];
  for (const { h, multiplicity } of repeatedFactors(chain)) {
    const count = h.length - 1;
    // No vertex that counts is higher than the exponent of q in the discriminant allows.
    const R = bigintResidues(q ** BigInt(Math.floor(inDiscriminant / count) + 1));
    const quotients = [model.f];
    const heights: number[] = [];
    for (let s = 0; s < multiplicity; s++) {
      const [quotient, digit] = R.divideWithRemainder(quotients[s], h);
      const { exponent, rest } = divideOut(content(A, digit, R.modulus), q);
      if (rest > 1n) return gcd(rest, q);
      quotients.push(quotient);
      heights.push(exponent);
    }
    heights.push(0);
    lowerHull(heights).forEach((end, i, vertices) => {
      for (let start = vertices[i - 1] ?? 0, s = start + 1; s <= end; s++) {
        const height = (heights[start] * (end - s) + heights[end] * (s - start)) / (end - start);
        if (height >= 1) elements.push({ numerator: quotients[s], exponent: Math.floor(height), count });
      }
    });
  }
  const inIndex = elements.reduce((sum, { exponent, count }) => sum + exponent * count, 0);
  if (2 * inIndex < inDiscriminant) return undefined;
  const top = elements.reduce((most, { exponent }) => Math.max(most, exponent), 0);
  const rowsOf = ({ numerator, exponent, count }: Quotients): Vector<bigint>[] =>
    Array.from({ length: count }, (_, j) =>
      A.product(monomial(A, q ** BigInt(top - exponent), j), numerator),
    );
  return {
    modulus: q,
    index: q ** BigInt(inIndex),
    isMaximal: true,
    lattice: () => orderOf(A, elements.flatMap(rowsOf), n, q ** BigInt(top)),
  };
}

/** The maximal orders at some coprime parts of q, and the other parts, which need more than one polygon. */
export function ordersByPolygons(
  model: Model<bigint>,
  q: bigint,
): { orders: CompositeOrder<bigint>[]; others: bigint[] } {
  const { base: A, f } = model;
  const orders: CompositeOrder<bigint>[] = [];
  const others: bigint[] = [];
  const chains = completeChain(A, { q, gcds: [f] }, A.remainderEach(f, q), derivative(A, f));
  for (let chain; (chain = chains.pop());) {
    const found = orderByPolygons(model, chain);
    if (found === undefined) others.push(chain.q);
    else if (typeof found !== "bigint") orders.push(found);
    else for (const part of splitBy(chain.q, found)) chains.push({ q: part, gcds: chain.gcds });
  }
  return { orders, others };
}
