/** Quotients of polynomials: the same texts as read.ts takes, with any divisor. */
import { bitLength } from "../integers/primality.js";
import type { Scalars, Term } from "../support/scalars.js";
import { collect, degreesOf, fromPlane, toPlane, type VectorTerm } from "../support/terms.js";
import type { Algebra } from "./algebra.js";
import { checkIntegerList, checkMentions } from "./doubts.js";
import { Expander } from "./expansion.js";
import type { Names, Role } from "./names.js";
import { printVectorTerms } from "./print.js";
import { checkDense, checkLength, evaluate, readInspected } from "./read.js";
import type { Literal } from "./scanner.js";
import { type Size, Sizes } from "./sizes.js";
import type { TextForm } from "./statement.js";

export interface Ratio<V> {
  readonly numerator: V;
  readonly denominator: V;
}

/** The first reading. It cannot tell denominators apart, so it takes those of a sum to be the same. */
function ratioSizes(sizes: Sizes): Algebra<Ratio<Size>> {
  const whole = (numerator: Size): Ratio<Size> => ({ numerator, denominator: sizes.one });
  return {
    integer: (literal) => whole(sizes.integer(literal)),
    name: (role) => whole(sizes.name(role)),
    add: (f, g) => ({
      numerator: sizes.add(f.numerator, g.numerator),
      denominator: f.denominator.total < g.denominator.total ? g.denominator : f.denominator,
    }),
    negate: (f) => ({ ...f, numerator: sizes.negate(f.numerator) }),
    multiply: (f, g) => ({
      numerator: sizes.multiply(f.numerator, g.numerator),
      denominator: sizes.multiply(f.denominator, g.denominator),
    }),
    invert: ({ numerator, denominator }) =>
      numerator.total + denominator.total === 0
        ? whole(sizes.invert(numerator))
        : { numerator: denominator, denominator: numerator },
    power: (f, n) => ({ numerator: sizes.power(f.numerator, n), denominator: sizes.power(f.denominator, n) }),
    vanishes: () => true,
  };
}

/** A power of either sign of a monic polynomial that is not constant. */
type Power<C> = readonly [base: readonly VectorTerm<C>[], exponent: number];

/** A sum of terms times some powers, listed by the text of their bases. */
interface Product<C> {
  readonly terms: VectorTerm<C>[];
  readonly powers: ReadonlyMap<string, Power<C>>;
}

/** The second reading. Powers and divisors stay apart until a sum needs them, so it takes each divisor only once. */
class Products<C> implements Algebra<Product<C>> {
  private readonly polynomials: Expander<C>;
  private readonly sizes: Sizes;
  private readonly none: Product<C>["powers"] = new Map();

  constructor(
    private readonly scalars: Scalars<C>,
    private readonly names: Names,
    private readonly relations: readonly (readonly VectorTerm<C>[])[],
  ) {
    this.polynomials = new Expander(scalars, names.variables.length);
    this.sizes = new Sizes(scalars.words, names.variables.length);
  }

  integer(literal: Literal): Product<C> {
    return { terms: this.polynomials.integer(literal), powers: this.none };
  }

  name(role: Role): Product<C> {
    return { terms: this.polynomials.name(role), powers: this.none };
  }

  add(f: Product<C>, g: Product<C>): Product<C> {
    const powers = this.merge(f, g, (m, n) => Math.min(m, n, 0));
    return { terms: this.polynomials.add(this.over(f, powers), this.over(g, powers)), powers };
  }

  negate(f: Product<C>): Product<C> {
    return { ...f, terms: this.polynomials.negate(f.terms) };
  }

  multiply(f: Product<C>, g: Product<C>): Product<C> {
    return { terms: this.times(f.terms, g.terms), powers: this.merge(f, g, (m, n) => m + n) };
  }

  invert(f: Product<C>): Product<C> {
    const split = this.split(f);
    return { terms: this.polynomials.invert(split.terms), powers: this.merge(split, split, (n) => -n) };
  }

  power(f: Product<C>, exponent: bigint): Product<C> {
    const split = f.terms.length > 1 ? this.split(f) : f;
    const powers = this.merge(split, split, (n) => n * Number(exponent));
    return { terms: this.polynomials.power(split.terms, exponent), powers };
  }

  vanishes(m: Product<C>): boolean {
    const { polynomials } = this;
    const f = this.ratio(m).numerator;
    const scaled = (g: readonly VectorTerm<C>[], { coefficient }: VectorTerm<C>): VectorTerm<C>[] =>
      polynomials.multiply([...g], polynomials.constant(coefficient));
    const isMultiple = (g: readonly VectorTerm<C>[]): boolean =>
      g.length > 0 &&
      polynomials.vanishes(polynomials.add(scaled(f, g[0]), polynomials.negate(scaled(g, f[0]))));
    return f.length === 0 || this.relations.some(isMultiple);
  }

  ratio(f: Product<C>): Ratio<VectorTerm<C>[]> {
    const divisors = this.merge(f, f, (n) => Math.min(n, 0));
    const numerator = collect(this.over(f, divisors), this.scalars);
    const denominator = this.over(this.integer(1), numerator.length > 0 ? divisors : this.none);
    return { numerator, denominator: collect(denominator, this.scalars) };
  }

