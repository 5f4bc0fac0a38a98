/** The ring ⊕ L(m·H), for the poles H of x, and its ideals, in the form that assembly/jacobian/sections.ts describes. */
import type { Words } from "../../backend/backend.js";
import { as32Bits } from "../../backend/words.js";
import type { Poly } from "../../finite/univariate.js";
import { type DenseMatrix, determinant, inverse, multiply } from "../../linalg/dense.js";
import { zerosOver } from "../../order/local/points.js";
import { degreeOf, type Factors, type Prime } from "../../order/local/prime.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import type { ResidueField, Vector } from "../../rings/ring.js";
import { divides } from "../../rings/vectors.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { Random } from "../../support/random.js";
import { checkDeadline } from "../../support/watch.js";
import type { Curve } from "../curve.js";
import { addMultiple, degree, type DivisorTerms, multiple, ZERO_DIVISOR } from "../divisor.js";
import { generatorsOf } from "../riemann-roch.js";
import { type CurveFunction, polesOfX } from "./functions.js";

/** A function in L(degree·H). */
interface Section {
  readonly f: CurveFunction;
  readonly degree: number;
}

/** A basis over k[x] of ⊕ L(m·H − E), by rising degree. From this m on, m·H − E − H is not special. */
function basisOfIdeal(curve: Curve, E: DivisorTerms): Section[] {
  const m = Math.floor((degree(E) - 2 * curve.eulerCharacteristic) / curve.n) + 2;
  return generatorsOf(curve, addMultiple(multiple(m, polesOfX(curve)), -1, E))
    .map((generator) => ({ f: generator.f(), degree: m + 1 - generator.count }))
    .sort((s, t) => s.degree - t.degree);
}

/** Residues modulo a fixed prime of a higher degree than this, which divides none of these polynomials. */
function residuesPast(A: PolynomialBase, degree: number, avoided: readonly Poly[]): ResidueField<Poly> {
  const random = new Random(0);
  for (let d = degree + 1; ;) {
    checkDeadline();
    const prime = A.add(A.shifted(A.one, d), A.P.random(d, random));
    if (!A.isPrime(prime)) continue;
    if (!avoided.some((f) => divides(A, prime, f))) return A.residueField(prime);
    d++;
  }
}

/**
 * The least valuations of some functions at some primes, given the degree of that divisor. Most functions are never
 * looked at: once the bounds from the first few have that degree, they are exact.
 */
function leastValuations(
  primes: readonly Prime<Poly>[],
  functions: (i: number) => CurveFunction,
  total: number,
): Factors<Poly> {
  let bounds: Factors<Poly> = primes.map((prime) => ({ prime, exponent: Math.floor(total / prime.degree) }));
  for (let i = 0; ; i++) {
    bounds = bounds.filter(({ exponent }) => exponent > 0);
    if (degreeOf(bounds) === total) return bounds;
    const f = functions(i);
    bounds = bounds.map(({ prime, exponent }) => ({
      prime,
      exponent: Math.min(exponent, prime.valuation(f)),
    }));
  }
}

/**
 * Coordinates in the basis of the ring, modulo a prime of k[x]. In a singular model the powers of θ have huge
 * coordinates, but those of a section stay below its degree, so a small prime shows them whole.
 */
class Coordinates {
  readonly residues: ResidueField<Poly>;
  private readonly inverse: DenseMatrix;

  /** For sections up to this degree. */
  constructor(
    curve: Curve,
    basis: readonly Section[],
    readonly reach: number,
  ) {
    const { base: A, n } = curve;
    this.residues = residuesPast(
      A,
      reach,
      basis.map(({ f }) => f.denominator),
    );
    this.inverse = inverse(this.residues.polynomials, {
      width: n,
      rows: basis.map(({ f }) => this.image(f)),
    })!;
  }

  /** An integral function as a polynomial in θ over the residue field. */
  image({ numerator, denominator }: CurveFunction): Poly {
    const { residues } = this;
    return residues.polynomials.divide(residues.reduce(numerator), residues.reduce([denominator]));
  }

  of(images: readonly Poly[]): Vector<Poly>[] {
    const { residues, inverse } = this;
    return multiply(residues.polynomials, { width: inverse.width, rows: images }, inverse).rows.map((row) =>
      residues.lift(row),
    );
  }
}

export class SectionRing {
  readonly degrees: readonly number[];
  private readonly basis: readonly Section[];
  private readonly top: number;
  private coordinates: Coordinates;
  /** Large enough to show the norm of an ideal of the degree that `zerosOf` meets, which is always the same. */
  private norms: ResidueField<Poly> | undefined;

