/** Long products over GF(2^k), against sums of products that are short enough for the schoolbook or for Karatsuba. */
import { describe, expect, test } from "vitest";
import { COORDINATE_DEGREE, TOOM_PRODUCTS, binaryCutoffs } from "../../assembly/tuning.ts";
import { selectBackend } from "../../src/backend/backend.ts";
import { Polynomials } from "../../src/finite/univariate.ts";
import { SeriesRing } from "../../src/function-field/series/ring.ts";
import { BACKENDS, GF } from "../../src/index.ts";
import { Random } from "../../src/support/random.ts";

describe.each(BACKENDS)("on %s", (backend) => {
  test.each([2, 3, 4, 8, 12])("over GF(2^%i)", (k) => {
    const P = new Polynomials(GF(2 ** k).spec, selectBackend(backend));
    const ring = new SeriesRing(P, P);
    const random = new Random(k);
    const cutoff = (k > COORDINATE_DEGREE ? TOOM_PRODUCTS : 1) * binaryCutoffs(k <= 8).product;
    for (const [m, n] of [
      [cutoff - 1, cutoff],
      [cutoff, cutoff],
      [cutoff + 5, 2 * cutoff - 3],
      [cutoff + 1, 3000],
    ]) {
      const [f, g] = [m, n].map((length) => [...P.random(length - 1, random), 1]);
      const expected = P.split(f, 100).reduceRight(
        (high, piece) => P.add(ring.shifted(high, 100), P.multiply(piece, g)),
        [],
      );
      expect(P.multiply(f, g).join()).toBe(expected.join());
      expect(P.divide(expected, g).join()).toBe(f.join());
      expect(P.multiply(f, f).join()).toBe(P.add(P.multiply(f, P.add(f, g)), expected).join());
    }
  });
});
