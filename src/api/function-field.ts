import type { BackendName } from "../backend/names.js";
import { PolynomialBase } from "../rings/polynomials.js";
import type { Bivariate } from "../finite/bivariate.js";
import { FiniteScalars } from "../finite/scalars.js";
import { Polynomials } from "../finite/univariate.js";
import { ofPrime } from "../order/ideals/ideals.js";
import type { CurveDescription } from "../formats/ring.js";
import { isIrreducible, isPrimitive } from "../function-field/components.js";
import { Curve } from "../function-field/curve.js";
import { type Place, placesOfDegree } from "../function-field/places.js";
import { Zeta } from "../function-field/zeta/zeta.js";
import { abridge, checkAtLeast, checkOptions, mustBe } from "../support/arguments.js";
import { DedekindError, unsupported } from "../support/errors.js";
import type { WatchOptions } from "../support/watch.js";
import { checkNames, latexName, type Names } from "../text/names.js";
import { type Notation, printPolynomial } from "../text/print.js";
import { readEquation } from "../text/read.js";
import { type ResidueText, residueTextFor } from "../text/residues.js";
import { backendOf, type RingOptions } from "./construct.js";
import { Divisor, type DivisorLike, termsOf } from "./divisor.js";
import { readField } from "./field/construct.js";
import { FiniteField } from "./field/field.js";
import {
  type FunctionFieldElement,
  type FunctionFieldIdeal,
  FunctionFieldOrder,
  type FunctionLike,
} from "./function-order.js";
import { watched } from "./order.js";
import { Printable } from "./printable.js";

/** The function field of an irreducible plane curve in which y occurs. It may be singular, or inseparable in y. */
export function functionField(field: FiniteField, curve: string, options?: RingOptions): FunctionField {
  const k = readField(field);
  const { variables, backend } = checkOptions(options, ["variables", "backend"]);
  if (!(k instanceof FiniteField))
    throw unsupported("a function field needs a finite field; over QQ there is coordinateRing");
  if (typeof curve !== "string") throw mustBe("the curve", "a polynomial or an equation as text", curve);
  const names = checkNames(variables, 2, k.generator);
  const A = new PolynomialBase(new FiniteScalars(new Polynomials(k.spec, backendOf(backend))));
  const given = A.scalars.bivariates.fromTerms(readEquation(curve, A.scalars, names));
  const over = `over ${abridge(String(k))}`;
  if (given.length < 2) {
    throw new DedekindError(
      "BAD_CURVE",
      `the equation has no term in ${names.variables[1]} ${over}, so it defines no function field`,
    );
  }
  const F = A.divideEach(given, A.unit(given[given.length - 1]));
  const model = isPrimitive(A, F) ? new Curve(A, F) : undefined;
  if (model && isIrreducible(model)) return new FunctionField(k, names, model);
  throw new DedekindError(
    "BAD_CURVE",
    `the curve is reducible ${over}, so it has no function field: take one of its components`,
  );
}

/** k(x)[y]/⟨F⟩. Degrees and dimensions are over k. What is computed about the field is kept. */
export class FunctionField extends Printable {
  readonly field: FiniteField;
  readonly variables: readonly string[];
  /** The backend that runs. */
  readonly backend: BackendName;
  /** The degree over k(x). */
  readonly degree: number;
  /** @internal */
  readonly residues: ResidueText | undefined;
  readonly #names: Names;
  readonly #curve: Curve;
  #finite: FunctionFieldOrder | undefined;
  #infinite: FunctionFieldOrder | undefined;
  #knownZeta: Zeta | undefined;

  /** @internal */
  constructor(field: FiniteField, names: Names, curve: Curve) {
    super();
    this.field = field;
    this.variables = Object.freeze([...names.variables]);
    this.backend = curve.base.P.backend.name;
    this.degree = curve.n;
    this.residues = residueTextFor(curve.base.P, names);
    this.#names = names;
    this.#curve = curve;
    Object.freeze(this);
  }

