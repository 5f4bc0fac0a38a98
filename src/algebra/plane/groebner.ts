/**
 * Lexicographic Gröbner bases in K[x, y] of ideals that contain some N(x) ≠ 0. They are Hermite forms over
 * K[x]/(N) (Lazard, 1985): leading rows are combined by gcds, so nothing needs to be invertible.
 */
import { type Poly, ZERO } from "../../finite/univariate.js";
import { checkDeadline } from "../../support/watch.js";
import { type Bivariate, type Bivariates, lead, shifted, trimmed } from "../../finite/bivariate.js";
import { normalForm, type Staircase } from "./normal-form.js";

/** Removes and returns a polynomial of least degree in y; of several, the one that came last. */
function takeLowest(queue: Bivariate[]): Bivariate {
  let best = 0;
  for (let i = 1; i < queue.length; i++) if (queue[i].length <= queue[best].length) best = i;
  const lowest = queue[best];
  queue[best] = queue[queue.length - 1];
  queue.pop();
  return lowest;
}

/**
 * Makes a step of an f in normal form, and queues what is then still to be reduced: f itself, the steps
 * that the new one displaces, and its S-polynomial with the step below.
 */
function insert(B: Bivariates, stairs: Bivariate[], queue: Bivariate[], f: Bivariate): void {
  const P = B.polynomials;
  const floor = stairs[0][0];
  while (stairs[stairs.length - 1].length > f.length) queue.push(stairs.pop()!);
  const below = stairs[stairs.length - 1];
  if (f.length === 1) {
    stairs[0] = [P.gcd(f[0], floor)];
    return;
  }
  if (stairs.length === 1 && P.isOne(lead(f))) {
    stairs.push(f);
    return;
  }
  const [gcd, cofactor] = P.extendedGcd(lead(f), lead(below));
  let step = B.scale(f, cofactor);
  const raised = stairs.length > 1 ? shifted(below, f.length - below.length) : [];
  if (raised.length > 0) step = B.subtract(step, B.scale(raised, P.divide(lead(step), lead(below))));
  step = B.modulo(step, floor);
  if (raised.length > 0 || !P.isOne(gcd)) {
    queue.push(B.subtract(f, B.scale(step, P.divide(lead(f), gcd))));
    queue.push(B.subtract(raised, B.scale(step, P.divide(lead(below), gcd))));
  }
  if (below.length === f.length) stairs.pop();
  stairs.push(step);
}

/**
 * A staircase of the ideal of the floor and the queue, which is emptied. Each normal form passes through `sift`
 * before it becomes a step, and is dropped if that returns zero.
 */
function complete(
  B: Bivariates,
  floor: Poly,
  queue: Bivariate[],
  sift?: (f: Bivariate) => Bivariate,
): Bivariate[] {
  const stairs: Bivariate[] = [[floor]];
  while (queue.length > 0) {
    const reduced = normalForm(B.polynomials, stairs, takeLowest(queue));
    const f = sift ? sift(reduced) : reduced;
    if (f.length > 0) insert(B, stairs, queue, f);
    checkDeadline();
  }
  return stairs;
}

/** The reduced basis of ⟨floor, generators⟩, for a monic floor. */
export function groebnerBasis(B: Bivariates, floor: Poly, generators: readonly Bivariate[]): Staircase {
  const P = B.polynomials;
  if (P.degree(floor) === 1) {
    // The ring is K[y], and Euclid's algorithm can run in the kernel.
    const gcd = generators.reduce((g: Poly, f) => P.gcd(g, P.fromCoefficients(B.modulo(f, floor))), ZERO);
    if (P.isOne(gcd)) return [[gcd]];
    return gcd.length === 0 ? [[floor]] : [[floor], P.split(gcd, P.words)];
  }
  const stairs = complete(B, floor, generators.slice());
  for (let i = 2; i < stairs.length; i++) {
    const tail = normalForm(P, stairs.slice(0, i), trimmed(stairs[i].slice(0, -1)));
    stairs[i] = B.add(tail, shifted([lead(stairs[i])], stairs[i].length - 1));
  }
  return stairs;
}

/**
 * The basis of {r ∈ within : r·f ∈ a}, for ideals a ⊆ within of finite index.
 *
 * A pair (r·f, r) is one polynomial, with the value r·f so far above r that shifts and reductions never let
 * them meet. Completing these pairs and the (g, 0) for g in a leaves over those whose value has vanished.
 */
export function preimage(B: Bivariates, a: Staircase, within: Staircase, f: Bivariate): Staircase {
  const P = B.polynomials;
  const gap = 2 * a[a.length - 1].length;
  const pair = (value: Bivariate, r: Bivariate): Bivariate => B.add(shifted(value, gap), r);
  const queue = a.slice(1).map((g) => pair(g, []));
  for (const r of within) queue.push(pair(normalForm(P, a, B.multiply(r, f)), normalForm(P, a, r)));
  const members = a.slice(1);
  complete(B, a[0][0], queue, (g) => {
    const r = normalForm(P, a, trimmed(g.slice(0, gap)));
    if (g.length > gap) return pair(g.slice(gap), r);
    members.push(r);
    return [];
  });
  return groebnerBasis(B, a[0][0], members);
}
