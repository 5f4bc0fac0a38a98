import { expect, test } from "vitest";
import { FLOATS, Rig, list } from "./harness.js";

/** Node k stands for x^n − e^(iπt); node 1 has t = 1/2, and its children take the two square roots. */
const turn = (node) => (node === 1 ? 0.5 : turn(node >> 1) / 2 + (node & 1));

/** For each node the first three powers of a fourth root, with neighbouring nodes in neighbouring floats. */
function putRoots(rig, m, width) {
  const table = new Float64Array(3 * m);
  for (let node = 1; node < m / 2; node++) {
    for (let power = 1; power <= 3; power++) {
      const halfTurns = (power * turn(node)) / 4;
      // Whole quarter turns are taken out exactly, which keeps the angle and its rounding error small.
      const quarters = Math.round(2 * halfTurns);
      const angle = Math.PI * (halfTurns - quarters / 2);
      const cosines = [Math.cos(angle), -Math.sin(angle), -Math.cos(angle), Math.sin(angle)];
      const at = 12 * (node >> 1) + (node & 1) + 4 * (power - 1);
      table[at] = cosines[quarters & 3];
      table[at + 2] = cosines[(quarters + 3) & 3];
    }
  }
  const roots = rig.put(Float64Array, table);
  if (width === 8) return roots;
  const rounded = rig.space(12 * m, 8);
  for (let node = 1; node < m / 2; node++) rig.machine.roundRoots(rounded, roots, node);
  return rounded;
}

/** Σ a[j]·b[j] modulo x^2m + 1, by the transform. */
function sumOfProducts(rig, m, a, b, width) {
  const roots = putRoots(rig, m, width);
  const stride = 2 * m * width;
  const [u, v] = [a, b.toReversed()].map((planes) => {
    const at = rig.put(FLOATS[width], planes.flat());
    for (let j = 0; j < a.length; j++)
      rig.run("forward", [at + j * stride, m, roots, width], [at + j * stride, stride]);
    return at;
  });
  const target = a.length === 1 ? u : rig.space(stride, 8);
  rig.run("multiplySpectra", [target, m, u, v, stride, 1, a.length, width], [target, stride]);
  rig.run("inverse", [target, m, roots, width], [target, stride]);
  return rig.get(FLOATS[width], target, 2 * m);
}

function negacyclic(a, b) {
  const n = a.length;
  return list(n, (k) => a.reduce((sum, x, i) => sum + (i <= k ? x * b[k - i] : -x * b[n + k - i]), 0));
}

/** The bound that `PrimeField.floatWidth` relies on, for digits of at most 2^15. */
function errorBound(m, planes, width) {
  const levels = Math.ceil(Math.log2(m) / 2);
  const [perLevel, epsilon] = width === 4 ? [16, 2 ** -24] : [22, 2 ** -53];
  return planes * 2 * m * 2 ** 30 * (perLevel * levels + 3 + planes) * epsilon;
}

const distance = (a, b) => a.reduce((worst, x, i) => Math.max(worst, Math.abs(x - b[i])), 0);

export function testTransform(start, width) {
  const least = 64 / width;

  test.each([least, 16, 32, 64, 128, 256, 512])("sums of products with m = %i", (m) => {
    const rig = new Rig(start);
    for (const count of [1, 3]) {
      const [a, b] = list(2, () => list(count, () => list(2 * m, () => rig.below(65536) - 32768)));
      const products = a.map((plane, j) => negacyclic(plane, b[j]));
      const expected = list(2 * m, (k) => products.reduce((sum, product) => sum + product[k], 0));
      expect(distance(sumOfProducts(rig, m, a, b, width), expected)).toBeLessThan(
        errorBound(m, count, width),
      );
    }
  });

  test.each([1, 2, 5])("products and squares of %i digits", (digits) => {
    const rig = new Rig(start);
    const [m, stride] = [least, 128];
    const [a, b] = list(2, () => list(digits, () => list(2 * m, () => rig.below(200) - 100)));
    const [u, v] = [a, b].map((planes) => rig.put(FLOATS[width], planes.flat()));
    const size = (2 * digits - 1) * stride;
    for (const [other, at] of [
      [b, v],
      [a, u],
    ]) {
      const sums = rig.space(size, 8);
      rig.run("multiplySpectra", [sums, m, u, at, stride, digits, 1, width], [sums, size]);
      const expected = list(2 * digits - 1, () => list(2 * m, () => 0));
      a.forEach((x, i) =>
        other.forEach((y, j) => {
          for (let k = 0; k < m; k++) {
            expected[i + j][k] += (x[k] * y[k] - x[k + m] * y[k + m]) / m;
            expected[i + j][k + m] += (x[k] * y[k + m] + x[k + m] * y[k]) / m;
          }
        }),
      );
      expect(rig.get(FLOATS[width], sums, size / width)).toEqual(expected.flat());
    }
  });

  test.each([least, 2 ** 12, 2 ** 13, 2 ** 17])(
    "the error bound holds on the largest digits with m = %i",
    (m) => {
      const largest = list(2 * m, () => 32767);
      const expected = list(2 * m, (k) => 32767 ** 2 * (2 * k + 2 - 2 * m));
      const actual = sumOfProducts(new Rig(start), m, [largest], [largest], width);
      expect(distance(actual, expected)).toBeLessThan(errorBound(m, 1, width));
    },
  );
}
