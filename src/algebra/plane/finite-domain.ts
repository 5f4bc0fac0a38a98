import { vectorCount } from "../../finite/count.js";
import type { Poly } from "../../finite/univariate.js";
import type { DegreePart, Factor, FunctionRing } from "../../paper/domain.js";
import { intrinsicStages, type Stages } from "../../paper/factorization.js";
import { isPrime } from "../../paper/primality.js";
import { type FactorOptions, randomFrom } from "../../support/arguments.js";
import { Random } from "../../support/random.js";
import type { ResidueSpace } from "../residue-field.js";
import { factorCyclic } from "./cyclic.js";
import { CurveArithmetic } from "./domain.js";
import type { Bivariate, CurveIdeal, FiniteCurve } from "./finite-curve.js";

/** A smooth plane curve over a finite field, with the three stages by either method. */
export class FiniteCurveArithmetic extends CurveArithmetic<Poly, Bivariate, CurveIdeal> {
  constructor(override readonly curve: FiniteCurve) {
    super(curve);
  }

  isIrreducibleInX(f: Bivariate): boolean {
    return f.length === 1 && this.curve.polynomials.isIrreducible(f[0]);
  }

  override singularPlace(locus: CurveIdeal): CurveIdeal {
    const { curve } = this;
    const [{ ideal, degree }] = curve.distinctDegree(curve.radical(locus), 1);
    return degree === 1 ? curve.equalDegree(ideal, 1, new Random(0))[0] : ideal;
  }

  compare(p: CurveIdeal, q: CurveIdeal): number {
    return this.curve.compare(p, q);
  }

  residueRingSize(a: CurveIdeal): bigint {
    return vectorCount(this.curve.polynomials, a.degree);
  }

  /** A prime is ⟨u(x), g(x, y)⟩, so the rows of a normal form, each of degree below u, are its coordinates. */
  override residueSpace(p: CurveIdeal): ResidueSpace<Bivariate> {
    const { polynomials: P } = this.curve;
    const width = P.degree(this.curve.basis(p)[0][0]) * P.words;
    const reduce = (f: Bivariate): Poly => P.concatenate(this.reduce(p, f), width);
    const lift = (residue: Poly): Bivariate => P.split(residue, width);
    const multiply = (u: Poly, v: Poly): Poly => reduce(this.multiply(lift(u), lift(v)));
    return { constants: P, dimension: p.degree, reduce, lift, multiply };
  }

  isPrime(a: CurveIdeal): boolean {
    if (a.degree <= 1) return a.degree === 1;
    return this.isRadical(a) && this.curve.distinctDegree(a)[0].degree === a.degree;
  }

  override isSmooth(a: CurveIdeal, bound: number): boolean {
    if (a.degree <= bound || bound === 0) return a.degree <= bound;
    return this.curve
      .radicalDecomposition(a)
      .every(({ ideal }) => this.splitByDegree(ideal, bound).every(({ degree }) => degree <= bound));
  }

  provePrime(a: CurveIdeal): boolean {
    const R = this.functionRing(new Random(0));
    // Where the basis ends in y − v(x), x alone generates R/a.
    const isSimple = this.curve.basis(a).at(-1)!.length === 2;
    return isPrime(isSimple ? { ...R, coordinates: R.coordinates.slice(0, 1) } : R, a);
  }

  override proveRadical(a: CurveIdeal): boolean {
    return this.equals(this.curve.seidenbergRadical(a), a);
  }

  override splitByDegree(a: CurveIdeal, bound: number): DegreePart<CurveIdeal>[] {
    return this.curve.distinctDegree(a, Math.min(bound, a.degree));
  }

  override factor(a: CurveIdeal, options: FactorOptions): Factor<CurveIdeal>[] {
    const { basis } = a;
    if (basis?.length !== 2 || basis[1].length !== 2 || options.method === "intrinsic" || options.onProgress)
      return super.factor(a, options);
    return factorCyclic(this.curve.polynomials, basis[0][0], basis[1][0]);
  }

  override stages({ method, seed }: FactorOptions): Stages<CurveIdeal> {
    const { curve } = this;
    const random = randomFrom(seed);
    if (method === "intrinsic") return intrinsicStages(this.functionRing(random));
    return {
      radicalDecomposition: (a) => curve.radicalDecomposition(a),
      distinctDegree: (a) => curve.distinctDegree(a),
      equalDegree: (a, d) => curve.equalDegree(a, d, random),
    };
  }

  /** The curve as the paper sees it. */
  private functionRing(random: Random): FunctionRing<CurveIdeal, Bivariate> {
    const { curve } = this;
    return {
      order: curve.polynomials.order,
      coordinates: [this.monomial(1, 0), this.monomial(0, 1)],
      one: this.monomial(0, 0),
      sum: (a, b) => curve.sum(a, b),
      colon: (a, b) => curve.colon(a, b),
      radical: (a) => curve.seidenbergRadical(a),
      isUnit: (a) => a.degree === 0,
      degree: (a) => a.degree,
      adjoin: (a, elements) => this.adjoin(a, elements),
      contains: (a, f) => this.contains(a, f),
      add: (f, g) => curve.add(f, g),
      subtract: (f, g) => curve.subtract(f, g),
      powMod: (a, f, exponent) => curve.powMod(a, f, exponent),
      randomResidue: (a) => curve.randomResidue(a, random),
    };
  }
}
