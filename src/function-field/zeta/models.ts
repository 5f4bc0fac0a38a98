/** Other plane models of a function field, and the same curve over a smaller or a larger field. */
import type { Bivariate } from "../../finite/bivariate.js";
import { factor } from "../../finite/factor.js";
import type { Poly } from "../../finite/univariate.js";
import { smallGcd } from "../../integers/euclid.js";
import { PolynomialBase } from "../../rings/polynomials.js";
import { commonFactor } from "../../rings/resultant.js";
import { Curve } from "../curve.js";
import { ZERO_DIVISOR } from "../divisor.js";
import {
  type CurveFunction,
  multipleOfPlace,
  powersOf,
  relation,
  valuationAt,
} from "../jacobian/functions.js";
import { type Place, placesOfDegree } from "../places.js";
import { basisOf, dimensionOf, generatorsOf } from "../riemann-roch.js";
import { coefficientsOf, fieldOf, transfer } from "./fields.js";

/** Past this genus the trace formula cannot afford the model at an ordinary place. */
const GENERAL_GENUS = 12;

function curveOf(A: PolynomialBase, F: Bivariate): Curve {
  return new Curve(A, A.divideEach(F, A.unit(F[F.length - 1])));
}

/** With x and y exchanged. For an equation in which x occurs. */
export function transposed({ base: A, finite }: Curve): Curve {
  return curveOf(A, A.scalars.bivariates.transpose(finite.model.F));
}

/** The rational places where a change of model tends to leave a special one: poles and singular points. And one more. */
export function likelyPlaces(curve: Curve): Place[] {
  const { base: A, finite, infinite, n } = curve;
  const polesOfY = A.factor(finite.model.F[n])
    .filter(({ factor }) => A.size(factor) === 1)
    .flatMap(({ factor }) => finite.primesOver(finite.at(factor)));
  const places = [
    ...infinite.places.map((prime) => ({ prime, isInfinite: true })),
    ...[...curve.singularPlaces, ...polesOfY].map((prime) => ({ prime, isInfinite: false })),
  ].filter(({ prime }) => prime.degree === 1);
  for (const place of placesOfDegree(curve, 1)) return [...places, place];
  return places;
}

/** The first function with no other pole than this rational place, among those of an order that is accepted. */
function leastPole(curve: Curve, place: Place, accepts: (order: number) => boolean): [CurveFunction, number] {
  for (let order = 2; ; order++) {
    const basis = accepts(order) ? basisOf(curve, multipleOfPlace(order, place)) : [];
    const f = basis.find((g) => valuationAt(curve, place, g) === -order);
    if (f) return [f, order];
  }
}

/** Functions X and Y with one pole, of coprime orders a and b, generate the field, and Y^a is a sum of lower terms. */
function modelAt(curve: Curve, place: Place): Curve {
  const { base: A, finite } = curve;
  const [X, a] = leastPole(curve, place, () => true);
  const [Y, b] = leastPole(curve, place, (order) => order > a && smallGcd(order, a) === 1);
  const [xs, ys] = [powersOf(curve, X, b + 1), powersOf(curve, Y, a + 1)];
  const monomials = ys
    .slice(0, a)
    .flatMap((_, y) => xs.flatMap((_, x) => (a * x + b * y <= a * b ? [{ x, y }] : [])));
  const basis = monomials.map(({ x, y }) =>
    finite.elements.canonical(finite.elements.multiply(xs[x], ys[y])),
  );
  const coefficients = relation(curve, basis, ys[a])!;
  const terms = monomials.map((monomial, i) => ({
    ...monomial,
    coefficient: A.P.coefficient(coefficients, i),
  }));
  return new Curve(A, A.scalars.bivariates.fromTerms([...terms, { x: 0, y: a, coefficient: A.one }]));
}

/**
 * A model whose degrees depend on the genus alone, from the one of these rational places that has the most functions
 * of low order. If a cyclic cover is totally ramified there, the model shows the cover.
 */
export function smallModel(curve: Curve, places: Iterable<Place>): Curve | undefined {
  const genus = 1 - curve.eulerCharacteristic;
  let best: Place | undefined;
  let most = 0;
  for (const place of places) {
    const functions = dimensionOf(generatorsOf(curve, multipleOfPlace(genus, place), false));
    if (functions > most) [best, most] = [place, functions];
  }
  // At a cover's place of total ramification, about a quarter of the orders up to g are those of functions.
  const isPromising = genus <= GENERAL_GENUS || most > 1 + genus / 8;
  return best && isPromising ? modelAt(curve, best) : undefined;
}

/** The curve over the least field that holds the coefficients of its equation, unless that is its own. */
export function overSubfield({ base: { P, scalars }, finite: { model } }: Curve): Curve | undefined {
  const { characteristic, degree } = P.layout;
  for (let d = 1; d < degree; d++) {
    const isFixed = (c: Poly): boolean => P.compare(scalars.power(c, characteristic ** BigInt(d)), c) === 0;
    if (degree % d !== 0 || !model.F.every((row) => coefficientsOf(P, row).every(isFixed))) continue;
    const subfield = fieldOf(characteristic, d, P.backend);
    return new Curve(new PolynomialBase(subfield), model.F.map(transfer(scalars, subfield)));
  }
  return undefined;
}

/**
 * The same function field as a curve over k(z), for a constant z outside k. There the equation splits, and one of its
 * factors is where z takes a given value.
 */
export function overMoreConstants(curve: Curve): Curve {
  const { P, scalars } = curve.base;
  const z = basisOf(curve, ZERO_DIVISOR).find(({ numerator }) => numerator.length > 1)!;
  let lower: Poly | undefined;
  let degree = 1;
  while (!lower) {
    const powers = powersOf(curve, z, ++degree + 1);
    lower = relation(curve, powers.slice(0, degree), powers[degree]);
  }
  const A = new PolynomialBase(fieldOf(P.layout.characteristic, degree * P.layout.degree, P.backend));
  const raise = transfer(scalars, A.scalars);
  const [{ factor: line }] = factor(A.P, A.add(raise(lower), A.shifted(A.one, degree)));
  const [constant, ...rest] = z.numerator.map(raise);
  const level = [A.add(constant, A.multiply(A.P.coefficient(line, 0), raise(z.denominator))), ...rest];
  return curveOf(A, commonFactor(A, curve.finite.model.f.map(raise), level));
}
