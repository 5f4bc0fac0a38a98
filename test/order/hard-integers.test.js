/** Number rings factor no integer that they can do without. */
import { describe, expect, test } from "vitest";
import { GF, METHODS, numberField, polynomialRing, QQ } from "../../src/index.ts";
import { ordersByPolygons } from "../../src/order/numbers/polygons.ts";
import { roundTwo } from "../../src/order/numbers/round-two.ts";
import { characteristicPolynomial } from "../helpers/models.js";
import { splitting } from "../helpers/theorems.js";

const [P, Q] = [10n ** 30n + 57n, 10n ** 31n + 33n];
const N = P * Q;
const ring = (f, options) => numberField(f, options).maximalOrder();
const shown = (a) => a.factor().map(({ prime, exponent }) => `${prime}^${exponent}`);

describe("a discriminant that cannot be factored", () => {
  const hard = (2n ** 521n - 1n) * (2n ** 607n - 1n);

  test("is no obstacle if it is all index", () => {
    const O = numberField(`x^3 - 2*${hard}^3`).maximalOrder();
    expect([O.discriminant(), O.basis().map(String)]).toEqual([
      -108n,
      ["1", `1/${hard}*x`, `1/${hard ** 2n}*x^2`],
    ]);
    expect(splitting(O.ideal(O.basis()[1]).factor())).toEqual(["3,1,1"]);
  });

  test("nor if it is the distance between two roots", () => {
    const K = numberField("x^3 - x - 1");
    const L = numberField(characteristicPolynomial(K, K.element(`${2n ** 127n}*x^2 + ${3n ** 80n}*x`)));
    expect([
      L.discriminant(),
      L.maximalOrder()
        .basis()
        .every((w) => L.maximalOrder().ideal(w).isIntegral()),
    ]).toEqual([-23n, true]);
  });

  test("does not hold up factoring, by either method", () => {
    const O = numberField(`x^2 - 4*${hard}`).maximalOrder();
    for (const method of METHODS) {
      const factors = O.ideal(6).factor({ method });
      expect([factors.product().norm(), factors.verify()]).toEqual([36n, true]);
    }
  });

  test("nor does a hard norm hold up arithmetic", () => {
    const O = numberField("x^2 + 5").maximalOrder();
    const a = O.ideal(`${hard}*(x + 1)`);
    expect([String(a.div(hard)), a.mul(a).norm(), a.isPrime(), a.contains(6n * hard)]).toEqual([
      "⟨6, x + 1⟩",
      36n * hard ** 4n,
      false,
      true,
    ]);
  });
});

describe("an easy ideal with hard generators prints and factors", () => {
  test.each([
    ["norms that share a hard factor", "x^2 + 1", `x + ${N}, x - ${N}`, "x + 1"],
    [
      "three such norms",
      "x^3 - 2",
      `x - ${N}, x^2 + ${N}x + ${N * N}, 5x - ${5n * N}, 6`,
      `x - ${N}, x^2 + ${N}x + ${N * N}, 6`,
    ],
    ["a hard number and an element prime to it", "x^2 + 5", `${6n * N}, x + 1`, "6, x + 1"],
    ["a quotient whose parts cancel", "x^2 + 1", `(${N}x + ${N})/(${N}x + ${2n * N})`, "(x + 1)/(x + 2)"],
    ["a hard element that cancels", "x^2 + 1", `(x^2 + ${N + 1n}x + ${N})/(x + ${N})`, "x + 1"],
    ["a hard index", `x^2 + ${N * N}`, `x/${Q}`, `${P}`],
    ["a denominator that is all index", `x^2 + ${N * N}`, `x/${N} + 2`, `5, x/${N} + 2`],
    ["a unit ideal beside hard ramified primes", `x^2 - ${N ** 3n}`, `x/${N} + 1, 7x/${N} + 8`, "1"],
  ])("%s", (_, f, hard, easy) => {
    const O = ring(f);
    expect(String(O.ideal(hard))).toBe(String(O.ideal(easy)));
    expect(shown(O.ideal(hard))).toEqual(shown(O.ideal(easy)));
    expect(O.ideal(hard).factor().verify()).toBe(true);
  });

  test("large primes that the generators show apart", () => {
    const O = ring("x^2 + 1");
    const below = (a) =>
      [...new Set(a.factor().map(({ prime }) => prime.below))].sort((p, q) => Number(p - q));
    expect(below(O.ideal(`1/${P}, 1/${Q}`))).toEqual([P, Q]);
    expect(below(O.ideal(`${P}/${Q}`))).toEqual([P, Q]);
    // The norm of x + 2^50 + 86 is a prime.
    const [a, R] = [2n ** 50n + 86n, (2n ** 50n + 86n) ** 2n + 1n];
    expect(below(O.ideal(`${Q}*(x + ${a})`))).toEqual([R, Q]);
  });
});

