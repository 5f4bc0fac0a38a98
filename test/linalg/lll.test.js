import { expect, test } from "vitest";
import { DELTA, ETA, reduceLattice } from "../../src/linalg/lll.js";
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

test.each([0, 1, 2, 5, 8])("%i random rows are reduced as by exact arithmetic", (n) => {
  const dice = new Dice(n);
  for (let trial = 0; trial < 10; trial++) {
    const given = Array.from({ length: n }, () =>
      Array.from({ length: n + 1 }, () => BigInt(dice.between(-9999, 9999))),
    );
    const rows = inDoubles(given);
    expect(reduceLattice(rows)).toBeDefined();
    expect(inBigints(rows)).toEqual(plainReduction(given));
  }
});

test("a knapsack of 30 weights keeps its lattice, and is reduced after a second call", () => {
  const dice = new Dice(1);
  const weights = Array.from({ length: 30 }, () => BigInt(dice.below(2 ** 24)));
  const rows = inDoubles(weights.map((w, k) => [...weights.map((_, i) => i === k), w]));
  reduceLattice(rows);
  reduceLattice(rows);
  const reduced = inBigints(rows);
  const { mu, isOrdered, determinant } = exactly(reduced);
  expect(determinant).toBe(1n + dot(weights, weights));
  reduced.forEach((row, k) => {
    expect(dot(weights, row)).toBe(row.at(-1));
    expect(k === 0 || isOrdered(k)).toBe(true);
    for (let j = 0; j < k; j++) expect(Math.abs(mu(k, j))).toBeLessThan(ETA);
  });
});
