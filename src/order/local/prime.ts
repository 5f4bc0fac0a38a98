import type { Poly } from "../../finite/univariate.js";
import type { Factor } from "../../paper/domain.js";
import type { Matrix } from "../../rings/ring.js";
import type { Branch } from "./branch.js";
import type { Localization } from "./localization.js";
import type { AlgebraicElement } from "../elements.js";
import { branchesAt } from "./montes.js";

/**
 * A prime of the maximal order. It lies over the point ⟨p, ψ(θ)⟩ of the model, and is that ideal itself unless
 * the point is singular.
 */
export class Prime<A> {
  readonly ramification: number;
  /** The dimension of its residue field over k, or over the prime field. */
  readonly degree: number;
  /** Its exponent in the conductor of A[θ]: 0 exactly if the point is regular. */
  readonly conductor: number;
  #branch: Branch<A> | undefined;

  /** Without a branch, ψ is a simple factor of f modulo p. */
  constructor(
    readonly at: Localization<A>,
    readonly psi: Poly,
    branch?: Branch<A>,
    /** Its number among the primes over the point. */
    readonly index = 0,
  ) {
    const { degree, polynomials } = at.residues;
    this.#branch = branch;
    this.ramification = branch?.mu.E ?? 1;
    this.degree = degree * (branch ? branch.mu.degree / branch.mu.E : polynomials.degree(psi));
    this.conductor = branch?.conductor ?? 0;
  }

  get branch(): Branch<A> {
    return (this.#branch ??= branchesAt(this.at, this.psi, 1)[0]);
  }

  /** For f ≠ 0. */
  valuation(f: AlgebraicElement<A>): number {
    if (f.quotient) return this.valuation(f.quotient[0]) - this.valuation(f.quotient[1]);
    const { at, ramification: e } = this;
    const top = f.numerator.length === 1 ? e * at.valuation(f.numerator[0]) : this.branch.value(f.numerator);
    return top - e * at.valuation(f.denominator);
  }

  /**
   * The least valuation of these nonzero polynomials in θ. Those of low degree need no lifting, and cap the work on
   * the others.
   */
  leastValuation(polynomials: Matrix<A>): number {
    return [...polynomials]
      .sort((f, g) => f.length - g.length)
      .reduce(
        (least, g) =>
          g.length === 1
            ? Math.min(least, this.ramification * this.at.valuation(g[0]))
            : this.branch.value(g, least),
        Infinity,
      );
  }

  /** By the prime below, then by ψ. Primes of equal orders compare alike. */
  compare(other: Prime<A>): number {
    const { base, prime, residues } = this.at;
    return (
      base.compare(prime, other.at.prime) ||
      residues.polynomials.compare(this.psi, other.psi) ||
      this.index - other.index
    );
  }
}

/** A fractional ideal as its primes, in the order of `compare`, with exponents that are not 0. */
export type Factors<A> = readonly Factor<Prime<A>>[];

/** Combines the exponents prime by prime. Where a list lacks a prime, its exponent there is 0. */
export function merge<A>(
  a: Factors<A>,
  b: Factors<A>,
  combine: (m: number, n: number) => number,
): Factors<A> {
  const merged: Factor<Prime<A>>[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const order = i === a.length ? 1 : j === b.length ? -1 : a[i].prime.compare(b[j].prime);
    const { prime } = order <= 0 ? a[i] : b[j];
    const exponent = combine(order <= 0 ? a[i++].exponent : 0, order >= 0 ? b[j++].exponent : 0);
    if (exponent !== 0) merged.push({ prime, exponent });
  }
  return merged;
}

export function mapExponents<A>(a: Factors<A>, change: (n: number) => number): Factors<A> {
  return merge(a, [], change);
}

export function degreeOf<A>(a: Factors<A>): number {
  return a.reduce((sum, { prime, exponent }) => sum + prime.degree * exponent, 0);
}

/** The runs of factors over one prime of the base ring. */
export function byPrimeBelow<A>(a: Factors<A>): Factors<A>[] {
  const runs: Factor<Prime<A>>[][] = [];
  a.forEach((factor, i) => {
    const { base, prime } = factor.prime.at;
    if (i > 0 && base.compare(prime, a[i - 1].prime.at.prime) === 0) runs[runs.length - 1].push(factor);
    else runs.push([factor]);
  });
  return runs;
}
