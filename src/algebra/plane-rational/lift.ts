/** From bases modulo many primes to a candidate over Q: Chinese remaindering and rational reconstruction. */
import type { RadicalPart } from "../../paper/domain.js";
import { checkDeadline } from "../../support/watch.js";
import { bitLength } from "../../integers/primality.js";
import type { Term } from "../../support/scalars.js";
import type { Basis } from "./basis.js";
import type { RationalBivariate } from "../../rational/bivariate.js";
import { abs, checkSize, euclid, inverse, modulo } from "../../integers/euclid.js";
import { inLowestTerms, type Univariate } from "../../rational/univariate.js";

/** A list of bases with exponents, modulo one prime. The terms of each polynomial fall. */
export type Image = readonly RadicalPart<Term<bigint>[][]>[];

/** A residue that stands for no small fraction passes for one with a chance of about 2^−MARGIN_BITS. */
const MARGIN_BITS = 32;

/** The modulus grows by this factor in length between attempts, so that all of them cost a few times the last. */
const ATTEMPT_RATIO = 1.2;

/** The exponents and the staircases. Only images of the same shape are combined. */
export function shapeOf(image: Image): string {
  return JSON.stringify(image.map(({ ideal, exponent }) => [exponent, ideal.map(([{ x, y }]) => [x, y])]));
}

/**
 * Numerators over one denominator that are congruent to these residues, if there are short ones.
 * Wrong residues modulo a few of the primes do no lasting harm: those primes come out as a common factor
 * of the numerators and the denominator (Böhm, Decker, Fieker and Pfister).
 */
function reconstruct(residues: readonly bigint[], modulus: bigint): Univariate | undefined {
  const bits = (bitLength(modulus) - MARGIN_BITS) >> 1;
  let numerators: bigint[] = [];
  let denominator = 1n;
  for (const residue of residues) {
    checkDeadline();
    const n = (residue * denominator) % modulus;
    const { remainder, cofactor } = euclid(modulus, n, bits, 1n);
    if (abs(cofactor) > 1n) {
      denominator *= abs(cofactor);
      if (bitLength(denominator) > bits) return undefined;
      numerators = numerators.map((c) => c * abs(cofactor));
    }
    numerators.push(cofactor < 0n ? -remainder : remainder);
  }
  return { numerators, denominator };
}

/** The images of one shape, combined modulo the product of their primes. */
export class Lift {
  private modulus = 1n;
  private nextAttempt = 0;
  /** For each basis, for each of its polynomials, the rows of residues. */
  private readonly parts: RadicalPart<bigint[][][]>[];

  constructor(shape: Image) {
    const emptyRows = ([{ y }]: Term<bigint>[]): bigint[][] => Array.from({ length: y + 1 }, () => []);
    this.parts = shape.map(({ ideal, exponent }) => ({ ideal: ideal.map(emptyRows), exponent }));
  }

  /**
   * Takes in the image modulo a new prime. Once the modulus is longer than `leastBits`, it may return a
   * candidate, which is integral at this prime and has this image.
   */
  add(image: Image, prime: bigint, leastBits: number): RadicalPart<Basis>[] | undefined {
    this.combine(image, prime);
    const bits = bitLength(this.modulus);
    checkSize(
      this.parts.flatMap(({ ideal }) => ideal.flat()).reduce((count, row) => count + row.length, 0),
      bits,
    );
    if (bits <= leastBits || bits < this.nextAttempt) return undefined;
    this.nextAttempt = bits * ATTEMPT_RATIO;
    return mapAll(this.parts, ({ ideal, exponent }) => {
      const basis = mapAll(ideal, (rows) => this.polynomial(rows, prime));
      return basis && { ideal: basis, exponent };
    });
  }

  private combine(image: Image, prime: bigint): void {
    const { modulus } = this;
    const scale = inverse(modulus, prime);
    const combine = (old: bigint, residue: bigint): bigint =>
      old + modulus * modulo((residue - (old % prime)) * scale, prime);
    this.parts.forEach(({ ideal }, part) => {
      ideal.forEach((rows, index) => {
        const fresh = rows.map((): bigint[] => []);
        for (const { x, y, coefficient } of image[part].ideal[index]) fresh[y][x] = coefficient;
        rows.forEach((row, y) => {
          checkDeadline();
          const length = Math.max(row.length, fresh[y].length);
          for (let x = 0; x < length; x++) row[x] = combine(row[x] ?? 0n, fresh[y][x] ?? 0n);
        });
      });
    });
    this.modulus *= prime;
  }

  private polynomial(rows: readonly bigint[][], prime: bigint): RationalBivariate | undefined {
    return mapAll(rows, (residues) => {
      const row = reconstruct(residues, this.modulus);
      return row && row.denominator % prime !== 0n
        ? inLowestTerms(row.numerators, row.denominator)
        : undefined;
    });
  }
}

/** Like `map`, but gives up at the first undefined value. */
function mapAll<S, T>(items: readonly S[], convert: (item: S) => T | undefined): T[] | undefined {
  const results: T[] = [];
  for (const item of items) {
    const result = convert(item);
    if (result === undefined) return undefined;
    results.push(result);
  }
  return results;
}
