import type { Vector } from "../../rings/ring.js";
import { productOf } from "../../support/product.js";
import type { Factor, RadicalPart } from "../../paper/domain.js";
import type { Stages } from "../../paper/factorization.js";
import { type FactorOptions, randomFrom } from "../../support/arguments.js";
import { badRequest } from "../../support/errors.js";
import { power } from "../../support/power.js";
import { step } from "../../support/watch.js";
import { Arithmetic, type Fractions } from "../../algebra/arithmetic.js";
import type { ResidueSpace } from "../../algebra/residue-field.js";
import { stagesByFactoring } from "../../algebra/stages.js";
import { secondGenerator } from "../../algebra/two-generators.js";
import type { AlgebraicElement, Elements } from "../elements.js";
import type { HermiteForm } from "./forms.js";
import { uniformizerOf } from "./generators.js";
import { FactoredIdeals, Ideals, ofPrime, OrderIdeal } from "./ideals.js";
import { type ConstantField, intrinsicStages } from "./intrinsic.js";
import { elementsOf } from "./lattice.js";
import { idempotentOf, residueSpaceOf } from "./residues.js";
import type { MaximalOrder } from "../order.js";
import { degreeOf, mapExponents, type Prime } from "../local/prime.js";

/** How the elements of a field relate to an order whose model is not the field's own. */
export interface Chart<A> {
  readonly field: Elements<A>;
  toOrder(f: AlgebraicElement<A>): AlgebraicElement<A>;
  toField(f: AlgebraicElement<A>): AlgebraicElement<A>;
}

