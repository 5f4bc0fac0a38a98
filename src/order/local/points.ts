import { resultant } from "../../rings/resultant.js";
import type { Matrix } from "../../rings/ring.js";
import { factor } from "../../finite/factor.js";
import type { Poly } from "../../finite/univariate.js";
import { checkDeadline } from "../../support/watch.js";
import type { Localization } from "./localization.js";
import type { Model } from "../model.js";

/** A maximal ideal ⟨p, ψ(θ)⟩ of A[θ] at which some generators vanish. */
export interface Point<A> {
  readonly at: Localization<A>;
  readonly psi: Poly;
  /** The length of A[θ]/⟨generators⟩ there, where that is known. At a regular point it is the exponent. */
  readonly length?: number;
  /** Set where ψ is known to be a simple factor of f modulo p. */
  readonly isSimple?: boolean;
}

/**
 * A nonzero element of the base ring in the ideal of these nonzero generators, which is the norm if there is just
 * one generator.
 */
export function commonNorm<A>({ base: A, f }: Model<A>, generators: Matrix<A>): A {
  let common = A.zero;
  for (const g of generators) {
    checkDeadline();
    common = A.gcd(common, g.length === 1 ? g[0] : resultant(A, f, g));
    if (A.isOne(common)) break;
  }
  return common;
}

/**
 * The common zeros over p. For one generator, the exponent of p in its norm gives their lengths if it can be shared
 * out in only one way.
 */
export function zerosOver<A>(at: Localization<A>, generators: Matrix<A>, exponent?: number): Point<A>[] {
  const { residues } = at;
  const P = residues.polynomials;
  const common = generators.reduce((g, h) => P.gcd(g, residues.reduce(h)), at.fibre);
  if (P.degree(common) < 1) return [];
  const factors = P.degree(common) === 1 ? [common] : factor(P, common).map(({ factor }) => factor);
  if (exponent === undefined || generators.length > 1 || generators[0].length === 1)
    return factors.map((psi) => ({ at, psi }));
  const total = factors.reduce((sum, psi) => sum + P.degree(psi), 0);
  const length = total === exponent || factors.length === 1 ? exponent / total : undefined;
  return factors.map((psi) => ({ at, psi, length }));
}
