/** From bases modulo many primes to a candidate over Q: Chinese remaindering and rational reconstruction. */
import type { RadicalPart } from "../../paper/domain.js";
import { bitLength } from "../../integers/primality.js";
import type { Term } from "../../support/scalars.js";
import { checkDeadline } from "../../support/watch.js";
import type { RationalStaircase } from "./basis.js";
import type { RationalBivariate } from "../../rational/bivariate.js";
import { checkSize, inverse, modulo } from "../../integers/euclid.js";
import { ATTEMPT_RATIO, reconstruct } from "../../rational/reconstruct.js";
import { inLowestTerms } from "../../rational/univariate.js";

/** A list of bases with exponents, modulo one prime. The terms of each polynomial fall. */
export type BasesImage = readonly RadicalPart<Term<bigint>[][]>[];

/** The exponents and the staircases. Only images of the same shape are combined. */
export function shapeOf(image: BasesImage): string {
  return JSON.stringify(image.map(({ ideal, exponent }) => [exponent, ideal.map(([{ x, y }]) => [x, y])]));
}

/** The images of one shape, combined modulo the product of their primes. */
export class Lift {
  private modulus = 1n;
  private nextAttempt = 0;
  /** For each basis, for each of its polynomials, the rows of residues. */
  private readonly parts: RadicalPart<bigint[][][]>[];

  constructor(shape: BasesImage) {
    const emptyRows = ([{ y }]: Term<bigint>[]): bigint[][] => Array.from({ length: y + 1 }, () => []);
    this.parts = shape.map(({ ideal, exponent }) => ({ ideal: ideal.map(emptyRows), exponent }));
  }

  /**
   * Takes in the image modulo a new prime. Once the modulus is longer than `leastBits`, it may return a
   * candidate, which is integral at this prime and has this image.
   */
  add(image: BasesImage, prime: bigint, leastBits: number): RadicalPart<RationalStaircase>[] | undefined {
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

  private combine(image: BasesImage, prime: bigint): void {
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
