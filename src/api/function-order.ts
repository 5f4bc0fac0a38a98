import type { BackendName } from "../backend/names.js";
import type { Poly } from "../finite/univariate.js";
import { OrderArithmetic } from "../order/ideals/arithmetic.js";
import type { AlgebraicElement } from "../order/elements.js";
import { OrderIdeal } from "../order/ideals/ideals.js";
import type { Factors, Prime } from "../order/local/prime.js";
import type { RingDescription } from "../formats/ring.js";
import type { DivisorTerms as Terms } from "../function-field/divisor.js";
import { checkFactorOptions, type FactorOptions, mustBe } from "../support/arguments.js";
import { badRequest, DedekindError } from "../support/errors.js";
import type { Random } from "../support/random.js";
import type { WatchOptions } from "../support/watch.js";
import { readFractions } from "../text/fractions.js";
import type { Notation } from "../text/print.js";
import { type Coefficients, readCoefficients } from "./coefficients.js";
import { inPolynomialRing, type RingElement } from "./coordinate-ring.js";
import { Divisor } from "./divisor.js";
import type { Factorization } from "./factorization.js";
import type { FunctionField } from "./function-field.js";
import { Ideal } from "./ideal.js";
import { FieldElement, Order, type OrderTypes, watched } from "./order.js";

export type FunctionLike = FunctionFieldElement | string | number | bigint | Coefficients;
/** A fractional ideal of either order of a function field. A prime one is a place. */
export type FunctionFieldIdeal = Ideal<FunctionFieldTypes>;

export interface FunctionFieldTypes extends OrderTypes {
  readonly ring: FunctionFieldOrder;
  readonly element: FunctionFieldElement;
  readonly elementLike: FunctionLike;
  readonly idealLike:
    FunctionFieldIdeal | FunctionLike | readonly (FunctionFieldIdeal | FunctionFieldElement | string)[];
  readonly base: FunctionFieldElement;
  readonly norm: FunctionFieldElement;
  readonly degree: number;
}

/** A function on a curve. It prints in x and y, over a denominator in x. */
export class FunctionFieldElement extends FieldElement<FunctionFieldTypes> {
  /** Its zeros less its poles, those at infinity too. */
  divisor(options?: FactorOptions): Divisor {
    const K = this.ring.functionField;
    const { timeoutMs, ...others } = checkFactorOptions(options);
    if (this.isZero()) throw new DedekindError("ZERO_IDEAL", "the function is zero, so it has no divisor");
    const [finite, infinite] = watched({ timeoutMs }, () =>
      [K.maximalOrder(), K.infiniteOrder()].map((O) =>
        O.factorsOf(O.ideal(this), O.isInfinite ? { ...others, onProgress: undefined } : others),
      ),
    );
    return new Divisor(K, { finite, infinite }, this);
  }

  /** @internal */
  protected override orderOf(prime: unknown): FunctionFieldOrder {
    const isInfinite =
      prime instanceof Ideal && prime.ring instanceof FunctionFieldOrder && prime.ring.isInfinite;
    return isInfinite ? this.ring.functionField.infiniteOrder() : this.ring;
  }
}

/** The integral closure of k[x] in a function field, or that of the local ring of 1/x. */
export class FunctionFieldOrder extends Order<FunctionFieldTypes> {
  readonly functionField: FunctionField;
  /** Whether its primes are the places at infinity. */
  readonly isInfinite: boolean;
  readonly backend: BackendName;
  /** @internal */
  readonly arithmetic: OrderArithmetic<Poly>;

