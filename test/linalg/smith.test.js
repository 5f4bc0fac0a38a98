import { describe, expect, test } from "vitest";
import { selectBackend } from "../../src/backend/backend.ts";
import { abs } from "../../src/integers/euclid.ts";
import { relationsAmong, shortBasis } from "../../src/linalg/relations.ts";
import { cokernel, combination, unitVector } from "../../src/linalg/smith.ts";
import { SparseElimination, SparseMatrix } from "../../src/linalg/sparse.ts";
import { determinant } from "../helpers/class-groups.js";
import { Dice } from "../helpers/planting.js";

const isZero = (vector) => vector.every((n) => n === 0n);

/** A diagonal matrix after random operations on its rows and its columns. */
function disguised(diagonal, dice) {
  const n = diagonal.length;
  const rows = diagonal.map((d, i) => unitVector(n, i, d));
  for (let turn = 0; turn < 6 * n; turn++) {
    const [i, shift, c] = [dice.below(n), dice.between(1, n - 1), BigInt(dice.between(-3, 3))];
    const j = (i + shift) % n;
    if (turn % 2) rows[i] = rows[i].map((entry, k) => entry + c * rows[j][k]);
    else for (const row of rows) row[i] += c * row[j];
  }
  return rows;
}

test.each([
  [[1n, 1n], []],
  [
    [4n, 6n, 1n],
    [2n, 12n],
  ],
  [[2n, 3n, 5n, 7n], [210n]],
  [
    [8n, 2n, 1n, 4n, 2n ** 70n],
    [2n, 4n, 8n, 2n ** 70n],
  ],
  [
    [6n, 6n, 6n, 10n, 15n, 1n],
    [6n, 6n, 30n, 30n],
  ],
])("the cokernel of a disguise of %s", (diagonal, wanted) => {
  for (let seed = 0; seed < 12; seed++) {
    const rows = disguised(diagonal, new Dice(seed));
    const modulus = (wanted.at(-1) ?? 1n) * BigInt(1 + (seed % 4));
    const { invariants, images, generators } = cokernel(rows, rows.length, modulus);
    expect(invariants).toEqual(wanted);
    expect(rows.every((row) => isZero(combination(invariants, row, images)))).toBe(true);
    generators.forEach((vector, i) =>
      expect(combination(invariants, vector, images)).toEqual(unitVector(wanted.length, i)),
    );
  }
});

describe.each(["wasm", "js"])("structured elimination on %s", (name) => {
  const [orders, width] = [[3n, 12n], 200];
  const dice = new Dice(1);
  const hidden = Array.from({ length: width }, () => orders.map((d) => BigInt(dice.below(Number(d)))));
  const matrix = new SparseMatrix(width);
  while (matrix.height < 3 * width) {
    const columns = [...new Set(Array.from({ length: 5 }, () => dice.below(width)))];
    const values = columns.map(() => dice.pick([1, 1, -1, -1, 2]));
    const images = columns.map((j) => hidden[j]);
    if (isZero(combination(orders, values.map(BigInt), images)))
      matrix.push(columns.flatMap((j, i) => [j, values[i]]));
  }
  const eliminate = (rows, largestCore) =>
    new SparseElimination(selectBackend(name), rows, { columns: rows.width, largestCore, spareRows: 20 });

  test("finds a planted group, and coordinates that satisfy every row", () => {
    const elimination = eliminate(matrix, width);
    const group = elimination.cokernel();
    expect([group.invariants, elimination.reached.length]).toEqual([orders, width]);
    expect(elimination.core.length).toBeLessThan(width / 4);
    for (let i = 0; i < matrix.height; i++) {
      const row = matrix.row(i);
      const [weights, images] = [
        row.map(({ value }) => BigInt(value)),
        row.map(({ column }) => group.images()[column]),
      ];
      expect(combination(orders, weights, images)).toEqual([0n, 0n]);
    }
  });

  test("gives nothing for a core that is too large, or a group that is infinite", () => {
    expect(eliminate(matrix, 2).cokernel()).toBeUndefined();
    const cycle = new SparseMatrix(3);
    for (const j of [0, 1, 2]) cycle.push([j, 1, (j + 1) % 3, -1]);
    expect(eliminate(cycle, 3).cokernel()).toBeUndefined();
  });
});

test.each([8, 45])("the relations among %i elements have the right index, and a short basis", (count) => {
  const dice = new Dice(count);
  const orders = [6n, 2n ** 61n - 1n];
  const elements = Array.from({ length: count }, (_, i) => [
    BigInt(i),
    BigInt(dice.below(2 ** 30)) ** 3n,
    1n,
  ]);
  const basis = shortBasis(relationsAmong(elements, [...orders, 0n]));
  expect(basis).toHaveLength(count - 1);
  for (const row of basis) {
    expect([...combination(orders, row, elements), row.reduce((a, b) => a + b)]).toEqual([0n, 0n, 0n]);
    expect(row.every((entry) => abs(entry) < 4000n)).toBe(true);
  }
  expect(abs(determinant(basis.map((row) => row.slice(1))))).toBe(orders[0] * orders[1]);
});
