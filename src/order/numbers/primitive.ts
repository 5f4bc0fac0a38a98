/** Whether equations over Q define a field, and an element that generates it. */
import type { Multivariate } from "../../algebra/groebner/basis.js";
import { LEXICOGRAPHIC } from "../../algebra/groebner/monomials.js";
import { overCommonDenominator, type RationalBasis } from "../../algebra/groebner/rational.js";
import type { RationalIdeals } from "../../algebra/zero-dimensional/rational.js";
import type { Fraction } from "../../rational/fraction.js";
import { type Integral, primitive } from "../../rational/integral.js";
import { checkLimit, LIMITS } from "../../support/limits.js";

export type RationalPolynomial = Multivariate<Fraction>;

/** The quotient by the equations is Q(t). */
export interface PrimitiveElement {
  /** The reduced lexicographic basis. As that of a maximal ideal, it leads with one power of each variable. */
  readonly basis: RationalBasis;
  readonly t: RationalPolynomial;
  /** The minimal polynomial of t, primitive and with a positive leading coefficient. */
  readonly F: Integral;
}

/** Why the quotient is no field: the solutions have a dimension other than 0, or some element divides zero. */
export type NoField = { readonly dimension: number } | { readonly zeroDivisor: RationalPolynomial };

/**
 * Linear forms, the smallest first, since those have the smallest index. The forms x + cy + c²z + ⋯ go on without end,
 * and all but finitely many of them separate the solutions, or show that one is multiple.
 */
function* candidates({ ring }: RationalIdeals): Generator<RationalPolynomial, never> {
  const variables = Array.from({ length: ring.variables }, (_, k) => ring.variable(k));
  yield variables[variables.length - 1];
  for (let c = 1n; ; c = c > 0n ? -c : 1n - c)
    yield variables
      .map((v, k) => ring.scale(v, ring.scalars.integer(c ** BigInt(k))))
      .reverse()
      .flat();
}

export function primitiveElement(
  ideals: RationalIdeals,
  equations: readonly RationalPolynomial[],
): PrimitiveElement | NoField {
  const { ring } = ideals;
  const quotient = ideals.generate(equations);
  if (quotient.dimension !== 0) return { dimension: quotient.dimension };
  checkLimit("the degree of the field", quotient.degree, LIMITS.fieldDegree);
  const basis = ideals.inOrder(quotient, LEXICOGRAPHIC);
  for (const forms = candidates(ideals); ;) {
    const t = forms.next().value;
    const m = ideals.minimalPolynomial(quotient, t);
    const [{ factor }] = ideals.factor(m);
    if (factor.length < m.length) {
      const horner = (sum: RationalPolynomial, c: Fraction): RationalPolynomial =>
        ideals.residue(basis, ring.add(ring.multiply(sum, t), ring.constant(c)));
      return { zeroDivisor: factor.reduceRight(horner, []) };
    }
    if (m.length > basis.degree) return { basis, t, F: primitive(overCommonDenominator(m).numerators) };
  }
}
