/** One step of a tower: a field k(x, t) with a root T of a polynomial g, as the plane curve of T + c·t. */
import type { Bivariate } from "../../finite/bivariate.js";
import type { Poly } from "../../finite/univariate.js";
import type { AlgebraicElement } from "../../order/elements.js";
import type { PolynomialBase } from "../../rings/polynomials.js";
import { lastSubresultants } from "../../rings/resultant.js";
import { type Matrix, widthOf } from "../../rings/ring.js";
import { addMultiple, content, height, matrixMeter, negate, trim } from "../../rings/vectors.js";
import { digits, fromDigits } from "../../support/digits.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { isIrreducible } from "../components.js";
import { Curve } from "../curve.js";

export type StepElement = AlgebraicElement<Poly>;

/** A linear map over k(x), by the images of 1, y, y², … over one denominator. */
interface LinearMap {
  readonly numerators: Matrix<Poly>;
  readonly denominator: Poly;
}

function apply({ base: A, finite }: Curve, map: LinearMap, f: StepElement): { row: Poly[]; over: Poly } {
  const K = finite.elements;
  const { numerator, denominator } = K.inY(K.of(K.reduce(f.numerator), f.denominator));
  const [row] = A.multiplyMatrices([numerator], map.numerators.slice(0, numerator.length));
  return { row, over: A.multiply(denominator, map.denominator) };
}

export class TowerStep {
  #upward: LinearMap | undefined;
  #downward: LinearMap | undefined;
  #t: StepElement | undefined;

  constructor(
    private readonly below: Curve,
    private readonly g: readonly StepElement[],
    readonly curve: Curve,
    /** The c of the new generator T + c·t. */
    private readonly shift: Poly,
    /** Polynomials a and b in x and the new generator, with a + b·t = 0 and b ≠ 0. */
    private readonly link: readonly Bivariate[],
  ) {}

  /** The element T. */
  get root(): StepElement {
    const { base: A, finite } = this.curve;
    const K = finite.elements;
    const generator = K.fromY([A.zero, A.one]);
    if (A.isZero(this.shift)) return generator;
    return K.canonical(K.subtract(generator, K.multiply(K.of([this.shift]), this.#oldGenerator)));
  }

  /** An element of the field below, in this one. */
  embed(f: StepElement): StepElement {
    const K = this.curve.finite.elements;
    const { row, over } = apply(this.below, (this.#upward ??= this.#findUpward()), f);
    return K.canonical(K.of(row, over));
  }

  /** The coefficients in the field below of the polynomial in T that is f, and has a lower degree than g. */
  expand(f: StepElement): StepElement[] {
    const { finite, n } = this.below;
    const K = finite.elements;
    const { row, over } = apply(this.curve, (this.#downward ??= this.#findDownward()), f);
    return this.g.slice(1).map((_, j) => K.canonical(K.of(row.slice(j * n, (j + 1) * n), over)));
  }

  get #oldGenerator(): StepElement {
    const K = this.curve.finite.elements;
    const [a, b] = this.link;
    return (this.#t ??= K.canonical(K.divide(K.subtract(K.of([]), K.fromY(a)), K.fromY(b))));
  }

  #findUpward(): LinearMap {
    const { base: A, finite } = this.curve;
    const K = finite.elements;
    const meter = matrixMeter(A);
    const powers = [K.of([A.one])];
    while (powers.length < this.below.n) {
      powers.push(K.canonical(K.multiply(powers[powers.length - 1], this.#oldGenerator)));
      meter(powers[powers.length - 1].numerator);
    }
    return K.overOneDenominator(powers);
  }

  /** Each image has its coefficients of 1, T, T², … side by side. */
  #findDownward(): LinearMap {
    const { base: A, finite, n } = this.below;
    const K = finite.elements;
    const [zero, one, ct] = [K.of([]), K.of([A.one]), K.fromY([A.zero, this.shift])];
    const inverse = K.canonical(K.divide(one, this.g[this.g.length - 1]));
    const tail = this.g.slice(0, -1).map((c) => K.canonical(K.multiply(c, inverse)));
    const timesGenerator = (v: readonly StepElement[]): StepElement[] =>
      v.map((c, j) => {
        const overflow = K.multiply(v[v.length - 1], tail[j]);
        return K.canonical(K.subtract(K.add(v[j - 1] ?? zero, K.multiply(c, ct)), overflow));
      });
    const meter = matrixMeter(A);
    const powers = [tail.map((_, j) => (j === 0 ? one : zero))];
    while (powers.length < this.curve.n) {
      powers.push(timesGenerator(powers[powers.length - 1]));
      for (const { numerator } of powers[powers.length - 1]) meter(numerator);
    }
    const { numerators, denominator } = K.overOneDenominator(powers.flat());
    const padded = numerators.map((f) => Array.from({ length: n }, (_, i) => f[i] ?? A.zero));
    const rows = powers.map((_, i) => padded.slice(i * tail.length, (i + 1) * tail.length).flat());
    return { numerators: rows, denominator };
  }
}

/** Distinct polynomials for distinct indices, from 0 on, and the constants first. */
function polynomialAt({ P, scalars }: PolynomialBase, index: number): Poly {
  const constants = digits(BigInt(index), P.order);
  return P.fromCoefficients(constants.map((c) => fromDigits(scalars, digits(c, P.layout.characteristic))));
}

/**
 * The last two subresultants in t of F(t) and g(U − c·t), with coefficients that are polynomials in x and U.
 * U stands as a power of x past every degree in x that they have (Kronecker's substitution).
 */
function eliminate(A: PolynomialBase, F: Bivariate, g: readonly Bivariate[], c: Poly): Bivariate[][] {
  const d = g.length - 1;
  const inT = widthOf(g) - 1 + (A.isZero(c) ? 0 : d);
  const inX = height(A, g.flat()) + d * Math.max(A.size(c), 0);
  const slot = (F.length - 1) * inX + Math.max(inT, 1) * height(A, F) + 1;
  A.checkSize("a resultant", slot * (F.length - 1) * d);
  const T = trim(A, [A.shifted(A.one, slot), negate(A, c)]);
  const G = g.reduceRight((sum, coefficient) =>
    trim(A, addMultiple(A, coefficient, A.one, A.product(sum, T))),
  );
  const members = G.length > F.length ? lastSubresultants(A, G, F) : lastSubresultants(A, F, G);
  return members.map((member) => member.map((entry) => A.P.split(entry, slot * A.P.words)));
}

/**
 * For g of degree 2 or more. Undefined if g is reducible.
 *
 * The norm of g(U − c·t) is irreducible exactly if g is and T + c·t generates the extension (Trager). At most N values
 * of c fail in a field of degree N: one for each other embedding, and one for the subfield of p-th powers.
 */
export function extend(below: Curve, g: readonly StepElement[]): TowerStep | undefined {
  const { base: A, finite, n } = below;
  const degree = n * (g.length - 1);
  checkLimit("the degree of the field", degree, LIMITS.fieldDegree);
  const cleared = finite.elements.overOneDenominator(g.map((c) => finite.elements.inY(c))).numerators;
  for (let i = 0; i <= degree; i++) {
    const c = polynomialAt(A, i);
    const [link, [norm]] = eliminate(A, finite.model.F, cleared, c);
    if (link.length !== 2) continue;
    const curve = new Curve(A, A.divideEach(norm, A.multiply(content(A, norm), A.unit(norm[degree]))));
    if (isIrreducible(curve)) return new TowerStep(below, g, curve, c, link);
    if (!A.isZero(curve.finite.model.discriminant)) break;
  }
  return undefined;
}