/** A maximal order over any base ring, as the public classes see it. */
export class OrderArithmetic<A>
  extends Arithmetic<AlgebraicElement<A>, OrderIdeal<A>>
  implements Fractions<AlgebraicElement<A>, OrderIdeal<A>>
{
  readonly ideals: Ideals<A>;
  readonly field: Elements<A>;

  constructor(
    readonly order: MaximalOrder<A>,
    private readonly constants?: ConstantField<A>,
    private readonly chart: Chart<A> = { field: order.elements, toOrder: (f) => f, toField: (f) => f },
  ) {
    super();
    this.ideals = constants ? new FactoredIdeals(order) : new Ideals(order);
    this.field = chart.field;
  }

  integer(n: number | bigint): AlgebraicElement<A> {
    return this.field.of([this.order.base.integer(n)]);
  }

  add(f: AlgebraicElement<A>, g: AlgebraicElement<A>): AlgebraicElement<A> {
    return this.field.add(f, g);
  }

  subtract(f: AlgebraicElement<A>, g: AlgebraicElement<A>): AlgebraicElement<A> {
    return this.field.subtract(f, g);
  }

  multiply(f: AlgebraicElement<A>, g: AlgebraicElement<A>): AlgebraicElement<A> {
    return this.field.multiply(f, g);
  }

  divide(f: AlgebraicElement<A>, g: AlgebraicElement<A>): AlgebraicElement<A> {
    return this.field.divide(f, g);
  }

  normOf(f: AlgebraicElement<A>): AlgebraicElement<A> {
    return this.field.norm(f);
  }

  traceOf(f: AlgebraicElement<A>): AlgebraicElement<A> {
    return this.field.trace(f);
  }

  canonical(f: AlgebraicElement<A>): AlgebraicElement<A> {
    return f.quotient ? f : this.field.canonical(f);
  }

  vanishes(f: AlgebraicElement<A>): boolean {
    return this.field.isZero(f);
  }

  checkPower(f: AlgebraicElement<A>, n: number | bigint): void {
    // Over Z a unit of the order may have small coefficients in all its powers, so only the work can tell.
    if (!this.constants) return;
    for (const part of f.quotient ?? [f])
      this.order.base.checkSize("the power", this.field.growth(part) * Number(n) || 0);
  }

  checkIdealPower(a: OrderIdeal<A>, n: number | bigint): void {
    this.order.base.checkSize("the power", this.ideals.size(a) * Math.abs(Number(n)) || 0);
  }

  basis(): AlgebraicElement<A>[] {
    const { order } = this;
    const closure = order.closure();
    const lattice = step("linear-algebra", () => order.orderOf(closure));
    return elementsOf(order.base, lattice).map((f) => this.field.canonical(this.chart.toField(f)));
  }

  /** An element of the order's base ring, as one of the field. */
  fromBase(a: A): AlgebraicElement<A> {
    return this.chart.toField(this.order.elements.of([a]));
  }

  isBasePrime(f: AlgebraicElement<A>): boolean {
    const { order } = this;
    const { numerator, denominator } = order.elements.canonical(this.local(f));
    return (
      numerator.length === 1 &&
      order.base.isOne(order.nonunitPart(denominator)) &&
      order.base.isPrime(order.nonunitPart(numerator[0]))
    );
  }

  ideal(generators: readonly AlgebraicElement<A>[]): OrderIdeal<A> | undefined {
    const given: AlgebraicElement<A>[] = [];
    for (const f of generators) if (!this.vanishes(f)) given.push(this.local(f));
    return given.length > 0 ? new OrderIdeal(undefined, undefined, given) : undefined;
  }

  generators(a: OrderIdeal<A>): readonly AlgebraicElement<A>[] {
    return this.ideals.generators(a).map((f) => this.chart.toField(f));
  }

  override someGenerators(a: OrderIdeal<A>): readonly AlgebraicElement<A>[] {
    return a.given?.map((f) => this.chart.toField(f)) ?? this.generators(a);
  }

  twoGenerators(a: OrderIdeal<A>): readonly [AlgebraicElement<A>, AlgebraicElement<A>] {
    const [f, g = this.integer(0), ...others] = this.generators(a);
    if (others.length === 0) return [f, g];
    const d = this.denominator(a);
    const [integral, multiple] = [this.product(a, this.ideal([d])!), this.ideal([this.multiply(f, d)])!];
    return [f, this.field.divide(secondGenerator(this, integral, multiple, this.multiply(g, d)), d)];
  }

  degree(a: OrderIdeal<A>): number {
    const isNormQuick = this.constants && !a.factors && (a.form || a.given?.length === 1);
    if (!isNormQuick) return degreeOf(this.ideals.factors(a));
    const { numerator, denominator } = this.ideals.norm(a);
    return this.order.base.size(numerator[0]) - this.order.base.size(denominator);
  }

  override isUnit(a: OrderIdeal<A>): boolean {
    return this.equals(a, new OrderIdeal([]));
  }

  norm(a: OrderIdeal<A>): AlgebraicElement<A> {
    return this.chart.toField(this.ideals.norm(a));
  }

  residueRingSize(a: OrderIdeal<A>): bigint {
    return this.order.base.residueCount(this.ideals.norm(a).numerator[0]);
  }

  equals(a: OrderIdeal<A>, b: OrderIdeal<A>): boolean {
    return this.ideals.equals(a, b);
  }

  compare(p: OrderIdeal<A>, q: OrderIdeal<A>): number {
    return this.primeOf(p).compare(this.primeOf(q));
  }

  sum(a: OrderIdeal<A>, b: OrderIdeal<A>): OrderIdeal<A> {
    return this.ideals.sum(a, b);
  }

  product(a: OrderIdeal<A>, b: OrderIdeal<A>): OrderIdeal<A> {
    return this.ideals.product(a, b);
  }

  override power(a: OrderIdeal<A>, n: number | bigint): OrderIdeal<A> {
    return this.ideals.power(a, Number(n));
  }

  inverse(a: OrderIdeal<A>): OrderIdeal<A> {
    return this.ideals.inverse(a);
  }

  colon(a: OrderIdeal<A>, b: OrderIdeal<A>): OrderIdeal<A> {
    return this.product(a, this.inverse(this.sum(a, b)));
  }

  intersection(a: OrderIdeal<A>, b: OrderIdeal<A>): OrderIdeal<A> {
    return this.product(this.colon(a, b), b);
  }

  radical(a: OrderIdeal<A>): OrderIdeal<A> {
    return new OrderIdeal(mapExponents(this.ideals.factors(a), () => 1));
  }

  isIntegral(a: OrderIdeal<A>): boolean {
    return this.order.base.isOne(this.ideals.denominator(a));
  }

  denominator(a: OrderIdeal<A>): AlgebraicElement<A> {
    return this.fromBase(this.ideals.denominator(a));
  }

  below(p: OrderIdeal<A>): AlgebraicElement<A> {
    return this.fromBase(this.primeOf(p).at.prime);
  }

  ramification(p: OrderIdeal<A>): number {
    return this.primeOf(p).ramification;
  }

  override contains(a: OrderIdeal<A>, f: AlgebraicElement<A>): boolean {
    const b = this.ideal([f]);
    return !b || this.divides(a, b);
  }

  override divides(a: OrderIdeal<A>, b: OrderIdeal<A>): boolean {
    const { base: A } = this.order;
    const factors = this.ideals.known(a);
    // An element without a denominator can fail only at the primes of a.
    if (factors && b.given && !b.factors && b.given.every((f) => !f.quotient && A.isOne(f.denominator))) {
      return factors.every(({ prime, exponent }) =>
        b.given!.every((f) => prime.branch.value(f.numerator, exponent) >= exponent),
      );
    }
    return this.equals(this.sum(a, b), a);
  }

  reduce(a: OrderIdeal<A>, f: AlgebraicElement<A>): AlgebraicElement<A> {
    return this.normalForm(a, f, (_, z) => z);
  }

  powMod(a: OrderIdeal<A>, f: AlgebraicElement<A>, exponent: bigint): AlgebraicElement<A> {
    return this.normalForm(a, f, ({ frame, rows }, z) =>
      exponent === 0n ? [frame.base.one] : frame.power(z, exponent, rows[0][0]),
    );
  }

  evaluate(f: AlgebraicElement<A>, p: OrderIdeal<A>): AlgebraicElement<A> {
    const order = this.orderAt([f], p) ?? Infinity;
    if (order < 0) throw badRequest(`the element has a pole of order ${-order} there, and so no value`);
    if (order > 0) return this.integer(0);
    const { branch } = this.primeOf(p);
    return this.field.canonical(this.chart.toField(branch.lift(branch.residueOf(this.local(f)))));
  }

  override residueSpace(p: OrderIdeal<A>): ResidueSpace<AlgebraicElement<A>> {
    const prime = this.primeOf(p);
    const space = residueSpaceOf(
      this.ideals,
      prime,
      this.constants?.polynomials ?? prime.at.residues.polynomials,
    );
    return {
      ...space,
      reduce: (f) => space.reduce(this.local(f)),
      lift: (residue) => this.chart.toField(this.order.elements.canonical(space.lift(residue))),
    };
  }

  override uniformizer(p: OrderIdeal<A>): AlgebraicElement<A> {
    return this.chart.toField(uniformizerOf(this.order, this.primeOf(p)));
  }

  override idempotent(a: OrderIdeal<A>, b: OrderIdeal<A>): AlgebraicElement<A> {
    return this.chart.toField(idempotentOf(this.ideals, a, b));
  }

  orderAt(elements: readonly AlgebraicElement<A>[], p: OrderIdeal<A>): number | undefined {
    const a = this.ideal(elements);
    return a && this.valuation(a, p);
  }

  override valuation(a: OrderIdeal<A>, p: OrderIdeal<A>): number {
    const prime = this.primeOf(p);
    if (a.factors) return a.factors.find((factor) => factor.prime.compare(prime) === 0)?.exponent ?? 0;
    const generators = a.given ?? this.ideals.forms.generators(a.form!);
    return generators.reduce((least, f) => Math.min(least, prime.valuation(f)), Infinity);
  }

  isPrime(a: OrderIdeal<A>): boolean {
    return this.ideals.prime(a) !== undefined;
  }

  provePrime(a: OrderIdeal<A>): boolean {
    const { frame, rows, denominator } = this.ideals.plainForm(a);
    return frame.base.isOne(denominator) && frame.isPrime(rows);
  }

  override proveRadical(a: OrderIdeal<A>): boolean {
    const { frame, rows } = this.ideals.plainForm(a);
    return frame.contains(rows, frame.radical(rows));
  }

  override proveProduct(powers: readonly RadicalPart<OrderIdeal<A>>[], a: OrderIdeal<A>): boolean {
    const { ideals } = this;
    const times = (b: HermiteForm<A>, c: HermiteForm<A>): HermiteForm<A> => ideals.forms.product(b, c);
    const side = (first: OrderIdeal<A>, sign: number): HermiteForm<A> => {
      const own = powers.filter(({ exponent }) => sign * exponent > 0);
      for (const { ideal, exponent } of own) this.checkIdealPower(ideal, exponent);
      const raised = own.map(({ ideal, exponent }) => power(ideals.plainForm(ideal), sign * exponent, times));
      return productOf([ideals.plainForm(first), ...raised], times);
    };
    return ideals.forms.equals(side(this.ideal([this.integer(1)])!, 1), side(a, -1));
  }

  override factor(a: OrderIdeal<A>, options: FactorOptions): Factor<OrderIdeal<A>>[] {
    if (options.method === "intrinsic") return super.factor(a, options);
    const factors = this.ideals.factors(a, options).map(({ prime, exponent }) => ({ prime, exponent }));
    // Those of one degree and exponent are in order already.
    factors.sort((f, g) => f.prime.degree - g.prime.degree || f.exponent - g.exponent);
    return factors.map(({ prime, exponent }) => ({ prime: ofPrime(prime), exponent }));
  }

  override stages({ method, seed }: FactorOptions): Stages<OrderIdeal<A>> {
    const fast = stagesByFactoring(this);
    if (method !== "intrinsic") return fast;
    return { ...fast, ...intrinsicStages(this.ideals, this.constants, randomFrom(seed)) };
  }

  /** For an ideal that is prime. */
  primeOf(p: OrderIdeal<A>): Prime<A> {
    return this.ideals.factors(p)[0].prime;
  }

  /** Reduced, in the order's own model. */
  private local(f: AlgebraicElement<A>): AlgebraicElement<A> {
    return this.chart.toOrder(
      f.quotient || f.numerator.length <= this.order.model.n ? f : this.field.canonical(f),
    );
  }

  private normalForm(
    a: OrderIdeal<A>,
    f: AlgebraicElement<A>,
    change: (form: HermiteForm<A>, z: Vector<A>) => Vector<A>,
  ): AlgebraicElement<A> {
    const form = this.ideals.form(a);
    const { frame, rows } = form;
    if (frame.isUnit(rows)) return this.integer(0);
    const z = frame.coordinates(this.local(f), rows[0][0]);
    if (!z) throw badRequest("a normal form needs an element without poles over the primes under the ideal");
    return this.chart.toField(
      this.ideals.forms.element(form, frame.reduce(rows, change(form, z)), frame.base.one),
    );
  }
}
