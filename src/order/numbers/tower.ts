/** A number field in several variables. The arithmetic works on one generator t, and this is the way there and back. */
import { lift } from "../../algebra/groebner/lift.js";
import type { Exponents } from "../../algebra/groebner/monomials.js";
import { coefficientsOf } from "../../algebra/groebner/rational.js";
import type { RationalIdeals } from "../../algebra/zero-dimensional/rational.js";
import { lcm, modulo } from "../../integers/euclid.js";
import { type DenseMatrix, solve, transpose } from "../../linalg/dense.js";
import { hermite } from "../../linalg/hermite.js";
import { fraction } from "../../rational/fraction.js";
import { equals, inLowestTerms, numeratorsOver, type Univariate } from "../../rational/univariate.js";
import type { IntegerBase } from "../../rings/integers.js";
import { matrixMeter } from "../../rings/vectors.js";
import { power } from "../../support/power.js";
import type { AlgebraicElement } from "../elements.js";
import type { PrimitiveElement, RationalPolynomial } from "./primitive.js";
import { NumberRing } from "./ring.js";

type Element = AlgebraicElement<bigint>;

/**
 * The monomials that the equations do not reduce are a basis over Q. The coordinates of an element in that basis are
 * kept as a `Univariate`, by rising monomial.
 */
export class NumberTower {
  readonly order: NumberRing;
  /** The degree of each variable over those before it. */
  private readonly degrees: readonly number[];
  /** The coordinates of 1, t, t², …, as integers over one denominator. */
  private readonly powers: { readonly rows: readonly (readonly bigint[])[]; readonly denominator: bigint };
  #variables: readonly Element[] | undefined;
  /** The monomials of the basis that have been met, by their place in it. */
  private readonly monomials: Element[] = [];

  constructor(
    base: IntegerBase,
    private readonly ideals: RationalIdeals,
    private readonly primitive: PrimitiveElement,
  ) {
    const { basis, t, F } = primitive;
    this.order = new NumberRing(base, F);
    this.degrees = basis.leads.map((lead, k) => lead[k]);
    const meter = matrixMeter(base);
    const powers: Univariate[] = [];
    for (let f = ideals.ring.one; powers.length < basis.degree; f = ideals.ring.multiply(f, t)) {
      f = ideals.residue(basis, f);
      powers.push(this.pack(f));
      meter(powers[powers.length - 1].numerators);
    }
    const denominator = powers.reduce((common, row) => lcm(common, row.denominator), 1n);
    this.powers = { rows: powers.map((row) => numeratorsOver(row, denominator)), denominator };
  }

  /** The value of any polynomial in the variables. */
  fromPolynomial(f: RationalPolynomial): Element {
    const { base: A, elements } = this.order;
    const { numerators, denominator } = elements.overOneDenominator(
      f.map((term) => this.monomial(term.exponents)),
    );
    const coefficients = coefficientsOf(f);
    const [sum] = A.multiplyMatrices([coefficients.numerators], numerators);
    return elements.canonical(elements.of(sum, denominator * coefficients.denominator));
  }

  /** Its normal form by the equations. */
  toPolynomial(f: Element): RationalPolynomial {
    return this.unpack(this.coordinatesOf(f));
  }

  /** The basis in Hermite form, over the monomials, of the lattice that these elements span. */
  hermiteBasis(basis: readonly Element[]): Element[] {
    const coordinates = basis.map((f) => this.coordinatesOf(f));
    const denominator = coordinates.reduce((common, row) => lcm(common, row.denominator), 1n);
    const rows = coordinates.map((row) => numeratorsOver(row, denominator));
    // Over its denominator in the powers of θ, each monomial is integral.
    const modulus = rows.reduce(
      (common, _, i) => lcm(common, this.monomial(this.exponentsAt(i)).denominator),
      1n,
    );
    return hermite(this.order.base, rows, rows.length, modulus * denominator).map((numerators) =>
      this.fromPolynomial(this.unpack({ numerators, denominator })),
    );
  }

