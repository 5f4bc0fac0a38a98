/** Curves in the user's variables. */
import { type CyclicReader, cyclicReader } from "../../algebra/plane/cyclic.js";
import type { Arithmetic } from "../../algebra/arithmetic.js";
import type { Multivariate } from "../../algebra/groebner/basis.js";
import type { FiniteBasis } from "../../algebra/groebner/finite.js";
import type { RationalBasis } from "../../algebra/groebner/rational.js";
import type { RationalStaircase } from "../../algebra/plane-rational/basis.js";
import type { CurveArithmetic } from "../../algebra/plane/domain.js";
import type { FiniteCurveArithmetic } from "../../algebra/plane/finite-domain.js";
import type { CurveIdeal } from "../../algebra/plane/ideal.js";
import { primesOfDegree } from "../../algebra/plane/primes.js";
import type { PrimeSearch } from "../../algebra/prime-search.js";
import type { Bivariate } from "../../finite/bivariate.js";
import type { Poly } from "../../finite/univariate.js";
import type { RationalBivariate } from "../../rational/bivariate.js";
import type { Fraction } from "../../rational/scalars.js";
import type { Names } from "../../text/names.js";
import { type Notation, printPolynomial } from "../../text/print.js";
import { readGenerators, readPolynomial } from "../../text/read.js";
import { type ResidueText, residueTextFor } from "../../text/residues.js";
import { type Coefficient, readCoefficients, writeCoefficients } from "../core/coefficients.js";
import type { Equations } from "../core/presentation.js";
import type { NestedCoefficients } from "../polynomials/presentation.js";

/** @internal The plain elements and ideals of every kind of curve. A ring holds those of its own kind only. */
export type CurveValue = Bivariate | RationalBivariate | Multivariate<Poly> | Multivariate<Fraction>;
/** @internal */
export type CurveIdealValue = CurveIdeal | RationalStaircase | FiniteBasis | RationalBasis;

/** @internal What a coordinate ring needs of its curve. */
export interface AffineCurve<E, I> extends Equations<E> {
  readonly arithmetic: Arithmetic<E, I>;
  readonly equations: readonly E[];
  /** The variables, as elements. */
  readonly coordinates: readonly E[];
  coefficients(f: E): NestedCoefficients;
  /** Whether f is an irreducible polynomial in the first variable. */
  isIrreducibleInX(f: E): boolean;
  /** The ideal of these generators, if there is a short cut from them to it. */
  readIdeal?(generators: readonly unknown[]): I | undefined;
  /** Only over a finite field. */
  primesOfDegree?(d: number): PrimeSearch<I>;
}

/** @internal A plane curve, or with one variable the line y = 0. */
export class PlanePresentation<C, E, I> implements AffineCurve<E, I> {
  constructor(
    readonly arithmetic: CurveArithmetic<C, E, I>,
    private readonly names: Names,
  ) {}

  get variables(): readonly string[] {
    return this.names.variables;
  }

  get equations(): readonly E[] {
    return [this.arithmetic.zero];
  }

  get coordinates(): readonly E[] {
    return [this.arithmetic.monomial(1, 0), this.arithmetic.monomial(0, 1)];
  }

  readText(text: string, form: "polynomial" | "list"): E[] {
    const { curve, scalars } = this.arithmetic;
    if (form === "polynomial") return [curve.fromTerms(readPolynomial(text, scalars, this.names))];
    return readGenerators(text, scalars, this.names).map((terms) => curve.fromTerms(terms));
  }

  readArray(array: ArrayLike<unknown>): E {
    const { curve, scalars } = this.arithmetic;
    return curve.fromTerms(readCoefficients(array, scalars, this.names));
  }

  print(f: E, notation?: Notation): string {
    const { curve, scalars } = this.arithmetic;
    return printPolynomial(curve.terms(f), scalars, this.names, notation);
  }

  printEquations(notation?: Notation): string {
    return this.print(this.arithmetic.zero, notation);
  }

  coefficients(f: E): Coefficient[][] {
    const { curve, scalars } = this.arithmetic;
    return writeCoefficients(curve.terms(f), scalars);
  }

  isIrreducibleInX(f: E): boolean {
    return this.arithmetic.isIrreducibleInX(f);
  }
}

/** @internal Over a finite field there is a search for primes, and short texts have a quicker way in and out. */
export class FinitePlanePresentation extends PlanePresentation<Poly, Bivariate, CurveIdeal> {
  readonly #residues: ResidueText | undefined;
  readonly #cyclic: CyclicReader | undefined;

  constructor(
    override readonly arithmetic: FiniteCurveArithmetic,
    names: Names,
  ) {
    super(arithmetic, names);
    const { polynomials: P, equation } = arithmetic.curve;
    this.#residues = residueTextFor(P, names);
    this.#cyclic = this.#residues && cyclicReader(P, equation, this.#residues.letters);
  }

  readIdeal(generators: readonly unknown[]): CurveIdeal | undefined {
    return this.#cyclic?.(generators);
  }

  override print(f: Bivariate, notation?: Notation): string {
    return (notation === "latex" ? undefined : this.#residues?.print(f)) ?? super.print(f, notation);
  }

  primesOfDegree(d: number): PrimeSearch<CurveIdeal> {
    return primesOfDegree(this.arithmetic.curve, d);
  }
}
