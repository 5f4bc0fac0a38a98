import type { Arithmetic } from "../../algebra/arithmetic.js";
import type { PrimeSearch } from "../../algebra/prime-search.js";
import type { BackendName } from "../../backend/names.js";
import type { RingDescription } from "../../formats/ring.js";
import { abridge, checkAtLeast, type FactorOptions, type RandomOptions } from "../../support/arguments.js";
import { badRequest, unsupported } from "../../support/errors.js";
import type { WatchOptions } from "../../support/watch.js";
import { latexName } from "../../text/names.js";
import type { Coefficient, Coefficients } from "../core/coefficients.js";
import { DedekindRing, type DedekindTypes } from "../core/dedekind-ring.js";
import { Element } from "../core/element.js";
import type { Factorization } from "../core/factorization.js";
import { Ideal, type IdealSource } from "../core/ideal.js";
import { IntegralIdeal } from "../core/integral-ideal.js";
import type { FiniteFieldElement } from "../field/element.js";
import { type Field, FiniteField } from "../field/field.js";
import { drawn } from "../options.js";
import { pointsOf, PrimaryDecomposition } from "../polynomials/decomposition.js";
import type { NestedCoefficients } from "../polynomials/presentation.js";
import type { AffineCurve, CurveIdealValue, CurveValue } from "./presentation.js";

export type ElementLike =
  RingElement | string | number | bigint | FiniteFieldElement | Coefficients | NestedCoefficients;
/** An ideal, a generator, or a list of these. One text may list several generators. */
export type IdealLike = CoordinateIdeal | ElementLike | readonly (CoordinateIdeal | RingElement | string)[];

export interface CurveTypes extends DedekindTypes<CurveTypes> {
  readonly ring: CoordinateRing;
  readonly ideal: CoordinateIdeal;
  readonly element: RingElement;
  readonly elementLike: ElementLike;
  readonly idealLike: IdealLike;
  /** @internal */
  readonly value: CurveValue;
  /** @internal */
  readonly idealValue: CurveIdealValue;
}

/**
 * An element of a coordinate ring. `R.element` and arithmetic give the remainder by the curve's equations;
 * the generators of an ideal keep the form that they have in its basis.
 */
export class RingElement extends Element<CurveTypes> {
  /**
   * One row for each power of y, by rising powers; `R.element` reads them back. Each further variable adds an outer
   * level of arrays, and the type argument then names their type.
   */
  coefficients<T extends NestedCoefficients = Coefficient[][]>(): T {
    return this.ring.presentation.coefficients(this.value) as T;
  }

  /** The order to which this element vanishes at a prime. */
  valuation(prime: IdealLike): number {
    return this.ring.ideal(this).valuation(prime);
  }
}

/** An ideal of a coordinate ring, or of k[x]. */
export class CoordinateIdeal extends IntegralIdeal<CurveTypes> {
  /** The dimension of R/a, which is the sum of the residual degrees of its primes. */
  get degree(): number {
    return this.ring.arithmetic.degree(this.value);
  }

  /** The monic generator of the norm in k[x]. */
  norm(): RingElement {
    return this.ring.wrap(this.ring.arithmetic.norm(this.value));
  }

  /** The factorization in the form that any ring of polynomials has: each primary ideal is a power of its prime. */
  primaryDecomposition(options?: FactorOptions): PrimaryDecomposition<CoordinateIdeal> {
    const components = this.factor(options).map(({ prime, exponent }) => ({
      prime,
      primary: prime.pow(exponent),
    }));
    return new PrimaryDecomposition<CoordinateIdeal>(this, components);
  }

  /** The zeros with coordinates in the field. Over QQ these are constants of the ring. */
  points(options?: FactorOptions): (FiniteFieldElement | RingElement)[][] {
    return pointsOf<RingElement>(this.factor(options));
  }

  /** For a prime of degree 1: the values of the first two variables. */
  point(): { x: RingElement; y: RingElement } {
    const [x, y] = this.#values();
    return { x, y };
  }

  /** For a prime of degree 1: the value of each variable. */
  coordinates(): RingElement[] {
    return this.#values().slice(0, this.ring.variables.length);
  }

  /** The line has a second coordinate, which is no variable of its ring. */
  #values(): RingElement[] {
    const { ring } = this;
    const p = this.asPoint();
    return ring.presentation.coordinates.map((f) => ring.wrap(ring.arithmetic.reduce(p, f)));
  }
}

/** The ring of a smooth affine curve. */
export class CoordinateRing extends DedekindRing<CurveTypes> {
  readonly field: Field;
  readonly variables: readonly string[];
  /** The backend that runs. */
  readonly backend: BackendName;
  /** @internal */
  readonly presentation: AffineCurve<CurveValue, CurveIdealValue>;
  /** @internal */
  readonly arithmetic: Arithmetic<CurveValue, CurveIdealValue>;