  /** @internal */
  constructor(K: FunctionField, isInfinite: boolean) {
    super();
    const {
      finite,
      base: { P },
    } = K.curve;
    const constants = {
      order: P.order,
      x: P.x,
      coefficients: (a: Poly) => P.split(a, P.words),
      randomBelow: (m: Poly, random: Random) => P.random(P.degree(m), random),
    };
    const infinite = isInfinite ? K.curve.infinite : undefined;
    this.functionField = K;
    this.isInfinite = isInfinite;
    this.backend = K.backend;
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
  primesAbove(p: FunctionLike | RingElement | Ideal): Factorization<FunctionFieldIdeal> {
    const K = this.functionField;
    const f = this.toValue(inPolynomialRing(p, K.field)?.coefficients() ?? p);
    if (!this.fractions.isBasePrime(f)) {
      throw this.notPrime(
        this.isInfinite ? `1/${K.variables[0]}` : `an irreducible polynomial in ${K.variables[0]}`,
        f,
      );
    }
    return this.ideal(this.wrap(f)).factor();
  }

  override toString(): string {
    return `${this.isInfinite ? "infinite" : "maximal"} order of ${this.functionField}`;
  }

  toLatex(): string {
    return `\\mathcal{O}_{${this.isInfinite ? "\\infty, " : ""}${this.functionField.toLatex()}}`;
  }

  /** @internal */
  get self(): FunctionFieldOrder {
    return this;
  }

  /** @internal */
  describe(): RingDescription {
    return { kind: this.isInfinite ? "infinite" : "maximal", ...this.functionField.toJSON() };
  }

  /** @internal The primes of an ideal, in the order that divisors keep. */
  factorsOf(a: FunctionFieldIdeal, options?: FactorOptions): Factors<Poly> {
    const factors = a
      .factor(options)
      .map(({ prime, exponent }) => ({ prime: this.primeOf(prime.value), exponent }));
    return factors.sort((f, g) => f.prime.compare(g.prime));
  }

  /** @internal */
  primeOf(value: unknown): Prime<Poly> {
    if (value instanceof OrderIdeal) return this.arithmetic.primeOf(value);
    throw mustBe("a place", "a prime of an order", value);
  }

  /** @internal */
  termsOf(factors: Factors<Poly>): Terms {
    return this.isInfinite ? { finite: [], infinite: factors } : { finite: factors, infinite: [] };
  }

  /** @internal */
  override divisorOf(a: FunctionFieldIdeal): Divisor {
    return new Divisor(this.functionField, this.termsOf(this.factorsOf(a)));
  }

  /** @internal */
  readText(text: string, form: "polynomial" | "list"): AlgebraicElement<Poly>[] {
    const { field } = this.arithmetic;
    const quick = this.functionField.residues?.read(text);
    if (quick) return [field.fromY(quick)];
    const {
      names,
      curve: {
        base: { scalars },
      },
    } = this.functionField;
    const named = /\sof Maximal (infinite )?order/.exec(text);
    if (named && (named[1] !== undefined) !== this.isInfinite) {
      throw badRequest(
        `the text is an ideal of the ${this.isInfinite ? "maximal" : "infinite"} order: ask for that ring`,
      );
    }
    return readFractions(text, scalars, names, form).map(({ numerator, denominator }) => {
      const [f, g] = [numerator, denominator].map((terms) => scalars.bivariates.fromTerms(terms));
      if (g.length === 1) return field.fromY(f, g[0]);
      const divisor = field.fromY(g);
      if (field.isZero(divisor))
        throw new DedekindError("SYNTAX", "expected a denominator that is not zero on this curve", 0);
      return field.divide(field.fromY(f), divisor);
    });
  }

  /** @internal */
  readArray(array: ArrayLike<unknown>): AlgebraicElement<Poly> {
    const {
      names,
      curve: {
        base: { scalars },
      },
    } = this.functionField;
    return this.arithmetic.field.fromY(scalars.bivariates.fromTerms(readCoefficients(array, scalars, names)));
  }

  /** @internal */
  print(f: AlgebraicElement<Poly>, notation?: Notation): string {
    const { numerator, denominator } = this.arithmetic.field.inY(f);
    const top = this.functionField.print(numerator, notation);
    if (this.arithmetic.field.base.isOne(denominator)) return top;
    const bottom = this.functionField.print([denominator], notation);
    if (notation === "latex") return `\\frac{${top}}{${bottom}}`;
    return [top, bottom].map((text) => (text.includes(" ") ? `(${text})` : text)).join("/");
  }

  /** @internal */
  wrap(f: unknown): FunctionFieldElement {
    return new FunctionFieldElement(this.functionField.maximalOrder(), f);
  }

  /** @internal */
  wrapBase(f: unknown): FunctionFieldElement {
    return this.wrap(f);
  }

  /** @internal */
  wrapNorm(f: unknown): FunctionFieldElement {
    return this.wrap(f);
  }

  /** @internal */
  protected override sharesElements(other: object): boolean {
    return this.functionField.maximalOrder().equals(other);
  }
}