  /** An element that differs from f by m times an integer of the field, and has small coefficients. */
  shortened(f: Element, m: Element): Element {
    // Equations that are monic over Z make every monomial integral.
    if (this.primitive.basis.tails.some(({ denominator }) => denominator > 1n)) return f;
    const { numerators, denominator } = this.coordinatesOf(f);
    const modulus = m.numerator[0] * denominator;
    const rest = numerators.map((c) => modulo(c * m.denominator, modulus));
    return this.fromPolynomial(this.unpack({ numerators: rest, denominator: denominator * m.denominator }));
  }

  /** Each as a polynomial in t. They are found modulo primes, and proved by the way back. */
  private get variables(): readonly Element[] {
    if (this.#variables) return this.#variables;
    const { ideals, order, powers, degrees } = this;
    const wanted = degrees.map((_, k) =>
      this.pack(ideals.residue(this.primitive.basis, ideals.ring.variable(k))),
    );
    const given = powers.rows.map((numerators) => ({ numerators, denominator: powers.denominator }));
    const prove = (rows: Univariate[]): Element[] | undefined => {
      const found = rows.map(({ numerators, denominator }) => order.elements.fromY(numerators, denominator));
      return found.every((f, k) => equals(this.coordinatesOf(f), wanted[k])) ? found : undefined;
    };
    return (this.#variables = lift(order.base.backend, degrees.length, [given[0], ...wanted], (at) => {
      const { P } = at.ring;
      const columns = (rows: Univariate[]): DenseMatrix =>
        transpose(P, { width: given.length, rows: rows.map((row) => at.row(row)) });
      const solution = solve(P, columns(given), columns(wanted));
      return solution && { kind: "", rows: transpose(P, solution).rows, prove };
    }));
  }

  private monomial(exponents: Exponents): Element {
    const { elements } = this.order;
    const times = (f: Element, g: Element): Element => elements.canonical(elements.multiply(f, g));
    const k = exponents.findIndex((e) => e > 0);
    if (k < 0) return elements.of([1n]);
    if (exponents.some((e, i) => e >= this.degrees[i]))
      return times(power(this.variables[k], exponents[k], times), this.monomial(exponents.with(k, 0)));
    return (this.monomials[this.placeOf(exponents)] ??= times(
      this.variables[k],
      this.monomial(exponents.with(k, exponents[k] - 1)),
    ));
  }

  private coordinatesOf(f: Element): Univariate {
    const { base: A, elements } = this.order;
    const { numerator, denominator } = elements.inY(elements.of(elements.reduce(f.numerator), f.denominator));
    const [numerators] = A.multiplyMatrices([numerator], this.powers.rows);
    return inLowestTerms(numerators, denominator * this.powers.denominator);
  }

  private placeOf(exponents: Exponents): number {
    return exponents.reduceRight((place, e, k) => place * this.degrees[k] + e, 0);
  }

  private exponentsAt(place: number): Exponents {
    return this.degrees.map((degree) => {
      const exponent = place % degree;
      place = (place - exponent) / degree;
      return exponent;
    });
  }

  /** The coordinates of a normal form. */
  private pack(f: RationalPolynomial): Univariate {
    const { numerators, denominator } = coefficientsOf(f);
    const row = new Array<bigint>(f.length > 0 ? this.placeOf(f[0].exponents) + 1 : 0).fill(0n);
    f.forEach(({ exponents }, i) => (row[this.placeOf(exponents)] = numerators[i]));
    return { numerators: row, denominator };
  }

  private unpack({ numerators, denominator }: Univariate): RationalPolynomial {
    return numerators
      .flatMap((c, i) =>
        c === 0n ? [] : { exponents: this.exponentsAt(i), coefficient: fraction(c, denominator) },
      )
      .reverse();
  }
}
