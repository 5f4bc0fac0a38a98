import { describe, expect, test } from "vitest";
import { eliminate, saturate } from "../../src/algebra/groebner/eliminate.ts";
import { FiniteMultivariates } from "../../src/algebra/groebner/finite.ts";
import { lift } from "../../src/algebra/groebner/lift.ts";
import { countStandard, dimensionOf, divides, LEXICOGRAPHIC } from "../../src/algebra/groebner/monomials.ts";
import { compareMonomials, minimalBy } from "../../src/algebra/groebner/monomials.ts";
import { RationalMultivariates } from "../../src/algebra/groebner/rational.ts";
import { leadingTerm } from "../../src/algebra/groebner/ring.ts";
import { selectBackend } from "../../src/backend/backend.ts";
import { FiniteScalars } from "../../src/finite/scalars.ts";
import { Polynomials } from "../../src/finite/univariate.ts";
import { readField } from "../../src/index.ts";
import { printVectorTerms } from "../../src/text/print.ts";
import { readSystem } from "../../src/text/systems.ts";
import { Dice } from "../helpers/planting.js";
import { randomPolynomial, VARIABLES } from "../helpers/primary.js";

function open(field, count, backend) {
  const k = readField(field);
  const names = { variables: VARIABLES.slice(0, count), generator: k.generator };
  const ring = k.degree
    ? new FiniteMultivariates(new FiniteScalars(new Polynomials(k.spec, selectBackend(backend))), count)
    : new RationalMultivariates(selectBackend(backend), count);
  const read = (texts) => readSystem(texts, ring.scalars, names);
  const show = (polynomials) => polynomials.map((f) => printVectorTerms(f, ring.scalars, names));
  return { k, names, ring, read, show };
}

/** Buchberger's algorithm, on one term at a time and with no criterion but that of coprime leading monomials. */
function plain(ring, order) {
  const lead = (f) => leadingTerm(f, order);
  const monic = (f) => ring.scale(f, ring.scalars.invert(lead(f).coefficient));
  const leadingWith = ({ exponents, coefficient }, g) =>
    ring.multiply(g, [{ exponents: exponents.map((e, i) => e - lead(g).exponents[i]), coefficient }]);
  function remainder(f, G) {
    let rest = [];
    while (f.length > 0) {
      const term = lead(f);
      const g = G.find((h) => divides(lead(h).exponents, term.exponents));
      if (!g) rest = ring.add(rest, [term]);
      f = ring.subtract(f, g ? leadingWith(term, g) : [term]);
    }
    return rest;
  }
  function basis(generators) {
    const G = [];
    const byLead = (f, g) => compareMonomials(order, lead(f).exponents, lead(g).exponents);
    for (let queue = generators; (queue = queue.filter((f) => f.length > 0).sort(byLead)).length > 0;) {
      const rest = remainder(queue.shift(), G);
      if (rest.length === 0) continue;
      const f = monic(rest);
      for (const g of G.filter((h) => lead(h).exponents.some((e, i) => e > 0 && lead(f).exponents[i] > 0))) {
        const lcm = {
          ...lead(f),
          exponents: lead(f).exponents.map((e, i) => Math.max(e, lead(g).exponents[i])),
        };
        queue.push(ring.subtract(leadingWith(lcm, f), leadingWith(lcm, g)));
      }
      G.push(f);
    }
    const minimal = minimalBy(G, (g) => lead(g).exponents).sort(byLead);
    return minimal.map((g, i) => remainder(g, minimal.slice(0, i)));
  }
  return { remainder, basis };
}

