/** The zeta function: numbers of places, the L-polynomial and the class number. */
import { factorInteger } from "../../integers/factor.js";
import { bitLength } from "../../integers/primality.js";
import { checkLimit, LIMITS } from "../../support/limits.js";
import { quietly } from "../../support/watch.js";
import { constantFieldDegree } from "../components.js";
import type { Curve } from "../curve.js";
import { type TraceSource, traceSourceOf } from "./traces.js";
import { lPolynomialOf } from "./weil.js";

export class Zeta {
  readonly constantFieldDegree: number;
  /** The order of the exact constant field. */
  private readonly order: bigint;
  #source: TraceSource | undefined;

  constructor(private readonly curve: Curve) {
    this.constantFieldDegree = constantFieldDegree(curve);
    this.order = curve.base.P.order ** BigInt(this.constantFieldDegree);
  }

  get genus(): number {
    return 1 - this.curve.eulerCharacteristic / this.constantFieldDegree;
  }

  /**
   * The steps, of about a nanosecond, that `lPolynomial` is still expected to take; Infinity if it would refuse. With
   * a bound on the effort that is spent on finding a better model, the answer may be too high.
   */
  cost(effort = Infinity): number {
    return this.genus > 0 ? this.source.cost(this.genus, effort) : 0;
  }

  lPolynomial(): bigint[] {
    const { genus, order } = this;
    checkLimit("the bits in the L-polynomial's last coefficient", genus * bitLength(order), LIMITS.orderBits);
    checkLimit(
      "the bits in the L-polynomial",
      genus ** 2 * bitLength(order),
      4 * LIMITS.rationalPolynomialBits,
    );
    return lPolynomialOf(order, this.traces(Array.from({ length: genus }, (_, i) => i + 1)));
  }

  classNumber(): bigint {
    return this.lPolynomial().reduce((sum, a) => sum + a);
  }

  /** By Möbius inversion. */
  countPlaces(degree: number): bigint {
    const d = degree / this.constantFieldDegree;
    if (!Number.isInteger(d)) return 0n;
    checkLimit("the bits in the number of places", d * bitLength(this.order), LIMITS.orderBits);
    let terms = [{ m: d, sign: 1n }];
    for (const { factor } of factorInteger(BigInt(d), this.curve.base.P.backend))
      terms = terms.flatMap(({ m, sign }) => [
        { m, sign },
        { m: m / Number(factor), sign: -sign },
      ]);
    const traces = this.traces(terms.map(({ m }) => m));
    return (
      terms.reduce((sum, { m, sign }, i) => sum + sign * (this.order ** BigInt(m) + 1n - traces[i]), 0n) /
      BigInt(d)
    );
  }

  private traces(indices: readonly number[]): bigint[] {
    return this.genus > 0 ? this.source.at(indices) : indices.map(() => 0n);
  }

  private get source(): TraceSource {
    return (this.#source ??= quietly(() => traceSourceOf(this.curve, this.genus, this.constantFieldDegree)));
  }
}

const known = /* @__PURE__ */ new WeakMap<Curve, Zeta>();

/** What it finds is kept with the curve. */
export function zetaOf(curve: Curve): Zeta {
  let zeta = known.get(curve);
  if (!zeta) known.set(curve, (zeta = new Zeta(curve)));
  return zeta;
}
