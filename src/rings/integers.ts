import { type Backend, backendInUse, selectBackend } from "../backend/backend.js";
import { abridge } from "../support/arguments.js";
import { badRequest } from "../support/errors.js";
import { LIMITS, pastLimit } from "../support/limits.js";
import { checkDeadline } from "../support/watch.js";
import { FiniteScalars } from "../finite/scalars.js";
import { type Poly, Polynomials } from "../finite/univariate.js";
import { fromWords } from "../backend/words.js";
import { convolution } from "../integers/convolution.js";
import { abs, euclid, gcd, modulo } from "../integers/euclid.js";
import { checkedIsPrime, divideOut, factorInteger, factorPartly } from "../integers/factor.js";
import { bitLength } from "../integers/primality.js";
import {
  type Digits,
  type EuclideanRing,
  type Matrix,
  type Power,
  type ResidueField,
  type Vector,
  widthOf,
} from "./ring.js";
import { matrixMeter } from "./vectors.js";

/**
 * Residue fields of primes below this are kept, by backend, since norms and discriminants meet them again and again.
 */
const KEPT_PRIMES = 1024n;
const keptFields: Record<string, IntegerResidues[]> = {};

/** So many integers within the limit on their bits never fill a matrix to its limit. */
const UNMETERED_ENTRIES = 1024;

/** The ring Z. */
export class IntegerBase implements EuclideanRing<bigint> {
  readonly zero = 0n;
  readonly one = 1n;

  constructor(
    /** Where integers are factored and residue fields work. Without one, that of the program's other rings. */
    private readonly chosen?: Backend,
    /** Primes that are tried before any factoring. */
    private readonly known: readonly bigint[] = [],
  ) {
    const other = known.find((p) => !this.isPrime(p));
    if (other !== undefined)
      throw badRequest(`\`primes\` lists ${abridge(String(other))}, which is not a prime`);
  }

  get backend(): Backend {
    return this.chosen ?? backendInUse() ?? selectBackend();
  }

  integer(n: number | bigint): bigint {
    return BigInt(n);
  }

  isZero(a: bigint): boolean {
    return a === 0n;
  }

  isOne(a: bigint): boolean {
    return a === 1n;
  }

