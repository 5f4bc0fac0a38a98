import type { FiniteScalars } from "../../finite/scalars.js";
import type { Term } from "../../support/scalars.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { squareFree } from "../../finite/square-free.js";
import { productOf } from "../../support/product.js";
import type { Poly, Polynomials } from "../../finite/univariate.js";
import { PolynomialBase } from "../../rings/polynomials.js";
import { pseudoRemainder } from "../../rings/pseudo-division.js";
import { power } from "../../support/power.js";
import type { Random } from "../../support/random.js";
import { mapPortions, portion, quietly } from "../../support/watch.js";
import type { DegreePart, RadicalPart } from "../../paper/domain.js";
import type { PlaneCurve } from "./plane-curve.js";
import { type Bivariate, type Bivariates, lead, trimmed } from "../../finite/bivariate.js";
import { cyclicBasis } from "./cyclic.js";
import { eliminate, lowered } from "./eliminate.js";
import { groebnerBasis, preimage } from "./groebner.js";
import {
  type CurveIdeal,
  fromBasis,
  fromPieces,
  fromTriangles,
  layers,
  type Monogenic,
  type Triangle,
} from "./ideal.js";
import { cuttingShare, piecesOf, primesOf, splitByDegree } from "./monogenic.js";
import { normalForm, normalPower, type Staircase } from "./normal-form.js";
import { radicalParts } from "./radical.js";

export type { Bivariate, CurveIdeal };

/** K[x, y]/(F) over a finite field K. The three stages, `colon` and `intersection` need a smooth curve. */
export class FiniteCurve implements PlaneCurve<Poly, Bivariate, CurveIdeal> {
  readonly polynomials: Polynomials;
  readonly equation: Bivariate;
  private readonly B: Bivariates;
  private readonly base: PolynomialBase;

  constructor(
    readonly scalars: FiniteScalars,
    equation: readonly Term<Poly>[],
  ) {
    const P = (this.polynomials = scalars.polynomials);
    this.B = scalars.bivariates;
    this.base = new PolynomialBase(scalars);
    const F = this.B.fromTerms(equation);
    this.equation = this.B.divide(F, P.coefficient(lead(F), P.degree(lead(F))));
  }

  fromTerms(terms: readonly Term<Poly>[]): Bivariate {
    return this.B.fromTerms(terms);
  }

  terms(f: Bivariate): Term<Poly>[] {
    return this.B.terms(f);
  }

  add(f: Bivariate, g: Bivariate): Bivariate {
    return this.B.add(f, g);
  }

  subtract(f: Bivariate, g: Bivariate): Bivariate {
    return this.B.subtract(f, g);
  }

  multiply(f: Bivariate, g: Bivariate): Bivariate {
    return this.B.multiply(f, g);
  }

  canonical(f: Bivariate): Bivariate {
    const { polynomials: P, equation: F } = this;
    const m = F.length - 1;
    if (f.length <= m) return f;
    if (m > 0 && P.isOne(lead(F))) return pseudoRemainder(this.base, f, F);
    const rows = f.slice();
    for (let j = rows.length - 1; j >= m; j--) {
      const [quotient, remainder] = P.divideWithRemainder(rows[j], lead(F));
      rows[j] = remainder;
      for (let i = 0; i < m; i++) rows[j - m + i] = P.subtract(rows[j - m + i], P.multiply(quotient, F[i]));
    }
    return trimmed(rows);
  }

  ideal(generators: readonly Bivariate[]): CurveIdeal | undefined {
    const basis =
      cyclicBasis(this.polynomials, this.equation, generators) ??
      finiteBasis(this.base, [this.equation, ...generators.filter((g) => g.length > 0)]);
    if (!basis) return undefined;
    const a = fromBasis(this.polynomials, basis);
    checkLimit("the degree of an ideal", a.degree, LIMITS.degree);
    return a;
  }

  /** The ideal of the singular points: undefined if there are infinitely many, of degree 0 if there is none. */
  singularLocus(): CurveIdeal | undefined {
    return this.ideal([this.B.derivativeInY(this.equation), this.B.derivativeInX(this.equation)]);
  }

