/** The ideals of finite index in k[x₁, …, xₙ], for any perfect field k. Each is held as a reduced Gröbner basis. */
import { checkLimit, LIMITS } from "../../support/limits.js";
import type { Random } from "../../support/random.js";
import type { Scalars } from "../../support/scalars.js";
import { fallingVectors } from "../../support/terms.js";
import type { GroebnerBasis, Multivariate } from "../groebner/basis.js";
import {
  countStandard,
  DEGREE_REVERSE,
  LEXICOGRAPHIC,
  minimalBy,
  type MonomialOrder,
  totalDegree,
} from "../groebner/monomials.js";
import { degreeOf, type MultivariateRing } from "../groebner/ring.js";
import { HIGH_DEGREE, LONG_ELIMINANT, PARTIAL_DRAFT, WHOLE_DRAFT } from "./tuning.js";

/** A monic polynomial in one variable, by its coefficients from the constant one up. */
export type Monic<C> = readonly C[];

export interface MonicPower<C> {
  readonly factor: Monic<C>;
  readonly exponent: number;
}

export abstract class ZeroDimensionalIdeals<C, B extends GroebnerBasis<C> = GroebnerBasis<C>> {
  /** The lexicographic bases that have been found, for as long as the others live. */
  private readonly lexicographicBases = new WeakMap<B, B>();

  constructor(readonly ring: MultivariateRing<C, B>) {}

  /** The basis of the same ideal in another order. */
  protected abstract changeOrder(a: B, order: MonomialOrder): B;

  /** The ideal of some generators, from a draft: members of it in the form of a reduced basis of finite degree. */
  protected abstract complete(draft: B, generators: readonly Multivariate<C>[]): B;

  /** a + ⟨elements⟩. */
  abstract adjoin(a: B, elements: readonly Multivariate<C>[]): B;
  /** The polynomials that take all these elements into a. */
  abstract colonBy(a: B, elements: readonly Multivariate<C>[]): B;
  abstract intersection(a: B, b: B): B;
  /** The ideal of the products of the bases of two ideals, and of some more generators. */
  protected abstract fromProducts(generators: readonly Multivariate<C>[]): B;

  /** The normal forms of f, and of f^exponent, by the basis in hand: they are canonical for a lexicographic one. */
  abstract residue(a: B, f: Multivariate<C>): Multivariate<C>;
  abstract powMod(a: B, f: Multivariate<C>, exponent: bigint): Multivariate<C>;

  /** The basis of a from which its components are found soonest. */
  abstract forSplitting(a: B): B;
  /** Of the class of t, for a ≠ ⟨1⟩. */
  abstract minimalPolynomial(a: B, t: Multivariate<C>): Monic<C>;
  abstract factor(m: Monic<C>): MonicPower<C>[];
  abstract squareFreePart(m: Monic<C>): Monic<C>;
  /** a + ⟨fᵉ(t)⟩ for each power fᵉ in the factorization of the minimal polynomial of t. */
  abstract split(a: B, t: Multivariate<C>, powers: readonly MonicPower<C>[]): B[];
  /** Elements of which, sooner or later, one generates the quotient by a prime, and one tells two primes apart. */
  abstract separator(a: B, attempt: number, random: Random): Multivariate<C>;

  /** The basis of the ideal that some polynomials generate. Its degree is Infinity unless the index is finite. */
  generate(generators: readonly Multivariate<C>[]): B {
    const low = generators.filter((f) => degreeOf(f) < HIGH_DEGREE);
    if (low.length >= this.ring.variables && low.length < generators.length) {
      const a = this.generate(low);
      if (a.degree < Infinity) return this.adjoin(a, generators);
    }
    const a = this.fromDraft(generators) ?? this.overEliminant(generators) ?? this.fromScratch(generators);
    if (a.degree < Infinity) checkLimit("the degree of an ideal, at the least,", a.degree, LIMITS.degree);
    return a;
  }

  protected fromScratch(generators: readonly Multivariate<C>[]): B {
    return this.ring.groebnerBasis(generators);
  }

  /**
   * F4 is slow to undo the high degrees of a lexicographic basis, or of generators much like one. But their leading
   * monomials leave a finite staircase, and if that is small, linear algebra on it does the rest.
   */
  private fromDraft(generators: readonly Multivariate<C>[]): B | undefined {
    const { ring } = this;
    const nonzero = generators.filter((f) => f.length > 0);
    const minimal = minimalBy(nonzero, ([lead]) => lead.exponents);
    const size = countStandard(
      minimal.map(([lead]) => lead.exponents),
      ring.variables,
    );
    const isWhole = minimal.length === nonzero.length;
    // Powers of distinct variables are coprime, so such polynomials are a Gröbner basis already.
    if (size < Infinity && nonzero.length === ring.variables)
      return ring.reducedBasis(minimal, LEXICOGRAPHIC);
    if (size > (isWhole ? WHOLE_DRAFT : PARTIAL_DRAFT)) return undefined;
    if (nonzero.every((f) => degreeOf(f) === totalDegree(f[0].exponents))) return undefined;
    return this.complete(ring.reducedBasis(minimal, LEXICOGRAPHIC), nonzero);
  }

