/**
 * The choice of method. A plan counts points over the first few extensions, learns the other traces modulo a number,
 * and may leave the last candidates to a search in the Jacobian. Every mixture is priced, and the cheapest wins.
 */
import { smallGcd } from "../../integers/euclid.js";
import { bitLength } from "../../integers/primality.js";
import { primesBelow } from "../../integers/sieve.js";
import { LIMITS } from "../../support/limits.js";
import type { Curve } from "../curve.js";
import { cartierManinTraces, suitsCartierManin } from "./cartier-manin.js";
import { traceByMultiplication } from "./complex-multiplication.js";
import * as costs from "./costs.js";
import { greatestPrecision } from "./galois-ring.js";
import { kedlayaTerms, kedlayaTraces, suitsKedlaya } from "./kedlaya.js";
import { Polygon } from "./polygon.js";
import { schoofTrace } from "./schoof.js";
import { MOST_SURVIVORS } from "./search.js";
import type { Shape } from "./shape.js";
import { provenPrecision, traceFormula, workingPrecision } from "./trace-formula.js";

/** A way to the first traces, of which the m-th is right modulo `modulus(m)`. */
export interface TraceMethod {
  readonly name: "none" | "complex-multiplication" | "schoof" | "cartier-manin" | "kedlaya" | "trace-formula";
  readonly cost: number;
  modulus(m: number): bigint;
  traces(): bigint[];
}

export interface ZetaPlan {
  readonly cost: number;
  /** So many traces are found, of which the first `counted` by counting. */
  readonly count: number;
  readonly counted: number;
  readonly method: TraceMethod;
  readonly searches: boolean;
}

/** What a plan has to find, and what it may use. */
export interface Task {
  readonly shape: Shape;
  readonly genus: number;
  readonly count: number;
  /** So many traces are known. */
  readonly known: number;
  readonly maySearch: boolean;
}

export const NO_METHOD: TraceMethod = { name: "none", cost: 0, modulus: () => 1n, traces: () => [] };

/** Far past the primes that Schoof's algorithm can afford. */
const PRIME_BOUND = 256;
/** A search holds each run of candidates, and each baby step, in memory. */
const MOST_RUNS = 2 ** 18;
const MOST_CANDIDATES = 2 ** 44;

function* bySchoof({ shape: { models, hyperelliptic }, genus }: Task): Generator<TraceMethod> {
  if (genus > 1 || !hyperelliptic) return;
  const { scalars } = models[0].base;
  const usable = primesBelow(PRIME_BOUND).filter(
    (ell) => ell === 2 || BigInt(ell) !== scalars.field.characteristic,
  );
  let cost = 0;
  for (let i = 1; i <= usable.length; i++) {
    const primes = usable.slice(0, i);
    const modulus = primes.reduce((product, ell) => product * BigInt(ell), 1n);
    cost += costs.schoof(scalars.field, primes[i - 1]);
    yield {
      name: "schoof",
      cost,
      modulus: () => modulus,
      traces: () => [schoofTrace(scalars, hyperelliptic, primes)],
    };
  }
}

function* byComplexMultiplication({ shape: { cover } }: Task): Generator<TraceMethod> {
  const trace = cover && traceByMultiplication(cover);
  if (!cover || trace === undefined) return;
  const { characteristic } = cover.curve.base.P.layout;
  yield { name: "complex-multiplication", cost: 0, modulus: () => characteristic, traces: () => [trace] };
}

function* byCartierManin({ shape: { cover }, genus, count }: Task): Generator<TraceMethod> {
  if (!cover || !suitsCartierManin(cover)) return;
  yield {
    name: "cartier-manin",
    cost: costs.cartierManin(cover, genus),
    modulus: () => cover.curve.base.P.layout.characteristic,
    traces: () => cartierManinTraces(cover, count),
  };
}

function* byKedlaya({ shape: { cover }, count }: Task): Generator<TraceMethod> {
  if (!cover || !suitsKedlaya(cover)) return;
  const p = cover.curve.base.P.layout.characteristic;
  for (let precision = 1; ; precision++) {
    const terms = kedlayaTerms(Number(p), cover.r, precision);
    if (terms > greatestPrecision(Number(p))) return;
    yield {
      name: "kedlaya",
      cost: costs.kedlaya(cover, terms, count),
      modulus: () => p ** BigInt(precision),
      traces: () => kedlayaTraces(cover, precision, count),
    };
  }
}

