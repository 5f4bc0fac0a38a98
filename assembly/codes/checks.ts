/** The parity checks from which the decoder's syndromes come. decoder.ts gives the notation. */
import { allocate, clear, loadInt, mark, release, storeInt, storeWord, trimZeros } from "machine";
import { Matrix, zeroMatrix } from "../linalg/matrix";
import { spend } from "../work";

/**
 * From the values of the Φ_c, one to a row, and their depths in 32 bits: the H_c, one to a column. The rows are
 * spoilt, and each depth is replaced by that of H_c.
 *
 * Kötter's interpolation goes through the places. At each, the deepest function that does not vanish there is kept,
 * clears the others, and is multiplied by u − u(place). The kept functions have a triangular matrix of values, and no
 * function has the values of a deeper one. H_c is dual to the last that was kept of class c.
 */
export function checksOf(functions: Matrix, depths: i32, us: i32): Matrix {
  const field = functions.field;
  const size = field.size;
  const gamma = functions.height;
  const n = functions.width;
  const checks = zeroMatrix(field, n, gamma);
  const start = mark();
  const scalar = allocate(1, size);
  // For each class, 1 more than the last place at which it was kept.
  const lastPlaces = allocate(gamma, 4);
  clear(lastPlaces, 4 * gamma);
  // The values of each kept function after its own place, over its value there, and negated.
  let kept = allocate((n >> 1) + 1, n * size);
  for (let l = 0; l < n; l++) {
    const rest = n - l - 1;
    const owner = deepestAt(functions, depths, l);
    field.invert(scalar, functions.at(owner, l));
    field.negate(scalar, scalar, 1);
    field.scale(kept, functions.at(owner, l + 1), rest, scalar);
    for (let c = 0; c < gamma; c++) {
      const tail = functions.at(c, l + 1);
      if (c != owner) field.combine(tail, rest, tail, functions.at(c, l), kept, 0, 1);
    }
    field.negate(scalar, us + l * size, 1);
    const own = functions.at(owner, l + 1);
    for (let j = 0; j < rest; j++) field.scale(own + j * size, kept + j * size, 1, us + (l + 1 + j) * size);
    field.combine(own, rest, own, scalar, kept, 0, 1);
    storeInt(depths + 4 * owner, loadInt(depths + 4 * owner) - gamma);
    storeInt(lastPlaces + 4 * owner, l + 1);
    kept += rest * size;
    spend(8 * gamma * rest * size);
  }
  for (let l = n - 1; l >= 0; l--) {
    const rest = n - l - 1;
    kept -= rest * size;
    if (rest > 0) checks.rows(l + 1, n).combineRows(checks.row(l), kept);
    // Up to here the column of such a class is zero.
    for (let c = 0; c < gamma; c++) if (loadInt(lastPlaces + 4 * c) == l + 1) storeWord(checks.at(l, c), 1);
  }
  for (let c = 0; c < gamma; c++) storeInt(depths + 4 * c, loadInt(depths + 4 * c) + gamma);
  release(start);
  return checks;
}

/** Some function does not vanish at place l, since functions with a high pole take any values. */
function deepestAt(functions: Matrix, depths: i32, l: i32): i32 {
  let best = -1;
  for (let c = 0; c < functions.height; c++) {
    const isDeeper = best < 0 || loadInt(depths + 4 * c) > loadInt(depths + 4 * best);
    if (isDeeper && trimZeros(functions.at(c, l), functions.field.size) > 0) best = c;
  }
  return best;
}
