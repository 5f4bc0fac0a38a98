/** The ring k[x₁, …, xₙ] with its ideals of finite index, as the public classes see it. */
import { vectorCount } from "../../finite/count.js";
import type { Poly } from "../../finite/univariate.js";
import { isPrime } from "../../paper/primality.js";
import type { Fraction } from "../../rational/scalars.js";
import type { Method } from "../../support/arguments.js";
import { unsupported } from "../../support/errors.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { Random } from "../../support/random.js";
import { degreesOf } from "../../support/terms.js";
import { step } from "../../support/watch.js";
import { RingArithmetic } from "../arithmetic.js";
import type { GroebnerBasis, Multivariate } from "../groebner/basis.js";
import type { FiniteBasis } from "../groebner/finite.js";
import { LEXICOGRAPHIC } from "../groebner/monomials.js";
import type { RationalBasis } from "../groebner/rational.js";
import { degreeOf, type MultivariateRing } from "../groebner/ring.js";
import type { ResidueSpace } from "../residue-field.js";
import { type Component, primaryComponents } from "./decompose.js";
import type { FiniteFieldIdeals } from "./finite.js";
import type { ZeroDimensionalIdeals } from "./ideals.js";
import { componentsFromPrimes, functionRing, primesByStages } from "./intrinsic.js";

/** What a ring has besides its arithmetic, if it offers primary decompositions. */
export interface Decomposing<E, I> extends RingArithmetic<E, I> {
  /** By rising degree of the prime, then of the primary ideal, then in a fixed order. */
  components(a: I, method: Method | undefined, random: Random): Component<I>[];
  /** A test that runs none of the fast method, and so can check it. */
  provePrime(a: I): boolean;
  /** Of the zeros of any polynomials, or −1 if there are none. */
  dimension(generators: readonly E[]): number;
}

export abstract class MultivariateArithmetic<C, B extends GroebnerBasis<C>>
  extends RingArithmetic<Multivariate<C>, B>
  implements Decomposing<Multivariate<C>, B>
{
  readonly ring: MultivariateRing<C, B>;

  constructor(readonly ideals: ZeroDimensionalIdeals<C, B>) {
    super();
    this.ring = ideals.ring;
  }

  abstract provePrime(a: B): boolean;

  /** The primes of a radical ideal, by the paper's stages where the field has them. */
  protected abstract intrinsicPrimes(radical: B, random: Random): B[];

  components(a: B, method: Method | undefined, random: Random): Component<B>[] {
    const components =
      method === "intrinsic"
        ? componentsFromPrimes(this.ideals, a, (radical) => this.intrinsicPrimes(radical, random))
        : step("linear-algebra", () => primaryComponents(this.ideals, a, random));
    return components.sort(
      (c, d) =>
        c.prime.degree - d.prime.degree ||
        c.primary.degree - d.primary.degree ||
        this.ideals.compare(c.prime, d.prime),
    );
  }

  dimension(generators: readonly Multivariate<C>[]): number {
    return this.ring.groebnerBasis(generators).dimension;
  }

  integer(n: number | bigint): Multivariate<C> {
    return this.ring.constant(this.ring.scalars.integer(n));
  }

  add(f: Multivariate<C>, g: Multivariate<C>): Multivariate<C> {
    return this.ring.add(f, g);
  }

  subtract(f: Multivariate<C>, g: Multivariate<C>): Multivariate<C> {
    return this.ring.subtract(f, g);
  }

  multiply(f: Multivariate<C>, g: Multivariate<C>): Multivariate<C> {
    checkLimit("the degree of the product", degreeOf(f) + degreeOf(g), LIMITS.degree);
    checkLimit("the pairs of terms in the product", f.length * g.length, LIMITS.expansion);
    return this.ring.multiply(f, g);
  }

  canonical(f: Multivariate<C>): Multivariate<C> {
    return f;
  }

  vanishes(f: Multivariate<C>): boolean {
    return f.length === 0;
  }

  checkPower(f: Multivariate<C>, n: number | bigint): void {
    const degree = degreesOf(f, this.ring.variables).reduce((most, e) => Math.max(most, e));
    checkLimit("the degree of the power", BigInt(degree) * BigInt(n), LIMITS.degree);
  }

  /** A power has at least so many times the degree. */
  checkIdealPower(a: B, n: number | bigint): void {
    checkLimit("the degree of the power", a.degree * Number(n), LIMITS.degree);
  }

  ideal(generators: readonly Multivariate<C>[]): B | undefined {
    if (this.ring.variables > 1 && generators.length === 1 && degreeOf(generators[0]) !== 0) return undefined;
    const a = this.ideals.generate(generators);
    return a.degree < Infinity ? a : undefined;
  }

  generators(a: B): readonly Multivariate<C>[] {
    return this.ideals.generators(a);
  }

  override someGenerators(a: B): readonly Multivariate<C>[] {
    return a.generators;
  }

  degree(a: B): number {
    return a.degree;
  }

  equals(a: B, b: B): boolean {
    return this.ideals.equals(a, b);
  }

  sum(a: B, b: B): B {
    return this.ideals.sum(a, b);
  }

  product(a: B, b: B): B {
    return this.ideals.product(a, b);
  }

  colon(a: B, b: B): B {
    return this.ideals.colon(a, b);
  }

  intersection(a: B, b: B): B {
    return this.ideals.intersection(a, b);
  }

  radical(a: B): B {
    return this.ideals.radical(a);
  }

  override adjoin(a: B, elements: readonly Multivariate<C>[]): B {
    return this.ideals.adjoin(a, elements);
  }

  override contains(a: B, f: Multivariate<C>): boolean {
    return this.ideals.containsAll(a, [f]);
  }

  override divides(a: B, b: B): boolean {
    return this.ideals.includes(a, b);
  }

  reduce(a: B, f: Multivariate<C>): Multivariate<C> {
    return this.ideals.reduce(a, f);
  }

  powMod(a: B, f: Multivariate<C>, exponent: bigint): Multivariate<C> {
    return this.ideals.powMod(this.ideals.inOrder(a, LEXICOGRAPHIC), f, exponent);
  }

  override isRadical(a: B): boolean {
    return this.radical(a).degree === a.degree;
  }

  isPrime(a: B): boolean {
    return primaryComponents(this.ideals, a, new Random(0))[0]?.prime.degree === a.degree;
  }
}

