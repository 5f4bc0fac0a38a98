/** The values of a Riemann–Roch space at places of degree 1. */
import { multiplesAtPoints, quotientsAtPoints } from "../../../assembly/codes/index.js";
import type { Words } from "../../backend/backend.js";
import { as32Bits } from "../../backend/words.js";
import { type Poly, ZERO } from "../../finite/univariate.js";
import { widthOf } from "../../rings/ring.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { reportShare } from "../../support/watch.js";
import type { Curve } from "../curve.js";
import type { DivisorTerms } from "../divisor.js";
import { multiplicityAt, type Place } from "../places.js";
import { dimensionOf, type Generator } from "../riemann-roch.js";
import { completionAt } from "../series/completion.js";
import type { Alphabet } from "./alphabet.js";

const TWINS = { multiplesAtPoints, quotientsAtPoints };

export function checkCodeSize(alphabet: Alphabet, symbols: number): void {
  checkLimit(
    "the size of a matrix of the code in 16-bit words",
    symbols * alphabet.P.words,
    LIMITS.codeWords,
  );
}

/**
 * A row for each function in the basis of L(D) that these generators give, with its trailing zeros. At a place that has
 * the multiplicity m in D, the value is that of tᵐ·f for its uniformizer t.
 */
export function valuesOfSpace(
  curve: Curve,
  alphabet: Alphabet,
  D: DivisorTerms,
  generators: readonly Generator[],
  places: readonly Place[],
): Words[] {
  if (generators.length === 0) return [];
  checkCodeSize(alphabet, dimensionOf(generators) * places.length);
  const { base: A, finite } = curve;
  const { P } = alphabet;
  const functions = generators.map(({ f }) => f());
  const m = functions.length;
  const put = (target: number[] | Uint16Array, i: number, value: Poly): void => {
    const element = alphabet.fromConstants(value);
    for (let w = 0; w < P.words; w++) target[i * P.words + w] = element[w] ?? 0;
  };

  // The point under a finite place is the root of two monic linear polynomials.
  const rootsOf = (linear: readonly Poly[]): Uint16Array => {
    const roots = new Uint16Array(places.length * P.words);
    roots.set(
      alphabet.fromConstants(
        A.subtract(ZERO, A.P.fromCoefficients(linear.map((g) => A.P.coefficient(g, 0)))),
      ),
    );
    return roots;
  };
  const xs = rootsOf(places.map(({ prime }) => prime.at.prime));
  const thetas = rootsOf(places.map(({ prime }) => prime.psi));

  const { numerators, denominator } = finite.elements.overOneDenominator(functions);
  const polynomials = [...numerators, [denominator]];
  const height = widthOf(polynomials);
  const rows = Array.from({ length: height }, (_, b) =>
    polynomials.map((g) => alphabet.fromConstants(g[b] ?? ZERO)),
  );
  const [quotients] = P.backend.run(P.layout, P.backend.kernels(TWINS).quotientsAtPoints, [
    as32Bits([m + 1, height]),
    xs,
    thetas,
    ...rows.flat(),
  ]).results;

  const values = new Uint16Array(places.length * m * P.words);
  places.forEach((place, l) => {
    if (place.isInfinite) return;
    const multiplicity = multiplicityAt(D, place);
    const at = l * (m + 1) * P.words;
    const isPlain = multiplicity === 0 && P.coefficient(quotients, l * (m + 1) + m).length > 0;
    if (isPlain) return values.set(quotients.slice(at, at + m * P.words), l * m * P.words);
    functions.forEach((f, j) => put(values, l * m + j, completionAt(curve, place).valueOf(f, multiplicity)));
    reportShare(l / places.length);
  });

  const counts = as32Bits(generators.map(({ count }) => count));
  const matrix = P.backend.run(
    P.layout,
    P.backend.kernels(TWINS).multiplesAtPoints,
    [counts, xs, values],
    m,
  ).results;
  // At a pole of x, only the last multiple of each generator can have a value other than 0.
  places.forEach((place, l) => {
    if (!place.isInfinite) return;
    let row = -1;
    generators.forEach(({ count }, j) => {
      const { numerator, denominator } = functions[j];
      const last = { numerator: numerator.map((c) => A.shifted(c, count - 1)), denominator };
      put(matrix[(row += count)], l, completionAt(curve, place).valueOf(last, multiplicityAt(D, place)));
    });
  });
  return matrix;
}
