/** Elimination and saturation, over any field. */
import { fallingVectors } from "../../support/terms.js";
import type { GroebnerBasis, Multivariate } from "./basis.js";
import { DEGREE_REVERSE, type Exponents, totalDegree } from "./monomials.js";
import { degreeOf, type MultivariateRing } from "./ring.js";

/** For a map that is one to one on the monomials of f. */
export function mapMonomials<C>(f: Multivariate<C>, image: (m: Exponents) => Exponents): Multivariate<C> {
  return f
    .map(({ exponents, coefficient }) => ({ exponents: image(exponents), coefficient }))
    .sort(fallingVectors);
}

/**
 * Homogeneous in the variables from `from` on, with a new variable in that place. As that is the least of them, a
 * Gröbner basis of such polynomials stays one when it is set to 1, in the degree-reverse order and those that eliminate.
 */
export function homogenizeFrom<C>(f: Multivariate<C>, from: number): Multivariate<C> {
  const degree = degreeOf(f, from);
  return mapMonomials(f, (m) => m.toSpliced(from, 0, degree - totalDegree(m, from)));
}

export function homogenize<C>(f: Multivariate<C>): Multivariate<C> {
  return homogenizeFrom(f, 0);
}

export function dehomogenize<C>(f: Multivariate<C>): Multivariate<C> {
  return mapMonomials(f, (m) => m.slice(1));
}

/**
 * The degree-reverse basis of the part of an ideal that is free of the last `count` variables, in the others.
 * Homogeneous polynomials keep F4 from straying into high degrees, and a degree-reverse basis gives them without
 * any zeros at infinity that the ideal's closure lacks.
 */
export function eliminate<C, B extends GroebnerBasis<C>>(
  ring: MultivariateRing<C, B>,
  generators: readonly Multivariate<C>[],
  count: number,
): B {
  const kept = ring.variables - count;
  const closure = ring.groebnerBasis(generators).polynomials.map(homogenize);
  const { polynomials } = ring.withVariables(ring.variables + 1).groebnerBasis(closure, count);
  const free = polynomials.filter(([first]) => totalDegree(first.exponents, kept + 1) === 0);
  const projected = free.map((f) => mapMonomials(f, (m) => m.slice(1, kept + 1)));
  return ring.withVariables(kept).reducedBasis(projected, DEGREE_REVERSE);
}

/** The degree-reverse basis of the polynomials that some power of g takes into an ideal (Rabinowitsch). */
export function saturate<C, B extends GroebnerBasis<C>>(
  ring: MultivariateRing<C, B>,
  generators: readonly Multivariate<C>[],
  g: Multivariate<C>,
): B {
  const larger = ring.withVariables(ring.variables + 1);
  const times = (f: Multivariate<C>, e: number): Multivariate<C> => mapMonomials(f, (m) => [...m, e]);
  return eliminate(
    larger,
    [...generators.map((f) => times(f, 0)), larger.subtract(times(g, 1), larger.one)],
    1,
  );
}