  basis(a: CurveIdeal): Staircase {
    return (a.basis ??= productOf(
      this.triangles(a).map(({ u, g }): Staircase => [[u], g]),
      (b, c) => this.productBasis(b, c),
    ));
  }

  degree(a: CurveIdeal): number {
    return a.degree;
  }

  /** A fixed total order: by degree, then by basis. */
  compare(a: CurveIdeal, b: CurveIdeal): number {
    if (a.degree !== b.degree) return a.degree - b.degree;
    const [first, second] = [this.basis(a), this.basis(b)];
    let order = first.length - second.length;
    for (let i = 0; order === 0 && i < first.length; i++) order = this.B.compare(first[i], second[i]);
    return order;
  }

  equals(a: CurveIdeal, b: CurveIdeal): boolean {
    return this.compare(a, b) === 0;
  }

  sum(a: CurveIdeal, b: CurveIdeal): CurveIdeal {
    return this.ideal([...this.basis(a), ...this.basis(b)])!;
  }

  product(a: CurveIdeal, b: CurveIdeal): CurveIdeal {
    checkLimit("the degree of an ideal", a.degree + b.degree, LIMITS.degree);
    if (a.degree === 0 || b.degree === 0) return a.degree > 0 ? a : b;
    return fromBasis(this.polynomials, this.productBasis(this.basis(a), this.basis(b)));
  }

  colon(a: CurveIdeal, b: CurveIdeal): CurveIdeal {
    const { B, polynomials: P } = this;
    const basis = this.basis(a);
    const common = this.sum(a, b);
    if (common.degree === 0) return a;
    let quotient: Staircase = [[P.one]];
    if (basis[basis.length - 1].length === 2 && basis.length === 2) {
      // R/a is K[x]/(u), where the colon is a division.
      quotient = groebnerBasis(B, P.divide(basis[0][0], this.basis(common)[0][0]), [basis[1]]);
    } else {
      for (const f of this.basis(common)) {
        if (this.reduce(a, f).length > 0) quotient = preimage(B, basis, quotient, this.reduce(a, f));
      }
    }
    return fromBasis(P, quotient);
  }

  intersection(a: CurveIdeal, b: CurveIdeal): CurveIdeal {
    return this.product(this.colon(a, b), b);
  }

  radical(a: CurveIdeal): CurveIdeal {
    return a.degree === 0 || a.triangles || a.pieces ? a : fromTriangles(this.polynomials, this.triangles(a));
  }

  /** The radical by Seidenberg's lemma: a, and the square-free parts of its polynomials in x and in y alone. */
  seidenbergRadical(a: CurveIdeal): CurveIdeal {
    const { B, polynomials: P } = this;
    if (a.degree === 0) return a;
    const squareFreePart = (u: Poly): Bivariate => [
      squareFree(P, u).reduce((w, { factor }) => P.multiply(w, factor), P.one),
    ];
    const basis = this.basis(this.ideal([squareFreePart(this.basis(a)[0][0]), ...this.basis(a)])!);
    const transposed = finiteBasis(
      this.base,
      [this.equation, ...basis].map((g) => B.transpose(g)),
    )!;
    return this.ideal([...basis, B.transpose(squareFreePart(transposed[0][0]))])!;
  }

  norm(a: CurveIdeal): Bivariate {
    const P = this.polynomials;
    const multiply = (f: Poly, g: Poly): Poly => P.multiply(f, g);
    return [
      layers(this.B, this.basis(a)).reduce(
        (norm, { u, g }) => multiply(norm, power(u, g.length - 1, multiply)),
        P.one,
      ),
    ];
  }

  reduce(a: CurveIdeal, f: Bivariate): Bivariate {
    const basis = this.basis(a);
    return normalForm(this.polynomials, basis, lowered(this.base, f, this.equation, basis[0][0]));
  }

  powMod(a: CurveIdeal, f: Bivariate, exponent: bigint): Bivariate {
    return normalPower(this.polynomials, this.basis(a), f, exponent);
  }

