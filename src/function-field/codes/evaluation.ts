/** The values of a Riemann–Roch space at places of degree 1. */
import { as32Bits } from "../../backend/words.js";
import { type Poly, ZERO } from "../../finite/univariate.js";
import { widthOf } from "../../rings/ring.js";
import { negate } from "../../rings/vectors.js";
import { checkDeadline, reportShare } from "../../support/watch.js";
import type { Curve } from "../curve.js";
import type { DivisorTerms } from "../divisor.js";
import type { CurveFunction } from "../jacobian/functions.js";
import { multiplicityAt, type Place } from "../places.js";
import { dimensionOf, type Generator } from "../riemann-roch.js";
import { completionAt } from "../series/completion.js";
import type { Alphabet } from "./alphabet.js";

export class Evaluation {
  /** The points of the model under the places. Those of the places at infinity are not used. */
  readonly #xs: Uint16Array;
  readonly #thetas: Uint16Array;

  constructor(
    private readonly curve: Curve,
    private readonly alphabet: Alphabet,
    readonly places: readonly Place[],
  ) {
    const { base: A } = curve;
    const rootsOf = (linear: readonly Poly[]): Uint16Array => {
      const roots = negate(A, A.P.fromCoefficients(linear.map((g) => A.P.coefficient(g, 0))));
      return alphabet.pack([alphabet.fromConstants(roots)], places.length);
    };
    this.#xs = rootsOf(places.map(({ prime }) => prime.at.prime));
    this.#thetas = rootsOf(places.map(({ prime }) => prime.psi));
  }

  /**
   * A row for each function in the basis of L(D) that these generators give. At a place that has the multiplicity m
   * in D, the value is that of tᵐ·f for its uniformizer t.
   */
  of(D: DivisorTerms, generators: readonly Generator[]): Uint16Array {
    const { alphabet, curve, places } = this;
    const { P } = alphabet;
    alphabet.checkSize(dimensionOf(generators) * places.length);
    const functions = generators.map(({ f }) => f());
    const quotients = this.#quotients(functions);
    const denominators = quotients[functions.length];

    // At these places the values cannot be read off the point, and come from valuations.
    const special = places
      .map((place, l) => ({ place, l, m: multiplicityAt(D, place) }))
      .filter(
        ({ place, l, m }) => place.isInfinite || m !== 0 || P.coefficient(denominators, l).length === 0,
      );
    const atInfinity = special.filter(({ place }) => place.isInfinite);
    const valueAt = (place: Place, f: CurveFunction, m: number): Poly =>
      alphabet.fromConstants(completionAt(curve, place).valueOf(f, m));

    const size = places.length * P.words;
    const matrix = new Uint16Array(dimensionOf(generators) * size);
    let end = 0;
    generators.forEach(({ count }, j) => {
      reportShare(j / generators.length);
      const { numerator, denominator } = functions[j];
      const values = new Uint16Array(quotients[j]);
      for (const { place, l, m } of special) {
        checkDeadline();
        values.fill(0, l * P.words, (l + 1) * P.words);
        if (!place.isInfinite) values.set(valueAt(place, functions[j], m), l * P.words);
      }
      for (const row of alphabet.run("multiplesAtPoints", [this.#xs, values], count).results) {
        matrix.set(row, end);
        end += size;
      }
      // At a pole of x, only the last multiple can have a value other than 0.
      const last = { numerator: numerator.map((c) => curve.base.shifted(c, count - 1)), denominator };
      for (const { place, l, m } of atInfinity) matrix.set(valueAt(place, last, m), end - size + l * P.words);
    });
    return matrix;
  }

  /** The values of the functions, and then those of their common denominator. Where that is 0, they mean nothing. */
  #quotients(functions: readonly CurveFunction[]): number[][] {
    const { alphabet } = this;
    const { numerators, denominator } = this.curve.finite.elements.overOneDenominator(functions);
    const polynomials = [...numerators, [denominator]];
    const height = widthOf(polynomials);
    const rows = Array.from({ length: height }, (_, b) =>
      polynomials.map((g) => alphabet.fromConstants(g[b] ?? ZERO)),
    );
    const sizes = as32Bits([polynomials.length, height]);
    return alphabet.run("quotientsAtPoints", [sizes, this.#xs, this.#thetas, ...rows.flat()]).results;
  }
}
