import type { BackendName } from "../../backend/names.js";
import type { Poly } from "../../finite/univariate.js";
import { OrderArithmetic } from "../../order/ideals/arithmetic.js";
import { OrderIdeal } from "../../order/ideals/ideals.js";
import type { Factors } from "../../order/local/prime.js";
import type { RingDescription } from "../../formats/ring.js";
import { differentiate } from "../../function-field/differentials/differentials.js";
import type { DivisorTerms as Terms } from "../../function-field/divisor.js";
import { checkFactorOptions, type FactorOptions, isArray, isRecord } from "../../support/arguments.js";
import { badRequest, DedekindError } from "../../support/errors.js";
import type { Random } from "../../support/random.js";
import type { PhaseOptions, WatchOptions } from "../../support/watch.js";
import type { Coefficient, Coefficients, Quotient } from "../core/coefficients.js";
import type { Factorization } from "../core/factorization.js";
import type { IdealSource } from "../core/ideal.js";
import { GlobalElement, GlobalOrder, type OrderTypes } from "../core/order.js";
import { type CoordinateIdeal, inPolynomialRing, type RingElement } from "../curve/coordinate-ring.js";
import type { FiniteFieldElement } from "../field/element.js";
import type { FiniteField } from "../field/field.js";
import { watched, watchedPhases } from "../options.js";
import { IdealClassGroup } from "./class-group.js";
import type { NestedCoefficients } from "../polynomials/presentation.js";
import { Differential } from "./differential.js";
import { Divisor, type DivisorLike } from "./divisor.js";
import type { FunctionField } from "./function-field.js";
import { FunctionFieldIdeal, type Place } from "./ideal.js";
import type { FunctionPresentation, FunctionValue } from "./presentation.js";
import { type Expansion, expansionOf } from "./series.js";

export type FunctionLike =
  | FunctionFieldElement
  | string
  | number
  | bigint
  | FiniteFieldElement
  | Coefficients
  | NestedCoefficients
  | Quotient<Coefficients | NestedCoefficients>;

export interface FunctionFieldTypes extends OrderTypes<FunctionFieldTypes> {
  readonly field: FunctionField;
  readonly ring: FunctionFieldOrder;
  readonly ideal: FunctionFieldIdeal;
  readonly place: Place;
  readonly divisor: Divisor;
  readonly element: FunctionFieldElement;
  readonly base: FunctionFieldElement;
  readonly elementLike: FunctionLike;
  readonly idealLike:
    FunctionFieldIdeal | FunctionLike | readonly (FunctionFieldIdeal | FunctionFieldElement | string)[];
  readonly divisorLike: DivisorLike;
  /** @internal */
  readonly value: FunctionValue;
  /** @internal */
  readonly idealValue: OrderIdeal<Poly>;
}

/** A function on a curve. It prints as a polynomial over a denominator in x. */
export class FunctionFieldElement extends GlobalElement<FunctionFieldTypes> {
  /**
   * As `K.element` reads them back: arrays as for a polynomial, or those of a numerator and a denominator.
   * They have one level for each variable, and the type argument names their type where that is not two.
   */
  coefficients<T extends NestedCoefficients = Coefficient[][]>(): T | Quotient<T> {
    return this.ring.presentation.coefficients(this.value) as T | Quotient<T>;
  }

  /** Its zeros less its poles, those at infinity too. */
  divisor(options?: FactorOptions): Divisor {
    const K = this.ring.functionField;
    const { timeoutMs, ...others } = checkFactorOptions(options);
    if (this.isZero()) throw new DedekindError("ZERO_IDEAL", "the function is zero, so it has no divisor");
    const [finite, infinite] = watched({ timeoutMs }, () =>
      [K.maximalOrder(), K.infiniteOrder()].map((O) =>
        O.ideal(this).places(O.isInfinite ? { ...others, onProgress: undefined } : others),
      ),
    );
    return new Divisor(K, { finite, infinite }, this);
  }

  /** The first terms of its Laurent series in `place.uniformizer()`, over the residue field. */
  expand(place: FunctionFieldTypes["idealLike"], terms: number, options?: PhaseOptions): Expansion {
    const K = this.ring.functionField;
    return watchedPhases(options, () => {
      const P = this.orderOf(place).toIdeal(place);
      P.asPrime("a series");
      return expansionOf(K.curve, this.value, K.toPlace(P), P.residues, terms);
    });
  }

  /** df. It is zero exactly for a p-th power. */
  differential(): Differential<FunctionFieldTypes> {
    const K = this.ring.functionField;
    return new Differential<FunctionFieldTypes>(K, differentiate(K.curve, this.value));
  }

  /** @internal */
  protected override orderOf(prime: FunctionFieldTypes["idealLike"]): FunctionFieldOrder {
    const isInfinite = prime instanceof FunctionFieldIdeal && prime.ring.isInfinite;
    return isInfinite ? this.ring.functionField.infiniteOrder() : this.ring;
  }
}

