/** Riemann–Roch spaces and reduced classes at the edges: memory, time-outs, progress and special places. */
import { describe, expect, test, vi } from "vitest";
import { GF, functionField, numberField, withTimeout } from "../../src/index.ts";
import { LIMITS } from "../../src/support/limits.ts";

const refusal = (code, words = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });

/** Runs work with one limit lowered, so that a small input meets it. */
function under(name, limit, work) {
  const kept = LIMITS[name];
  LIMITS[name] = limit;
  try {
    return work();
  } finally {
    LIMITS[name] = kept;
  }
}

describe("memory", () => {
  test("a basis is refused by its whole size", () => {
    const K = functionField(GF("2^127 - 1"), "y^16 + x*y + x^3 + 1");
    const { prime: place } = K.maximalOrder().primesAbove("x").at(0);
    const D = K.element("x").divisor().poles().mul(980).sub(K.divisor(place).mul(20));
    expect(() => D.riemannRoch()).toThrow(refusal("LIMIT", "bytes in a basis"));
    expect(D.dimension()).toBe(15626);
  });

  test.each([
    ["a lattice at infinity", () => functionField(GF(2), "y^32 + y + x^33").divisor([]).dimension()],
    ["an integral basis", () => functionField(GF(5), "(y + x^3 + 1)^16 + x^41").maximalOrder().basis()],
    ["a Hermite form over Z", () => String(numberField("x^40 - x - 1").maximalOrder().ideal("(x + 3)^9"))],
  ])("%s is refused by its bytes", (_, work) => {
    expect(() => under("matrixBytes", 8000, work)).toThrow(refusal("LIMIT", "bytes in a matrix"));
    expect(work()).toBeTruthy();
  });
});

test("a Hermite form looks at the clock in every column", () => {
  const a = functionField(GF(3), "y^64 - x").maximalOrder().ideal("x*y");
  a.factor();
  const clock = vi.spyOn(performance, "now");
  withTimeout(1e9, () => String(a));
  expect(clock.mock.calls.length).toBeGreaterThan(3 * 64);
  clock.mockRestore();
});

test("a curve just inside the limit on degrees has a genus", () => {
  expect(functionField(GF(3), "y^2 + x^999999 + x + 1").genus()).toBe(499999);
});

test.each([
  ["a space", (K, P, Q, options) => K.divisor(P).mul(60).sub(Q).riemannRoch(options)],
  [
    "a reduced class",
    (K, P, Q, options) =>
      K.divisor(P)
        .sub(Q)
        .mul(10 ** 5)
        .reduce(Q, options),
  ],
])("the share of %s rises in small steps", (_, work) => {
  const K = functionField(GF(2), "y^7 + x^3*y^2 + x*y + x^8 + x");
  const [P, Q] = K.places(1);
  const shares = [];
  work(K, P, Q, { onProgress: ({ stage, done }) => stage === "equal-degree" && shares.push(done) });
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
  expect(Math.max(...shares.slice(1).map((done, i) => done - shares[i]))).toBeLessThan(0.3);
});

test.each([
  ["totally ramified", 16, "y^8 + x^3*y^2 + x*y + x^9 + x", 85],
  ["a Weierstrass place that is not ramified", 25, "y^5 + y = x^6", 2],
  ["generic, in genus 78", 2, "y^13 + x^7*y^5 + x^2*y^3 + x^13*y + x^5 + x^4*y^9 + x", 234],
])("a class is reduced at a place that is %s", (_, q, curve, multiple) => {
  const K = functionField(GF(q), curve);
  const [O, P] = K.places(1);
  const D = K.divisor(P).sub(O).mul(multiple);
  const reduced = D.reduce(O);
  const r = -reduced.multiplicity(O);
  expect([reduced.poles().degree, reduced.sub(D).isPrincipal()]).toEqual([r, true]);
  expect([r - 1, r].map((k) => D.add(K.divisor(O).mul(k)).dimension())).toEqual([0, 1]);
});

describe("a change of model that spreads one long coefficient over all the others is refused", () => {
  const k = GF(7);
  const dense = "y^5 + y^4 + y^3 + y^2 + y";

  test.each([
    [
      "an element at infinity",
      () => functionField(k, "y^6 + x").infiniteOrder().ideal(`x^3000 + ${dense}`).isZero(),
    ],
    ["the equation at infinity", () => functionField(k, `y^6 + x^900 y^5 + x + ${dense}`).infiniteOrder()],
    ["the monic equation", () => functionField(k, `(x^900 + 1) y^6 + x + ${dense}`)],
    ["an element in the integral generator", () => functionField(k, "(x^900 + 1) y^6 + 1").element(dense)],
  ])("%s", (_, work) => {
    expect(work).not.toThrow();
    expect(() => under("matrixBytes", 20_000, work)).toThrow(refusal("LIMIT", "bytes in a matrix"));
  });
});
