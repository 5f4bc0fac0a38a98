/**
 * Sparse polynomials. Those that were made together share a support, a list of monomials, and name their terms by
 * places in it. A product of a monomial and the support is then looked up once for them all.
 *
 * A polynomial is a record of 32-bit integers: how far its support lies before it, the monomials there, the number
 * of its terms, and their places. Its coefficients follow. It holds no address, so a family can be moved as a whole.
 */
import { copy, loadInt, mark, release, storeInt } from "machine";
import { Matrix } from "../linalg/matrix";
import { copyElement, isZeroElement } from "../linalg/scattered";
import { spend } from "../work";
import { List, claim, intAt, setInt } from "./memory";
import { Monomials } from "./monomials";

export function supportOf(f: i32): i32 {
  return f - loadInt(f);
}

export function supportSize(f: i32): i32 {
  return loadInt(f + 4);
}

export function termCount(f: i32): i32 {
  return loadInt(f + 8);
}

export function placesOf(f: i32): i32 {
  return f + 12;
}

export function coefficientsOf(f: i32): i32 {
  return f + 12 + 4 * termCount(f);
}

export function monomialOf(monomials: Monomials, f: i32, term: i32): i32 {
  return supportOf(f) + intAt(placesOf(f), term) * monomials.bytes;
}

/** Dense polynomials: the rows of a matrix, with a monomial for each column. */
export class MonomialRows {
  constructor(
    readonly monomials: Monomials,
    readonly support: i32,
    readonly matrix: Matrix,
  ) {}

  monomial(column: i32): i32 {
    return this.support + column * this.monomials.bytes;
  }

  /**
   * Releases the memory from `start`, which may hold these rows, and leaves them there as sparse polynomials.
   * Their terms come in the order of the columns. Returns the list of their addresses.
   */
  toSparse(start: i32): List {
    const matrix = this.matrix;
    const height = matrix.height;
    const size = matrix.field.size;
    const family = claim(height, 4);
    const support = claim(matrix.width, this.monomials.bytes);
    copy(support, this.support, matrix.width * this.monomials.bytes);
    for (let i = 0; i < height; i++) {
      const row = matrix.row(i);
      let count = 0;
      for (let j = 0; j < matrix.width; j++) if (!isZeroElement(row + j * size, size)) count++;
      const f = claim(count + 3, 4 + size);
      storeInt(f, f - support);
      storeInt(f + 4, matrix.width);
      storeInt(f + 8, count);
      for (let j = 0, term = 0, to = coefficientsOf(f); term < count; j++) {
        if (isZeroElement(row + j * size, size)) continue;
        copyElement(to + term * size, row + j * size, size);
        setInt(placesOf(f), term++, j);
      }
      setInt(family, i, f - family);
      spend(matrix.stride);
    }
    const bytes = mark() - family;
    release(start);
    const moved = claim(bytes, 1);
    copy(moved, family, bytes);
    const list = new List(4);
    for (let i = 0; i < height; i++) storeInt(list.append(), moved + intAt(moved, i));
    return list;
  }
}