/** The integral closure of k[x] in a function field, or that of the local ring of 1/x. */
export class FunctionFieldOrder extends GlobalOrder<FunctionFieldTypes> {
  readonly functionField: FunctionField;
  /** Whether its primes are the places at infinity. */
  readonly isInfinite: boolean;
  readonly backend: BackendName;
  /** @internal */
  readonly arithmetic: OrderArithmetic<Poly>;
  /** @internal */
  readonly presentation: FunctionPresentation;
  #classGroup: IdealClassGroup<FunctionFieldTypes> | undefined;

  /** @internal */
  constructor(K: FunctionField, isInfinite: boolean) {
    super();
    const {
      finite,
      base: { P },
    } = K.curve;
    const constants = {
      polynomials: P,
      order: P.order,
      x: P.x,
      coefficients: (a: Poly) => P.split(a, P.words),
      randomBelow: (m: Poly, random: Random) => P.random(P.degree(m), random),
    };
    const infinite = isInfinite ? K.curve.infinite : undefined;
    this.functionField = K;
    this.isInfinite = isInfinite;
    this.backend = K.backend;
    this.presentation = K.presentation;
    this.arithmetic = infinite
      ? new OrderArithmetic(infinite, constants, {
          field: finite.elements,
          toOrder: (f) => infinite.swap(f, infinite.elements),
          toField: (f) => infinite.swap(f, finite.elements),
        })
      : new OrderArithmetic(finite, constants);
    Object.freeze(this);
  }

  /** A monic polynomial in x; for the infinite order, a power of 1/x. */
  discriminant(options?: WatchOptions): FunctionFieldElement {
    return this.wrap(
      this.arithmetic.fromBase(
        watched(options, () => this.functionField.curve.discriminant(this.isInfinite)),
      ),
    );
  }

  /**
   * The factorization of an irreducible polynomial in x, or of 1/x in the infinite order. Its exponents are the
   * ramification indices. It may come as an element or a prime of the polynomial ring over the same field.
   */
  primesAbove(p: FunctionLike | RingElement | CoordinateIdeal): Factorization<FunctionFieldIdeal> {
    const K = this.functionField;
    const [x] = K.variables;
    const wanted = this.isInfinite ? `1/${x}` : `an irreducible polynomial in ${x}`;
    return this.extendPrime(this.toValue(inPolynomialRing(p, K) ?? p), wanted).factor();
  }

  /** The fractional ideals modulo the principal ones. That of the infinite order is trivial. */
  classGroup(options?: PhaseOptions): IdealClassGroup<FunctionFieldTypes> {
    return watchedPhases(options, () => (this.#classGroup ??= new IdealClassGroup<FunctionFieldTypes>(this)));
  }

  override toString(): string {
    return `${this.isInfinite ? "infinite" : "maximal"} order of ${this.functionField}`;
  }

  toLatex(): string {
    return `\\mathcal{O}_{${this.isInfinite ? "\\infty, " : ""}${this.functionField.toLatex()}}`;
  }

  /** @internal */
  get constants(): FiniteField {
    return this.functionField.field;
  }

  /** @internal */
  describe(): RingDescription {
    return { kind: this.isInfinite ? "infinite" : "maximal", ...this.functionField.toJSON() };
  }

  /** @internal */
  termsOf(factors: Factors<Poly>): Terms {
    return this.isInfinite ? { finite: [], infinite: factors } : { finite: factors, infinite: [] };
  }

  /** @internal */
  idealOfPlaces(factors: Factors<Poly>): FunctionFieldIdeal {
    return this.wrapIdeal({ value: new OrderIdeal(factors) });
  }

  /** @internal */
  wrap(f: FunctionValue): FunctionFieldElement {
    return new FunctionFieldElement(this.functionField.maximalOrder(), f);
  }

  /** @internal */
  wrapBase(f: FunctionValue): FunctionFieldElement {
    return this.wrap(f);
  }

  /** @internal */
  wrapIdeal(source: IdealSource<FunctionFieldTypes>): FunctionFieldIdeal {
    return new FunctionFieldIdeal(this, source);
  }

  /** @internal */
  override toValue(f: unknown): FunctionValue {
    if (!isRecord(f) || !isArray(f.numerator) || !isArray(f.denominator)) return super.toValue(f);
    return this.wrap(super.toValue(f.numerator)).div(this.wrap(super.toValue(f.denominator))).value;
  }

  /** @internal Sage prints an ideal with the name of its order, which must then be this one. */
  protected override readGenerators(text: string): FunctionValue[] {
    const named = /\sof Maximal (infinite )?order/.exec(text);
    if (!named || (named[1] !== undefined) === this.isInfinite) return super.readGenerators(text);
    throw badRequest(
      `the text is an ideal of the ${this.isInfinite ? "maximal" : "infinite"} order: ask for that ring`,
    );
  }

  /** @internal */
  protected override sharesElements(other: object): boolean {
    return this.functionField.maximalOrder().equals(other);
  }
}
