import { allocate, clear, copy, mark, release } from "machine";
import { Two } from "../field/two";
import { greatest } from "../integers";
import { spend } from "../work";
import { Poly } from "./poly";

/** Cancels the top one or two terms of a multiple of r, with no inversion. s has a spare row beyond it. */
function cancelByScaling(r: Poly, s: Poly, twoTerms: bool): void {
  const start = mark();
  const field = r.field;
  const size = field.size;
  const leads = allocate(2, size);
  const stride = s.data - r.data;
  const shifted = s.data + stride;
  const gap = r.length - s.length;
  clear(shifted, gap * size);
  copy(shifted + gap * size, s.data, s.length * size);
  copy(leads, s.at(s.degree), size);
  if (twoTerms) {
    // With r = r₁, r₀, … and s = s₁, s₀, … from the top,
    // the scalars of r, s and x·s are s₁·(−s₁, r₀, r₁) + r₁·(0, −s₀, 0).
    const scalars = allocate(3, size);
    const matrix = field.zeros(6);
    copy(leads + size, r.at(r.degree), size);
    field.negate(scalars, s.at(s.degree - 1), 2);
    copy(matrix, scalars + size, size);
    copy(matrix + size, r.at(r.degree - 1), 2 * size);
    copy(matrix + 4 * size, scalars, size);
    field.combine(scalars, 3, 0, leads, matrix, 3 * size, 2);
    field.combine(r.data, r.length, 0, scalars, r.data, stride, 3);
  } else {
    field.negate(leads + size, r.at(r.degree), 1);
    field.combine(r.data, r.length, 0, leads, r.data, 2 * stride, 2);
  }
  release(start);
}

/**
 * Euclid's steps, in place, until b has at most `stop` coefficients. The results are
 * remainders up to a nonzero factor. For deg a ≥ deg b; b needs as much room as a.
 *
 * The rows stand at equal distances with a spare one on either side, so that r, s and a shifted copy of s
 * are always three rows of one `combine`. A zero precedes r and s, so that either reads as its product by x.
 */
export function euclid(a: Poly, b: Poly, stop: i32): void {
  const field = a.field;
  if (field instanceof Two) {
    (field as Two).euclid(a, b, stop);
    return;
  }
  const start = mark();
  const size = field.size;
  const width = a.length + 8;
  const rows = allocate(4 * width, size);
  let r = new Poly(field, rows + width * size, a.length);
  let s = new Poly(field, rows + 2 * width * size, b.length);
  a.writePadded(r.data, width);
  b.writePadded(s.data, width);
  clear(r.at(-1), size);
  const scalars = allocate(2, size);
  while (s.length > stop) {
    const isUsual = r.length == s.length + 1 && s.length > 1;
    if (isUsual && field.negatedQuotient(scalars, r.at(r.degree - 1), s.at(s.degree - 1))) {
      field.combine(r.data, r.length, r.data, scalars, s.data, -size, 2);
    } else {
      cancelByScaling(r, s, isUsual);
    }
    spend(greatest(r.length * size, 256));
    if (r.trim(r.length).length < s.length) {
      const smaller = r;
      r = s;
      s = smaller;
    }
  }
  a.assign(r);
  b.assign(s);
  release(start);
}
