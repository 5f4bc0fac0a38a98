/** Results over Q from their images modulo many primes. */
import type { Backend } from "../../backend/backend.js";
import { FiniteScalars } from "../../finite/scalars.js";
import { type Poly, Polynomials } from "../../finite/univariate.js";
import { checkSize, inverse } from "../../integers/euclid.js";
import { bitLength, isPrime } from "../../integers/primality.js";
import { ATTEMPT_RATIO, reconstruct } from "../../rational/reconstruct.js";
import { inLowestTerms, type Univariate } from "../../rational/univariate.js";
import { checkDeadline, quietly } from "../../support/watch.js";
import type { Rows } from "./call.js";
import { FiniteMultivariates } from "./finite.js";

/** The primes lie below this. A residue is then two words, and the product of two is exact in a float. */
const PRIME_BOUND = 2 ** 26;

/** The margin of a reconstruction is slight, so that one prime can do for small numbers. A proof follows. */
const MARGIN_BITS = 12;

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

  inverse(n: bigint): number {
    return n === 1n ? 1 : Number(inverse(n, this.prime));
  }

  /** From 0 to p − 1, for integers whose product is below 2^53 in size. */
  times(a: number, b: number): number {
    const product = a * b;
    const rest = product - Math.floor(product / this.p) * this.p;
    return rest < 0 ? rest + this.p : rest;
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

/** The Chinese remainders of the images of one kind. */
class Remainders {
  private modulus = 1n;
  private nextAttempt = 0;
  private readonly residues: bigint[][] = [];
  /** The rows that have been found, for as long as later primes agree with them. */
  private readonly found: (Univariate | undefined)[] = [];

  add(reduction: Reduction, rows: readonly Poly[]): Univariate[] | undefined {
    const { modulus } = this;
    const scale = reduction.inverse(modulus);
    let count = 0;
    rows.forEach((row, i) => {
      const residues = (this.residues[i] ??= []);
      for (let j = 0; j < residues.length || 2 * j < row.length; j++) {
        const old = residues[j] ?? 0n;
        const wanted = 2 * j < row.length ? row[2 * j] + 65536 * row[2 * j + 1] : 0;
        const digit = reduction.times(wanted - (old ? Number(old % reduction.prime) : 0), scale);
        residues[j] = digit === 0 ? old : old + modulus * BigInt(digit);
      }
      count += residues.length;
    });
    this.modulus *= reduction.prime;
    const bits = bitLength(this.modulus);
    checkSize(count, bits);
    if (bits < this.nextAttempt) return undefined;
    this.nextAttempt = bits * ATTEMPT_RATIO;
    const lifted: Univariate[] = [];
    for (let i = 0; i < rows.length; i++) {
      const row = (this.found[i] =
        this.fitting(reduction, rows[i], this.found[i]) ?? this.fresh(reduction, i));
      if (!row) return undefined;
      lifted.push(row);
    }
    return lifted;
  }

  private fitting(reduction: Reduction, image: Poly, row: Univariate | undefined): Univariate | undefined {
    const fits = row && row.denominator % reduction.prime !== 0n;
    return fits && reduction.ring.P.compare(reduction.row(row), image) === 0 ? row : undefined;
  }

  private fresh(reduction: Reduction, i: number): Univariate | undefined {
    const row = reconstruct(this.residues[i], this.modulus, MARGIN_BITS);
    return row && row.denominator % reduction.prime !== 0n
      ? inLowestTerms(row.numerators, row.denominator)
      : undefined;
  }
}

/**
 * The first candidate that is proved. All but finitely many primes give the image of the true result, so one comes:
 * an unlucky prime costs time, and nothing else. Primes that divide a denominator of the input are left out, and so
 * are those for which there is no image.
 */
export function lift<T>(
  backend: Backend,
  variables: number,
  input: readonly Univariate[],
  imageAt: (reduction: Reduction) => Image<T> | undefined,
): T {
  const kinds = new Map<string, Remainders>();
  for (let index = 0; ; index++) {
    checkDeadline();
    const reduction = new Reduction(backend, variables, index);
    const image =
      input.every(({ denominator }) => denominator % reduction.prime !== 0n) &&
      quietly(() => imageAt(reduction));
    if (!image) continue;
    if (!kinds.has(image.kind)) kinds.set(image.kind, new Remainders());
    const rows = kinds.get(image.kind)!.add(reduction, image.rows);
    const result = rows && image.prove(rows);
    if (result !== undefined) return result;
  }
}