test("arithmetic remembers what its operands showed of their primes", () => {
  const O = ring("x^2 + 1");
  const [p, q] = [P, Q].map((below) => O.primesAbove(below).at(0).prime);
  expect(O.ideal(P).mul(Q).factor().length).toBe(4);
  const exponents = p
    .mul(q)
    .mul("x + 1")
    .pow(2)
    .inverse()
    .factor()
    .map(({ exponent }) => exponent);
  expect(exponents).toEqual([-2, -2, -2]);
});

describe("known primes", () => {
  test("are tried before any factoring", () => {
    expect(numberField(`x^2 - ${P * P * Q}`, { primes: [P] }).discriminant()).toBe(Q);
    expect(numberField(`x^2 - ${N}`, { primes: [3, "10^31 + 33"] }).discriminant()).toBe(N);
    expect(
      ring("x^2 + 1", { primes: [Q] })
        .ideal(N)
        .factor().length,
    ).toBe(4);
  });

  test.each([[[N]], [[1]], [[-3]], [[0]], [[2.5]], [7]])("%s is refused", (primes) => {
    expect(() => numberField("x^2 + 1", { primes })).toThrow(
      expect.objectContaining({ code: "BAD_REQUEST" }),
    );
  });
});

describe("the order at a composite", () => {
  const [p, q] = [1000003n, 1000033n];
  const M = p * q;

  test.each([
    ["a double root", `(x - 5)^2 (x^2 + 3) + ${M}^2 (x + 2)`],
    ["a double and a triple root", `(x - 5)^2 (x + 1)^3 + ${M}^3 (x - 5) + ${M}^2 (x + 1)^3`],
    ["a repeated quadratic", `(x^2 + 3)^3 + ${M}^3 x`],
    ["two slopes", `(x^2 + ${M}^2) (x^2 - 3*${M}^6) + ${M}^11`],
    ["roots that differ from prime to prime", `(x - ${p}) (x + ${p}) (x - 1 - ${q}) (x - 1 + ${q}) + ${M}^3`],
    ["depths that differ from prime to prime", `x^2 - 3*${p}^2*${q}^4`],
  ])("with %s comes from polygons, and is the one found prime by prime", (_, f) => {
    const { order } = ring(f).arithmetic;
    const { orders, others } = ordersByPolygons(order.model, M);
    expect(others).toEqual([]);
    expect(order.orderOf({ singular: [], composites: orders })).toEqual(
      order.orderOf(order.closureOver([p, q])),
    );
  });

  test.each([
    ["a key that must be refined", `(x - 7 - ${M})^2 - 3*${M}^6`],
    ["a polygon of the second order", `(x^2 - 2*${M}^2)^2 + 3*${M}^6`],
  ])("with %s comes from Round 2", (_, f) => {
    const { order } = ring(f).arithmetic;
    expect(ordersByPolygons(order.model, M)).toEqual({ orders: [], others: [M] });
    expect(roundTwo(order.elements, M).lattice()).toEqual(order.orderOf(order.closureOver([p, q])));
  });

  test("that is ramified is split", () => {
    const [r, s] = [2n ** 31n - 1n, 2n ** 61n - 1n];
    expect(numberField(`x^2 - ${r * s ** 3n}`).discriminant()).toBe(r * s);
  });

  test("is split only until what is left of it is a power", () => {
    expect(numberField(`x^2 - ${p ** 2n * q * N ** 2n}`).discriminant()).toBe(q);
    expect(numberField(`x^3 - ${q * N ** 3n}`).discriminant()).toBe(-27n * q ** 2n);
  });
});

test("an inert prime shows no generator 0", () => {
  expect(shown(ring("x^2 + 3").ideal(2))).toEqual(["⟨2⟩^1"]);
  expect(shown(ring("x^2 + 1").ideal(3))).toEqual(["⟨3, x^2 + 1⟩^1"]);
});

test("a valuation takes more generators than a call takes arguments", () => {
  const O = ring("x^2 + 5");
  expect(O.ideal(Array(150000).fill(O.element(6))).valuation(O.ideal(2, "x + 1"))).toBe(2);
});

test("a trace takes only the power sums that it needs, and those within the limit", () => {
  const K = numberField("x^64 + 2^20000 x^63 + 2");
  expect(
    K.element("x")
      .trace()
      .equals(-(2n ** 20000n)),
  ).toBe(true);
  expect(() => K.element("x^63").trace()).toThrow(expect.objectContaining({ code: "LIMIT" }));
});

test("a polynomial over QQ may be given as an element", () => {
  const K = numberField(polynomialRing(QQ, { variable: "t" }).element("t^2 + 5"));
  expect(String(K)).toBe("QQ[t]/⟨t^2 + 5⟩");
  expect(() => numberField(polynomialRing(GF(7)).element("x^2 + 1"))).toThrow(/over QQ/);
});

test("the share of a discriminant follows its resultant, its composite and its primes", () => {
  const L = numberField("x^12 - x - 1");
  const K = numberField(characteristicPolynomial(L, L.element("30x^5 + 977x^2 + x")));
  const shares = [];
  expect(K.discriminant({ onProgress: ({ done }) => shares.push(done) })).toBe(L.discriminant());
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
  expect(Math.max(...shares.slice(1).map((done, i) => done - shares[i]))).toBeLessThan(0.2);
});
