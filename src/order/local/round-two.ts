/**
 * Maximal orders at a composite whose primes are unknown, but larger than the degree (Buchmann and Lenstra, 1994).
 * Zassenhaus's Round 2 treats it as a prime, with the kernel of the trace form as its radical, until it splits.
 */
import { preimage } from "../../linalg/hermite.js";
import type { Matrix } from "../../rings/ring.js";
import { gcd } from "../../integers/euclid.js";
import { properDivisor } from "../../integers/factor.js";
import { perfectPower } from "../../integers/primality.js";
import { TRIAL_BITS } from "../../integers/trial.js";
import { checkDeadline } from "../../support/watch.js";
import { dedekindOrder } from "./dedekind.js";
import { Frame } from "../ideals/frame.js";
import { indexIn, type Lattice, orderOf, powerLattice, sumOfOrders } from "../ideals/lattice.js";
import { MaximalOrder } from "../order.js";

/** The ring of multipliers of an ideal that contains q. */
export function multipliers<A>(frame: Frame<A>, ideal: Matrix<A>, q: A): Lattice<A> {
  const { base: A, basis, n } = frame;
  const multiple = A.multiplyMatrices(frame.principal(q), ideal).map((row, i) => row.slice(0, i + 1));
  // They are z/q, for the z in the ideal that take its generators into q times it. The first, q, is so taken by all.
  const numerators = frame
    .generators(ideal)
    .slice(1)
    .reduce((within, z) => frame.restrict(within, z, multiple), ideal);
  const rows = A.multiplyMatrices(numerators, basis.rows);
  return orderOf(A, rows, n, A.multiply(q, basis.denominator));
}

/** Pairwise coprime numbers above 1, of which each of these is a product. */
function coprimeBase(numbers: readonly bigint[]): bigint[] {
  const base: bigint[] = [];
  for (const queue = [...numbers]; queue.length > 0;) {
    const n = queue.pop()!;
    const i = base.findIndex((m) => gcd(m, n) > 1n);
    if (i < 0) {
      if (n > 1n) base.push(n);
      continue;
    }
    const [m] = base.splice(i, 1);
    const common = gcd(m, n);
    queue.push(m / common, n / common, common);
  }
  return base;
}

/** The ring of integers of a number field. */
export class NumberRing extends MaximalOrder<bigint> {
  /** The order is proved maximal at each part that ends prime to its discriminant. A part that stalls must be split. */
  protected override closureAtComposite(composite: bigint): { primes: bigint[]; order: Lattice<bigint> } {
    const { base: A, model } = this;
    const primes: bigint[] = [];
    let order = powerLattice(model);
    // The last part that has shown no cheap prime.
    let worked = composite;
    for (const queue = [composite]; queue.length > 0;) {
      checkDeadline();
      const part = gcd(queue.pop()!, model.discriminant / indexIn(A, order) ** 2n);
      if (part === 1n) continue;
      const { factors, rest } = part === worked ? { factors: [], rest: part } : A.factorPartly(part);
      primes.push(...factors.map(({ factor }) => factor));
      if (rest === 1n) continue;
      const [q] = perfectPower(rest, TRIAL_BITS);
      worked = q;
      const quick = gcd(q, order.denominator) === 1n ? dedekindOrder(model, q) : undefined;
      const next = quick ? sumOfOrders(A, order, quick) : this.round(order, q);
      if (Array.isArray(next)) queue.push(...next);
      else {
        order = next;
        queue.push(q);
      }
    }
    return { primes, order };
  }

  /** A larger order, or else coprime parts of q. */
  private round(order: Lattice<bigint>, q: bigint): Lattice<bigint> | bigint[] {
    const A = this.base;
    const frame = new Frame(this.model, order);
    const radical = preimage(A, frame.principal(1n), this.traceForm(order), frame.principal(q), q);
    const parts = coprimeBase([q, ...radical.map((row, i) => row[i])]);
    if (parts.length > 1 || parts[0] !== q) return parts;
    const larger = multipliers(frame, radical, q);
    return indexIn(A, larger) === indexIn(A, order) ? coprimeBase([q, properDivisor(q)]) : larger;
  }

  private traceForm({ rows, denominator }: Lattice<bigint>): Matrix<bigint> {
    const { base: A, elements, model } = this;
    const hankel = rows.map((_, i) => elements.powerSums.slice(i, i + model.n));
    const columns = rows.map((_, j) => rows.map((row) => row[j] ?? 0n));
    return A.multiplyMatrices(A.multiplyMatrices(rows, hankel), columns).map((row) =>
      A.divideEach(row, denominator ** 2n),
    );
  }
}