  constructor(private readonly curve: Curve) {
    const { n, base } = curve;
    const size = (top: number): number => n ** 3 * (2 * top + 1) * base.P.words;
    // The degrees add up to n − χ, which bounds the size before any work.
    checkLimit(
      "the size of the Jacobian's table",
      size(1 - curve.eulerCharacteristic / n),
      LIMITS.jacobianWords,
    );
    this.basis = basisOfIdeal(curve, ZERO_DIVISOR);
    this.degrees = this.basis.map(({ degree }) => degree);
    this.top = this.degrees[n - 1];
    checkLimit("the size of the Jacobian's table", size(this.top), LIMITS.jacobianWords);
    this.coordinates = new Coordinates(curve, this.basis, 2 * this.top);
  }

  /** The multiplier of each member of the basis, as operands. */
  table(): Words[] {
    const { basis, coordinates, top } = this;
    const R = coordinates.residues.polynomials;
    const equation = coordinates.residues.reduce(this.curve.finite.model.f);
    const images = basis.map(({ f }) => coordinates.image(f));
    const products = images.map((a, i) =>
      coordinates.of(images.slice(0, i + 1).map((b) => R.remainder(R.multiply(a, b), equation))),
    );
    return basis.flatMap((a, i) => [
      as32Bits(basis.map(() => a.degree + top)),
      ...basis.map((b, j) => this.interleave(products[Math.max(i, j)][Math.min(i, j)], top - b.degree)),
    ]);
  }

  /** The ideal of an effective divisor, as operands. */
  idealOf(E: DivisorTerms): Words[] {
    const sections = basisOfIdeal(this.curve, E);
    const highest = sections[sections.length - 1].degree;
    if (highest > this.coordinates.reach)
      this.coordinates = new Coordinates(this.curve, this.basis, Math.ceil(1.5 * highest));
    const vectors = this.coordinates.of(sections.map(({ f }) => this.coordinates.image(f)));
    return [
      as32Bits(sections.map(({ degree }) => degree)),
      ...vectors.map((vector) => this.interleave(vector, 0)),
    ];
  }

  /**
   * The divisor of an ideal, from the coefficients and the degrees of its basis. The determinant of the basis is the
   * norm of its finite part, and so names the fibres to look in.
   */
  zerosOf(coefficients: readonly Poly[], degrees: readonly number[]): DivisorTerms {
    const { base: A, finite, infinite, n } = this.curve;
    const total = degrees.reduce((sum, d, i) => sum + d - this.degrees[i], 0);
    const vectors = coefficients.map((c) => this.separate(c));
    const residues = (this.norms ??= residuesPast(A, total, []));
    const rows = vectors.map((vector) => residues.reduce(vector));
    const [norm] = residues.lift(determinant(residues.polynomials, { width: n, rows }));

    const { numerators, denominator } = finite.elements.overOneDenominator(this.basis.map(({ f }) => f));
    const functions = A.multiplyMatrices(vectors, numerators).map((row) =>
      finite.elements.of(row, denominator),
    );
    const zeros = A.factor(norm).flatMap(({ factor, exponent }) => {
      const points = zerosOver(
        finite.at(factor),
        functions.slice(0, 2).map((f) => f.numerator),
      );
      const primes = points.flatMap((point) => finite.primesAt(point));
      return leastValuations(primes, (i) => functions[i], exponent * A.size(factor));
    });
    const atInfinity = (i: number): CurveFunction =>
      infinite.swap({ ...functions[i], denominator: A.shifted(denominator, degrees[i]) }, infinite.elements);
    return {
      finite: zeros.sort((s, t) => s.prime.compare(t.prime)),
      infinite: leastValuations(infinite.places, atInfinity, total - A.size(norm)),
    };
  }

  /** The coefficients of x^shift times the section with these coordinates. */
  private interleave(vector: Vector<Poly>, shift: number): Poly {
    const { base: A, n } = this.curve;
    const { words } = A.P;
    const levels = vector.reduce((most, c, i) => Math.max(most, A.size(c) + this.degrees[i]), 0) + shift + 1;
    const flat = new Array<number>(levels * n * words).fill(0);
    vector.forEach((c, i) => {
      for (
        let from = 0, to = ((this.degrees[i] + shift) * n + i) * words;
        from < c.length;
        from += words, to += n * words
      )
        for (let k = 0; k < words; k++) flat[to + k] = c[from + k];
    });
    return A.P.slice(flat, 0, flat.length);
  }

  /** The coordinates of the section with these coefficients. */
  private separate(flat: Poly): Poly[] {
    const { base, n } = this.curve;
    const { P } = base;
    return this.degrees.map((d, i) => {
      const coefficients: Poly[] = [];
      for (let place = d * n + i; place <= P.degree(flat); place += n)
        coefficients.push(P.coefficient(flat, place));
      return P.fromCoefficients(coefficients);
    });
  }
}
