/** Results over Q from their images modulo many primes. */
import { inverseModulo } from "../../../assembly/integers.js";
import type { Backend } from "../../backend/backend.js";
import { FiniteScalars } from "../../finite/scalars.js";
import { type Poly, Polynomials } from "../../finite/univariate.js";
import { checkSize, height } from "../../integers/euclid.js";
import { bitLength, isPrime } from "../../integers/primality.js";
import { ATTEMPT_RATIO, reconstruct } from "../../rational/reconstruct.js";
import { inLowestTerms, type Univariate } from "../../rational/univariate.js";
import { productOf } from "../../support/product.js";
import { checkDeadline, quietly } from "../../support/watch.js";
import type { Rows } from "./call.js";
import { FiniteMultivariates } from "./finite.js";

/** The primes lie below this. A residue is then two words, and the product of two is exact in a float. */
const PRIME_BOUND = 2 ** 26;

/** The margin of a reconstruction is slight, so that one prime can do for small numbers. A proof follows. */
const MARGIN_BITS = 12;

/** The rows of a result tend to have one height and one denominator, up to a factor of so many bits. */
const DRIFT_BITS = 64;

const primes: number[] = [];

function nthPrime(index: number): number {
  for (let n = (primes.at(-1) ?? PRIME_BOUND + 1) - 2; primes.length <= index; n -= 2) {
    if (isPrime(BigInt(n))) primes.push(n);
  }
  return primes[index];
}

/** The scalars modulo each prime so far, by backend. They are kept, so that the kernels build each field once. */
const fields: Record<string, FiniteScalars[]> = {};

/** Polynomials over Q, taken modulo one prime. */
export class Reduction {
  readonly p: number;
  readonly prime: bigint;
  readonly ring: FiniteMultivariates;

  constructor(backend: Backend, variables: number, index: number) {
    this.p = nthPrime(index);
    this.prime = BigInt(this.p);
    const field = { characteristic: this.prime, modulus: undefined };
    const scalars = ((fields[backend.name] ??= [])[index] ??= new FiniteScalars(
      new Polynomials(field, backend),
    ));
    this.ring = new FiniteMultivariates(scalars, variables);
  }

  /** For a denominator that the prime does not divide. */
  row({ numerators, denominator }: Univariate): Poly {
    const scale = this.inverse(denominator);
    const words = new Array<number>(2 * numerators.length);
    for (let j = 0; j < numerators.length; j++) {
      const residue = numerators[j] === 0n ? 0 : this.times(Number(numerators[j] % this.prime), scale);
      words[2 * j] = residue & 65535;
      words[2 * j + 1] = residue >>> 16;
    }
    return this.ring.P.slice(words, 0, words.length);
  }

  rows({ supportWords, rows }: Rows<Univariate>): Rows {
    return { supportWords, rows: rows.map((row) => this.row(row)) };
  }

  /** For n > 0. */
  inverse(n: bigint): number {
    return inverseModulo(Number(n % this.prime), this.p);
  }

  /** From 0 to p − 1, for integers whose product is below 2^53 in size. */
  times(a: number, b: number): number {
    const product = a * b;
    const rest = product - Math.floor(product / this.p) * this.p;
    return rest < 0 ? rest + this.p : rest;
  }
}

/** The primes that divide no denominator of the input. */
export function* reductions(
  backend: Backend,
  variables: number,
  input: readonly Univariate[],
): Generator<Reduction, never> {
  for (let index = 0; ; index++) {
    checkDeadline();
    const reduction = new Reduction(backend, variables, index);
    if (input.every(({ denominator }) => denominator % reduction.prime !== 0n)) yield reduction;
  }
}

/** A result modulo one prime. */
export interface Image<T> {
  /** All that the rows leave unsaid. Only images of one kind are combined. */
  readonly kind: string;
  readonly rows: readonly Poly[];
  /** The result that has these rows over Q, if it can be proved. They are integral at this prime, with this image. */
  prove(rows: Univariate[]): T | undefined;
}

/** The product of some primes, and the Chinese remainder modulo it, up to a multiple, of a residue for each. */
interface Tree {
  readonly modulus: bigint;
  combine(residueAt: (prime: number) => number): bigint;
}

/**
 * The remainder is Σ rᵢ·cᵢ·M/pᵢ, where M is the product of the primes and cᵢ inverts M/pᵢ modulo pᵢ. It is summed
 * by halves. `others` is the product of the primes outside the range, modulo that of those within. The residues are
 * taken times a scale.
 */
