/** Products with the Vandermonde matrix of a function u. The places with one value of u, a fibre, share a row. */
import { allocate, loadInt, mark, release } from "machine";
import { ceilingQuotient, least } from "../integers";
import { Matrix, allocateMatrix, zeroMatrix } from "../linalg/matrix";
import { Poly } from "../poly/poly";
import { spend } from "../work";
import { writePowers } from "./powers";

/** So many powers are tabulated. The pass that moves on to the next ones then costs little beside their product. */
const BLOCK: i32 = 128;

export class Fibres {
  /** A row for each fibre. */
  private readonly powers: Matrix;
  /** u^BLOCK for each fibre. */
  private readonly steps: i32;

  /** From the distinct values, and for each place the index of its own, in 32 bits. */
  constructor(
    values: Poly,
    private readonly indices: i32,
  ) {
    const field = values.field;
    const powers = allocateMatrix(field, values.length, BLOCK);
    const steps = allocate(values.length, field.size);
    const one = field.one();
    for (let i = 0; i < values.length; i++) {
      writePowers(field, powers.row(i), one, values.at(i), BLOCK);
      field.scale(steps + i * field.size, powers.at(i, BLOCK - 1), 1, values.at(i));
    }
    this.powers = powers;
    this.steps = steps;
  }

  /** Entry (j, a) is the sum over the places l of word[l]·weights[l][j]·u(l)ᵃ, for a below the count. */
  powerSums(word: i32, weights: Matrix, count: i32): Matrix {
    const field = weights.field;
    const result = allocateMatrix(field, weights.width, count);
    const start = mark();
    const sums = zeroMatrix(field, this.powers.height, weights.width);
    for (let l = 0; l < weights.height; l++) {
      const row = sums.row(this.fibreOf(l));
      field.combine(row, sums.width, row, word + l * field.size, weights.row(l), 0, 1);
    }
    for (let first = 0; first < count; first += BLOCK) {
      const block = mark();
      if (first > 0) this.advance(sums);
      result.copyColumns(first, sums.transposed().times(this.powers), 0, least(BLOCK, count - first));
      release(block);
    }
    release(start);
    return result;
  }

  /** The word whose symbol l is the sum over a and j of coefficients[a][j]·weights[l][j]·u(l)ᵃ. */
  combination(coefficients: Matrix, weights: Matrix): i32 {
    const field = weights.field;
    const word = allocate(weights.height, field.size);
    const start = mark();
    const values = zeroMatrix(field, this.powers.height, weights.width);
    for (let first = (ceilingQuotient(coefficients.height, BLOCK) - 1) * BLOCK; first >= 0; first -= BLOCK) {
      this.advance(values);
      const count = least(BLOCK, coefficients.height - first);
      for (let i = 0; i < values.height; i++) {
        const row = values.row(i);
        field.combine(
          row,
          values.width,
          row,
          this.powers.row(i),
          coefficients.row(first),
          values.stride,
          count,
        );
      }
      spend(count * values.height * values.stride);
    }
    for (let l = 0; l < weights.height; l++)
      field.combine(
        word + l * field.size,
        1,
        0,
        weights.row(l),
        values.row(this.fibreOf(l)),
        field.size,
        weights.width,
      );
    release(start);
    return word;
  }

  private fibreOf(place: i32): i32 {
    return loadInt(this.indices + 4 * place);
  }

  /** Multiplies the row of each fibre by u^BLOCK. */
  private advance(rows: Matrix): void {
    const field = rows.field;
    for (let i = 0; i < rows.height; i++)
      field.scale(rows.row(i), rows.row(i), rows.width, this.steps + i * field.size);
  }
}