  /**
   * Where one generator is a long polynomial m(x) in the first variable, and all have low degrees in the others, F4
   * does best to work over k[x]/(m): in the order that eliminates the others.
   */
  private overEliminant(generators: readonly Multivariate<C>[]): B | undefined {
    const inOthers = generators.map((f) => degreeOf(f, 1));
    const degree = generators.reduce(
      (least, f, i) => (inOthers[i] === 0 ? Math.min(least, degreeOf(f)) : least),
      Infinity,
    );
    const isLong = degree >= LONG_ELIMINANT && degree < Infinity && inOthers.every((d) => d < degree);
    return isLong ? this.ring.groebnerBasis(generators, this.ring.variables - 1) : undefined;
  }

  inOrder(a: B, order: MonomialOrder): B {
    if (a.order === order) return a;
    if (order !== LEXICOGRAPHIC) return this.changeOrder(a, order);
    if (!this.lexicographicBases.has(a)) this.lexicographicBases.set(a, this.changeOrder(a, order));
    return this.lexicographicBases.get(a)!;
  }

  /** The reduced lexicographic basis. */
  generators(a: B): readonly Multivariate<C>[] {
    return this.inOrder(a, LEXICOGRAPHIC).polynomials;
  }

  /** The normal form by that basis. */
  reduce(a: B, f: Multivariate<C>): Multivariate<C> {
    return this.residue(this.inOrder(a, LEXICOGRAPHIC), f);
  }

  sum(a: B, b: B): B {
    return a.degree <= b.degree ? this.adjoin(a, b.generators) : this.adjoin(b, a.generators);
  }

  /** ab + ⟨equations⟩, for equations that lie in both a and b. */
  product(a: B, b: B, equations: readonly Multivariate<C>[] = []): B {
    if (a !== b && this.sum(a, b).degree === 0) return this.intersection(a, b);
    const [F, G] = [a, b].map((c) => this.inOrder(c, DEGREE_REVERSE).polynomials);
    return this.fromProducts(
      equations.concat(F.flatMap((f, i) => this.ring.products(f, a === b ? G.slice(i) : G))),
    );
  }

  colon(a: B, b: B): B {
    return this.colonBy(a, b.generators);
  }

  /** Whether a contains b. */
  includes(a: B, b: B): boolean {
    return a === b || (a.degree <= b.degree && this.containsAll(a, b.generators));
  }

  containsAll(a: B, elements: readonly Multivariate<C>[]): boolean {
    return a.contains(elements);
  }

  equals(a: B, b: B): boolean {
    if (a.degree !== b.degree) return false;
    return a.order === b.order ? compareBases(a, b, this.ring.scalars) === 0 : this.includes(a, b);
  }

  /** A fixed total order: by degree, and then by the first term in which the lexicographic bases differ. */
  compare(a: B, b: B): number {
    if (a.degree !== b.degree) return a.degree - b.degree;
    return compareBases(this.inOrder(a, LEXICOGRAPHIC), this.inOrder(b, LEXICOGRAPHIC), this.ring.scalars);
  }

  /** The variables that generate the quotient. One that leads a polynomial is a function of those before it. */
  freeVariables(a: B): number[] {
    const free: number[] = [];
    for (let k = 0; k < this.ring.variables; k++)
      if (!a.leads.some((m) => m[k] === 1 && totalDegree(m) === 1)) free.push(k);
    return free;
  }

  /** An ideal is radical once it has a square-free polynomial in each variable (Seidenberg). */
  radical(a: B): B {
    if (a.degree === 0) return a;
    const nilpotents = this.freeVariables(a).flatMap((k) => {
      const m = this.minimalPolynomial(a, this.ring.variable(k));
      const part = this.squareFreePart(m);
      return part.length < m.length ? [this.ring.inVariable(k, part)] : [];
    });
    return nilpotents.length > 0 ? this.adjoin(a, nilpotents) : a;
  }

  /**
   * k, if the basis is lexicographic, t is variable k, and those before it are constants in the quotient. Polynomial k
   * of the basis is then the minimal polynomial of t.
   */
  protected placeInBasis(a: B, t: Multivariate<C>): number | undefined {
    if (a.order !== LEXICOGRAPHIC || t.length !== 1) return undefined;
    const [{ exponents, coefficient }] = t;
    if (totalDegree(exponents) !== 1 || coefficient !== this.ring.scalars.one) return undefined;
    const k = exponents.indexOf(1);
    for (let j = 0; j < k; j++) if (a.shape.leadWords[j * this.ring.variables + j] !== 1) return undefined;
    return k;
  }
}

function compareScalars<C>(c: C, d: C, scalars: Scalars<C>): number {
  const [s, t] = [scalars.spell(c), scalars.spell(d)];
  if (s.numerators.length !== t.numerators.length) return s.numerators.length - t.numerators.length;
  for (let i = s.numerators.length - 1; i >= 0; i--) {
    const [m, n] = [s.numerators[i], t.numerators[i]];
    const isWhole = s.denominator === 1;
    const difference = isWhole
      ? +(m > n) - +(m < n)
      : BigInt(m) * BigInt(t.denominator) - BigInt(n) * BigInt(s.denominator);
    if (difference) return difference > 0 ? 1 : -1;
  }
  return 0;
}

function compareBases<C>(a: GroebnerBasis<C>, b: GroebnerBasis<C>, scalars: Scalars<C>): number {
  let sign = a.leads.length - b.leads.length;
  for (let i = 0; sign === 0 && i < a.leads.length; i++) {
    const [f, g] = [a.polynomials[i], b.polynomials[i]];
    for (let t = 0; sign === 0 && t < f.length && t < g.length; t++)
      sign = fallingVectors(g[t], f[t]) || compareScalars(f[t].coefficient, g[t].coefficient, scalars);
    sign ||= f.length - g.length;
  }
  return sign;
}
