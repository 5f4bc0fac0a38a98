/**
 * Barrett's reduction by transforms. A remainder has only n coefficients, so it is found modulo x^points + 1
 * with half the points of a full product. Where n overshoots the points, its low terms come separately.
 */
import { allocate, copy, mark, release } from "machine";
import { PrimeField } from "../field/prime";
import { least } from "../integers";
import { Multiplier, Plan } from "../poly/plan";
import { Poly } from "../poly/poly";
import { Spectra, wrap } from "../poly/spectra";
import { BarrettModulus } from "./barrett";
import { Scaler } from "./modulus";

/** The low `excess` coefficients of a product by b. */
function lowMultiplier(field: PrimeField, b: i32, excess: i32): Multiplier | null {
  return excess > 0 ? new Multiplier(new Plan(field, excess, excess, 0, excess), b) : null;
}

export class WrappedModulus extends BarrettModulus {
  readonly prime: PrimeField;
  readonly points: i32;
  readonly excess: i32;
  readonly lowByModulus: Multiplier | null;
  private readonly spectra: Spectra;

  constructor(m: Poly, points: i32, width: i32) {
    super(m);
    const prime = m.field as PrimeField;
    this.prime = prime;
    this.points = points;
    this.excess = m.degree - points;
    this.lowByModulus = lowMultiplier(prime, m.data, m.degree - points);
    this.spectra = new Spectra(prime, points, 1, width).set(0, m.data, m.length);
  }

  override reduce(target: i32, source: i32): void {
    const start = mark();
    const field = this.prime;
    const n = this.degree;
    const length = least(n, this.points);
    const quotient = this.quotient(source + this.bytes);
    const multiple = this.allocate();
    const wrapped = allocate(this.points, field.size);
    new Spectra(field, this.points, 1, this.spectra.width)
      .set(0, quotient, n - 1)
      .multiply(multiple, this.spectra, 0, length);
    wrap(field, wrapped, this.points, source, 2 * n - 1);
    field.subtract(target, wrapped, multiple, length);
    if (this.excess > 0) this.unwrap(target, source, quotient);
    release(start);
  }

  /** Completes dividend − quotient·m from its value modulo x^points + 1, given the dividend's low terms. */
  unwrap(target: i32, dividend: i32, quotient: i32): void {
    const field = this.prime;
    const low = allocate(this.excess, field.size);
    this.lowByModulus!.apply(low, quotient);
    field.subtract(low, dividend, low, this.excess);
    field.subtract(target + this.points * field.size, low, target, this.excess);
    copy(target, low, this.excess * field.size);
  }

  override scalerBy(b: i32): Scaler {
    const width = this.prime.floatWidth(this.points, 2, this.degree, this.degree + 1);
    return width > 0 ? new ShoupScaler(this, b, width) : new Scaler(this, b);
  }
}

/** With ⌊b·x^(n−1) / m⌋ at hand, the quotient of a·b comes from a alone, and a·b is never formed in full. */
class ShoupScaler extends Scaler {
  private readonly byRatio: Multiplier;
  private readonly lowByFactor: Multiplier | null;
  /** −m and b. */
  private readonly spectra: Spectra;

  constructor(modulus: WrappedModulus, b: i32, width: i32) {
    super(modulus, b);
    const field = modulus.prime;
    const k = modulus.degree - 1;
    const negated = allocate(k + 2, field.size);
    field.negate(negated, modulus.poly.data, k + 2);
    this.byRatio = new Multiplier(modulus.topHalf, modulus.quotient(b + field.size));
    this.lowByFactor = lowMultiplier(field, b, modulus.excess);
    this.spectra = new Spectra(field, modulus.points, 2, width).set(0, negated, k + 2).set(1, b, k + 1);
  }

  override apply(target: i32, a: i32): void {
    const start = mark();
    const modulus = this.modulus as WrappedModulus;
    const field = modulus.prime;
    const n = modulus.degree;
    const quotient = modulus.allocate();
    const low = modulus.allocate();
    this.byRatio.apply(quotient, a + field.size);
    if (modulus.excess > 0) this.lowByFactor!.apply(low, a);
    const operands = new Spectra(field, modulus.points, 2, this.spectra.width)
      .set(0, a, n)
      .set(1, quotient, n - 1);
    operands.multiply(target, this.spectra, 0, least(n, modulus.points));
    if (modulus.excess > 0) modulus.unwrap(target, low, quotient);
    release(start);
  }
}