export class FiniteFieldArithmetic extends MultivariateArithmetic<Poly, FiniteBasis> {
  constructor(override readonly ideals: FiniteFieldIdeals) {
    super(ideals);
  }

  residueRingSize(a: FiniteBasis): bigint {
    return vectorCount(this.ideals.P, a.degree);
  }

  override residueSpace(p: FiniteBasis): ResidueSpace<Multivariate<Poly>> {
    return this.ideals.residueSpace(p);
  }

  provePrime(a: FiniteBasis): boolean {
    const basis = this.ideals.inOrder(a, LEXICOGRAPHIC);
    return isPrime(functionRing(this.ideals, basis, new Random(0)), basis);
  }

  protected intrinsicPrimes(radical: FiniteBasis, random: Random): FiniteBasis[] {
    return primesByStages(this.ideals, this.ideals.inOrder(radical, LEXICOGRAPHIC), random);
  }
}

export class RationalArithmetic extends MultivariateArithmetic<Fraction, RationalBasis> {
  residueRingSize(): bigint {
    throw unsupported("the size of a residue ring needs a finite field");
  }

  /** In a field, some linear form has an irreducible minimal polynomial of the full degree. */
  provePrime(a: RationalBasis): boolean {
    const { ideals } = this;
    if (a.degree <= 1 || !this.isRadical(a)) return a.degree === 1;
    for (let attempt = 0; ; attempt++) {
      const m = ideals.minimalPolynomial(a, ideals.separator(a, attempt, new Random(0)));
      if (m.length > a.degree) return ideals.factor(m).length === 1;
    }
  }

  protected intrinsicPrimes(radical: RationalBasis, random: Random): RationalBasis[] {
    return step("linear-algebra", () => primaryComponents(this.ideals, radical, random)).map(
      ({ prime }) => prime,
    );
  }
}