describe.each(["wasm", "js"])("on %s", (backend) => {
  test.each(["2", "3", "2^8", "9", "101", "65521", "2^31 - 1", "2^255 - 19", "QQ"])(
    "bases, normal forms and products over %s are those of the plain algorithms",
    (field) => {
      const { k, names, ring, read, show } = open(field, 3, backend);
      const dice = new Dice(field.length);
      // Fewer generators than variables, as many, and more; dense ones meet the Hilbert bound, and sparse ones miss it.
      for (const [count, sparseness, order] of [
        [2, 1, 0],
        [3, 1, 0],
        [3, 2, 0],
        [3, 3, 0],
        [4, 3, 0],
        [2, 2, 1],
        [3, 3, 2],
      ]) {
        const random = (degree, gaps) => randomPolynomial(dice, k, names.variables, degree, gaps);
        const generators = read(Array.from({ length: count }, () => random(2, sparseness)));
        const { basis, remainder } = plain(ring, order);
        const [found, wanted] = [ring.groebnerBasis(generators, order), basis(generators)];
        expect(show(found.polynomials)).toEqual(show(wanted));
        const [f, g] = [random(2, 2), random(1, 1)];
        const product = ring.multiply(...read([f, g]));
        expect(show([product])).toEqual(show(read(`${f}*${g}`)));
        expect(show(found.reduce([product, []]))).toEqual(show([remainder(product, wanted), []]));
      }
    },
  );

  test.each(["7", "QQ"])("over %s, elimination and saturation find what geometry says", (field) => {
    const { ring, read, show } = open(field, 3, backend);
    const cusp = eliminate(ring, read("x - z^2, y - z^3"), 1);
    expect(show(cusp.polynomials)).toEqual(
      show(read("x^3 - y^2").map((f) => ring.reducedBasis([f], 0).polynomials[0])),
    );
    const line = saturate(ring, read("x^2 (y - 1), x z"), read("x")[0]);
    expect(show(line.polynomials)).toEqual(show(read("y - 1, z")));
    expect([line.dimension, line.degree, cusp.dimension]).toEqual([1, Infinity, 1]);
    expect(ring.groebnerBasis([]).dimension).toBe(3);
    expect(ring.groebnerBasis(read("x y - 1, x")).dimension).toBe(-1);
  });

  test("more rows than one panel holds are reduced alike", () => {
    const { k, names, ring, read, show } = open("65521", 3, backend);
    const dice = new Dice(1);
    const basis = ring.groebnerBasis(read("x^2 - y, y^2 - z x, z^2 - 3"));
    const rows = read(Array.from({ length: 130 }, () => randomPolynomial(dice, k, names.variables, 3, 3)));
    expect(show(basis.reduce(rows))).toEqual(show(rows.map((f) => basis.reduce([f])[0])));
  });
});

test("over Q, no zero is lost that escapes to infinity modulo the first primes", () => {
  const { ring, read, show } = open("QQ", 2, "wasm");
  const n = 67108859n * 67108837n * 67108819n;
  expect(show(ring.groebnerBasis(read(`${n} x^2 - x, y`)).polynomials)).toEqual(["y", `x^2 - 1/${n}*x`]);
  expect(ring.groebnerBasis(read(`x + y, x + ${n + 1n} y - 1`)).degree).toBe(1);
  expect(ring.groebnerBasis(read(`${n} x^2 - x, ${n} y^2 - y`), 1).degree).toBe(4);
});

test("the size and the dimension of a staircase are those that a search finds", () => {
  const dice = new Dice(5);
  const box = [...Array(4 ** 4).keys()].map((i) => [0, 2, 4, 6].map((shift) => (i >> shift) & 3));
  for (let round = 0; round < 200; round++) {
    const monomials = Array.from({ length: dice.below(12) }, () =>
      [0, 1, 2, 3].map(() => (dice.below(3) ? 0 : dice.between(1, 3))),
    );
    const standard = box.filter((m) => !monomials.some((lead) => divides(lead, m)));
    const dimension = Math.max(-1, ...standard.map((m) => m.filter((e) => e === 3).length));
    expect(dimensionOf(monomials, 4)).toBe(dimension);
    expect(countStandard(monomials, 4)).toBe(dimension > 0 ? Infinity : standard.length);
  }
  expect(compareMonomials(LEXICOGRAPHIC, [5, 0], [0, 1])).toBeLessThan(0);
});

test("rows are lifted whether their denominators are equal, close or unrelated", () => {
  const [d, n] = [3n ** 400n, 5n ** 270n];
  const rows = [
    { numerators: [n, 0n, 1n - n], denominator: d },
    { numerators: [0n, -n, 2n], denominator: d },
    { numerators: [n + 2n, 1n], denominator: 1009n * d },
    { numerators: [n << 200n, 1n], denominator: d },
    { numerators: [-1n, n], denominator: 7n ** 220n },
    { numerators: [], denominator: 1n },
    { numerators: [4n, -1n], denominator: 3n },
  ];
  const lifted = lift(selectBackend(), 1, rows, (at) => ({
    kind: "",
    rows: rows.map((row) => at.row(row)),
    prove: (candidate) => candidate,
  }));
  expect(lifted).toEqual(rows);
});
