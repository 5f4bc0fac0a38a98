/** Polynomials in several variables over Q. Gröbner bases are found modulo primes, lifted, and proved. */
import { MAX_DEGREE } from "../../../assembly/groebner/monomials.js";
import type { Backend } from "../../backend/backend.js";
import { checkSize, gcd, height, lcm } from "../../integers/euclid.js";
import type { Integral } from "../../rational/integral.js";
import { type Fraction, rationalScalars } from "../../rational/scalars.js";
import { inLowestTerms, type Univariate } from "../../rational/univariate.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { fallingVectors, type VectorTerm } from "../../support/terms.js";
import { checkDeadline, step } from "../../support/watch.js";
import { GroebnerBasis, type Multivariate, type BasisMonomials, splitMonomials } from "./basis.js";
import type { Rows } from "./call.js";
import { type Combination, Division } from "./division.js";
import { homogenizeFrom } from "./eliminate.js";
import { lift } from "./lift.js";
import {
  compareMonomials,
  DEGREE_REVERSE,
  type Exponents,
  LEXICOGRAPHIC,
  minimalBy,
  type MonomialOrder,
} from "./monomials.js";
import { degreeOf, MultivariateRing, supportOf } from "./ring.js";

type Element = Multivariate<Fraction>;

export function overCommonDenominator(fractions: readonly Fraction[]): Univariate {
  let denominator = 1n;
  for (const c of fractions)
    if (c.denominator !== 1n && c.denominator !== denominator) denominator = lcm(denominator, c.denominator);
  const scaled = (c: Fraction): bigint =>
    c.denominator === denominator ? c.numerator : c.numerator * (denominator / c.denominator);
  return { numerators: fractions.map(scaled), denominator };
}

export const coefficientsOf = (f: Element): Univariate =>
  overCommonDenominator(f.map((term) => term.coefficient));

/** Over monomials that rise lexicographically. */
export function packFractions(polynomials: readonly Element[]): Rows<Univariate> {
  const { words, places } = supportOf(polynomials, LEXICOGRAPHIC);
  const total = places.reduce((sum, list) => sum + (list[0] ?? 0), 0);
  checkLimit("the words in a system written densely", total, LIMITS.polynomialWords);
  const rows = polynomials.map((f, i) => {
    const { numerators, denominator } = coefficientsOf(f);
    const row = new Array<bigint>(f.length > 0 ? places[i][0] + 1 : 0).fill(0n);
    numerators.forEach((c, t) => (row[places[i][t]] = c));
    return { numerators: row, denominator };
  });
  return { supportWords: words, rows };
}

/** The nonzero terms. One gcd with the product of the numerators finds all primes that any of them can cancel. */
function termsOf(
  monomials: readonly Exponents[],
  { numerators, denominator }: Univariate,
): VectorTerm<Fraction>[] {
  checkDeadline();
  const cancelled =
    denominator === 1n
      ? 1n
      : gcd(
          numerators.reduce((product, c) => (c === 0n ? product : (product * c) % denominator), 1n),
          denominator,
        );
  const terms: VectorTerm<Fraction>[] = [];
  numerators.forEach((c, j) => {
    if (c === 0n) return;
    const common = gcd(c, cancelled);
    const coefficient = { numerator: c / common, denominator: denominator / common };
    terms.push({ exponents: monomials[j], coefficient });
  });
  return terms.sort(fallingVectors);
}

/** The reduced basis from the rising leading monomials of a minimal one, and its tails over any monomials. */
function interreduced(
  shape: BasisMonomials,
  tails: readonly Univariate[],
  generators?: readonly Element[],
): RationalBasis {
  const remainders = new Division(shape, tails).interreduce();
  const support = [...new Set(remainders.flatMap((remainder) => remainder.columns))];
  support.sort((s, t) => compareMonomials(shape.order, s.exponents, t.exponents));
  const places = new Map(support.map((column, j) => [column, j]));
  const rows = remainders.map(({ columns, numerators, denominator }) => {
    const row = new Array<bigint>(support.length).fill(0n);
    columns.forEach((column, j) => (row[places.get(column)!] = numerators[j]));
    return inLowestTerms(row, denominator);
  });
  return new RationalBasis(
    { ...shape, supportWords: support.flatMap(({ exponents }) => exponents) },
    () => rows,
    generators,
  );
}

export class RationalBasis extends GroebnerBasis<Fraction> {
  #tails: readonly Univariate[] | undefined;
  #division: Division | undefined;

  /** The tails are found when they are first needed. Generators, if there are any, are simpler than the basis. */
  constructor(
    shape: BasisMonomials,
    private readonly findTails: () => readonly Univariate[],
    private readonly simpler?: readonly Element[],
  ) {
    super(shape, rationalScalars.one);
  }

