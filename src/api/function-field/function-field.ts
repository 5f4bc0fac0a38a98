import type { BackendName } from "../../backend/names.js";
import type { CurveDescription } from "../../formats/ring.js";
import { classesOf } from "../../function-field/class-group/index.js";
import type { Curve } from "../../function-field/curve.js";
import { ramificationDivisor } from "../../function-field/differentials/weierstrass.js";
import type { DivisorTerms } from "../../function-field/divisor.js";
import { type Place as PlaceValue, placesOfDegree } from "../../function-field/places.js";
import { randomPlace } from "../../function-field/random-place.js";
import { type Zeta, zetaOf } from "../../function-field/zeta/zeta.js";
import { ofPrime } from "../../order/ideals/ideals.js";
import { checkAtLeast, mustBe, type RandomOptions } from "../../support/arguments.js";
import { badRequest } from "../../support/errors.js";
import type { PhaseOptions, WatchOptions } from "../../support/watch.js";
import { latexName } from "../../text/names.js";
import { Ideal } from "../core/ideal.js";
import type { FiniteField } from "../field/field.js";
import { drawn, watched, watchedPhases } from "../options.js";
import { Printable } from "../printable.js";
import { ClassGroup, relationsOn } from "./class-group.js";
import { Differential } from "./differential.js";
import { Divisor, type DivisorLike, termsOf } from "./divisor.js";
import type { Place } from "./ideal.js";
import { Jacobian } from "./jacobian.js";
import {
  type FunctionFieldElement,
  FunctionFieldOrder,
  type FunctionFieldTypes,
  type FunctionLike,
} from "./order.js";
import type { FunctionPresentation, FunctionValue } from "./presentation.js";
import { readDivisor } from "./read-divisor.js";

/** The field of functions on a curve. Degrees and dimensions are over k. What is computed about the field is kept. */
export class FunctionField extends Printable {
  readonly field: FiniteField;
  readonly variables: readonly string[];
  /** The backend that runs. */
  readonly backend: BackendName;
  /** The degree over k(x). */
  readonly degree: number;
  /** @internal */
  readonly presentation: FunctionPresentation;
  readonly #curve: Curve;
  #finite: FunctionFieldOrder | undefined;
  #infinite: FunctionFieldOrder | undefined;
  #classGroup: ClassGroup<FunctionFieldTypes> | undefined;
  #jacobian: Jacobian<FunctionFieldTypes> | undefined;

  /** @internal */
  constructor(field: FiniteField, presentation: FunctionPresentation) {
    super();
    const { curve, variables } = presentation;
    this.field = field;
    this.variables = Object.freeze([...variables]);
    this.backend = curve.base.P.backend.name;
    this.degree = curve.n;
    this.presentation = presentation;
    this.#curve = curve;
    Object.freeze(this);
  }

  /** F as text, scaled so that its leading coefficient is 1. */
  get equation(): string {
    return this.presentation.printEquations();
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
  places(d: number): IterableIterator<Place> {
    return this.#asIdeals(placesOfDegree(this.#curve, Number(checkAtLeast("the degree", d, 1))));
  }

  /** A place of degree d. Any may come, though not all with the same chance. */
  randomPlace(d: number, options?: RandomOptions & WatchOptions): Place {
    const degree = Number(checkAtLeast("the degree", d, 1));
    const place = drawn(options, (random) => randomPlace(this.#curve, degree, random));
    if (!place) throw badRequest(`the field has no place of degree ${degree}`);
    return this.wrapPlace(place);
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
    return watched(options, () => classesOf(this.#curve).number());
  }

  /** The structure of the group of these classes. It is proved. */
  classGroup(options?: PhaseOptions): ClassGroup<FunctionFieldTypes> {
    return watchedPhases(options, () => (this.#classGroup ??= new ClassGroup<FunctionFieldTypes>(this)));
  }

  /** A short basis of the principal divisors whose places are all among these. */
  relations(places: Iterable<Place>, options?: PhaseOptions): Divisor[] {
    return watchedPhases(options, () => relationsOn<FunctionFieldTypes>(this, places));
  }

  /** The group of divisor classes of degree 0. */
  jacobian(options?: WatchOptions): Jacobian<FunctionFieldTypes> {
    return watched(options, () => (this.#jacobian ??= new Jacobian<FunctionFieldTypes>(this)));
  }

  /** The divisor of a differential. */
  canonicalDivisor(): Divisor {
    return new Divisor(this, this.#curve.canonicalDivisor);
  }

  /** The differential whose divisor is `canonicalDivisor()`. */
  canonicalDifferential(): Differential<FunctionFieldTypes> {
    return new Differential<FunctionFieldTypes>(this, this.toValue(1));
  }

  /** The places whose gaps differ from those of nearly all places, by rising degree. */
  weierstrassPlaces(options?: PhaseOptions): Place[] {
    const terms = watchedPhases(options, () => ramificationDivisor(this.#curve));
    return this.wrapDivisor(terms).map(({ place }) => place);
  }

  /** From `{ place, multiplicity }` terms, one place, or a text. With no argument, the zero divisor. */
  divisor(terms: DivisorLike | string = []): Divisor {
    const given = typeof terms === "string" ? readDivisor<Place, FunctionFieldElement>(this, terms) : terms;
    return new Divisor(this, termsOf(this, given));
  }

  /** Whether field, variables and curve are the same. Equal fields share their elements, ideals and divisors. */
  equals(other: object): boolean {
    return other instanceof FunctionField && this.maximalOrder().equals(other.maximalOrder());
  }

  override toString(): string {
    return `${this.field}(${this.variables[0]})[${this.variables.slice(1).join(", ")}]/⟨${this.equation}⟩`;
  }

  toLatex(): string {
    const [x, ...others] = this.variables.map(latexName);
    return `${this.field.toLatex()}(${x})[${others.join(", ")}]/\\langle ${this.presentation.printEquations("latex")} \\rangle`;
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
  toValue(f: FunctionLike): FunctionValue {
    return this.maximalOrder().toValue(f);
  }

  /** @internal */
  wrap(f: FunctionValue): FunctionFieldElement {
    return this.maximalOrder().wrap(f);
  }

  /** @internal */
  toTerms(D: DivisorLike): DivisorTerms {
    return termsOf(this, D);
  }

  /** @internal */
  wrapDivisor(terms: DivisorTerms): Divisor {
    return new Divisor(this, terms);
  }

  /** @internal */
  toPlace(place: unknown): PlaceValue {
    if (!(place instanceof Ideal)) throw mustBe("a place", "a prime of an order of the field", place);
    const isInfinite = place.ring instanceof FunctionFieldOrder && place.ring.isInfinite;
    const O = this.#order(isInfinite);
    const value = O.equals(place.ring) ? place.asPrime("a divisor") : O.toIdeal(place).value;
    return { prime: O.arithmetic.primeOf(value), isInfinite };
  }

  /** @internal */
  wrapPlace({ prime, isInfinite }: PlaceValue): Place {
    return this.#order(isInfinite).prime(ofPrime(prime));
  }

  #order(isInfinite: boolean): FunctionFieldOrder {
    return isInfinite ? this.infiniteOrder() : this.maximalOrder();
  }

  *#asIdeals(places: Iterable<PlaceValue>): IterableIterator<Place> {
    for (const place of places) yield this.wrapPlace(place);
  }

  get #zeta(): Zeta {
    return zetaOf(this.#curve);
  }
}
