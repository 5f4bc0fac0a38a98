/**
 * The ring of a smooth curve in any number of variables. Its ideals are those of the polynomial ring that contain the
 * equations, so only generating and multiplying differ from the arithmetic there.
 */
import type { Factor } from "../../paper/domain.js";
import { type FactorOptions, randomFrom } from "../../support/arguments.js";
import { power } from "../../support/power.js";
import { Random } from "../../support/random.js";
import { step } from "../../support/watch.js";
import { Arithmetic } from "../arithmetic.js";
import type { GroebnerBasis, Multivariate } from "../groebner/basis.js";
import { degreeOf, type MultivariateRing } from "../groebner/ring.js";
import { orderBySquaring } from "../order-at.js";
import { secondGenerator } from "../two-generators.js";
import type { MultivariateArithmetic } from "../zero-dimensional/arithmetic.js";
import { type Component, primaryComponents } from "../zero-dimensional/decompose.js";
import type { ZeroDimensionalIdeals } from "../zero-dimensional/ideals.js";
import type { SpaceCurve } from "./curve.js";
import { coefficientsIn, mainVariable } from "./variables.js";

export class SpaceArithmetic<C, B extends GroebnerBasis<C>> extends Arithmetic<Multivariate<C>, B> {
  readonly ring: MultivariateRing<C, B>;
  readonly ideals: ZeroDimensionalIdeals<C, B>;

  constructor(
    private readonly ambient: MultivariateArithmetic<C, B>,
    readonly curve: SpaceCurve<C, B>,
  ) {
    super();
    this.ring = ambient.ring;
    this.ideals = ambient.ideals;
  }

  integer(n: number | bigint): Multivariate<C> {
    return this.ambient.integer(n);
  }

  add(f: Multivariate<C>, g: Multivariate<C>): Multivariate<C> {
    return this.ambient.add(f, g);
  }

  subtract(f: Multivariate<C>, g: Multivariate<C>): Multivariate<C> {
    return this.ambient.subtract(f, g);
  }

  multiply(f: Multivariate<C>, g: Multivariate<C>): Multivariate<C> {
    return this.ambient.multiply(f, g);
  }

  canonical(f: Multivariate<C>): Multivariate<C> {
    return mainVariable(f) < 0 ? f : this.curve.overX.reduce([f])[0];
  }

  vanishes(f: Multivariate<C>): boolean {
    return this.curve.basis.contains([f]);
  }

  checkPower(f: Multivariate<C>, n: number | bigint): void {
    this.ambient.checkPower(f, n);
  }

  checkIdealPower(a: B, n: number | bigint): void {
    this.ambient.checkIdealPower(a, n);
  }

  /** Whether f is a polynomial in x alone, and irreducible. */
  isIrreducibleInX(f: Multivariate<C>): boolean {
    if (mainVariable(f) !== 0) return false;
    const { scalars } = this.ring;
    const monic = this.ring.scale(f, scalars.invert(f[0].coefficient));
    const m = coefficientsIn(monic, 0).map((c) => c[0]?.coefficient ?? scalars.integer(0));
    return this.ideals.factor(m)[0].factor.length === m.length;
  }

  ideal(generators: readonly Multivariate<C>[]): B | undefined {
    return this.ambient.ideal([...this.curve.equations, ...generators]);
  }

  generators(a: B): readonly Multivariate<C>[] {
    return this.ambient.generators(a);
  }

  override someGenerators(a: B): readonly Multivariate<C>[] {
    return a.generators;
  }

  twoGenerators(a: B): readonly [Multivariate<C>, Multivariate<C>] {
    const basis = this.generators(a);
    if (basis.length <= 2) return [basis[0], basis[1] ?? []];
    const random = new Random(0);
    for (let degree = 0, f = basis[0]; ; f = this.combination(basis, degree++, random)) {
      const multiple = this.ideal([f]);
      if (multiple) return [f, secondGenerator(this, a, multiple, basis[1])];
    }
  }

  degree(a: B): number {
    return a.degree;
  }