  get tails(): readonly Univariate[] {
    return (this.#tails ??= this.findTails());
  }

  override get generators(): readonly Element[] {
    return this.simpler ?? this.polynomials;
  }

  get division(): Division {
    return (this.#division ??= new Division(this.shape, this.tails));
  }

  /** The first polynomial of a lexicographic basis of finite index, with its denominator cleared. */
  get eliminant(): Integral {
    const { variables, leadWords, supportWords } = this.shape;
    const [{ numerators, denominator }] = this.tails;
    const m = new Array<bigint>(leadWords[0]).fill(0n).concat(denominator);
    numerators.forEach((c, j) => (m[supportWords[variables * j]] = c));
    return m;
  }

  reduce(polynomials: readonly Element[]): Element[] {
    return polynomials.map((f) => {
      const remainder = this.remainder(f);
      return termsOf(
        remainder.columns.map(({ exponents }) => exponents),
        remainder,
      );
    });
  }

  override contains(polynomials: readonly Element[]): boolean {
    return polynomials.every((f) => this.remainder(f).columns.length === 0);
  }

  /** For a candidate: whether it is indeed a Gröbner basis, and its ideal contains these polynomials. */
  isBasisOver(polynomials: readonly Element[]): boolean {
    return this.contains(polynomials) && this.division.isGroebner();
  }

  protected tailTerms(): VectorTerm<Fraction>[][] {
    const support = splitMonomials(this.shape.supportWords, this.shape.variables);
    return this.tails.map((tail) => termsOf(support, tail));
  }

  private remainder(f: Element): Combination {
    const { division } = this;
    const { numerators, denominator } = coefficientsOf(f);
    checkLimit("the total degree of a polynomial in a system", degreeOf(f), MAX_DEGREE);
    checkDeadline();
    return division.remainder({
      columns: f.map((term) => division.column(term.exponents)),
      numerators,
      denominator,
    });
  }
}

export class RationalMultivariates extends MultivariateRing<Fraction, RationalBasis> {
  constructor(
    readonly backend: Backend,
    variables: number,
  ) {
    super(rationalScalars, variables);
  }

  withVariables(variables: number): RationalMultivariates {
    return new RationalMultivariates(this.backend, variables);
  }

  products(f: Element, factors: readonly Element[]): Element[] {
    const left = coefficientsOf(f);
    return factors.map((g) => {
      const right = coefficientsOf(g);
      checkSize(1, height(left.numerators) + height(right.numerators));
      const sums = new Map<string, { exponents: Exponents; value: bigint }>();
      right.numerators.forEach((c, j) => {
        checkDeadline();
        checkLimit("the terms in a product", sums.size, LIMITS.terms);
        left.numerators.forEach((d, i) => {
          const exponents = f[i].exponents.map((e, k) => e + g[j].exponents[k]);
          const key = exponents.join();
          sums.set(key, { exponents, value: (sums.get(key)?.value ?? 0n) + c * d });
        });
      });
      const all = [...sums.values()];
      const row = {
        numerators: all.map(({ value }) => value),
        denominator: left.denominator * right.denominator,
      };
      return termsOf(
        all.map(({ exponents }) => exponents),
        row,
      );
    });
  }

  /**
   * Zeros can escape to infinity modulo a prime, so the generators are made homogeneous. Then in each degree their
   * multiples span at least as much over Q as modulo p. A Gröbner basis with the leading monomials of the image,
   * whose ideal contains the generators, therefore generates no more than they do (Arnold).
   *
   * If a generator in the first variable alone bounds its degree, and the others are eliminated, only they need count.
   */
  groebnerBasis(generators: readonly Element[], order = DEGREE_REVERSE): RationalBasis {
    const isOverFirst = order > 0 && order === this.variables - 1;
    const m = isOverFirst ? generators.find((f) => degreeOf(f, 1) === 0) : undefined;
    const from = m ? 1 : 0;
    // A monic multiple of m keeps out the primes at which its degree falls.
    const all = m ? [...generators, this.scale(m, this.scalars.invert(m[0].coefficient))] : generators;
    const homogeneous = all.map((f) => homogenizeFrom(f, from));
    const input = packFractions(homogeneous);
    const { shape, tails, leads } = step("groebner-basis", () =>
      lift(this.backend, this.variables + 1, input.rows, (reduction) => {
        const image = reduction.ring.basisOfRows(reduction.rows(input), order + from);
        const prove = (rows: Univariate[]): RationalBasis | undefined => {
          const candidate = new RationalBasis(image.shape, () => rows);
          return candidate.isBasisOver(homogeneous) ? candidate : undefined;
        };
        return { kind: JSON.stringify(image.shape), rows: image.tails, prove };
      }),
    );
    const minimal = minimalBy(
      leads.map((m, i) => ({ lead: m.toSpliced(from, 1), tail: tails[i] })),
      ({ lead }) => lead,
    );
    minimal.sort((s, t) => compareMonomials(order, s.lead, t.lead));
    const { variables } = this;
    const supportWords = shape.supportWords.filter((_, at) => at % shape.variables !== from);
    const leadWords = minimal.flatMap(({ lead }) => lead);
    return interreduced(
      { variables, order, leadWords, supportWords },
      minimal.map(({ tail }) => tail),
      generators,
    );
  }

  protected interreduce(leadWords: number[], tails: readonly Element[], order: MonomialOrder): RationalBasis {
    const { supportWords, rows } = packFractions(tails);
    return interreduced({ variables: this.variables, order, leadWords, supportWords }, rows);
  }
}
