/** The components of a smooth curve over a finite field, sorted by the first variable that is not constant on them. */
import type { Poly } from "../../finite/univariate.js";
import type { Multivariate } from "../groebner/basis.js";
import { mapMonomials, saturate } from "../groebner/eliminate.js";
import type { FiniteBasis } from "../groebner/finite.js";
import { countStandard, type Exponents, minimalBy } from "../groebner/monomials.js";
import type { Cover } from "../prime-search.js";
import { primaryComponents } from "../zero-dimensional/decompose.js";
import type { FiniteFieldIdeals } from "../zero-dimensional/finite.js";
import { basisOverX, type SpaceCurve } from "./curve.js";

/**
 * The degree of the generic fibre of variable k, and the product of the primes in k whose fibre holds a whole component.
 * Away from the leading coefficients of a basis over that variable, the ring is free of that degree.
 */
function fibresOf(
  ideals: FiniteFieldIdeals,
  curve: FiniteBasis,
  k: number,
): { sheets: number; vertical: Multivariate<Poly> } {
  const { ring, P } = ideals;
  const swapped = curve.polynomials.map((f) => mapMonomials(f, (m) => m.with(0, m[k]).with(k, m[0])));
  const { polynomials, leads } = basisOverX(ring, ring.groebnerBasis(swapped));
  const others = (m: Exponents): Exponents => m.slice(1);
  const minimal = minimalBy([...leads.keys()], (i) => others(leads[i]));
  const primes = new Map<string, Multivariate<Poly>>();
  for (const i of minimal.filter((i) => leads[i][0] > 0)) {
    const leading = new Array<Poly>(leads[i][0] + 1).fill([]);
    for (const { exponents, coefficient } of polynomials[i])
      if (exponents.every((e, j) => j === 0 || e === leads[i][j])) leading[exponents[0]] = coefficient;
    for (const { factor } of ideals.factor(leading))
      primes.set(String(P.fromCoefficients(factor)), ring.inVariable(k, factor));
  }
  const vertical = [...primes.values()].filter(
    (p) => ring.groebnerBasis([...curve.polynomials, p]).dimension > 0,
  );
  return {
    sheets: countStandard(leads.map(others), ring.variables - 1),
    vertical: vertical.reduce((f, g) => ring.multiply(f, g), ring.one),
  };
}

/** What is left after each variable may hold single points of earlier covers, which alone must list them. */
export function coversOf(
  ideals: FiniteFieldIdeals,
  curve: SpaceCurve<Poly, FiniteBasis>,
): Cover<FiniteBasis>[] {
  const { ring, P } = ideals;
  const parts: { k: number; sheets: number; part: FiniteBasis }[] = [];
  for (let k = 0, rest = curve.basis; rest.dimension > 0; k++) {
    const { sheets, vertical } = fibresOf(ideals, rest, k);
    const isWhole = vertical[0].exponents[k] === 0;
    if (sheets > 0)
      parts.push({ k, sheets, part: isWhole ? rest : saturate(ring, rest.polynomials, vertical) });
    rest = ring.groebnerBasis([...rest.polynomials, vertical]);
  }
  return parts.map(({ k, sheets, part }, i) => ({
    sheets,
    primesOver(p, d, random) {
      const fibre = ideals.generate([...part.polynomials, ring.inVariable(k, P.split(p, P.words))]);
      const isEarlier = (prime: FiniteBasis): boolean =>
        parts.slice(0, i).some((earlier) => ideals.containsAll(prime, earlier.part.polynomials));
      return (fibre.degree < d ? [] : primaryComponents(ideals, fibre, random))
        .map(({ prime }) => prime)
        .filter((prime) => prime.degree === d && !isEarlier(prime))
        .sort((a, b) => ideals.compare(a, b));
    },
  }));
}
