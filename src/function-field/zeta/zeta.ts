/** The zeta function: numbers of places, and the L-polynomial. */
import { factorInteger } from "../../integers/factor.js";
import { bitLength } from "../../integers/primality.js";
import type { FieldSpec } from "../../support/scalars.js";
import { DedekindError } from "../../support/errors.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { checkDeadline, step } from "../../support/watch.js";
import { constantFieldDegree } from "../components.js";
import type { Curve } from "../curve.js";
import { countPoints } from "./points.js";

export class Zeta {
  readonly constantFieldDegree: number;
  /** The order Q of the exact constant field. */
  private readonly order: bigint;
  /** Entry m is Q^m + 1 less the number of points over GF(Q^m): the m-th power sum of the eigenvalues of Frobenius. */
  private readonly traces: bigint[] = [];

  constructor(
    private readonly curve: Curve,
    private readonly field: FieldSpec,
  ) {
    this.constantFieldDegree = constantFieldDegree(curve);
    this.order = curve.base.P.order ** BigInt(this.constantFieldDegree);
  }

  get genus(): number {
    return 1 - this.curve.eulerCharacteristic / this.constantFieldDegree;
  }

  /** By Newton's identities up to degree g, and the functional equation beyond. */
  lPolynomial(): bigint[] {
    const { genus, order, traces } = this;
    this.count(Array.from({ length: genus }, (_, i) => i + 1));
    const L = [1n];
    for (let m = 1; m <= genus; m++)
      L.push(-L.reduce((sum, a, i) => sum + a * traces[m - i], 0n) / BigInt(m));
    for (let m = 1; m <= genus; m++) L.push(L[genus - m] * order ** BigInt(m));
    return L;
  }

  /** By Möbius inversion. Past the genus, the L-polynomial gives the traces. */
  countPlaces(degree: number): bigint {
    const d = degree / this.constantFieldDegree;
    if (!Number.isInteger(d)) return 0n;
    checkLimit("the bits in the number of places", d * bitLength(this.order), LIMITS.orderBits);
    let terms = [{ m: d, sign: 1n }];
    for (const { factor } of factorInteger(BigInt(d)))
      terms = terms.flatMap(({ m, sign }) => [
        { m, sign },
        { m: m / Number(factor), sign: -sign },
      ]);
    const wanted = terms.map(({ m }) => m);
    const traces = d > this.genus ? tracesOf(this.lPolynomial(), wanted) : this.count(wanted);
    return (
      terms.reduce((sum, { m, sign }, i) => sum + sign * (this.order ** BigInt(m) + 1n - traces[i]), 0n) /
      BigInt(d)
    );
  }

  private count(degrees: readonly number[]): bigint[] {
    const { curve, field, order, traces, constantFieldDegree: c } = this;
    const missing = degrees.filter((m) => traces[m] === undefined);
    const size = (m: number): number => Number(order) ** m;
    const total = missing.reduce((sum, m) => sum + size(m), 0);
    const most = missing.reduce((m, n) => Math.max(m, n), 0);
    if (size(most) > LIMITS.countedField) {
      const name = `GF(${bitLength(order) > 64 ? "q" : order}^${most})`;
      throw new DedekindError(
        "LIMIT",
        `points would have to be counted over ${name}, past the limit of ${LIMITS.countedField} elements`,
      );
    }
    let done = 0;
    for (const m of missing) {
      const points = step(
        "distinct-degree",
        () => countPoints(curve, field, c * m),
        done / total,
        (done += size(m)) / total,
      );
      traces[m] = order ** BigInt(m) + 1n - BigInt(points / c);
    }
    return degrees.map((m) => traces[m]);
  }
}

/** Newton's identities again. Only the last deg L sums are held at a time. */
function tracesOf(L: readonly bigint[], wanted: readonly number[]): bigint[] {
  const found: bigint[] = [];
  const recent: bigint[] = [];
  for (let m = 1; m <= wanted[0]; m++) {
    checkDeadline();
    recent.unshift(-recent.reduce((sum, trace, i) => sum + trace * L[i + 1], BigInt(m) * (L[m] ?? 0n)));
    if (wanted.includes(m)) found[wanted.indexOf(m)] = recent[0];
    recent.length = Math.min(recent.length, L.length - 1);
  }
  return found;
}
