import { describe, expect, it } from "vitest";
import { BIT_MATRIX_SIDE, PRODUCT_ROWS } from "../../assembly/tuning.js";
import * as dense from "../../src/linalg/dense.js";
import { Random } from "../../src/support/random.js";
import { FIELDS, ringOf } from "../kernel/fields.js";

/** Schoolbook linear algebra on arrays of elements, with one call of the polynomial kernels for each operation. */
function plainAlgebra(P) {
  const entries = ({ width, rows }) =>
    rows.map((row) => Array.from({ length: width }, (_, j) => P.coefficient(row, j)));
  const pack = (width, rows) => ({ width, rows: rows.map((row) => P.fromCoefficients(row)) });

  function multiply(a, b) {
    const sum = (row) => row.reduce((total, c, i) => P.add(total, P.multiply(c, b.rows[i])), []);
    return { width: b.width, rows: entries(a).map(sum) };
  }

  function eliminate(a) {
    const rows = [...a.rows];
    const pivots = [];
    let determinant = P.one;
    for (let j = 0; j < a.width; j++) {
      const r = pivots.length;
      const found = rows.findIndex((row, i) => i >= r && P.coefficient(row, j).length > 0);
      if (found < 0) continue;
      [rows[r], rows[found]] = [rows[found], rows[r]];
      const pivot = P.coefficient(rows[r], j);
      determinant = P.multiply(determinant, found === r ? pivot : P.subtract([], pivot));
      rows[r] = P.divide(rows[r], pivot);
      for (let i = 0; i < rows.length; i++)
        if (i !== r) rows[i] = P.subtract(rows[i], P.multiply(P.coefficient(rows[i], j), rows[r]));
      pivots.push(j);
    }
    const echelon = { width: a.width, rows: rows.slice(0, pivots.length), pivots };
    return { echelon, determinant: pivots.length === a.width ? determinant : [] };
  }

  /** det(x − a), by Bareiss's elimination: the leading minors are monic, so no pivot is zero. */
  function characteristic(a) {
    const m = entries(a).map((row, i) => row.map((c, j) => P.subtract(i === j ? P.x : [], c)));
    let previous = P.one;
    for (let k = 0; k < a.width; previous = m[k][k++])
      for (let i = k + 1; i < a.width; i++)
        for (let j = k + 1; j < a.width; j++)
          m[i][j] = P.divide(
            P.subtract(P.multiply(m[i][j], m[k][k]), P.multiply(m[i][k], m[k][j])),
            previous,
          );
    return previous;
  }

  const transpose = (a) => {
    const m = entries(a);
    return pack(
      m.length,
      Array.from({ length: a.width }, (_, j) => m.map((row) => row[j])),
    );
  };
  return { entries, pack, multiply, eliminate, characteristic, transpose };
}

describe.each(["wasm", "js"])("dense matrices on %s", (backend) => {
  describe.each(FIELDS)("over $name", (field) => {
    const P = ringOf(field, backend);
    const plain = plainAlgebra(P);
    const random = new Random(7);
    const full = (height, width) => ({
      width,
      rows: Array.from({ length: height }, () => P.random(width, random)),
    });
    const thinned = (a) =>
      plain.pack(
        a.width,
        plain.entries(a).map((row) => row.map((c) => (random.word() % 4 ? [] : c))),
      );
    const kinds = (height, width) => [
      full(height, width),
      thinned(full(height, width)),
      plain.multiply(full(height, 2), thinned(full(2, width))),
    ];
    const isZero = (a) => a.rows.every((row) => row.length === 0);

    it("multiplies and transposes", () => {
      const shapes = [
        [0, 2, 3],
        [2, 0, 3],
        [2, 3, 0],
        [1, 1, 1],
        [3, 131, 35],
        [17, 9, 131],
        [PRODUCT_ROWS + 1, 1, 2],
      ];
      for (const [height, count, width] of shapes) {
        const [a, b] = [full(height, count), full(count, width)];
        expect(dense.multiply(P, a, b)).toEqual(plain.multiply(a, b));
        expect(dense.transpose(P, a)).toEqual(plain.transpose(a));
      }
    });

    if (field.p === 2n)
      it("multiplies on both sides of where it goes by tables of sums", () => {
        const least = Math.max(BIT_MATRIX_SIDE, 4 * P.layout.degree);
        const wide = field.modulus ? 131 : 2051;
        for (const [height, count, width] of [
          [least - 1, 17, 17],
          [least, BIT_MATRIX_SIDE, BIT_MATRIX_SIDE],
          [least + 1, 37, wide],
        ]) {
          const [a, b] = [full(height, count), full(count, width)];
          expect(dense.multiply(P, a, b).rows).toEqual(a.rows.map((row) => dense.combineRows(P, row, b)));
        }
      });

    it("finds echelon forms, independent rows and null spaces", () => {
      for (const a of [
        [0, 3],
        [3, 0],
        [1, 1],
        [11, 4],
        [9, 35],
      ].flatMap(([height, width]) => kinds(height, width))) {
        const { echelon } = plain.eliminate(a);
        const transposed = plain.transpose(a);
        expect(dense.echelonForm(P, a)).toEqual(echelon);
        expect(dense.independentRows(P, transposed)).toEqual(echelon.pivots);
        const vectors = dense.nullSpace(P, a);
        const free = [...Array(a.width).keys()].filter((j) => !echelon.pivots.includes(j));
        expect(vectors.rows.map((v) => P.degree(v))).toEqual(free);
        expect(isZero(dense.multiply(P, vectors, transposed))).toBe(true);
        expect(dense.leftNullSpace(P, transposed)).toEqual(vectors);
      }
    });

    it("solves systems, or says that they have no solution", () => {
      for (const a of kinds(7, 5)) {
        const b = plain.multiply(a, full(5, 3));
        expect(plain.multiply(a, dense.solve(P, a, b))).toEqual(b);
        expect(dense.solve(P, a, dense.identity(P, 7))).toBeUndefined();
      }
    });

    it("finds determinants, inverses and characteristic polynomials", () => {
      const shuffled = { width: 6, rows: [2, 0, 1, 3, 5, 4].map((i) => dense.identity(P, 6).rows[i]) };
      for (const a of [...[0, 1, 2, 6].flatMap((n) => kinds(n, n)), shuffled, dense.identity(P, 5)]) {
        const { determinant } = plain.eliminate(a);
        expect(dense.determinant(P, a)).toEqual(determinant);
        const inverse = dense.inverse(P, a);
        const expected = determinant.length > 0 ? dense.identity(P, a.width) : undefined;
        expect(inverse && plain.multiply(a, inverse)).toEqual(expected);
        expect(dense.characteristicPolynomial(P, a)).toEqual(plain.characteristic(a));
      }
    });

    it("finds the annihilator of a vector", () => {
      for (const a of kinds(6, 6)) {
        const rows = [P.random(6, random)];
        const f = dense.annihilator(P, a, rows[0]);
        while (rows.length <= P.degree(f)) rows.push(dense.combineRows(P, rows.at(-1), a));
        expect(dense.leftNullSpace(P, { width: 6, rows }).rows).toEqual([f]);
      }
    });
  });
});