  /** @internal */
  constructor(field: Field, backend: BackendName, curve: AffineCurve<CurveValue, CurveIdealValue>) {
    super();
    this.field = field;
    this.variables = Object.freeze([...curve.variables]);
    this.backend = backend;
    this.presentation = curve;
    this.arithmetic = curve.arithmetic;
    Object.freeze(this);
  }

  /** Each is scaled so that its leading coefficient is 1. As elements of the ring they are zero. */
  get equations(): RingElement[] {
    return this.presentation.equations.map((f) => this.wrap(f));
  }

  /** The first of the equations, and for a plane curve the only one. */
  get equation(): RingElement {
    return this.equations[0];
  }

  /**
   * The factorization of an irreducible polynomial in x, whose exponents are the ramification indices.
   * It may come as an element or a prime of the polynomial ring over the same field.
   */
  primesAbove(p: ElementLike | CoordinateIdeal): Factorization<CoordinateIdeal> {
    const f = this.toValue(inPolynomialRing(p, this) ?? p);
    if (!this.presentation.isIrreducibleInX(f)) {
      const wanted = `an irreducible polynomial in ${this.variables[0]}`;
      throw badRequest(`primesAbove needs ${wanted}, and ${abridge(this.presentation.print(f))} is not one`);
    }
    return this.ideal(this.wrap(f)).factor();
  }

  /** Every prime of degree d, in a fixed order. Each is found when it is asked for. */
  primesOfDegree(d: number): IterableIterator<CoordinateIdeal> {
    return this.#asPrimes(this.#search(d).all());
  }

  /** A prime of degree d. Any may come, though not all with the same chance. */
  randomPrime(d: number, options?: RandomOptions & WatchOptions): CoordinateIdeal {
    const search = this.#search(d);
    const prime = drawn(options, (random) => search.pick(random));
    if (!prime) throw badRequest(`the ring has no prime of degree ${d}`);
    return this.prime(prime);
  }

  override toString(): string {
    return `${this.field}[${this.variables.join(", ")}]/⟨${this.presentation.printEquations()}⟩`;
  }

  toLatex(): string {
    const ring = `${this.field.toLatex()}[${this.variables.map(latexName).join(", ")}]`;
    return `${ring}/\\langle ${this.presentation.printEquations("latex")} \\rangle`;
  }

  /** @internal */
  get constants(): FiniteField | undefined {
    return this.field instanceof FiniteField ? this.field : undefined;
  }

  /** @internal */
  describe(): RingDescription {
    const curve = this.presentation.printEquations();
    return { kind: "coordinate", ...this.field.toJSON(), variables: [...this.variables], curve };
  }

  /** @internal */
  wrap(f: CurveValue): RingElement {
    return new RingElement(this, f);
  }

  /** @internal */
  wrapIdeal(source: IdealSource<CurveTypes>): CoordinateIdeal {
    return new CoordinateIdeal(this, source);
  }

  /** @internal */
  protected override readIdeal(generators: readonly unknown[]): CurveIdealValue | undefined {
    return this.presentation.readIdeal?.(generators);
  }

  #search(d: number): PrimeSearch<CurveIdealValue> {
    if (!this.presentation.primesOfDegree) throw unsupported("a search for primes needs a finite field");
    return this.presentation.primesOfDegree(Number(checkAtLeast("the degree", d, 1)));
  }

  *#asPrimes(values: Iterable<CurveIdealValue>): IterableIterator<CoordinateIdeal> {
    for (const value of values) yield this.prime(value);
  }
}

/** @internal The ring k[x], as that of the line y = 0. */
export class LineRing extends CoordinateRing {
  override toString(): string {
    return `${this.field}[${this.variables[0]}]`;
  }

  override toLatex(): string {
    return `${this.field.toLatex()}[${latexName(this.variables[0])}]`;
  }

  override describe(): RingDescription {
    return { kind: "polynomial", ...this.field.toJSON(), variables: [...this.variables] };
  }
}

/**
 * @internal The coefficients of an element of k[x], or of the generator of an ideal of it, as a ring in these variables
 * reads them. Any other ideal is refused.
 */
export function inPolynomialRing(
  p: unknown,
  { field, variables }: { readonly field: Field; readonly variables: readonly string[] },
): NestedCoefficients | undefined {
  const f = p instanceof CoordinateIdeal && p.ring instanceof LineRing ? p.generators[0] : p;
  if (f instanceof RingElement && f.ring instanceof LineRing && f.ring.field.equals(field))
    return variables.slice(2).reduce<NestedCoefficients>((inner) => [inner], f.coefficients());
  if (!(p instanceof Ideal)) return undefined;
  throw badRequest(`primesAbove needs a prime of ${field}[x], and this ideal belongs to a different ring`);
}