  /** F as text, scaled so that its leading coefficient is 1. */
  get equation(): string {
    return this.print(this.#curve.finite.model.F);
  }

  /** From text, which may have `/` and negative powers. */
  element(f: FunctionLike): FunctionFieldElement {
    return this.maximalOrder().element(f);
  }

  /** The integral closure of k[x]. Work is done when a prime needs it. */
  maximalOrder(): FunctionFieldOrder {
    return (this.#finite ??= new FunctionFieldOrder(this, false));
  }

  /** The integral closure of the local ring of 1/x. */
  infiniteOrder(): FunctionFieldOrder {
    return (this.#infinite ??= new FunctionFieldOrder(this, true));
  }

  /** Over the exact constant field. */
  genus(options?: WatchOptions): number {
    return watched(options, () => this.#zeta.genus);
  }

  /** The degree over k of the exact constant field. */
  constantFieldDegree(options?: WatchOptions): number {
    return watched(options, () => this.#zeta.constantFieldDegree);
  }

  /** Every place of degree d, in a fixed order that ends with those at infinity. Each is found when it is asked for. */
  places(d: number): IterableIterator<FunctionFieldIdeal> {
    return this.#asIdeals(placesOfDegree(this.#curve, Number(checkAtLeast("the degree", d, 1))));
  }

  countPlaces(d: number, options?: WatchOptions): bigint {
    const degree = Number(checkAtLeast("the degree", d, 1));
    return watched(options, () => this.#zeta.countPlaces(degree));
  }

  /** The numerator of the zeta function over the exact constant field, by rising power. */
  lPolynomial(options?: WatchOptions): bigint[] {
    return watched(options, () => this.#zeta.lPolynomial());
  }

  /** The number of divisor classes of degree 0. */
  classNumber(options?: WatchOptions): bigint {
    return this.lPolynomial(options).reduce((sum, a) => sum + a);
  }

  /** The divisor of a differential. */
  canonicalDivisor(): Divisor {
    return new Divisor(this, this.#curve.canonicalDivisor);
  }

  /** From `{ place, multiplicity }` terms, or from one place. With no argument, the zero divisor. */
  divisor(terms: DivisorLike = []): Divisor {
    return new Divisor(this, termsOf(this, terms));
  }

  /** Whether field, variables and curve are the same. Equal fields share their elements, ideals and divisors. */
  equals(other: object): boolean {
    return other instanceof FunctionField && this.maximalOrder().equals(other.maximalOrder());
  }

  override toString(): string {
    return `${this.field}(${this.variables[0]})[${this.variables[1]}]/⟨${this.equation}⟩`;
  }

  toLatex(): string {
    const [x, y] = this.variables.map(latexName);
    return `${this.field.toLatex()}(${x})[${y}]/\\langle ${this.print(this.#curve.finite.model.F, "latex")} \\rangle`;
  }

  /** The keys of a batch request that name this field. */
  toJSON(): CurveDescription {
    return { ...this.field.toJSON(), variables: [...this.variables], curve: this.equation };
  }

  /** @internal */
  get curve(): Curve {
    return this.#curve;
  }

  /** @internal */
  get names(): Names {
    return this.#names;
  }

  /** @internal */
  print(f: Bivariate, notation?: Notation): string {
    const { scalars } = this.#curve.base;
    const quick = notation === "latex" ? undefined : this.residues?.print(f);
    return quick ?? printPolynomial(scalars.bivariates.terms(f), scalars, this.#names, notation);
  }

  /** @internal */
  wrapPlace({ prime, isInfinite }: Place): FunctionFieldIdeal {
    return (isInfinite ? this.infiniteOrder() : this.maximalOrder()).prime(ofPrime(prime));
  }

  *#asIdeals(places: Iterable<Place>): IterableIterator<FunctionFieldIdeal> {
    for (const place of places) yield this.wrapPlace(place);
  }

  get #zeta(): Zeta {
    return (this.#knownZeta ??= new Zeta(this.#curve, this.field.spec));
  }
}
