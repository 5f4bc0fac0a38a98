/** Results over Q from their images modulo many primes. */
import { inverseModulo } from "../../../assembly/integers.js";
import type { Backend } from "../../backend/backend.js";
import { FiniteScalars } from "../../finite/scalars.js";
import { type Poly, Polynomials } from "../../finite/univariate.js";
import { ChineseRemainders, PRIME_BOUND, timesModulo } from "../../integers/chinese.js";
import { checkSize, height } from "../../integers/euclid.js";
import { bitLength, isPrime } from "../../integers/primality.js";
import { ATTEMPT_RATIO, reconstruct } from "../../rational/reconstruct.js";
import { inLowestTerms, type Univariate } from "../../rational/univariate.js";
import { checkDeadline, quietly } from "../../support/watch.js";
import type { Rows } from "./call.js";
import { FiniteMultivariates } from "./finite.js";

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

  /** For a denominator that the prime does not divide. A residue is two words. */
  row({ numerators, denominator }: Univariate): Poly {
    const { p, prime } = this;
    const scale = inverseModulo(Number(denominator % prime), p);
    const words = new Array<number>(2 * numerators.length);
    for (let j = 0; j < numerators.length; j++) {
      const residue = numerators[j] === 0n ? 0 : timesModulo(Number(numerators[j] % prime), scale, p);
      words[2 * j] = residue & 65535;
      words[2 * j + 1] = residue >>> 16;
    }
    return this.ring.P.slice(words, 0, words.length);
  }

  rows({ supportWords, rows }: Rows<Univariate>): Rows {
    return { supportWords, rows: rows.map((row) => this.row(row)) };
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

/** The images of one kind. Their Chinese remainders are taken only as far as an attempt to lift them gets. */
class Images {
  private readonly primes: number[] = [];
  private readonly images: (readonly Poly[])[] = [];
  private nextAttempt = 0;
  /** The rows that have been lifted. Each is kept for as long as the last prime agrees with it. */
  private readonly found: (Univariate | undefined)[] = [];

  add(reduction: Reduction, rows: readonly Poly[]): Univariate[] | undefined {
    const count = this.primes.push(reduction.p);
    this.images.push(rows);
    if (count < this.nextAttempt) return undefined;
    this.nextAttempt = Math.floor(count * ATTEMPT_RATIO);
    checkSize(
      rows.reduce((sum, row) => sum + row.length / 2, 0),
      count * Math.log2(PRIME_BOUND),
    );
    const isIntegral = (row: Univariate): boolean => row.denominator % reduction.prime !== 0n;
    const lifted: Univariate[] = [];
    let all: ChineseRemainders | undefined;
    for (let i = 0; i < rows.length; i++) {
      let row = this.found[i];
      if (!row || !isIntegral(row) || reduction.ring.P.compare(reduction.row(row), rows[i]) !== 0) {
        const fresh =
          (i > 0 && this.liftLike(lifted[i - 1], i)) ||
          this.liftAlone((all ??= new ChineseRemainders(this.primes)), i);
        if (!fresh || !isIntegral(fresh)) return undefined;
        row = this.found[i] = inLowestTerms(fresh.numerators, fresh.denominator);
      }
      lifted.push(row);
    }
    return lifted;
  }

  /** Row i, which is likely to be much like its first entry. */
  private liftAlone(all: ChineseRemainders, i: number): Univariate | undefined {
    const [entry = 0n] = this.remainders(all, i, 0);
    const first = reconstruct([entry], all.modulus, MARGIN_BITS);
    return (
      first && (this.liftLike(first, i) ?? reconstruct(this.remainders(all, i, 0), all.modulus, MARGIN_BITS))
    );
  }

  /** Row i, if it is much like another. Times the denominator of that, it needs only the last half or so of the primes. */
  private liftLike({ numerators, denominator }: Univariate, i: number): Univariate | undefined {
    const { primes } = this;
    const needed = Math.ceil((height(numerators) + 3 * DRIFT_BITS) / Math.log2(PRIME_BOUND));
    if (needed >= primes.length || bitLength(denominator) <= DRIFT_BITS) return undefined;
    const last = new ChineseRemainders(primes.slice(-needed), denominator);
    const row = reconstruct(this.remainders(last, i, -needed), last.modulus, 2 * MARGIN_BITS, DRIFT_BITS);
    return row && { numerators: row.numerators, denominator: row.denominator * denominator };
  }

  /** Of row i, from the images at `first` on. */
  private *remainders(chinese: ChineseRemainders, i: number, first: number): Generator<bigint> {
    const rows = this.images.slice(first).map((image) => image[i]);
    const words = rows.reduce((most, row) => Math.max(most, row.length), 0);
    for (let j = 0; j < words; j += 2) {
      const residues = rows.map((row) => (j < row.length ? row[j] + 65536 * row[j + 1] : 0));
      yield residues.some((residue) => residue > 0) ? chinese.combine(residues) : 0n;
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