  residueRingSize(a: B): bigint {
    return this.ambient.residueRingSize(a);
  }

  /** The characteristic polynomial of x on R/a. On each primary component it is a power of an irreducible one. */
  norm(a: B): Multivariate<C> {
    const { ring } = this;
    const times = (f: Multivariate<C>, g: Multivariate<C>): Multivariate<C> => ring.multiply(f, g);
    return this.components(a).reduce((norm, { prime, primary }) => {
      const m = this.ideals.minimalPolynomial(prime, ring.variable(0));
      return times(norm, power(ring.inVariable(0, m), primary.degree / (m.length - 1), times));
    }, ring.one);
  }

  equals(a: B, b: B): boolean {
    return this.ideals.equals(a, b);
  }

  compare(p: B, q: B): number {
    return this.ideals.compare(p, q);
  }

  sum(a: B, b: B): B {
    return this.ideals.sum(a, b);
  }

  product(a: B, b: B): B {
    return this.ideals.product(a, b, this.curve.equations);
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
    return this.ambient.contains(a, f);
  }

  override divides(a: B, b: B): boolean {
    return this.ambient.divides(a, b);
  }

  reduce(a: B, f: Multivariate<C>): Multivariate<C> {
    return this.ambient.reduce(a, f);
  }

  powMod(a: B, f: Multivariate<C>, exponent: bigint): Multivariate<C> {
    return this.ambient.powMod(a, f, exponent);
  }

  orderAt(elements: readonly Multivariate<C>[], p: B): number | undefined {
    const degree = elements.reduce((most, f) => Math.max(most, degreeOf(f)), 0);
    return orderBySquaring(this, elements, p, this.curve.degree * degree);
  }

  /** A g with b = ab + ⟨g⟩ is a unit modulo a. If m is its minimal polynomial there, 1 − m(g)/m(0) will do. */
  override idempotent(a: B, b: B): Multivariate<C> {
    const { ring, ideals } = this;
    const whole = ideals.intersection(a, b);
    const g = secondGenerator(this, b, whole, b.generators[0]);
    const m = ideals.minimalPolynomial(a, g);
    const value = m.reduceRight<Multivariate<C>>(
      (sum, c) => ideals.residue(whole, ring.add(ring.multiply(sum, g), ring.constant(c))),
      [],
    );
    return ring.subtract(ring.one, ring.scale(value, ring.scalars.invert(m[0])));
  }

  isPrime(a: B): boolean {
    return this.ambient.isPrime(a);
  }

  provePrime(a: B): boolean {
    return this.ambient.provePrime(a);
  }

  /** The local ring of a smooth point is a discrete valuation ring, so each primary ideal is a power of its prime. */
  override factor(a: B, options: FactorOptions): Factor<B>[] {
    if (options.method === "intrinsic") return super.factor(a, options);
    const decompose = (): Component<B>[] => this.components(a, options.seed);
    const components = options.onProgress ? step("equal-degree", decompose) : decompose();
    return this.sort(
      components.map(({ prime, primary }) => ({ prime, exponent: primary.degree / prime.degree })),
    );
  }

  private components(a: B, seed?: FactorOptions["seed"]): Component<B>[] {
    return primaryComponents(this.ideals, a, randomFrom(seed));
  }

  /**
   * A sum of these generators times random sums of powers of the variables, up to this degree. Some generator is not
   * zero on a component, and some variable not constant, so the sum vanishes there with a chance of 2^−degree at most.
   */
  private combination(
    generators: readonly Multivariate<C>[],
    degree: number,
    random: Random,
  ): Multivariate<C> {
    const { ring } = this;
    let sum: Multivariate<C> = [];
    for (const g of generators) {
      for (let k = 0; k < ring.variables; k++) {
        const bits = Array.from({ length: degree + 1 }, () => ring.scalars.integer(random.word() & 1));
        sum = ring.add(sum, ring.multiply(g, ring.inVariable(k, bits)));
      }
    }
    return sum;
  }
}
