import { inverse } from "../integers/euclid.js";
import { divideOut } from "../integers/factor.js";
import { bitLength, powMod } from "../integers/primality.js";
import type { Factor } from "../paper/domain.js";
import { IntegerBase } from "../rings/integers.js";
import { unsupported } from "../support/errors.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import { step } from "../support/watch.js";
import { Arithmetic } from "./arithmetic.js";

/** The ideals of Z. An ideal is its positive generator. */
export class IntegerArithmetic extends Arithmetic<bigint, bigint> {
  private readonly Z = new IntegerBase();

  integer(n: number | bigint): bigint {
    return this.canonical(BigInt(n));
  }

  add(m: bigint, n: bigint): bigint {
    return this.Z.add(m, n);
  }

  subtract(m: bigint, n: bigint): bigint {
    return this.Z.subtract(m, n);
  }

  multiply(m: bigint, n: bigint): bigint {
    return this.Z.multiply(m, n);
  }

  canonical(n: bigint): bigint {
    checkLimit("the bits in the integer", bitLength(n), LIMITS.integerBits);
    return n;
  }

  vanishes(n: bigint): boolean {
    return n === 0n;
  }

  checkPower(m: bigint, n: number | bigint): void {
    checkLimit("the bits in the power", BigInt(bitLength(m) - 1) * BigInt(n), LIMITS.integerBits);
  }

  checkIdealPower(a: bigint, n: number | bigint): void {
    this.checkPower(a, n);
  }

  ideal(generators: readonly bigint[]): bigint | undefined {
    return generators.reduce((m, n) => this.Z.gcd(m, n), 0n) || undefined;
  }

  generators(a: bigint): bigint[] {
    return [a];
  }

  twoGenerators(a: bigint): [bigint, bigint] {
    return [a, 0n];
  }

  degree(a: bigint): number {
    return this.Z.factor(a).reduce((sum, { exponent }) => sum + exponent, 0);
  }

  override isUnit(a: bigint): boolean {
    return a === 1n;
  }

  norm(a: bigint): bigint {
    return a;
  }

  residueRingSize(a: bigint): bigint {
    return a;
  }

  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }

  compare(p: bigint, q: bigint): number {
    return this.Z.compare(p, q);
  }

  sum(a: bigint, b: bigint): bigint {
    return this.Z.gcd(a, b);
  }

  product(a: bigint, b: bigint): bigint {
    return this.canonical(a * b);
  }

  colon(a: bigint, b: bigint): bigint {
    return a / this.Z.gcd(a, b);
  }

  intersection(a: bigint, b: bigint): bigint {
    return this.product(this.colon(a, b), b);
  }

  radical(a: bigint): bigint {
    return this.Z.radical(a);
  }

  reduce(a: bigint, n: bigint): bigint {
    return this.Z.remainder(n, a);
  }

  powMod(a: bigint, n: bigint, exponent: bigint): bigint {
    return exponent === 0n ? 1n % a : powMod(this.Z.remainder(n, a), exponent, a);
  }

  override idempotent(a: bigint, b: bigint): bigint {
    return b * inverse(b, a);
  }

  orderAt(elements: readonly bigint[], p: bigint): number | undefined {
    const a = this.ideal(elements);
    return a === undefined ? a : divideOut(a, p).exponent;
  }

  isPrime(a: bigint): boolean {
    return this.Z.isPrime(a);
  }

  provePrime(a: bigint): boolean {
    return this.isPrime(a);
  }

  override isSmooth(): boolean {
    throw unsupported("isSmooth bounds the degrees of primes, and those of ZZ have none");
  }

  override factor(a: bigint): Factor<bigint>[] {
    return step("radical", () => this.Z.factor(a)).map(({ factor, exponent }) => ({
      prime: factor,
      exponent,
    }));
  }

  /** By rising prime. */
  override sort(factors: Factor<bigint>[]): Factor<bigint>[] {
    return factors.sort((f, g) => this.compare(f.prime, g.prime));
  }
}