  compare(a: bigint, b: bigint): number {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  size(a: bigint): number {
    const log = Math.log2(Math.abs(Number(a)) || 1);
    return log < Infinity ? log : bitLength(a);
  }

  bytes(a: bigint): number {
    return 32 + this.size(a) / 8;
  }

  /** A product of two such numbers is still a bigint in every browser. */
  checkSize(what: string, size: number): void {
    if (size > LIMITS.orderBits) throw pastLimit(`the bits in ${what}`, size, LIMITS.orderBits);
  }

  add(a: bigint, b: bigint): bigint {
    return a + b;
  }

  subtract(a: bigint, b: bigint): bigint {
    return a - b;
  }

  multiply(a: bigint, b: bigint): bigint {
    return a * b;
  }

  divide(a: bigint, b: bigint): bigint {
    const q = a / b;
    return a < 0n && b > 0n && q * b !== a ? q - 1n : q;
  }

  remainder(a: bigint, m: bigint): bigint {
    return modulo(a, m);
  }

  unit(a: bigint): bigint {
    return a < 0n ? -1n : 1n;
  }

  gcd(a: bigint, b: bigint): bigint {
    return gcd(a, b);
  }

  extendedGcd(a: bigint, m: bigint): readonly [bigint, bigint] {
    const { previous: g, remainder, cofactor } = euclid(m, a, 1, 1n);
    if (remainder === 1n) return [1n, cofactor];
    return [g, g === m ? 0n : euclid(m / g, a / g, 1, 1n).cofactor];
  }

  isPrime(a: bigint): boolean {
    return checkedIsPrime(a, this.backend);
  }

  factor(a: bigint): Power<bigint>[] {
    return factorInteger(a, this.backend, this.known);
  }

  factorPartly(a: bigint): { factors: Power<bigint>[]; rest: bigint } {
    return factorPartly(a, this.backend, this.known);
  }

  repeatedPart(a: bigint): bigint {
    return a;
  }

  radical(a: bigint): bigint {
    return this.factor(a).reduce((product, { factor }) => product * factor, 1n);
  }

  residueCount(a: bigint): bigint {
    return a;
  }

  residueField(p: bigint): ResidueField<bigint> {
    const { backend } = this;
    if (p >= KEPT_PRIMES) return new IntegerResidues(p, backend);
    return ((keptFields[backend.name] ??= [])[Number(p)] ??= new IntegerResidues(p, backend));
  }

  product(f: Vector<bigint>, g: Vector<bigint>, modulus?: bigint): bigint[] {
    return reduced(convolution(f, g), modulus);
  }

  expand(f: Vector<bigint>, keys: Matrix<bigint>, length: number, modulus?: bigint): bigint[] {
    const digits = reduced([...f], modulus);
    const wanted = Math.min(length, f.length);
    let block = f.length;
    for (const key of keys) {
      const m = key.length - 1;
      for (let from = 0; from < wanted; from += block) {
        const to = Math.min(from + block, f.length);
        for (let digit = from; digit < Math.min(to, wanted); digit += m) {
          for (let k = to - m - 1; k >= digit; k--) {
            if (modulus !== undefined) digits[k + m] %= modulus;
            addMultiple(digits, k, -digits[k + m], key, m);
          }
        }
      }
      block = m;
    }
    digits.length = wanted;
    return reduced(digits, modulus);
  }

  multiplyMatrices(
    S: Matrix<bigint>,
    R: Matrix<bigint>,
    modulus?: bigint,
    C: Matrix<bigint> = [],
  ): bigint[][] {
    const width = Math.max(widthOf(R), widthOf(C));
    const meter = S.length * width > UNMETERED_ENTRIES ? matrixMeter(this) : undefined;
    return S.map((scalars, i) => {
      const sum = i < C.length ? [...C[i]] : [];
      while (sum.length < width) sum.push(0n);
      for (let k = 0; k < scalars.length && k < R.length; k++)
        addMultiple(sum, 0, scalars[k], R[k], R[k].length);
      reduced(sum, modulus);
      return meter ? meter(sum) : sum;
    });
  }

  divideEach(f: Vector<bigint>, c: bigint): bigint[] {
    return c === 1n ? [...f] : f.map((a) => this.divide(a, c));
  }

  remainderEach(f: Vector<bigint>, m: bigint): bigint[] {
    return reduced([...f], m);
  }
}

/** Products that are taken between looks at the clock. */
const STRIDE = 256;
let credit = STRIDE;

function addMultiple(sum: bigint[], at: number, c: bigint, row: Vector<bigint>, length: number): void {
  if (c === 0n) return;
  for (let j = 0; j < length; j++) if (row[j] !== 0n) sum[at + j] += c * row[j];
  if ((credit -= length) > 0) return;
  credit = STRIDE;
  checkDeadline();
}

/** In place. */
function reduced(f: bigint[], modulus: bigint | undefined): bigint[] {
  if (modulus !== undefined)
    for (let i = 0; i < f.length; i++) if (f[i] < 0n || f[i] >= modulus) f[i] = modulo(f[i], modulus);
  return f;
}

class IntegerResidues implements ResidueField<bigint> {
  readonly degree = 1;
  readonly polynomials: Polynomials;
  private readonly scalars: FiniteScalars;

  constructor(
    readonly prime: bigint,
    backend: Backend,
  ) {
    this.polynomials = new Polynomials({ characteristic: prime, modulus: undefined }, backend);
    this.scalars = new FiniteScalars(this.polynomials);
  }

  reduce(f: Vector<bigint>): Poly {
    return this.polynomials.fromCoefficients(f.map((c) => this.residue(c)));
  }

  lift(f: Poly): bigint[] {
    const { words } = this.polynomials;
    const lifted: bigint[] = [];
    for (let at = 0; at < f.length; at += words) lifted.push(BigInt(fromWords(f, at, at + words)));
    return lifted;
  }

  firstDigits(entries: Vector<bigint>): Digits {
    const places = entries.map((a) => (a === 0n ? Infinity : this.valuation(a)));
    return { places, at: (i) => this.residue(entries[i] / this.prime ** BigInt(places[i])) };
  }

  /** For a ≠ 0. Most entries are short, and doubles divide those far quicker than bigints do. */
  private valuation(a: bigint): number {
    let n = Number(a);
    if (!Number.isSafeInteger(n)) return divideOut(abs(a), this.prime).exponent;
    let exponent = 0;
    for (const p = Number(this.prime); n % p === 0; n /= p) exponent++;
    return exponent;
  }

  private residue(n: bigint): Poly {
    const r = modulo(n, this.prime);
    return this.scalars.integer(this.polynomials.words <= 2 ? Number(r) : r);
  }
}
