/**
 * What every ring offers the public classes, on plain immutable values: elements `E`, and nonzero ideals `I`
 * of finite index. Nothing here checks the types of its arguments. A ring overrides what it can do better.
 */
import { productOf } from "../support/product.js";
import type { DedekindDomain, DegreePart, Factor, RadicalPart } from "../paper/domain.js";
import { factorization, type Stages } from "../paper/factorization.js";
import { radicalDecomposition } from "../paper/radical-decomposition.js";
import type { FactorOptions } from "../support/arguments.js";
import { power } from "../support/power.js";
import { idempotentByPowers } from "./remainders.js";
import type { ResidueSpace } from "./residue-field.js";
import { reporting, stagesByFactoring } from "./stages.js";

/** What a domain has besides, if its elements form a field and its ideals may be fractional. */
export interface Fractions<E, I> {
  /** For g ≠ 0. */
  divide(f: E, g: E): E;
  /** Down to the field of fractions of the base ring. */
  normOf(f: E): E;
  traceOf(f: E): E;
  /** A fixed element with the same value as f at a prime: a constant, if the prime has degree 1. */
  evaluate(f: E, p: I): E;
  /** Whether f generates a prime of the base ring. */
  isBasePrime(f: E): boolean;
  /** A basis over the base ring. */
  basis(): E[];

  inverse(a: I): I;
  isIntegral(a: I): boolean;
  /** The least element d of the base ring for which d·a is integral. */
  denominator(a: I): E;
  /** The prime of the base ring under a prime, and the exponent that the latter has in it. */
  below(p: I): E;
  ramification(p: I): number;
}

/** A commutative ring with computable ideals of finite index. */
export abstract class RingArithmetic<E, I> {
  abstract integer(n: number | bigint): E;
  abstract add(f: E, g: E): E;
  abstract subtract(f: E, g: E): E;
  abstract multiply(f: E, g: E): E;
  /** The same value for all that are equal in the ring. */
  abstract canonical(f: E): E;
  abstract vanishes(f: E): boolean;
  /** Refuses f^n if it would be past a limit. */
  abstract checkPower(f: E, n: number | bigint): void;

  /** Undefined if the ideal is zero, or has infinite index. */
  abstract ideal(generators: readonly E[]): I | undefined;
  /** The same for equal ideals. */
  abstract generators(a: I): readonly E[];
  /** The sum of the residual degrees of the primes of a. */
  abstract degree(a: I): number;
  abstract residueRingSize(a: I): bigint;

  abstract equals(a: I, b: I): boolean;
  abstract sum(a: I, b: I): I;
  abstract product(a: I, b: I): I;
  abstract colon(a: I, b: I): I;
  abstract intersection(a: I, b: I): I;
  abstract radical(a: I): I;
  /** Refuses a^n if it would be past a limit. */
  abstract checkIdealPower(a: I, n: number | bigint): void;

  /** The normal form of f, or of f^exponent, modulo a. */
  abstract reduce(a: I, f: E): E;
  abstract powMod(a: I, f: E, exponent: bigint): E;

  abstract isPrime(a: I): boolean;
  /** The residue field of a prime, in the rings where that is finite. */
  residueSpace?(p: I): ResidueSpace<E>;

  /** The generator that the zero ideal shows. */
  get zero(): E {
    return this.integer(0);
  }

  /** Generators that are quick to find. */
  someGenerators(a: I): readonly E[] {
    return this.generators(a);
  }

  isUnit(a: I): boolean {
    return this.degree(a) === 0;
  }

  /** For n ≥ 1. */
  power(a: I, n: number | bigint): I {
    return power(a, n, (b, c) => this.product(b, c));
  }

  /** a + ⟨elements⟩, which has finite index since a has. */
  adjoin(a: I, elements: readonly E[]): I {
    return this.ideal([...this.someGenerators(a), ...elements.map((f) => this.reduce(a, f))])!;
  }

  contains(a: I, f: E): boolean {
    return this.vanishes(this.reduce(a, f));
  }

  divides(a: I, b: I): boolean {
    return this.someGenerators(b).every((f) => this.contains(a, f));
  }

  isRadical(a: I): boolean {
    return this.equals(this.radical(a), a);
  }
}

/** A Dedekind domain. */
export abstract class Arithmetic<E, I> extends RingArithmetic<E, I> implements DedekindDomain<I> {
  abstract twoGenerators(a: I): readonly [E, E];
  /** A generator of the norm in the base ring. */
  abstract norm(a: I): E;
  /** A fixed total order on primes. */
  abstract compare(p: I, q: I): number;
  /** The least order of these elements at a prime, or undefined if that is infinite. */
  abstract orderAt(elements: readonly E[], p: I): number | undefined;
  /** A test that runs none of the fast stages, and so can check them. */
  abstract provePrime(a: I): boolean;

  valuation(a: I, p: I): number {
    return this.orderAt(this.someGenerators(a), p)!;
  }

  /** An element of the prime that is not in its square. */
  uniformizer(p: I): E {
    const square = this.product(p, p);
    return this.generators(p).find((f) => !this.contains(square, f))!;
  }

  /** An element of b that is 1 modulo a, for coprime integral ideals other than the whole ring. */
  idempotent(a: I, b: I): E {
    return idempotentByPowers(this, a, b);
  }

  /** As `provePrime`. */
  proveRadical(a: I): boolean {
    return this.isRadical(a);
  }

  /** Whether these powers multiply to a, by a route that the factoring does not take. */
  proveProduct(powers: readonly RadicalPart<I>[], a: I): boolean {
    if (powers.length === 0) return this.isUnit(a);
    for (const { ideal, exponent } of powers) this.checkIdealPower(ideal, exponent);
    const factors = powers.map(({ ideal, exponent }) => this.power(ideal, exponent));
    return this.equals(
      productOf(factors, (b, c) => this.product(b, c)),
      a,
    );
  }

  isSmooth(a: I, bound: number): boolean {
    return this.factor(a, {}).every(({ prime }) => this.degree(prime) <= bound);
  }

  /** The three stages. A domain overrides this or `factor`, and the other follows. */
  stages({ method }: FactorOptions): Stages<I> {
    const stages = stagesByFactoring(this);
    if (method !== "intrinsic") return stages;
    return { ...stages, radicalDecomposition: (a) => radicalDecomposition(this, a) };
  }

  /** In the order of `sort`. */
  factor(a: I, options: FactorOptions): Factor<I>[] {
    const stages = this.stages(options);
    return this.sort(factorization(options.onProgress ? reporting(this, stages) : stages, a));
  }

  /** By rising exponent. */
  radicalDecomposition(a: I, options: FactorOptions): readonly RadicalPart<I>[] {
    return this.stages(options).radicalDecomposition(a);
  }

  /** The distinct-degree stage, which may leave the primes past a bound together, with degree Infinity. */
  splitByDegree(a: I, _bound: number): readonly DegreePart<I>[] {
    return this.stages({}).distinctDegree(a);
  }

  /** In place: by degree, then exponent, then `compare`. */
  sort(factors: Factor<I>[]): Factor<I>[] {
    return factors.sort(
      (f, g) =>
        this.degree(f.prime) - this.degree(g.prime) ||
        f.exponent - g.exponent ||
        this.compare(f.prime, g.prime),
    );
  }
}
