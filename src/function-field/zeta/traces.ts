/** The traces of Frobenius on a curve: what is known of them, and the carrying out of plans to learn more. */
import { DedekindError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { Random } from "../../support/random.js";
import { quietly, step } from "../../support/watch.js";
import type { Curve } from "../curve.js";
import { jacobianOf } from "../jacobian/index.js";
import { type Place, placesOfDegree } from "../places.js";
import { candidates } from "./candidates.js";
import * as costs from "./costs.js";
import { likelyPlaces, overMoreConstants, overSubfield } from "./models.js";
import { cheapestPlan, countingCost, NO_METHOD, type ZetaPlan } from "./plan.js";
import { countPoints } from "./points.js";
import { search } from "./search.js";
import { type Shape, withHyperellipticModel, withSmallModel, witnessesOf } from "./shape.js";
import { greatest, lPolynomialOf, periodOf, tracesOf } from "./weil.js";

/** Over a field whose order is that of the exact constant field. */
export interface TraceSource {
  /**
   * The expected steps for the first `count` traces, or Infinity if they are out of reach. No piece of the work on
   * which the choice of method depends may take more than `effort`.
   */
  cost(count: number, effort: number): number;
  /** For indices of any size. */
  at(indices: readonly number[]): bigint[];
}

/** Work on the shape of the curve that may open a cheaper method. */
interface Inquiry {
  readonly cost: number;
  refine(shape: Shape): Shape;
}

/** A look at the next trace may take this share of the work that it could save. */
const PROBING_SHARE = 1 / 8;

/** Up to this order of the field, every rational place may be tried for a small model. */
const SCANNED_FIELD = 256;

/** By rising cost. */
function inquiriesInto(curve: Curve, genus: number): Inquiry[] {
  const q = Number(curve.base.P.order);
  const smallModel = (places: number, placesOf: (model: Curve) => Iterable<Place>): Inquiry => ({
    cost: costs.spaces(curve, genus, 8 * genus + 2 * places),
    refine: (shape) => withSmallModel(shape, placesOf),
  });
  return [
    {
      cost: curve.n === 2 ? costs.NEGLIGIBLE : costs.spaces(curve, genus, 8),
      refine: withHyperellipticModel,
    },
    smallModel(32, likelyPlaces),
    ...(q <= SCANNED_FIELD ? [smallModel(32 + q, (model) => placesOfDegree(model, 1))] : []),
  ];
}

/** For a curve whose constant field is the given one. */
class Traces implements TraceSource {
  private readonly q: bigint;
  /** A progress listener may call the library and add to it, so each entry is written by its index. */
  private readonly known: bigint[] = [];
  private shape: Shape;
  private inquiries: readonly Inquiry[];
  /** Until a search has left several candidates. */
  private maySearch = true;
  #looksExtremal: boolean | undefined;

  constructor(
    curve: Curve,
    private readonly genus: number,
  ) {
    this.q = curve.base.P.order;
    this.shape = { models: [curve] };
    this.inquiries = inquiriesInto(curve, genus);
  }

  cost(count: number, effort: number): number {
    return this.plan(Math.min(count, this.genus), effort)?.cost ?? 0;
  }

  at(indices: readonly number[]): bigint[] {
    const { q, genus } = this;
    const count = Math.min(greatest(indices), genus);
    for (let plan; (plan = this.plan(count));) this.follow(plan);
    const { known } = this;
    const period = periodOf(q, genus, known);
    if (period) {
      const { k, value } = period;
      return indices.map((m) => known[(m - 1) % k] * value ** BigInt(Math.floor((m - 1) / k)));
    }
    if (greatest(indices) <= known.length) return indices.map((m) => known[m - 1]);
    return tracesOf(lPolynomialOf(q, known), indices);
  }

  /** Undefined if nothing is left to do. It first does the work on which the choice depends, while that is cheaper. */
  private plan(count: number, effort = Infinity): ZetaPlan | undefined {
    const { q, genus, known } = this;
    while (known.length < count && !periodOf(q, genus, known)) {
      const { shape, inquiries, maySearch } = this;
      const task = { shape, genus, known: known.length, maySearch };
      // All g traces may be cheaper than a few, because only they allow a search.
      const plans = [...new Set([count, genus])].map((n) => cheapestPlan({ ...task, count: n }));
      const plan = plans.reduce((a, b) => (b.cost < a.cost ? b : a));
      const inquiry = inquiries.find(({ cost }) => cost < Math.min(plan.cost, effort, LIMITS.zetaSteps));
      if (plan.cost > costs.NEGLIGIBLE && this.mayMeetBound(Math.min((inquiry ?? plan).cost, effort))) {
        this.countNext(0, countingCost(shape.models[0], known.length + 1) > costs.BRIEF ? 1 : 0);
      } else if (inquiry) {
        this.shape = quietly(() => inquiry.refine(shape));
        this.inquiries = inquiries.filter((other) => other !== inquiry);
      } else return plan;
    }
    return undefined;
  }

  /**
   * Whether to count on, in the hope of a trace that meets the Weil bound and so gives all others. The eigenvalues
   * would be √q times roots of unity, so that q^(m/2) would divide the m-th trace.
   */
  private mayMeetBound(atStake: number): boolean {
    const { q, genus, known } = this;
    const [model] = this.shape.models;
    const cost = countingCost(model, known.length + 1);
    const isCheap = (work: number): boolean => work < PROBING_SHARE * atStake && work < LIMITS.zetaSteps;
    if (cost >= atStake || countableSquares(model).length === 0) return false;
    if (known.some((trace, i) => trace ** 2n % q ** BigInt(i + 1) !== 0n)) return false;
    const test = costs.multiples(costs.addition(model.base.P.layout, genus, false), 0);
    if (cost < Math.max(test, costs.BRIEF) && isCheap(cost)) return true;
    return isCheap(test) && (this.#looksExtremal ??= looksExtremal(model));
  }

  private countNext(start: number, end: number): void {
    const m = this.known.length + 1;
    const points = step("counting", () => countPoints(this.shape.models[0], m), start, end);
    this.known[m - 1] = this.q ** BigInt(m) + 1n - BigInt(points);
  }

  /** Afterwards the traces are known, unless the plan's search has failed. */
  private follow({ cost, count, counted, method, searches }: ZetaPlan): void {
    const { q, genus, shape, known } = this;
    if (cost === Infinity) throw outOfReach(q, genus);
    let done = 0;
    while (known.length < counted)
      this.countNext(done / cost, (done += countingCost(shape.models[0], known.length + 1)) / cost);
    if (known.length >= count) return;
    const residues = method === NO_METHOD ? [] : step("frobenius", () => method.traces(), done / cost);
    const congruences = Array.from({ length: count }, (_, i) =>
      i < counted
        ? { residue: known[i], modulus: 0n }
        : { residue: residues.at(i) ?? 0n, modulus: method.modulus(i + 1) },
    );
    const possible = candidates(q, genus, congruences);
    const { backend } = shape.models[0].base.P;
    const left = searches ? step("search", () => search(q, possible, witnessesOf(shape), backend)) : possible;
    if (left.length === 1 && left[0].count === 1) left[0].traces.forEach((trace, i) => (known[i] = trace));
    else if (searches && left.length > 0) this.maySearch = false;
    else throw new Error("no L-polynomial agrees with the congruences");
  }
}

/** The orders of the extensions that can be counted over and are squares, as they must be to meet the Weil bound. */
function countableSquares(curve: Curve): bigint[] {
  const { order, layout } = curve.base.P;
  const squares: bigint[] = [];
  for (let k = 1; countingCost(curve, k) < Infinity; k++)
    if ((k * layout.degree) % 2 === 0) squares.push(order ** BigInt(k));
  return squares;
}

/** Where the bound is met over GF(Q), a power of Frobenius is ±√Q, and so Q − 1 annihilates the Jacobian. */
function looksExtremal(curve: Curve): boolean {
  const multiple = countableSquares(curve).reduce((product, Q) => product * (Q - 1n), 1n);
  const J = quietly(() => jacobianOf(curve));
  return J.isZero(J.multiply(J.random(new Random(0)), multiple));
}

function outOfReach(q: bigint, genus: number): DedekindError {
  const field = q < 2n ** 64n ? `${q} elements` : `${q.toString(2).length} bits`;
  return new DedekindError(
    "LIMIT",
    `the zeta function of this curve of genus ${genus} over a field of ${field} is out of reach: ` +
      `every method would pass the limit of ${LIMITS.zetaSteps} steps`,
  );
}

/** The traces over the extension of this degree. */
function extended(source: TraceSource, degree: number): TraceSource {
  return {
    cost: (count, effort) => source.cost(count * degree, effort),
    at: (indices) => source.at(indices.map((m) => m * degree)),
  };
}

/** For a curve of positive genus whose exact constant field has this degree over the given one. */
export function traceSourceOf(curve: Curve, genus: number, constants: number): TraceSource {
  if (constants > 1) {
    const above = overMoreConstants(curve);
    return traceSourceOf(above, genus, (constants * above.n) / curve.n);
  }
  const below = overSubfield(curve);
  if (!below) return new Traces(curve, genus);
  return extended(new Traces(below, genus), curve.base.P.layout.degree / below.base.P.layout.degree);
}
