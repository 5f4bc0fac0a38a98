/** The integer relations among elements of an abelian group, and short bases for them. All arithmetic is exact. */
import { abs, gcd, inverse, modulo } from "../integers/euclid.js";
import { checkDeadline } from "../support/watch.js";
import { type IntegerRow, unitVector } from "./smith.js";

/** So many rows are reduced against each other. Where there are more, they are short anyway. */
const REDUCED_ROWS = 40;

const dot = (u: IntegerRow, v: IntegerRow): bigint =>
  u.reduce((sum, a, i) => (a === 0n ? sum : sum + a * v[i]), 0n);

const mix = (a: bigint, u: IntegerRow, b: bigint, v: IntegerRow): bigint[] =>
  u.map((c, i) => a * c + b * v[i]);

/**
 * A basis of the v with Σ vᵢ·elementᵢ = 0, in the sum of cyclic groups of these orders; 0 stands for Z. It is
 * triangular: each row ends in a positive entry, further right than that of the row before.
 */
export function relationsAmong(elements: readonly IntegerRow[], orders: IntegerRow): IntegerRow[] {
  let basis: IntegerRow[] = elements.map((_, i) => unitVector(elements.length, i));
  orders.forEach((order, k) => {
    const coordinates = elements.map((element) => element[k]);
    // The coordinate of `pivot` is `lead`, and generates those of all rows so far.
    let [pivot, lead]: [IntegerRow, bigint] = [elements.map(() => 0n), order];
    basis = basis.flatMap((row) => {
      checkDeadline();
      const value = order > 0n ? modulo(dot(row, coordinates), order) : dot(row, coordinates);
      if (value === 0n) return [row];
      if (lead === 0n) {
        [pivot, lead] = [value < 0n ? row.map((c) => -c) : row, abs(value)];
        return [];
      }
      const common = gcd(value, lead);
      const relation = mix(lead / common, row, -value / common, pivot);
      if (common < lead) {
        const s = inverse(value / common, lead / common);
        [pivot, lead] = [mix(s, row, (common - s * value) / lead, pivot), common];
      }
      return [relation];
    });
  });
  return basis;
}

/**
 * The same lattice in short rows. The first ones go through the algorithm of Lenstra, Lenstra and Lovász in de Weger's
 * integral form. Each later row changes only by a combination of those, the nearest that Babai's rounding finds.
 */
export function shortBasis(basis: readonly IntegerRow[], count = basis.length): IntegerRow[] {
  const rows = [...basis];
  const reduced = Math.min(count, REDUCED_ROWS);
  /** Entry k is the Gram determinant of the first k rows. */
  const gram = [1n];
  /** The Gram–Schmidt coefficient of row k at row j, times gram[j + 1]. */
  const lambda: bigint[][] = [];

  function orthogonalize(k: number): void {
    lambda[k] = [];
    for (let j = 0; j <= k && j < reduced; j++) {
      let u = dot(rows[j], rows[k]);
      for (let i = 0; i < j; i++) u = (gram[i + 1] * u - lambda[k][i] * lambda[j][i]) / gram[i];
      if (j < k) lambda[k][j] = u;
      else gram[k + 1] = u;
    }
  }

  function shorten(k: number, j: number): void {
    const [twice, d] = [2n * lambda[k][j], gram[j + 1]];
    if (abs(twice) <= d) return;
    const q = (twice + (twice < 0n ? -d : d)) / (2n * d);
    rows[k] = mix(1n, rows[k], -q, rows[j]);
    lambda[k][j] -= q * d;
    for (let i = 0; i < j; i++) lambda[k][i] -= q * lambda[j][i];
  }

  function exchange(k: number, middle: bigint): void {
    const between = lambda[k][k - 1];
    [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
    [lambda[k - 1], lambda[k]] = [lambda[k].slice(0, k - 1), [...lambda[k - 1], between]];
    for (const below of lambda.slice(k + 1)) {
      const old = below[k];
      below[k] = (gram[k + 1] * below[k - 1] - between * old) / gram[k];
      below[k - 1] = (middle * old + between * below[k]) / gram[k + 1];
    }
    gram[k] = middle;
  }

  for (let k = 0; k < rows.length;) {
    checkDeadline();
    if (k === lambda.length) orthogonalize(k);
    for (let j = Math.min(k, reduced) - 1; j >= 0; j--) shorten(k, j);
    // What gram[k] would be with rows k − 1 and k exchanged.
    const middle = k > 0 && k < reduced && (gram[k - 1] * gram[k + 1] + lambda[k][k - 1] ** 2n) / gram[k];
    if (middle && 10n * middle < 9n * gram[k]) exchange(k--, middle);
    else k++;
  }
  return rows;
}
