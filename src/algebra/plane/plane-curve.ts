/**
 * What curves over finite fields and over Q have in common: a ring k[x, y]/(F), on plain immutable values. These are
 * coefficients `C`, polynomials `E` in k[x, y], and ideals `I` of finite index. Nothing here checks its arguments.
 */
import type { RadicalPart } from "../../paper/domain.js";
import type { Scalars, Term } from "../../support/scalars.js";

export interface PlaneCurve<C, E, I> {
  readonly scalars: Scalars<C>;
  /** F, scaled so that its leading coefficient is 1. */
  readonly equation: E;

  /** Terms go in in any order, each monomial once, and come out nonzero and falling (y > x). */
  fromTerms(terms: readonly Term<C>[]): E;
  terms(f: E): Term<C>[];
  add(f: E, g: E): E;
  subtract(f: E, g: E): E;
  /** The product in k[x, y]. */
  multiply(f: E, g: E): E;
  /** The remainder of f by F: the same for all polynomials that are equal in the ring. */
  canonical(f: E): E;

  /** The ideal of these generators, or undefined if it vanishes on a component of the curve. */
  ideal(generators: readonly E[]): I | undefined;
  /** The ideal of the singular points: undefined if there are infinitely many, of degree 0 if there is none. */
  singularLocus(): I | undefined;
  /** The reduced lexicographic Gröbner basis, by rising leading term. */
  basis(a: I): readonly E[];
  degree(a: I): number;
  equals(a: I, b: I): boolean;
  sum(a: I, b: I): I;
  product(a: I, b: I): I;
  colon(a: I, b: I): I;
  intersection(a: I, b: I): I;
  radical(a: I): I;
  /** The monic generator of the norm of a in k[x]: the characteristic polynomial of x on R/a. */
  norm(a: I): E;
  /** The normal form of f modulo a. */
  reduce(a: I, f: E): E;
  /** The normal form of f^exponent modulo a, for exponent ≥ 0. */
  powMod(a: I, f: E, exponent: bigint): E;
  /** By rising exponent, without unit factors. */
  radicalDecomposition(a: I): RadicalPart<I>[];
}
