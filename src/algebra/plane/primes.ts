/** The search for the primes of one degree on a plane curve. */
import type { Poly } from "../../finite/univariate.js";
import { type Cover, PrimeSearch } from "../prime-search.js";
import { totalDegree } from "./domain.js";
import type { Bivariate, CurveIdeal, FiniteCurve } from "./finite-curve.js";

export function primesOfDegree(curve: FiniteCurve, d: number): PrimeSearch<CurveIdeal> {
  return new PrimeSearch(curve.scalars, coversOf(curve), totalDegree(curve, [curve.equation]), d);
}

/** F = c(x) G(x, y), where G covers the x-axis and the vertical lines c = 0 cover the y-axis. */
function coversOf(curve: FiniteCurve): Cover<CurveIdeal>[] {
  const { polynomials: P, equation } = curve;
  const c = equation.reduce((f, g) => P.gcd(f, g));
  const G = equation.map((row) => P.divide(row, c));
  const covers = [
    coverOf(curve, G.length - 1, (p) => [[p], G]),
    coverOf(curve, P.degree(c), (p) => [[c], P.split(p, P.words)]),
  ];
  return covers.filter(({ sheets }) => sheets > 0);
}

function coverOf(curve: FiniteCurve, sheets: number, fibreOver: (p: Poly) => Bivariate[]): Cover<CurveIdeal> {
  return {
    sheets,
    primesOver(p, d, random) {
      const fibre = curve.ideal(fibreOver(p))!;
      if (curve.degree(fibre) < d) return [];
      const part = curve.distinctDegree(curve.radical(fibre), d).find(({ degree }) => degree === d);
      return part ? curve.equalDegree(part.ideal, d, random).sort((a, b) => curve.compare(a, b)) : [];
    },
  };
}