function remainderTree(
  primes: readonly Reduction[],
  from: number,
  to: number,
  others: bigint,
  scale = 1n,
): Tree {
  const productOver = (first: number, end: number): bigint =>
    productOf(
      primes.slice(first, end).map(({ prime }) => prime),
      (a, b) => a * b,
    );
  const half = (from + to) >> 1;
  if (to - from <= 2) {
    const [a, b] = [primes[from], to - from > 1 ? primes[half] : undefined];
    const weight = (at: Reduction, rest: bigint): number =>
      at.times(at.inverse(others * rest), Number(scale % at.prime));
    const [c, d] = [weight(a, b?.prime ?? 1n), b ? weight(b, a.prime) : 0];
    return {
      modulus: productOver(from, to),
      combine: (at) =>
        BigInt(b ? a.times(at(from), c) * b.p + b.times(at(half), d) * a.p : a.times(at(from), c)),
    };
  }
  const [m, n] = [productOver(from, half), productOver(half, to)];
  const left = remainderTree(primes, from, half, (others * n) % m, scale % m);
  const right = remainderTree(primes, half, to, (others * m) % n, scale % n);
  return { modulus: m * n, combine: (at) => left.combine(at) * n + right.combine(at) * m };
}

/** The images of one kind. Their Chinese remainders are taken only as far as an attempt to lift them gets. */
class Images {
  private readonly primes: Reduction[] = [];
  private readonly images: (readonly Poly[])[] = [];
  private nextAttempt = 0;
  /** The rows that have been lifted. Each is kept for as long as the last prime agrees with it. */
  private readonly found: (Univariate | undefined)[] = [];

  add(reduction: Reduction, rows: readonly Poly[]): Univariate[] | undefined {
    const count = this.primes.push(reduction);
    this.images.push(rows);
    if (count < this.nextAttempt) return undefined;
    this.nextAttempt = count * ATTEMPT_RATIO;
    checkSize(
      rows.reduce((sum, row) => sum + row.length / 2, 0),
      count * Math.log2(PRIME_BOUND),
    );
    const isIntegral = (row: Univariate): boolean => row.denominator % reduction.prime !== 0n;
    const lifted: Univariate[] = [];
    let tree: Tree | undefined;
    for (let i = 0; i < rows.length; i++) {
      let row = this.found[i];
      if (!row || !isIntegral(row) || reduction.ring.P.compare(reduction.row(row), rows[i]) !== 0) {
        let fresh = i > 0 ? this.liftLike(lifted[i - 1], i) : undefined;
        if (!fresh) {
          tree ??= remainderTree(this.primes, 0, count, 1n);
          fresh = reconstruct(this.remainders(tree, i), tree.modulus, MARGIN_BITS);
        }
        if (!fresh || !isIntegral(fresh)) return undefined;
        row = this.found[i] = inLowestTerms(fresh.numerators, fresh.denominator);
      }
      lifted.push(row);
    }
    return lifted;
  }

  /** Row i, if it is much like another. Times the denominator of that, it needs only the last half or so of the primes. */
  private liftLike({ numerators, denominator }: Univariate, i: number): Univariate | undefined {
    const { primes } = this;
    const needed = Math.ceil((height(numerators) + 3 * DRIFT_BITS) / Math.log2(PRIME_BOUND));
    if (needed >= primes.length || bitLength(denominator) <= DRIFT_BITS) return undefined;
    const tree = remainderTree(primes, primes.length - needed, primes.length, 1n, denominator);
    const row = reconstruct(this.remainders(tree, i), tree.modulus, 2 * MARGIN_BITS, DRIFT_BITS);
    return row && { numerators: row.numerators, denominator: row.denominator * denominator };
  }

  private *remainders(tree: Tree, i: number): Generator<bigint> {
    const rows = this.images.map((image) => image[i]);
    const words = rows.reduce((most, row) => Math.max(most, row.length), 0);
    for (let j = 0; j < words; j += 2) {
      const residueAt = (k: number): number => (j < rows[k].length ? rows[k][j] + 65536 * rows[k][j + 1] : 0);
      let k = 0;
      while (k < rows.length && residueAt(k) === 0) k++;
      yield k < rows.length ? tree.combine(residueAt) : 0n;
    }
  }
}

/**
 * The first candidate that is proved. All but finitely many primes give the image of the true result, so one comes:
 * an unlucky prime costs time, and nothing else. Primes for which there is no image are left out.
 */
export function lift<T>(
  backend: Backend,
  variables: number,
  input: readonly Univariate[],
  imageAt: (reduction: Reduction) => Image<T> | undefined,
): T {
  const kinds = new Map<string, Images>();
  for (const primes = reductions(backend, variables, input); ;) {
    const reduction = primes.next().value;
    const image = quietly(() => imageAt(reduction));
    if (!image) continue;
    if (!kinds.has(image.kind)) kinds.set(image.kind, new Images());
    const rows = kinds.get(image.kind)!.add(reduction, image.rows);
    const result = rows && image.prove(rows);
    if (result !== undefined) return result;
  }
}
