import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DELTA, ETA } from "../../assembly/linalg/lll.js";
import { selectBackend } from "../../src/backend/backend.js";
import { provedNorms, reduceLattice, shortPart } from "../../src/linalg/lll.js";
import { fieldAbove } from "../../src/rational/modular.js";
import { Dice } from "../helpers/planting.js";

const dot = (u, v) => u.reduce((sum, x, i) => sum + x * v[i], 0n);
const ratio = (a, b) => Number((a << 60n) / b) / 2 ** 60;

/** Gram–Schmidt in integers: d[k] is the Gram determinant of the first k rows, and mu[k][j] = lambda[k][j] / d[j + 1]. */
function exactly(rows) {
  const d = [1n];
  const lambda = rows.map(() => []);
  rows.forEach((row, k) => {
    for (let j = 0; j <= k; j++) {
      let u = dot(row, rows[j]);
      for (let i = 0; i < j; i++) u = (d[i + 1] * u - lambda[k][i] * lambda[j][i]) / d[i];
      lambda[k][j] = u;
    }
    d.push(lambda[k][k]);
  });
  const mu = (k, j) => ratio(lambda[k][j], d[j + 1]);
  const isOrdered = (k) => ratio(d[k + 1] * d[k - 1] + lambda[k][k - 1] ** 2n, d[k] ** 2n) >= DELTA;
  return { mu, isOrdered, determinant: d.at(-1) };
}

/** The textbook's algorithm, with exact coefficients that are computed afresh for each step. */
function plainReduction(rows) {
  function shorten(k, j) {
    const mu = exactly(rows.slice(0, k + 1)).mu(k, j);
    if (Math.abs(mu) >= ETA) rows[k] = rows[k].map((x, i) => x - BigInt(Math.round(mu)) * rows[j][i]);
  }
  for (let k = 1; k < rows.length;) {
    shorten(k, k - 1);
    if (exactly(rows.slice(0, k + 1)).isOrdered(k)) {
      for (let j = k - 2; j >= 0; j--) shorten(k, j);
      k++;
    } else {
      [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
      k = Math.max(k - 1, 1);
    }
  }
  return rows;
}

const inDoubles = (rows) => rows.map((row) => Float64Array.from(row, Number));
const inBigints = (rows) => rows.map((row) => Array.from(row, BigInt));

describe.each(["wasm", "js"])("on %s", (backend) => {
  const P = fieldAbove(2n, selectBackend(backend));

  test.each([1, 2, 5, 8])("%i random rows are reduced as by exact arithmetic", (n) => {
    const dice = new Dice(n);
    for (let trial = 0; trial < 10; trial++) {
      const given = Array.from({ length: n }, () =>
        Array.from({ length: n + 1 }, () => BigInt(dice.between(-9999, 9999))),
      );
      const { rows } = reduceLattice(P, inDoubles(given));
      expect(inBigints(rows)).toEqual(plainReduction(given));
    }
  });

  test("a knapsack of 30 weights keeps its lattice, and is reduced after a second call", () => {
    const dice = new Dice(1);
    const weights = Array.from({ length: 30 }, () => BigInt(dice.below(2 ** 24)));
    const rows = inDoubles(weights.map((w, k) => [...weights.map((_, i) => i === k), w]));
    const reduced = inBigints(reduceLattice(P, reduceLattice(P, rows).rows).rows);
    const { mu, isOrdered, determinant } = exactly(reduced);
    expect(determinant).toBe(1n + dot(weights, weights));
    reduced.forEach((row, k) => {
      expect(dot(weights, row)).toBe(row.at(-1));
      expect(k === 0 || isOrdered(k)).toBe(true);
      for (let j = 0; j < k; j++) expect(Math.abs(mu(k, j))).toBeLessThan(ETA);
    });
  });

  test("the short part of a knapsack is its planted relation", () => {
    const weight = fc.noBias(fc.integer({ min: 2 ** 44, max: 2 ** 45 }));
    fc.assert(
      fc.property(fc.array(weight, { minLength: 5, maxLength: 5 }), (others) => {
        const weights = [...others, others[0] + others[2] - others[3]];
        const rows = inDoubles(weights.map((w, k) => [...weights.map((_, i) => Number(i === k)), w]));
        const kept = shortPart(P, rows, 2).map((row) => [...row].map((entry) => entry * row[0] + 0));
        expect(kept).toEqual([[1, 0, 1, -1, 0, -1, 0]]);
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  test("a step that doubles would round is not taken", () => {
    const rows = [
      [3, 0],
      [2 ** 53, 1],
    ];
    expect(shortPart(P, inDoubles(rows), 2)).toBeUndefined();
  });

  test("wrong coefficients prove nothing", () => {
    const rows = inDoubles([
      [10, 0],
      [1000, 1],
    ]);
    expect(
      provedNorms(
        P,
        rows,
        inDoubles([
          [1, 0],
          [100, 1],
        ]),
      ),
    ).toEqual(Float64Array.of(9, 0.9));
    expect(
      provedNorms(
        P,
        rows,
        inDoubles([
          [1, 0],
          [99, 1],
        ]),
      ),
    ).toBeUndefined();
    // These rows are orthogonalized exactly, but the bound on rounding cannot know that.
    expect(
      provedNorms(
        P,
        inDoubles([
          [1, 0],
          [2 ** 50, 1],
        ]),
        inDoubles([
          [1, 0],
          [2 ** 50, 1],
        ]),
      ),
    ).toBeUndefined();
  });
});