function* byTraceFormula(model: Curve, count: number): Generator<TraceMethod> {
  const { field, bivariates } = model.base.scalars;
  const p = Number(field.characteristic);
  if (p * p > LIMITS.zetaSteps) return;
  const polygon = Polygon.of(bivariates.terms(model.finite.model.F));
  for (
    let precision = 1;
    workingPrecision(p, polygon, precision, precision) <= greatestPrecision(p);
    precision++
  ) {
    yield {
      name: "trace-formula",
      cost: costs.traceFormula(field, polygon, precision, count),
      modulus: (m) => field.characteristic ** BigInt(provenPrecision(p, field.degree, m, precision)),
      traces: () => traceFormula(model, polygon, precision, count),
    };
  }
}

/** Each family lists its methods by rising modulus and cost. */
export function familiesOf(task: Task): Iterable<TraceMethod>[] {
  const { shape, count } = task;
  return [
    [NO_METHOD],
    byComplexMultiplication(task),
    byCartierManin(task),
    byKedlaya(task),
    bySchoof(task),
    ...shape.models.map((model) => byTraceFormula(model, count)),
  ];
}

/** Infinity where the field is too large for tables. */
export function countingCost(model: Curve, m: number): number {
  return Number(model.base.P.order) ** m > LIMITS.countedField ? Infinity : costs.counting(model, m);
}

function log2(n: bigint): number {
  const dropped = Math.max(bitLength(n) - 64, 0);
  return dropped + Math.log2(Number(n >> BigInt(dropped)));
}

/** For each trace, the steps between its candidates that fit between the Weil bounds: below 1 if it is determined. */
function spreads({ shape, genus, count }: Task, method: TraceMethod): number[] {
  const bits = log2(shape.models[0].base.P.order);
  return Array.from({ length: count }, (_, i) => {
    const [m, modulus] = [i + 1, method.modulus(i + 1)];
    const step = log2(modulus) + Math.log2(m / smallGcd(m, Number(modulus % BigInt(m))));
    // A little more than 4g·q^(m/2), against rounding.
    return 4.001 * genus * 2 ** ((bits * m) / 2 - step);
  });
}

/** For so many candidates for each trace. Infinity unless the orders of the groups can tell them all apart. */
function searchCost({ shape, genus, count, maySearch }: Task, method: TraceMethod, counts: number[]): number {
  const { order, layout } = shape.models[0].base.P;
  const q = Number(order);
  const length = counts[count - 1];
  const runs = counts.slice(0, -1).reduce((a, b) => a * b, 1);
  if (!maySearch || count < genus || runs > MOST_RUNS || runs * length > MOST_CANDIDATES) return Infinity;
  // Coefficient m counts q^(g − m) times in an order, so a step in it may be made up for by a later one.
  const steps = counts.map((_, i) => Number(method.modulus(i + 1)) * q ** (genus - i - 1));
  const alike = (gap: number): number =>
    counts
      .slice(gap)
      .reduce(
        (all, n, i) => all * Math.min(counts[i], 1 + Math.floor(((n - 1) * steps[i + gap]) / steps[i])),
        1,
      );
  // With the twist, the even and the odd coefficients are seen apart.
  if (alike(shape.hyperelliptic ? 2 : 1) > 1 || 4 * alike(1) > MOST_SURVIVORS) return Infinity;
  const addition = costs.addition(layout, genus, shape.hyperelliptic !== undefined);
  return costs.multiples(addition, genus * Math.log2(q)) + costs.search(addition, runs, length, alike(1));
}

/** Its cost is Infinity if nothing is within the limit. Plain counting is bound only by the size of its tables. */
export function cheapestPlan(task: Task): ZetaPlan {
  const { shape, count, known } = task;
  const [model] = shape.models;
  /** Entry i is for counting over the next i extensions. */
  const counting = [0];
  while (known + counting.length <= count && counting[counting.length - 1] < Infinity)
    counting.push(counting[counting.length - 1] + countingCost(model, known + counting.length));
  let best: ZetaPlan = {
    cost: counting[counting.length - 1],
    count,
    counted: count,
    method: NO_METHOD,
    searches: false,
  };
  const bound = (): number => Math.min(best.cost, LIMITS.zetaSteps);
  for (const family of familiesOf(task)) {
    if (best.cost < costs.NEGLIGIBLE) break;
    for (const method of family) {
      if (method.cost >= bound()) break;
      const open = spreads(task, method);
      for (let i = 0; i < counting.length && method.cost + counting[i] < bound(); i++) {
        const counts = open.map((spread, j) => (j < known + i ? 1 : Math.floor(spread) + 1));
        const searches = counts.some((n) => n !== 1);
        const cost = method.cost + counting[i] + (searches ? searchCost(task, method, counts) : 0);
        if (cost < bound()) best = { cost, count, counted: known + i, method, searches };
      }
    }
  }
  return best;
}