  /** The same value, with a constant for its terms. */
  private split(f: Product<C>): Product<C> {
    const { scalars, polynomials } = this;
    const terms = collect(f.terms, scalars);
    if (terms.length === 0) return { terms, powers: this.none };
    const { coefficient } = terms[0];
    const { variables } = this.names;
    const least = variables.map((_, i) =>
      terms.reduce((e, term) => Math.min(e, term.exponents[i]), Infinity),
    );
    const powers = new Map<string, Power<C>>(
      variables.map((name, i) => [name, [polynomials.name(i), least[i]]]),
    );
    if (terms.length > 1) {
      const inverse = { exponents: least.map((e) => -e), coefficient: scalars.invert(coefficient) };
      const base = polynomials.multiply(terms, [inverse]);
      powers.set(printVectorTerms(base, scalars, this.names), [base, 1]);
    }
    return {
      terms: polynomials.constant(coefficient),
      powers: this.merge(f, { terms, powers }, (m, n) => m + n),
    };
  }

  private merge(
    f: Product<C>,
    g: Product<C>,
    combine: (m: number, n: number) => number,
  ): Product<C>["powers"] {
    if (f.powers.size + g.powers.size === 0) return this.none;
    this.sizes.spend(f.powers.size + g.powers.size, 0);
    const powers = new Map<string, Power<C>>();
    for (const [key, [base]] of [...f.powers, ...g.powers]) {
      const exponent = combine(f.powers.get(key)?.[1] ?? 0, g.powers.get(key)?.[1] ?? 0);
      if (exponent !== 0) powers.set(key, [base, exponent]);
    }
    return powers;
  }

  /** f divided by these powers, which must leave a polynomial. */
  private over(f: Product<C>, powers: Product<C>["powers"]): VectorTerm<C>[] {
    let { terms } = f;
    for (const [base, exponent] of this.merge(f, { terms, powers }, (m, n) => m - n).values()) {
      this.sizes.power(this.sizeOf(base), BigInt(exponent));
      terms = this.times(terms, this.polynomials.power([...base], BigInt(exponent)));
    }
    return terms;
  }

  private times(f: VectorTerm<C>[], g: VectorTerm<C>[]): VectorTerm<C>[] {
    this.sizes.multiply(this.sizeOf(f), this.sizeOf(g));
    return this.polynomials.multiply(f, g);
  }

  private sizeOf(f: readonly VectorTerm<C>[]): Size {
    let [total, bits] = [0, 0];
    for (const term of f) {
      total = Math.max(
        total,
        term.exponents.reduce((sum, e) => sum + e),
      );
      if (this.scalars.words !== undefined) continue;
      const { numerators, denominator } = this.scalars.spell(term.coefficient);
      bits = Math.max(bits, bitLength(BigInt(numerators[0]) * BigInt(denominator)) - 1);
    }
    return { degrees: degreesOf(f, this.names.variables.length), total, terms: f.length, bits };
  }
}

/** Finds the faults of a text with divisors, and the limits that it plainly breaks. */
export function inspectRatios<C>(text: string, scalars: Scalars<C>, names: Names, form: TextForm): void {
  checkLength(text);
  const sizes = new Sizes(scalars.words, names.variables.length);
  let total = 0;
  evaluate(text, scalars.field, names, form, ratioSizes(sizes), ({ numerator }) =>
    sizes.checkTerms((total += numerator.terms)),
  );
}

/** Reads a text that `inspectRatios` has accepted. */
export function expandRatios<C>(
  text: string,
  scalars: Scalars<C>,
  names: Names,
  form: TextForm,
  relations: readonly (readonly VectorTerm<C>[])[],
): Ratio<VectorTerm<C>[]>[] {
  const ratios: Ratio<VectorTerm<C>[]>[] = [];
  const products = new Products(scalars, names, relations);
  evaluate(text, scalars.field, names, form, products, (value) => ratios.push(products.ratio(value)));
  checkMentions(text, scalars.field);
  // In a number field, (6, 10) is an ordinary ideal.
  if (ratios.length > 1 && (scalars.field || text.includes("["))) checkIntegerList(text);
  return ratios;
}

/**
 * Numerators and denominators in one variable or two. They may have common factors. A denominator is monic.
 * `relation` is the polynomial that defines the field, which PARI prints with each element.
 */
export function readFractions<C>(
  text: string,
  scalars: Scalars<C>,
  names: Names,
  form: TextForm,
  relation: readonly Term<C>[] = [],
): Ratio<Term<C>[]>[] {
  const plain = readInspected(text, scalars, names, () => inspectRatios(text, scalars, names, form));
  const ratios = plain
    ? [{ numerator: plain, denominator: [{ x: 0, y: 0, coefficient: scalars.one }] }]
    : expandRatios(text, scalars, names, form, [fromPlane(relation, names.variables.length)]).map(
        ({ numerator, denominator }) => ({
          numerator: toPlane(numerator),
          denominator: toPlane(denominator),
        }),
      );
  checkDense(
    ratios.flatMap((ratio) => [ratio.numerator, ratio.denominator]),
    scalars,
  );
  return ratios;
}
