/** The trace of Frobenius π on the ℓ-torsion of an elliptic curve y² + h·y = f, after Schoof (1985). */
import { emit, mark, release } from "machine";
import { fieldImage, frobeniusImage } from "../factor/frobenius";
import { Field } from "../field/field";
import { natural, operand } from "../operands";
import { sizeAt } from "../bivariate/entries";
import { makeMonic } from "../poly/arithmetic";
import { gcdWithCofactor } from "../poly/gcd";
import { Poly, allocatePoly } from "../poly/poly";
import { modulusOf } from "../residue/choose";
import { Composer } from "../residue/compose";
import { raise } from "../residue/raise";
import { Natural } from "../integers";
import { TorsionRing, TorsionCurve, Triple } from "./torsion";

/** The generic point P of order ℓ with πP and π²P, on a twist of the curve where they need no coordinate y. */
class Orbit {
  constructor(
    readonly curve: TorsionCurve,
    readonly point: Triple,
    readonly first: Triple,
    readonly second: Triple,
  ) {}
}

/** The map a ↦ a^q on R. */
class FieldFrobenius {
  readonly image: i32;
  private readonly composer: Composer;

  constructor(private readonly R: TorsionRing) {
    const image = fieldImage(R.modulus, frobeniusImage(R.modulus));
    this.image = image;
    this.composer = new Composer(R.modulus, image, 2);
  }

  of(a: i32): i32 {
    const result = this.R.modulus.allocate();
    this.composer.apply(result, a);
    return result;
  }
}

/** For h = 0. With D = f(x), the twist takes (X, Y·y) to (D·X, D²·Y); and y^q = D^((q − 1)/2)·y. */
function oddOrbit(R: TorsionRing, f: Poly, q: Natural): Orbit {
  const modulus = R.modulus;
  const frobenius = new FieldFrobenius(R);
  const one = modulus.one();
  const zero = R.subtract(one, one);
  const D = modulus.residueOf(f);
  const DD = R.multiply(D, D);
  const sign = modulus.copyOf(D);
  raise(modulus, sign, q.shifted(1), false);
  const y = R.multiply(DD, sign);
  return new Orbit(
    new TorsionCurve(R, zero, R.multiply(R.coefficient(f, 2), D), zero, R.multiply(R.coefficient(f, 1), DD)),
    new Triple(R.multiply(D, modulus.x()), DD, one),
    new Triple(R.multiply(D, frobenius.image), y, one),
    new Triple(R.multiply(D, frobenius.of(frobenius.image)), R.multiply(y, frobenius.of(sign)), one),
  );
}

/**
 * In characteristic 2, z = y/h has z² + z = δ for δ = f/h², so z^q = z + δ + δ² + ⋯ + δ^(q/2). The twist takes (X, Y) to
 * (X, Y + h(X)·z).
 */
function evenOrbit(R: TorsionRing, h: Poly, f: Poly): Orbit {
  const modulus = R.modulus;
  const frobenius = new FieldFrobenius(R);
  const one = modulus.one();
  const cofactor = allocatePoly(f.field, modulus.degree + 1);
  gcdWithCofactor(h, modulus.poly, cofactor);
  const inverse = modulus.residueOf(cofactor);
  const delta = R.multiply(modulus.residueOf(f), R.multiply(inverse, inverse));
  const shift = modulus.copyOf(delta);
  for (let i = 1; i < f.field.degree; i++) {
    modulus.multiply(shift, shift, shift);
    f.field.add(shift, shift, delta, modulus.degree);
  }
  const a1 = R.coefficient(h, 1);
  const a3 = R.coefficient(h, 0);
  const a2 = R.add(R.coefficient(f, 2), R.multiply(R.multiply(a1, a1), delta));
  const x1 = frobenius.image;
  const x2 = frobenius.of(x1);
  return new Orbit(
    new TorsionCurve(R, a1, a2, a3, R.coefficient(f, 1)),
    new Triple(modulus.x(), R.subtract(one, one), one),
    new Triple(x1, R.multiply(R.add(R.multiply(a1, x1), a3), shift), one),
    new Triple(x2, R.multiply(R.add(R.multiply(a1, x2), a3), R.add(shift, frobenius.of(shift))), one),
  );
}

function isZero(R: TorsionRing, line: Triple): bool {
  return R.isZero(line.x) && R.isZero(line.y) && R.isZero(line.z);
}

/** Where π² = q on the ℓ-torsion, π is a scalar ±w with w² = q, and the trace is twice that. */
function scalarTrace(orbit: Orbit, q: i32, ell: i32): i32 {
  const E = orbit.curve;
  let w = 1;
  while ((w * w) % ell != q) w++;
  return isZero(E.R, E.line(orbit.first, E.multiple(orbit.point, w, ell))) ? 2 * w : -2 * w;
}

/**
 * The t with π²P + q·P − t·πP = 0: so −t·πP lies on the line through π²P and q·P. A wrong t puts it there only where
 * two of the three points meet, which makes P an eigenvector. Unless π is a scalar, not every P is one.
 */
function traceOn(orbit: Orbit, q: i32, ell: i32): i32 {
  const E = orbit.curve;
  const R = E.R;
  const line = E.line(orbit.second, E.multiple(orbit.point, q, ell));
  if (isZero(R, line)) return scalarTrace(orbit, q, ell);
  if (R.isZero(line.y)) return 0;
  const M = E.clone(orbit.first);
  for (let t = 1; 2 * t < ell; t++) {
    const start = mark();
    if (t > 1) E.advance(M, orbit.first, t - 1);
    const rest = R.add(R.multiply(line.x, M.x), R.multiply(line.z, M.z));
    if (R.isZero(R.add(rest, R.multiply(line.y, M.y)))) return -t;
    if (R.isZero(R.add(rest, R.multiply(line.y, E.negate(M).y)))) return t;
    release(start);
  }
  // Not reached: the true trace passes.
  return 0;
}

/**
 * Operands: [q modulo ℓ]; q; the ℓ-th division polynomial; h, which is zero in odd characteristic; and f. Emits as a
 * tag the trace modulo ℓ, an odd prime other than the characteristic.
 */
export function schoofTrace(field: Field, operands: i32, ell: i32): void {
  const R = new TorsionRing(modulusOf(makeMonic(operand(field, operands, 2))));
  const h = operand(field, operands, 3);
  const f = operand(field, operands, 4);
  const orbit = h.length > 0 ? evenOrbit(R, h, f) : oddOrbit(R, f, natural(operands, 1));
  emit(f.data, 0, traceOn(orbit, sizeAt(operands, 0), ell));
}
