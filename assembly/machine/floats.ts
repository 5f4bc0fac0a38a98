/** Vectors of an even number n of floats. Sums are taken over the even and the odd places apart. */

function total(sums: v128): f64 {
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

export function dotFloats(a: i32, b: i32, n: i32): f64 {
  let sums = f64x2.splat(0);
  for (let i = 0; i < 8 * n; i += 16) sums = f64x2.add(sums, f64x2.mul(v128.load(a + i), v128.load(b + i)));
  return total(sums);
}

/** Takes q·b from a, for n > 0, and returns the sum of the sizes of the new entries. */
export function subtractFloats(a: i32, q: f64, b: i32, n: i32): f64 {
  const scalar = f64x2.splat(q);
  let sizes = f64x2.splat(0);
  let i = 0;
  do {
    const entries = f64x2.sub(v128.load(a + i), f64x2.mul(scalar, v128.load(b + i)));
    v128.store(a + i, entries);
    sizes = f64x2.add(sizes, f64x2.abs(entries));
    i += 16;
  } while (i < 8 * n);
  return total(sizes);
}