  /** Uniform among the normal forms. */
  randomResidue(a: CurveIdeal, random: Random): Bivariate {
    const P = this.polynomials;
    const rows: Poly[] = [];
    this.basis(a).reduce((below, g) => {
      while (rows.length < g.length - 1) rows.push(P.random(P.degree(lead(below)), random));
      return g;
    });
    return trimmed(rows);
  }

  radicalDecomposition(a: CurveIdeal): RadicalPart<CurveIdeal>[] {
    if (a.triangles || a.pieces) return [{ ideal: a, exponent: 1 }];
    const P = this.polynomials;
    return radicalParts(this.B, this.basis(a)).map(({ triangles, exponent }) => ({
      ideal: fromTriangles(P, triangles),
      exponent,
    }));
  }

  /** For a radical ideal, by rising degree. The primes past the bound come last, with degree Infinity. */
  distinctDegree(a: CurveIdeal, bound = Infinity): DegreePart<CurveIdeal>[] {
    const beyond: Triangle[] = [];
    const parts: DegreePart<CurveIdeal>[] = [];
    for (const { degree, pieces } of this.onPieces(a, bound, beyond, (pieces) =>
      splitByDegree(pieces, bound),
    )) {
      if (degree < Infinity) parts.push({ ideal: fromPieces(pieces), degree });
      else for (const triangle of lifted(pieces)) beyond.push(triangle);
    }
    if (beyond.length > 0) parts.push({ ideal: fromTriangles(this.polynomials, beyond), degree: Infinity });
    return parts;
  }

  /** For a radical ideal whose primes all have this degree. */
  equalDegree(a: CurveIdeal, degree: number, random: Random): CurveIdeal[] {
    const primes = this.onPieces(a, Infinity, [], (pieces) =>
      mapPortions(
        pieces,
        ({ f }) => f.length,
        (piece) => primesOf(piece, degree, random),
      ),
    );
    return primes.flat().map((prime) => fromTriangles(this.polynomials, [prime]));
  }

  /** Runs `work` on the pieces of a radical ideal, which `piecesOf` finds unless they are known. */
  private onPieces<T>(
    a: CurveIdeal,
    bound: number,
    beyond: Triangle[],
    work: (pieces: readonly Monogenic[]) => T,
  ): T {
    if (a.pieces) return work(a.pieces);
    const triangles = this.triangles(a);
    const share = cuttingShare(triangles);
    const pieces = portion(0, share, () => piecesOf(this.B, triangles, bound, beyond));
    return portion(share, 1, () => work(pieces));
  }

  /** Coprime triangles whose product is the radical of a. */
  private triangles(a: CurveIdeal): readonly Triangle[] {
    if (a.pieces) return lifted(a.pieces);
    return (
      a.triangles ?? quietly(() => radicalParts(this.B, this.basis(a))).flatMap(({ triangles }) => triangles)
    );
  }

  private productBasis(a: Staircase, b: Staircase): Staircase {
    const products = a.flatMap((f, i) => (a === b ? b.slice(i) : b).map((g) => this.B.multiply(f, g)));
    return groebnerBasis(this.B, products[0][0], [...products.slice(1), this.equation]);
  }
}

function lifted(pieces: readonly Monogenic[]): Triangle[] {
  return pieces.map(({ f, lift }) => lift([f])[0]);
}

/** The reduced basis of an ideal of K[x, y] with nonzero generators, or undefined if its index is infinite. */
function finiteBasis(A: PolynomialBase, generators: readonly Bivariate[]): Staircase | undefined {
  const B = A.scalars.bivariates;
  const elimination = eliminate(A, generators);
  if (!elimination) return undefined;
  const { floor, found } = elimination;
  const basis =
    cyclicBasis(B.polynomials, [floor], [...generators, ...found]) ??
    groebnerBasis(B, floor, generators.map((g) => lowered(A, g, generators[0], floor)).concat(found));
  return B.polynomials.isOne(lead(basis[basis.length - 1])) ? basis : undefined;
}
