/** Tiny fields, against a search of all points with arithmetic that shares nothing with the library. */
import { describe, expect, test } from "vitest";
import { GF, coordinateRing } from "../../src/index.ts";
import { Dice } from "../helpers/planting.js";

/** GF(p^k) by tables, for a primitive modulus t^k = Σ tail[i] t^i. An element is its digits in base p. */
function tableField(p, tail) {
  const size = p ** tail.length;
  const elements = [...Array(size).keys()];
  const digits = (n) => tail.map((_, i) => Math.floor(n / p ** i) % p);
  const number = (ds) => ds.reduce((n, d, i) => n + (d % p) * p ** i, 0);
  const sums = elements.map((m) => elements.map((n) => number(digits(m).map((d, i) => d + digits(n)[i]))));
  const [exp, log] = [[], []];
  for (let i = 0, n = 1; i < size - 1; i++) {
    [exp[i], log[n]] = [n, i];
    const ds = digits(n);
    n = number(tail.map((c, j) => (ds[j - 1] ?? 0) + c * ds.at(-1)));
  }
  const mul = (m, n) => m && n && exp[(log[m] + log[n]) % (size - 1)];
  return { elements, add: (m, n) => sums[m][n], mul, degree: tail.length };
}

/** A polynomial, as rows of coefficients, at two power series of one length. */
function substitute({ add, mul }, rows, xs, ys) {
  const times = (f, g) => f.map((_, n) => f.reduce((s, c, i) => (i <= n ? add(s, mul(c, g[n - i])) : s), 0));
  const plus = (f, g) => f.map((c, i) => add(c, g[i] ?? 0));
  const horner = (series, at) =>
    series.reduceRight(
      (sum, c) => plus(times(sum, at), c),
      at.map(() => 0),
    );
  return horner(
    rows.map((row) =>
      horner(
        row.map((c) => [Number(c)]),
        xs,
      ),
    ),
    ys,
  );
}

const vanishes = (K, rows, [x, y]) => substitute(K, rows, [x], [y])[0] === 0;

/** The curve near a point, found one coefficient at a time. One of the coordinates is a local parameter. */
function branch(K, F, point, length) {
  const xIsParameter = substitute(K, F, [point[0], 0], [point[1], 1])[1] !== 0;
  const [xs, ys] = point.map((c) => [c]);
  const [parameter, unknown] = xIsParameter ? [xs, ys] : [ys, xs];
  for (let n = 1; n < length; n++) {
    parameter[n] = n === 1 ? 1 : 0;
    for (unknown[n] = 0; substitute(K, F, xs, ys)[n] !== 0;) unknown[n]++;
  }
  return [xs, ys];
}

const CASES = [
  { p: 2, tail: [1, 1, 0, 0], curve: "y^2 + y + x^3 + x" },
  { p: 2, tail: [1, 1, 0], curve: "x^3*y + y^3 + x" },
  { p: 2, tail: [1, 1, 0, 0], curve: "x*y^2 + x^2*y + x + y + 1" },
  { p: 2, tail: [1, 1, 0, 0], curve: "x^2*y^2 + y^4 + x" },
  { p: 2, tail: [1, 1], curve: "(x^2 + x)*(x^2*y + x*y + 1)" },
  { p: 3, tail: [2, 1, 0], curve: "y^3 - y - x^2" },
  { p: 3, tail: [1, 1], curve: "y^3 - x" },
  { p: 3, tail: [1, 1], curve: "(x*y)^2 + 1" },
  { p: 3, tail: [1, 1], curve: "x^3 + x" },
  { p: 5, tail: [3, 1], curve: "y^2 - x^5 + x" },
];

describe.each(CASES)("$curve over GF($p)", ({ p, tail, curve }) => {
  const K = tableField(p, tail);
  const R = coordinateRing(GF(p), curve);
  const F = R.equation.coefficients();
  const points = K.elements.flatMap((x) => K.elements.map((y) => [x, y])).filter((P) => vanishes(K, F, P));
  const passesThrough = (prime, P) => prime.generators.every((f) => vanishes(K, f.coefficients(), P));

  test("each point lies on exactly one listed prime", () => {
    const degrees = [1, 2, 3, 4].filter((d) => K.degree % d === 0);
    const primes = degrees.flatMap((d) => [...R.primesOfDegree(d)]);
    expect(points.length).toBeGreaterThan(0);
    expect(primes.reduce((sum, prime) => sum + prime.degree, 0)).toBe(points.length);
    for (const P of points) expect(primes.filter((prime) => passesThrough(prime, P))).toHaveLength(1);
  });

  test("each exponent is the order of vanishing of the generators", () => {
    const PRECISION = 10;
    const dice = new Dice(curve.length);
    const branches = points.map((P) => branch(K, F, P, PRECISION));
    const randomRows = () => [0, 1, 2].map(() => [0, 1, 2].map(() => dice.below(p)));
    let repeated = 0;
    for (let round = 0; round < 6; round++) {
      const common = R.element(randomRows()).pow(dice.between(1, p));
      const generators = [0, 1].map(() => common.mul(randomRows()).coefficients());
      const orders = branches.map(([xs, ys]) => {
        const series = generators.map((f) => [...substitute(K, f, xs, ys), 1]);
        return Math.min(...series.map((s) => s.findIndex((c) => c !== 0)));
      });
      if (orders.includes(PRECISION)) continue;
      const factors = [...R.ideal(...generators).factor()];
      const exponents = points.map(
        (P) => factors.find(({ prime }) => passesThrough(prime, P))?.exponent ?? 0,
      );
      expect(exponents).toEqual(orders);
      if (orders.some((order) => order > 1)) repeated++;
    }
    expect(repeated).toBeGreaterThan(0);
  });
});
