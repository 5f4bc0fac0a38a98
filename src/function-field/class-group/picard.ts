/**
 * The classes of all degrees, and what they tell about ideals and units. With a fixed divisor U of the least degree,
 * a class is one of degree 0 plus a multiple of U. That multiple is the last of its coordinates here.
 */
import { sumOfMultiples } from "../../groups/order.js";
import type { Poly } from "../../finite/univariate.js";
import { relationsAmong, shortBasis } from "../../linalg/relations.js";
import { type Cokernel, cokernel, combination, type IntegerRow, unitVector } from "../../linalg/smith.js";
import type { AlgebraicElement } from "../../order/elements.js";
import { elementsOf } from "../../order/ideals/lattice.js";
import { type Factors, merge } from "../../order/local/prime.js";
import { mapPortions, step } from "../../support/watch.js";
import { dimension } from "../classes.js";
import type { Curve } from "../curve.js";
import { addMultiple, degree, type DivisorTerms, height, multiple } from "../divisor.js";
import { multipleOfPlace, polesOfX, valuationAt } from "../jacobian/functions.js";
import { jacobianOf } from "../jacobian/index.js";
import type { Place } from "../places.js";
import { generatorsOf, solving } from "../riemann-roch.js";
import type { ClassStructure } from "./class-group.js";
import { classesOf } from "./index.js";
import { SMALL_IDEAL } from "./tuning.js";
import { infinitePlaces, sumOfPlaces, unitDivisor } from "./unit.js";

class Picard {
  readonly group: ClassStructure;
  readonly unit: DivisorTerms;

  constructor(curve: Curve) {
    this.group = classesOf(curve).group();
    this.unit = unitDivisor(curve);
  }

  coordinates(divisors: readonly DivisorTerms[]): bigint[][] {
    const coordinatesOf = (D: DivisorTerms): bigint[] => {
      const copies = degree(D) / degree(this.unit);
      return [...this.group.logOfDivisor(addMultiple(D, -copies, this.unit)), BigInt(copies)];
    };
    return step("search", () => mapPortions(divisors, () => 1, coordinatesOf));
  }

  /** A triangular basis. */
  relations(divisors: readonly DivisorTerms[]): IntegerRow[] {
    return relationsAmong(this.coordinates(divisors), [...this.group.invariants, 0n]);
  }
}

const divisorsOf = (places: readonly Place[]): DivisorTerms[] =>
  places.map((place) => multipleOfPlace(1, place));

/** A short basis of the principal divisors on these distinct places. */
export function principalDivisorsOn(curve: Curve, places: readonly Place[]): DivisorTerms[] {
  if (places.length < 2) return [];
  const relations = new Picard(curve).relations(divisorsOf(places));
  return step("linear-algebra", () => shortBasis(relations)).map((row) => sumOfPlaces(row, places));
}

/**
 * The divisor of one of the shortest functions in an ideal of the finite order, if that generates it. It does if it has
 * no other finite zeros, so that the ideal and its orders at infinity add up to degree 0.
 */
function shortCompletion(curve: Curve, D: DivisorTerms): DivisorTerms | undefined {
  const places = infinitePlaces(curve);
  // By Riemann's inequality, the ideal has a function with no more poles than so many times those of x.
  const m = Math.ceil((degree(D) + 1 - curve.eulerCharacteristic) / curve.n);
  const space = addMultiple(multiple(m, polesOfX(curve)), -1, D);
  for (const { f } of solving(curve, () => generatorsOf(curve, space)).sort((a, b) => b.count - a.count)) {
    const candidate = f();
    const orders = places.map((place) => valuationAt(curve, place, candidate));
    const whole = addMultiple(D, 1, sumOfPlaces(orders, places));
    if (degree(whole) === 0) return whole;
  }
  return undefined;
}

/**
 * For the divisor of an ideal of the finite order: if the ideal is principal, a function that gives the divisor of
 * a small generator. That may be too large to write down, though the answer is known.
 */
export function principalCompletion(curve: Curve, D: DivisorTerms): (() => DivisorTerms) | undefined {
  const places = infinitePlaces(curve);
  if (D.finite.length === 0) return () => D;
  if (places.length === 1) {
    const copies = degree(D) / places[0].prime.degree;
    const whole = Number.isInteger(copies) && addMultiple(D, -copies, multipleOfPlace(1, places[0]));
    return whole && dimension(curve, whole) > 0 ? () => whole : undefined;
  }
  const short = height(D) <= SMALL_IDEAL && shortCompletion(curve, D);
  if (short) return () => short;
  const relations = new Picard(curve).relations([...divisorsOf(places), D]);
  if (relations.at(-1)!.at(-1) !== 1n) return undefined;
  return () => {
    const shortest = shortBasis(relations, relations.length - 1).at(-1)!;
    return addMultiple(D, 1, sumOfPlaces(shortest.slice(0, -1), places));
  };
}

/**
 * A generator of an ideal of the infinite order, which is semilocal. It is a sum with one term for each place,
 * which has the right order there and a higher one at the others.
 */
export function withOrdersAtInfinity(curve: Curve, orders: Factors<Poly>): AlgebraicElement<Poly> {
  const { infinite, finite, base } = curve;
  const { places, elements } = infinite;
  const parts = places.map((own) => {
    const deeper = places.filter((prime) => prime !== own).map((prime) => ({ prime, exponent: 1 }));
    const lattice = infinite.lattice(
      merge(orders, deeper, (m, n) => m + n),
      [infinite.atInfinity],
    );
    const order = orders.find(({ prime }) => prime.compare(own) === 0)?.exponent ?? 0;
    return elementsOf(base, lattice).find((f) => own.valuation(f) === order)!;
  });
  const sum = parts.reduce((f, g) => elements.add(f, g));
  return finite.elements.canonical(infinite.swap(sum, finite.elements));
}

/** The ideal classes of the finite order: all divisor classes, modulo those of the places at infinity. */
export class IdealClasses {
  private readonly picard: Picard;
  private readonly quotient: Cokernel;

  constructor(private readonly curve: Curve) {
    this.picard = new Picard(curve);
    const { invariants } = this.picard.group;
    const width = invariants.length + 1;
    const atInfinity = this.picard.coordinates(divisorsOf(infinitePlaces(curve)));
    const rows = [...invariants.map((d, i) => unitVector(width, i, d)), ...atInfinity];
    this.quotient = cokernel(rows, width, (invariants.at(-1) ?? 1n) * atInfinity[0][width - 1]);
  }

  get invariants(): IntegerRow {
    return this.quotient.invariants;
  }

  /** Divisors whose finite parts generate the cyclic groups. */
  generators(): DivisorTerms[] {
    const { curve, picard } = this;
    const J = jacobianOf(curve);
    const infinity = multipleOfPlace(1, infinitePlaces(curve)[0]);
    const period = degree(infinity) / degree(picard.unit);
    // So many copies of U have the ideal class of this class of degree 0.
    const turn = J.classOf(addMultiple(multiple(period, picard.unit), -1, infinity));
    const classes = [...picard.group.generators(), turn];
    return this.quotient.generators.map((vector) => {
      const copies = vector.at(-1)!;
      const sum = sumOfMultiples(J, [...vector.slice(0, -1), copies / BigInt(period)], classes);
      return addMultiple(J.divisor(sum), Number(copies % BigInt(period)), picard.unit);
    });
  }

  log(D: DivisorTerms): bigint[] {
    return combination(this.invariants, this.picard.coordinates([D])[0], this.quotient.images);
  }
}
