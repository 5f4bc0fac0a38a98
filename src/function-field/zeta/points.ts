/** The points of a curve over an extension of its field: those of the plane model from a kernel, and the rest apart. */
import { as32Bits } from "../../backend/words.js";
import { FiniteScalars } from "../../finite/scalars.js";
import { type Poly, Polynomials } from "../../finite/univariate.js";
import { factorInteger } from "../../integers/factor.js";
import type { FieldSpec } from "../../support/scalars.js";
import { Random } from "../../support/random.js";
import type { Curve } from "../curve.js";

/** For a polynomial over GF(p) whose root g generates the units of GF(p^degree): the coordinates of g^degree. */
function primitiveOverflow(scalars: FiniteScalars, degree: number): number[] {
  const P = scalars.polynomials;
  const units = P.order ** BigInt(degree) - 1n;
  const primes = factorInteger(units);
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

function affinePoints(
  { base, finite: { model } }: Curve,
  { characteristic, modulus }: FieldSpec,
  m: number,
): number {
  const { P, scalars } = base;
  const p = Number(characteristic);
  const prime = new FiniteScalars(new Polynomials({ characteristic, modulus: undefined }, P.backend));
  const asNumber = (c: Poly): number =>
    scalars.spell(c).numerators.reduceRight<number>((n, digit) => n * p + Number(digit), 0);
  const operands = [
    [p, Number(P.order), Number(P.order ** BigInt(m))],
    primitiveOverflow(prime, P.layout.degree * m),
    modulus?.map(Number) ?? [p - 1, 1],
    ...model.f.map((row) => P.split(row, P.words).map(asNumber)),
  ];
  const [high, low] = base.runTagged("countPoints", operands.map(as32Bits), model.n).tags;
  return high * 2 ** 24 + low;
}

/** The sum of the degrees of the places whose degree divides m. A regular point of the model is one place. */
export function countPoints(curve: Curve, field: FieldSpec, m: number): number {
  const counted = (degree: number): number => (m % degree === 0 ? degree : 0);
  let count = affinePoints(curve, field, m);
  for (const { degree } of curve.infinite.places) count += counted(degree);
  for (const { degree, index, psi, at } of curve.singularPlaces) {
    count +=
      counted(degree) - (index === 0 ? counted(at.residues.degree * at.residues.polynomials.degree(psi)) : 0);
  }
  return count;
}
