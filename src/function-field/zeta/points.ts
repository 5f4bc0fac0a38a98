/** The points of a curve over an extension of its field: those of the plane model from a kernel, and the rest apart. */
import type { Words } from "../../backend/backend.js";
import { as32Bits } from "../../backend/words.js";
import type { FiniteScalars } from "../../finite/scalars.js";
import type { Poly } from "../../finite/univariate.js";
import { factorInteger } from "../../integers/factor.js";
import { Random } from "../../support/random.js";
import type { Curve } from "../curve.js";
import { coefficientsOf, fieldOf, definingPolynomial } from "./fields.js";
import { run } from "./kernels.js";

/** For a polynomial over GF(p) whose root g generates the units of GF(p^degree): the coordinates of g^degree. */
function primitiveOverflow(scalars: FiniteScalars, degree: number): number[] {
  const P = scalars.polynomials;
  const units = P.order ** BigInt(degree) - 1n;
  const primes = factorInteger(units, P.backend);
  const top = P.fromCoefficients([...new Array<Poly>(degree).fill([]), P.one]);
  for (const random = new Random(0); ;) {
    const overflow = P.random(degree, random);
    const f = P.subtract(top, overflow);
    const hasOrderDividing = (n: bigint): boolean => P.isOne(P.powMod(P.x, n, f));
    if (!hasOrderDividing(units) || primes.some(({ factor }) => hasOrderDividing(units / factor))) continue;
    return Array.from({ length: degree }, (_, i) =>
      Number(scalars.spell(P.coefficient(overflow, i)).numerators[0] ?? 0),
    );
  }
}

/** A polynomial as the kernels of assembly/count read it. */
export function spelled(scalars: FiniteScalars, f: Poly): Words {
  const P = scalars.polynomials;
  if (P.words === 1) return as32Bits(f);
  const p = Number(P.layout.characteristic);
  const asNumber = (c: Poly): number =>
    scalars.spell(c).numerators.reduceRight<number>((n, digit) => n * p + Number(digit), 0);
  return as32Bits(coefficientsOf(P, f).map(asNumber));
}

/** The operands from which those kernels build the extension of degree m. */
export function overfieldOperands(scalars: FiniteScalars, m: number): Words[] {
  const P = scalars.polynomials;
  const { characteristic, degree } = P.layout;
  return [
    [Number(characteristic), Number(P.order), Number(P.order ** BigInt(m))],
    primitiveOverflow(degree === 1 ? scalars : fieldOf(characteristic, 1, P.backend), degree * m),
    definingPolynomial(scalars).map(Number),
  ].map(as32Bits);
}

function affinePoints({ base: { P, scalars }, finite: { model } }: Curve, m: number): number {
  const operands = [...overfieldOperands(scalars, m), ...model.f.map((row) => spelled(scalars, row))];
  const [high, low] = run(P, "countPoints", operands, model.n).tags;
  return high * 2 ** 24 + low;
}

/** The points over the extension of degree m that closed points of these degrees give. */
export function pointsAmong(degrees: readonly number[], m: number): number {
  return degrees.reduce((sum, degree) => (m % degree === 0 ? sum + degree : sum), 0);
}

/** The points of the smooth curve over the extension of degree m. A regular point of the model is one place. */
export function countPoints(curve: Curve, m: number): number {
  const { singularPlaces, infinite } = curve;
  const places = [...singularPlaces, ...infinite.places].map(({ degree }) => degree);
  const singularPoints = singularPlaces
    .filter(({ index }) => index === 0)
    .map(({ at, psi }) => at.residues.degree * at.residues.polynomials.degree(psi));
  return affinePoints(curve, m) + pointsAmong(places, m) - pointsAmong(singularPoints, m);
}
