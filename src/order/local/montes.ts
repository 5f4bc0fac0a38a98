/** The Montes algorithm: the p-adic factors of f, from Newton polygons of higher order (Guàrdia, Montes and Nart). */
import type { Digits, Vector } from "../../rings/ring.js";
import { factor } from "../../finite/factor.js";
import type { Poly } from "../../finite/univariate.js";
import { smallGcd } from "../../integers/euclid.js";
import { checkDeadline } from "../../support/watch.js";
import { Branch } from "./branch.js";
import { lowerHull } from "./hull.js";
import type { Localization } from "./localization.js";
import { Newton } from "./newton.js";
import { Valuation } from "./valuation.js";

/** The factors of f that are close to a key. */
interface Cluster<A> {
  readonly mu: Valuation<A>;
  readonly key: Vector<A>;
  /** Their degree over that of the key, which is the length of the polygon. */
  readonly length: number;
  /** The height of the last vertex, and a number below all slopes. */
  readonly lead: number;
  readonly slope: number;
  /** How often in a row the key has been replaced by a closer one of the same degree, and nothing split off. */
  readonly refinements: number;
  readonly newton: Newton<A> | undefined;
}

/** The factors that lie behind a valuation, whose keys are measured by `mu`. A single one is a branch. */
function behind<A>(
  next: Valuation<A>,
  mu: Valuation<A>,
  length: number,
  lead: number,
): Cluster<A> | Branch<A> {
  if (length === 1) return new Branch(mu, () => next.nextKey(), next.keyValue + 1, lead);
  return { mu, key: next.nextKey(), length, lead, slope: next.keyValue, refinements: 0, newton: undefined };
}

/** After this many refinements the roots are likely to be very close, and Newton's method takes over. */
const PATIENCE = 3;

/** The branches over an irreducible factor ψ of f modulo p, in depth-first order. f must be square-free. */
export function branchesAt<A>(at: Localization<A>, psi: Poly, multiplicity: number): Branch<A>[] {
  const mu = new Valuation(at, psi);
  const branches: Branch<A>[] = [];
  const stack: (Cluster<A> | Branch<A>)[] = [behind(mu, mu, multiplicity, 0)];
  for (let next = stack.pop(); next; next = stack.pop()) {
    checkDeadline();
    if (next instanceof Branch) branches.push(next);
    else stack.push(...split(next).reverse());
  }
  return branches;
}

/**
 * The Newton polygon of f in the key. The precision rises until it shows the first vertex, or shows that the first
 * side has length 1.
 */
function polygon<A>({ mu, key, length, lead, slope }: Cluster<A>): {
  digits: Digits;
  heights: number[];
  vertices: number[];
} {
  const { at, E, degree } = mu;
  for (let precision = Math.floor((lead + length * (slope + 1)) / E) + 2; ; precision *= 2) {
    const digits = at.digits(at.model.f, [key, ...mu.keys], (length + 1) * degree, precision);
    const heights: number[] = [];
    for (let s = 0; s <= length; s++) heights.push(Math.min(mu.value(digits, s * degree), precision * E));
    const vertices = lowerHull(heights);
    if (heights[0] < precision * E || vertices[1] === 1) return { digits, heights, vertices };
  }
}

/** One part for each irreducible factor of the residual polynomial of each side. */
function split<A>(cluster: Cluster<A>): (Cluster<A> | Branch<A>)[] {
  const { mu, key } = cluster;
  const { digits, heights, vertices } = polygon(cluster);
  return vertices.slice(1).flatMap((end, i): (Cluster<A> | Branch<A>)[] => {
    const start = vertices[i];
    const drop = heights[start] - heights[end];
    if (end === 1) return [new Branch(mu, () => key, drop, heights[1])];
    const degree = smallGcd(drop, end - start);
    const [h, e] = [drop / degree, (end - start) / degree];
    const residual = mu.residual(digits, start * mu.degree, heights[start], h, e, degree + 1);
    return factor(mu.field, residual).map(({ factor: psi, exponent: length }) => {
      const next = new Valuation(mu.at, psi, { parent: mu, key, h, e });
      const lead = e * heights[start] + start * h - length * next.keyValue;
      if (next.degree === mu.degree && length === cluster.length) return refine(cluster, next);
      return behind(next, next.degree > mu.degree ? next : mu, length, lead);
    });
  });
}

/** A closer key for the same cluster. */
function refine<A>(cluster: Cluster<A>, next: Valuation<A>): Cluster<A> {
  const { mu, length, lead } = cluster;
  const [slope, refinements] = [next.keyValue, cluster.refinements + 1];
  const isPlain = refinements < PATIENCE || BigInt(length) % mu.ground.layout.characteristic === 0n;
  const newton = isPlain ? undefined : (cluster.newton ?? new Newton(mu, length, lead));
  const key =
    newton?.step(cluster.key, newton.expand(cluster.key, 2 * slope - mu.keyValue)) ?? next.nextKey();
  return { mu, key, length, lead, slope, refinements, newton };
}
