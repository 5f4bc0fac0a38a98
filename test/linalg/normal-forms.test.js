/** Hermite and weak Popov forms, against row operations done entry by entry. */
import { describe, expect, test } from "vitest";
import { determinant, divideRows, hermite, preimage, scalarMatrix } from "../../src/linalg/hermite.ts";
import { weakPopov } from "../../src/linalg/popov.ts";
import { height, normal, raise, trim } from "../../src/rings/vectors.ts";
import { Dice } from "../helpers/planting.js";
import { determinantOf, RINGS } from "../helpers/rings.js";

/** Euclid's algorithm on each column from the last, with no modulus. */
function plainHermite(A, generators, n) {
  const less = (row, pivot, j) =>
    row.map((a, k) => A.subtract(a, A.multiply(A.divide(row[j], pivot[j]), pivot[k])));
  const normalized = (row, j) => row.map((a) => A.divide(a, A.unit(row[j])));
  let [rows, basis] = [generators, []];
  for (let j = n - 1; j >= 0; j--) {
    let pivot = Array(n).fill(A.zero);
    rows = rows.map((row) => {
      while (!A.isZero(row[j])) [pivot, row] = [normalized(row, j), less(pivot, normalized(row, j), j)];
      return row;
    });
    basis = [pivot, ...basis.map((row) => less(row, pivot, j))];
  }
  return basis.map((row, i) => row.slice(0, i + 1));
}

describe.each(RINGS)("$name", ({ A, primes, any }) => {
  const dice = new Dice(1);
  const matrix = (count, n) =>
    Array.from({ length: count }, () => Array.from({ length: n }, () => any(dice)));
  const padded = (rows, n) => rows.map((row) => Array.from({ length: n }, (_, j) => row[j] ?? A.zero));
  const isZero = (rows) => rows.every((row) => trim(A, row).length === 0);

  function regular(n) {
    for (;;) {
      const rows = matrix(n, n);
      if (!A.isZero(determinantOf(A, rows))) return rows;
    }
  }

  test.each([1, 2, 4])("the Hermite form of rank %i is the plain one, by any modulus", (n) => {
    const rows = regular(n);
    const modulus = normal(A, determinantOf(A, rows));
    const H = plainHermite(A, rows, n);
    expect(hermite(A, rows, n, modulus)).toEqual(H);
    expect(hermite(A, [...rows].reverse(), n, A.multiply(modulus, primes[0]))).toEqual(H);
    expect(determinant(A, H)).toEqual(modulus);
    expect(isZero(divideRows(A, rows, H).remainders)).toBe(true);
  });

  test("the modulus joins the lattice", () => {
    const [rows, m] = [matrix(2, 3), A.multiply(raise(A, primes[0], 3), primes[1])];
    expect(hermite(A, rows, 3, m)).toEqual(
      plainHermite(A, [...rows, ...padded(scalarMatrix(A, m, 3), 3)], 3),
    );
  });

  test("a preimage maps into the target, and has the index of the image", () => {
    const m = raise(A, primes[0], 3);
    const [images, target] = [matrix(3, 3), hermite(A, matrix(1, 3), 3, m)];
    const found = preimage(A, scalarMatrix(A, A.one, 3), images, target, m);
    expect(isZero(divideRows(A, A.multiplyMatrices(found, images), target).remainders)).toBe(true);
    const sum = hermite(A, [...images, ...target], 3, m);
    expect(A.multiply(determinant(A, found), determinant(A, sum))).toEqual(determinant(A, target));
  });
});

describe.each(RINGS.filter(({ A }) => A.P))("$name", ({ A, any }) => {
  test.each([1, 3, 4])("a weak Popov form of rank %i spans the same lattice, with the least degrees", (n) => {
    const dice = new Dice(n);
    let rows;
    do rows = Array.from({ length: n + 1 }, () => Array.from({ length: n }, () => any(dice)));
    while (A.isZero(determinantOf(A, rows.slice(1))));
    const H = plainHermite(A, rows, n);
    const form = weakPopov(A.P, rows, n);
    const entries = form.map((row) => row.entries);
    expect(plainHermite(A, entries, n)).toEqual(H);
    expect(form.map(({ pivot }) => pivot)).toEqual(H.map((_, j) => j));
    expect(form.map(({ degree }) => degree)).toEqual(entries.map((row) => height(A, row)));
    expect(form.reduce((sum, { degree }) => sum + degree, 0)).toBe(A.size(determinant(A, H)));
  });
});
