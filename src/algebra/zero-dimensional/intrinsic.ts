/** Primary decomposition by the paper's stages, and the tests that check a decomposition. */
import type { Poly } from "../../finite/univariate.js";
import { distinctDegreeFactorization } from "../../paper/distinct-degree.js";
import type { FunctionRing } from "../../paper/domain.js";
import { equalDegreeFactorization } from "../../paper/equal-degree.js";
import type { Random } from "../../support/random.js";
import { mapPortions, quietly, step } from "../../support/watch.js";
import type { GroebnerBasis, Multivariate } from "../groebner/basis.js";
import type { FiniteBasis } from "../groebner/finite.js";
import type { Component } from "./decompose.js";
import type { FiniteFieldIdeals } from "./finite.js";
import type { ZeroDimensionalIdeals } from "./ideals.js";

/**
 * The polynomials, as the paper's stages by degree see them. These use only that the quotient by a radical ideal is
 * a product of finite fields. The coordinates need generate no more than the quotient by the ideal `within`.
 */
export function functionRing(
  ideals: FiniteFieldIdeals,
  within: FiniteBasis,
  random: Random,
): FunctionRing<FiniteBasis, Multivariate<Poly>> {
  const { ring } = ideals;
  return {
    order: ring.P.order,
    coordinates: ideals.freeVariables(within).map((k) => ring.variable(k)),
    one: ring.one,
    sum: (a, b) => ideals.sum(a, b),
    colon: (a, b) => ideals.colon(a, b),
    radical: (a) => ideals.radical(a),
    isUnit: (a) => a.degree === 0,
    degree: (a) => a.degree,
    adjoin: (a, elements) => ideals.adjoin(a, elements),
    contains: (a, f) => ideals.containsAll(a, [f]),
    add: (f, g) => ring.add(f, g),
    subtract: (f, g) => ring.subtract(f, g),
    powMod: (a, f, exponent) => ideals.powMod(a, f, exponent),
    randomResidue: (a) => ideals.randomResidue(a, random),
  };
}

/** The primes of a radical ideal. */
export function primesByStages(
  ideals: FiniteFieldIdeals,
  radical: FiniteBasis,
  random: Random,
): FiniteBasis[] {
  const R = functionRing(ideals, radical, random);
  const parts = step("distinct-degree", () => distinctDegreeFactorization(R, radical));
  return step("equal-degree", () =>
    mapPortions(
      parts,
      ({ ideal }) => ideal.degree,
      ({ ideal, degree }) => equalDegreeFactorization(R, ideal, degree),
    ).flat(),
  );
}

/**
 * The powers of the generators of a prime of a, modulo a, that vanish in its primary component if that has at most
 * this multiplicity. At any other prime, one of them is a unit.
 */
export function vanishingPowers<C, B extends GroebnerBasis<C>>(
  ideals: ZeroDimensionalIdeals<C, B>,
  a: B,
  prime: B,
  multiplicity: number,
): Multivariate<C>[] {
  return prime.generators.map((f) => ideals.powMod(a, f, BigInt(multiplicity)));
}

/** Takes the radical, has its primes found, and lifts each to its primary component. */
export function componentsFromPrimes<C, B extends GroebnerBasis<C>>(
  ideals: ZeroDimensionalIdeals<C, B>,
  a: B,
  primesOf: (radical: B) => B[],
): Component<B>[] {
  const radical = step("radical", () => quietly(() => ideals.radical(a)));
  const excess = a.degree - radical.degree;
  return primesOf(radical).map((prime) => {
    const most = 1 + Math.floor(excess / prime.degree);
    return { prime, primary: most > 1 ? ideals.adjoin(a, vanishingPowers(ideals, a, prime, most)) : prime };
  });
}
