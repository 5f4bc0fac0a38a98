/**
 * Zassenhaus's Round 2 at a composite whose primes are unknown, but larger than the degree. The kernel of the trace
 * form stands for the radical, as it would at a prime, until the composite splits (Buchmann and Lenstra, 1994).
 */
import { gcd } from "../../integers/euclid.js";
import { preimage } from "../../linalg/hermite.js";
import type { Matrix } from "../../rings/ring.js";
import type { Elements } from "../elements.js";
import { Frame } from "../ideals/frame.js";
import { type CompositeOrder, indexIn, type Lattice, orderOf, powerLattice } from "../ideals/lattice.js";

/** The ring of multipliers of an ideal that contains q. */
export function multipliers<A>(frame: Frame<A>, ideal: Matrix<A>, q: A): Lattice<A> {
  const { base: A, basis, n } = frame;
  const multiple = A.multiplyMatrices(frame.principal(q), ideal).map((row, i) => row.slice(0, i + 1));
  // The multipliers are z/q, for the z in the ideal that take its generators into q times it. Every z does that to the first generator, q.
  const numerators = frame
    .generators(ideal)
    .slice(1)
    .reduce((within, z) => frame.restrict(within, z, multiple), ideal);
  const rows = A.multiplyMatrices(numerators, basis.rows);
  return orderOf(A, rows, n, A.multiply(q, basis.denominator));
}

/** The order at q that the rounds end in, or a proper divisor of q that they meet. */
export function roundTwo(elements: Elements<bigint>, q: bigint): CompositeOrder<bigint> | bigint {
  const { base: A, model } = elements;
  for (let order = powerLattice(model), index = 1n; ;) {
    const reached = { modulus: q, index, lattice: () => order };
    const left = gcd(q, model.discriminant / index ** 2n);
    if (left === 1n) return { ...reached, isMaximal: true };
    const frame = new Frame(model, order);
    const radical = preimage(A, frame.principal(1n), traceForm(elements, order), frame.principal(q), q);
    const divisor = [left, ...radical.map((row, i) => row[i])].find((d) => d !== 1n && d !== q);
    if (divisor) return divisor;
    const larger = multipliers(frame, radical, q);
    // An order that stalls is maximal if q is square-free, which only factoring can tell.
    if (indexIn(A, larger) === index) return { ...reached, isMaximal: false };
    order = larger;
    index = indexIn(A, order);
  }
}

function traceForm(elements: Elements<bigint>, { rows, denominator }: Lattice<bigint>): Matrix<bigint> {
  const { base: A, model } = elements;
  const powerSums = elements.powerSums(2 * model.n - 1);
  const hankel = rows.map((_, i) => powerSums.slice(i, i + model.n));
  const columns = rows.map((_, j) => rows.map((row) => row[j] ?? 0n));
  return A.multiplyMatrices(A.multiplyMatrices(rows, hankel), columns).map((row) =>
    A.divideEach(row, denominator ** 2n),
  );
}
