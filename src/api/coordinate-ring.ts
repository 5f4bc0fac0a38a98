import type { BackendName } from "../backend/names.js";
import type { Bivariate } from "../finite/bivariate.js";
import { type CyclicReader, cyclicReader } from "../algebra/plane/cyclic.js";
import type { CurveArithmetic } from "../algebra/plane/domain.js";
import { FiniteCurveArithmetic } from "../algebra/plane/finite-domain.js";
import { PrimesOfDegree } from "../algebra/plane/primes.js";
import type { RingDescription } from "../formats/ring.js";
import {
  abridge,
  checkAtLeast,
  checkFactorOptions,
  randomFrom,
  type RandomOptions,
} from "../support/arguments.js";
import { badRequest, unsupported } from "../support/errors.js";
import { watch } from "../support/watch.js";
import { latexName, type Names } from "../text/names.js";
import { printPolynomial, type Notation } from "../text/print.js";
import { readGenerators, readPolynomial } from "../text/read.js";
import { type ResidueText, residueTextFor } from "../text/residues.js";
import { type Coefficient, type Coefficients, readCoefficients, writeCoefficients } from "./coefficients.js";
import { Element } from "./element.js";
import type { Factorization } from "./factorization.js";
import type { Field } from "./field/field.js";
import { Ideal } from "./ideal.js";
import { Ring, type RingTypes } from "./ring.js";

export type ElementLike = RingElement | string | number | bigint | Coefficients;
/** An ideal, a generator, or a list of these. One text may list several generators. */
export type IdealLike = Ideal | ElementLike | readonly (Ideal | RingElement | string)[];

export interface CurveTypes extends RingTypes {
  readonly ring: CoordinateRing;
  readonly element: RingElement;
  readonly elementLike: ElementLike;
  readonly idealLike: IdealLike;
  readonly base: RingElement;
  readonly norm: RingElement;
  readonly degree: number;
}

/**
 * An element of a coordinate ring. `R.element` and arithmetic give the remainder by the curve's equation;
 * the generators of an ideal keep the form that they have in its basis.
 */
export class RingElement extends Element<CurveTypes> {
  /** One row for each power of y, by rising powers; `R.element` reads them back. */
  coefficients(): Coefficient[][] {
    const { curve } = this.ring.arithmetic;
    return writeCoefficients(curve.terms(this.value), curve.scalars);
  }
}

/** The ring k[x, y]/⟨F⟩ of a smooth plane curve, or k[x] as the ring of the line y = 0. */
export class CoordinateRing extends Ring<CurveTypes> {
  readonly field: Field;
  readonly variables: readonly string[];
  /** The backend that runs. */
  readonly backend: BackendName;
  /** @internal */
  readonly arithmetic: CurveArithmetic;
  readonly #names: Names;
  readonly #residues: ResidueText | undefined;
  readonly #cyclic: CyclicReader | undefined;

  /** @internal */
  constructor(field: Field, names: Names, backend: BackendName, arithmetic: CurveArithmetic) {
    super();
    this.field = field;
    this.variables = Object.freeze([...names.variables]);
    this.backend = backend;
    this.arithmetic = arithmetic;
    this.#names = names;
    if (arithmetic instanceof FiniteCurveArithmetic) {
      const { polynomials: P, equation } = arithmetic.curve;
      this.#residues = residueTextFor(P, names);
      this.#cyclic = this.#residues && cyclicReader(P, equation, this.#residues.letters);
    }
    Object.freeze(this);
  }

  /** F, scaled so that its leading coefficient is 1. As an element of the ring it is zero. */
  get equation(): RingElement {
    return this.wrap(this.arithmetic.zero);
  }

  /**
   * The factorization of an irreducible polynomial in x, whose exponents are the ramification indices.
   * It may come as an element or a prime of the polynomial ring over the same field.
   */
  primesAbove(p: ElementLike | Ideal): Factorization {
    const f = inPolynomialRing(p, this.field)?.value ?? this.toValue(p);
    if (!this.arithmetic.isIrreducibleInX(f)) {
      const wanted = `an irreducible polynomial in ${this.variables[0]}`;
      throw badRequest(`primesAbove needs ${wanted}, and ${abridge(this.print(f))} is not one`);
    }
    return this.ideal(this.wrap(f)).factor();
  }

