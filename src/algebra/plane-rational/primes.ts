/** The primes of an ideal over Q, from factoring in Z[x]. */
import * as bivariate from "../../rational/bivariate.js";
import type { RationalBivariate } from "../../rational/bivariate.js";
import { factorOverZ } from "../../rational/factor.js";
import { type Integral, leading } from "../../rational/integral.js";
import { add, degree, inLowestTerms, type Univariate, ZERO } from "../../rational/univariate.js";
import type { Factor, RadicalPart } from "../../paper/domain.js";
import { mapPortions, quietly, step } from "../../support/watch.js";
import { type RationalStaircase, remainder } from "./basis.js";
import type { RationalCurve } from "./curve.js";

const constant = (c: bigint): RationalBivariate => bivariate.fromRows([inLowestTerms([c], 1n)]);

/** f + (numerator / denominator) · x^k. */
function withTerm(f: Univariate, k: number, numerator: bigint, denominator: bigint): Univariate {
  return add(f, inLowestTerms(new Array<bigint>(k + 1).fill(0n).fill(numerator, k), denominator));
}

/**
 * A multiple of the characteristic polynomial of t on Q[x, y]/⟨p(x), g(x, y)⟩, by Newton's identities. The trace
 * of h is the coefficient of the highest monomial in the normal form of h · p′ · ∂g/∂y (Euler).
 */
function characteristic(t: RationalBivariate, fibre: RationalStaircase): Integral {
  const [p, g] = fibre;
  const [d, m] = [degree(p[0]), bivariate.degreeInY(g)];
  let weighted = bivariate.multiply(bivariate.gradient(p)[0], bivariate.gradient(g)[1]);
  let [traces, reversed] = [ZERO, inLowestTerms([1n], 1n)];
  for (let k = 1; k <= d * m; k++) {
    weighted = remainder(bivariate.multiply(weighted, t), fibre);
    const top = weighted[m - 1] ?? ZERO;
    traces = withTerm(traces, k, top.numerators[d - 1] ?? 0n, top.denominator);
    const sum = reversed.numerators.reduce((s, c, i) => s - c * (traces.numerators[k - i] ?? 0n), 0n);
    reversed = withTerm(reversed, k, sum, BigInt(k) * reversed.denominator * traces.denominator);
  }
  return Array.from({ length: d * m + 1 }, (_, i) => reversed.numerators[d * m - i] ?? 0n);
}

/**
 * For a radical ⟨p(x), g(x, y)⟩: a form t = y + λx that separates its points, and the irreducible factors of its
 * characteristic polynomial. The quotient is then Q[t], so they match the primes. Each pair of points spoils one λ
 * at most.
 */
function separate(
  curve: RationalCurve,
  fibre: RationalStaircase,
): { t: RationalBivariate; factors: Integral[] } {
  for (let slope = 0n; ; slope++) {
    const t = [inLowestTerms([0n, slope], 1n), inLowestTerms([1n], 1n)];
    const powers = quietly(() => factorOverZ(characteristic(t, fibre), curve.backend));
    if (powers.every(({ exponent }) => exponent === 1))
      return { t, factors: powers.map(({ factor }) => factor) };
  }
}

/** Whether the basis is u(x) and y − v(x), so that the quotient is Q[x]/(u). */
const isGraph = (a: RationalStaircase): boolean => a.length === 2 && a[1].length === 2;

/** a + ⟨p⟩ for each irreducible factor p of the first polynomial of a, and the exponent of p there. */
function fibres(curve: RationalCurve, a: RationalStaircase): RadicalPart<RationalStaircase>[] {
  const [[u], ...others] = a;
  return factorOverZ(u.numerators, curve.backend).map(({ factor, exponent }) => {
    const p = [inLowestTerms(factor, leading(factor))];
    const generators = [p, ...others.map((g) => remainder(g, [p]))];
    return { ideal: a.length === 2 ? generators : curve.ideal(generators)!, exponent };
  });
}

/** For a radical ⟨p(x), g(x, y)⟩ with an irreducible p. */
function primesOfFibre(curve: RationalCurve, fibre: RationalStaircase): RationalStaircase[] {
  if (isGraph(fibre)) return [fibre];
  const { t, factors } = separate(curve, fibre);
  if (factors.length === 1) return [fibre];
  const horner = (f: RationalBivariate, c: bigint): RationalBivariate =>
    remainder(bivariate.add(bivariate.multiply(f, t), constant(c)), fibre);
  return factors.map((q) => curve.ideal([...fibre, q.reduceRight(horner, [])])!);
}

/** In no fixed order. For a listener, finding the fibres is the second stage, and splitting them the third. */
export function factor(curve: RationalCurve, a: RationalStaircase): Factor<RationalStaircase>[] {
  const cost = ({ ideal }: RadicalPart<RationalStaircase>): number => curve.degree(ideal) ** 2;
  // The fibres of a graph are prime, and factoring u finds their exponents.
  const parts = step("radical", () =>
    isGraph(a) ? [{ ideal: a, exponent: 1 }] : curve.radicalDecomposition(a),
  );
  const found = step("distinct-degree", () =>
    mapPortions(parts, cost, ({ ideal, exponent }) =>
      fibres(curve, ideal).map((fibre) => ({ ...fibre, exponent: fibre.exponent * exponent })),
    ),
  );
  return step("equal-degree", () =>
    mapPortions(found.flat(), cost, ({ ideal, exponent }) =>
      primesOfFibre(curve, ideal).map((prime) => ({ prime, exponent })),
    ),
  ).flat();
}

export function isIrreducible(curve: RationalCurve, f: Univariate): boolean {
  const powers = degree(f) > 0 ? factorOverZ(f.numerators, curve.backend) : [];
  return powers.length === 1 && powers[0].exponent === 1;
}

export function isPrime(curve: RationalCurve, a: RationalStaircase): boolean {
  if (a.length !== 2 || !isIrreducible(curve, a[0][0])) return false;
  if (isGraph(a)) return true;
  const isRadical = curve.radicalDecomposition(a).every(({ exponent }) => exponent === 1);
  return isRadical && separate(curve, a).factors.length === 1;
}
