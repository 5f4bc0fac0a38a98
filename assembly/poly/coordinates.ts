/** Long products over GF(4) and GF(8), which have too few elements for Toom and Cook, from products over GF(2). */
import { allocate, loadWord, mark, release, storeWord } from "machine";
import { Field } from "../field/field";

/** Allocates bit i of each of n words, plus bit j if that is another. */
function coordinateSums(a: i32, n: i32, i: i32, j: i32): i32 {
  const sums = allocate(n, 2);
  const other = i == j ? 0 : 1;
  for (let at = 0; at < 2 * n; at += 2) {
    const word = loadWord(a + at);
    storeWord(sums + at, ((word >> i) & 1) ^ ((word >> j) & other));
  }
  return sums;
}

/**
 * `Field.multiply` over GF(2^k), where bit i of a word is the coordinate of αⁱ. As in Karatsuba's method,
 * ab = Σ α^(i+j)·(aᵢ + aⱼ)(bᵢ + bⱼ) + Σ αⁱ·(1 + α + ⋯ + α^(k−1))·aᵢbᵢ, over i < j and over all i.
 */
export function byCoordinates(
  field: Field,
  two: Field,
  target: i32,
  a: i32,
  aLength: i32,
  b: i32,
  bLength: i32,
  from: i32,
  to: i32,
): void {
  const k = field.degree;
  for (let i = 0, addend = 0; i < k; i++) {
    for (let j = i; j < k; j++, addend = target) {
      const start = mark();
      const scalars = allocate(2, 2);
      const product = allocate(to - from, 2);
      const left = coordinateSums(a, aLength, i, j);
      const right = a == b && aLength == bLength ? left : coordinateSums(b, bLength, i, j);
      two.multiply(product, left, aLength, right, bLength, from, to);
      storeWord(scalars, 1 << i);
      storeWord(scalars + 2, i < j ? 1 << j : (1 << k) - 1);
      field.scale(scalars, scalars, 1, scalars + 2);
      field.combine(target, to - from, addend, scalars, product, 0, 1);
      release(start);
    }
  }
}
