/** Finite abelian groups from their relations, by Smith forms modulo a multiple of the exponent. */
import { gcd, inverse, modulo } from "../integers/euclid.js";
import { checkDeadline } from "../support/watch.js";

export type IntegerRow = readonly bigint[];

/** The quotient of Zⁿ by some rows, as a sum of cyclic groups. */
export interface Cokernel {
  /** Their orders: all above 1, each dividing the next. */
  readonly invariants: IntegerRow;
  /** The coordinates of each unit vector of Zⁿ. */
  readonly images: readonly IntegerRow[];
  /** A vector of Zⁿ for each cyclic group. */
  readonly generators: readonly IntegerRow[];
}

export function orderOf({ invariants }: { readonly invariants: IntegerRow }): bigint {
  return invariants.reduce((order, d) => order * d, 1n);
}

/** The coordinates of Σ weightᵢ·vectorᵢ, in a group with these invariants. */
export function combination(
  invariants: IntegerRow,
  weights: IntegerRow,
  vectors: readonly IntegerRow[],
): bigint[] {
  return invariants.map((d, k) =>
    modulo(
      weights.reduce((sum, weight, i) => (weight === 0n ? sum : sum + weight * vectors[i][k]), 0n),
      d,
    ),
  );
}

export function unitVector(width: number, j: number, entry = 1n): bigint[] {
  return Array.from({ length: width }, (_, i) => (i === j ? entry : 0n));
}

/** The quotient of Z^width by these rows, and by the modulus times every vector. */
export function cokernel(given: readonly IntegerRow[], width: number, modulus: bigint): Cokernel {
  const rows = given.map((row) => [...row]);
  const { pivots, rest } = eliminateUnits(rows, width, modulus);
  const small = diagonalize(
    rows.map((row) => rest.map((j) => modulo(row[j], modulus))),
    rest.length,
    modulus,
  );
  const images: IntegerRow[] = [];
  rest.forEach((j, i) => (images[j] = small.images[i]));
  for (const { column, value } of pivots.reverse())
    images[column] = combination(small.invariants, value, images);
  const generators = small.generators.map((vector) => {
    const whole = new Array<bigint>(width).fill(0n);
    rest.forEach((j, i) => (whole[j] = vector[i]));
    return whole;
  });
  return { invariants: small.invariants, images, generators };
}

/** A column as a combination of those that were still there when it was eliminated. */
interface Pivot {
  readonly column: number;
  readonly value: IntegerRow;
}

/** Gauss's elimination at entries that are units, which leaves few columns. The rows that it uses are removed. */
function eliminateUnits(
  rows: bigint[][],
  width: number,
  modulus: bigint,
): { pivots: Pivot[]; rest: number[] } {
  const pivots: Pivot[] = [];
  let rest = Array.from({ length: width }, (_, j) => j);
  for (let column = 0; column < width; column++) {
    checkDeadline();
    const found = rows.findIndex((row) => gcd(row[column] % modulus, modulus) === 1n);
    if (found < 0) continue;
    const [pivot] = rows.splice(found, 1);
    const scale = modulus === 1n ? 0n : modulus - inverse(pivot[column], modulus);
    const value = new Array<bigint>(width).fill(0n);
    rest = rest.filter((j) => j !== column);
    for (const j of rest) value[j] = (pivot[j] * scale) % modulus;
    for (const row of rows) {
      const c = row[column] % modulus;
      if (c !== 0n) for (const j of rest) row[j] += c * value[j];
    }
    pivots.push({ column, value });
  }
  return { pivots, rest };
}

/** Euclid's algorithm on the whole matrix, whose entries are reduced. It takes over the rows. */
function diagonalize(rows: bigint[][], width: number, modulus: bigint): Cokernel {
  const images = Array.from({ length: width }, (_, j) => unitVector(width, j));
  const generators = images.map((row) => [...row]);
  const add = (target: bigint[], c: bigint, source: IntegerRow): void =>
    source.forEach((entry, j) => (target[j] = modulo(target[j] + c * entry, modulus)));
  const subtractColumn = (j: number, c: bigint, k: number): void => {
    for (const row of [...rows, ...images]) row[j] = modulo(row[j] - c * row[k], modulus);
    add(generators[k], c, generators[j]);
  };

  const orders = new Map<number, bigint>();
  for (let least; (least = leastEntry(rows));) {
    checkDeadline();
    const { row: pivot, column } = least;
    for (const row of rows)
      if (row !== pivot && row[column] > 0n) add(row, -(row[column] / pivot[column]), pivot);
    pivot.forEach(
      (entry, j) => j !== column && entry > 0n && subtractColumn(j, entry / pivot[column], column),
    );
    const others = rows.filter((row) => row !== pivot);
    if (others.some((row) => row[column] > 0n) || pivot.some((entry, j) => j !== column && entry > 0n))
      continue;
    const d = (pivot[column] = gcd(pivot[column], modulus));
    const stray = others.find((row) => row.some((entry) => entry % d > 0n));
    if (stray) {
      // The remainder of that row by d is the next, smaller pivot.
      add(pivot, 1n, stray);
      pivot.forEach((entry, j) => j !== column && subtractColumn(j, entry / d, column));
    } else {
      orders.set(column, d);
      rows = others;
    }
  }
  for (let j = 0; j < width; j++) if (!orders.has(j)) orders.set(j, modulus);
  const cyclic = [...orders].filter(([, d]) => d > 1n);
  return {
    invariants: cyclic.map(([, d]) => d),
    images: images.map((row) => cyclic.map(([j, d]) => row[j] % d)),
    generators: cyclic.map(([j]) => generators[j]),
  };
}

function leastEntry(rows: bigint[][]): { row: bigint[]; column: number } | undefined {
  let least: { row: bigint[]; column: number } | undefined;
  for (const row of rows) {
    row.forEach((entry, column) => {
      if (entry > 0n && (!least || entry < least.row[least.column])) least = { row, column };
    });
  }
  return least;
}