  /** Every prime of degree d, in a fixed order. Each is found when it is asked for. */
  primesOfDegree(d: number): IterableIterator<Ideal> {
    return this.#asPrimes(this.#search(d).all());
  }

  /** A prime of degree d. Any may come, though not all with the same chance. */
  randomPrime(d: number, options?: RandomOptions): Ideal {
    const search = this.#search(d);
    const { seed, timeoutMs } = checkFactorOptions(options, ["seed", "timeoutMs"]);
    const random = randomFrom(seed ?? Math.floor(Math.random() * 2 ** 53));
    const prime = watch({ timeoutMs }, () => search.pick(random));
    if (!prime) throw badRequest(`the ring has no prime of degree ${d}`);
    return this.prime(prime);
  }

  override toString(): string {
    const ring = `${this.field}[${this.variables.join(", ")}]`;
    return this.arithmetic.isLine ? ring : `${ring}/⟨${this.equation}⟩`;
  }

  toLatex(): string {
    const ring = `${this.field.toLatex()}[${this.variables.map(latexName).join(", ")}]`;
    return this.arithmetic.isLine ? ring : `${ring}/\\langle ${this.equation.toLatex()} \\rangle`;
  }

  /** @internal */
  get self(): CoordinateRing {
    return this;
  }

  /** @internal */
  describe(): RingDescription {
    const keys = { ...this.field.toJSON(), variables: [...this.variables] };
    if (this.arithmetic.isLine) return { kind: "polynomial", ...keys };
    return { kind: "coordinate", ...keys, curve: String(this.equation) };
  }

  /** @internal */
  protected override readIdeal(generators: readonly unknown[]): unknown {
    return this.#cyclic?.(generators);
  }

  /** @internal */
  readText(text: string, form: "polynomial" | "list"): unknown[] {
    const quick = this.#residues?.read(text);
    if (quick) return [quick];
    const { curve, scalars } = this.arithmetic;
    if (form === "polynomial") return [curve.fromTerms(readPolynomial(text, scalars, this.#names))];
    return readGenerators(text, scalars, this.#names).map((terms) => curve.fromTerms(terms));
  }

  /** @internal */
  readArray(array: ArrayLike<unknown>): unknown {
    const { curve, scalars } = this.arithmetic;
    return curve.fromTerms(readCoefficients(array, scalars, this.#names));
  }

  /** @internal */
  print(f: unknown, notation?: Notation): string {
    const { curve, scalars } = this.arithmetic;
    const quick = notation === "latex" ? undefined : this.#residues?.print(f as Bivariate);
    return quick ?? printPolynomial(curve.terms(f), scalars, this.#names, notation);
  }

  /** @internal */
  wrap(f: unknown): RingElement {
    return new RingElement(this, f);
  }

  /** @internal */
  wrapBase(f: unknown): RingElement {
    return this.wrap(f);
  }

  /** @internal */
  wrapNorm(f: unknown): RingElement {
    return this.wrap(f);
  }

  #search(d: number): PrimesOfDegree {
    const { arithmetic, field } = this;
    if (!(arithmetic instanceof FiniteCurveArithmetic))
      throw unsupported("a search for primes needs a finite field");
    return new PrimesOfDegree(
      arithmetic.curve,
      field.characteristic,
      Number(checkAtLeast("the degree", d, 1)),
    );
  }

  *#asPrimes(values: Iterable<unknown>): IterableIterator<Ideal> {
    for (const value of values) yield this.prime(value);
  }
}

/** @internal An element of k[x], or the generator of an ideal of it. Any other ideal is refused. */
export function inPolynomialRing(p: unknown, field: Field): RingElement | undefined {
  const isOurs = (ring: unknown): boolean =>
    ring instanceof CoordinateRing && ring.arithmetic.isLine && ring.field.equals(field);
  if (p instanceof RingElement && isOurs(p.ring)) return p;
  if (!(p instanceof Ideal)) return undefined;
  if (isOurs(p.ring)) return p.generators[0];
  throw badRequest(`primesAbove needs a prime of ${field}[x], and this ideal belongs to a different ring`);
}
