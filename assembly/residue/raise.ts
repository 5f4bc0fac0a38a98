/** Powers modulo a polynomial, by the quickest method for the field and the degree. */
import { mark, quotient, release, storeWord } from "machine";
import { LimbPrime } from "../field/limb-prime";
import { WideBinaryField } from "../field/wide-binary";
import { Natural } from "../integers";
import { Meter } from "../meter";
import { TABLE_BYTES, montgomeryDegree } from "../tuning";
import { powerByGraeffe } from "./graeffe";
import { Modulus } from "./modulus";
import { MontgomeryRing } from "./montgomery";
import { power } from "./power";

/** Takes x to the power of as many top bits of the exponent as need no reduction. Returns the next bit. */
function startPower(modulus: Modulus, x: i32, exponent: Natural): i32 {
  let bit = exponent.bits - 2;
  for (let known = 1; bit >= 0 && 2 * known + exponent.bit(bit) < modulus.degree; bit--) {
    storeWord(x + known * modulus.field.size, 0);
    known = 2 * known + exponent.bit(bit);
    storeWord(x + known * modulus.field.size, 1);
  }
  return bit;
}

/** Replaces a residue by its power, for an exponent ≥ 1. `isX` tells that it is x, whose products are shifts. */
export function raise(
  modulus: Modulus,
  residue: i32,
  exponent: Natural,
  isX: bool,
  meter: Meter | null = null,
): void {
  const start = mark();
  const field = modulus.field;
  const n = modulus.degree;
  const isLarge = field instanceof LimbPrime || field instanceof WideBinaryField;
  if (field instanceof LimbPrime && n < montgomeryDegree(field.characteristic.bits)) {
    const prime = field as LimbPrime;
    const ring = new MontgomeryRing(prime, modulus.poly);
    const one = field.one();
    let bit = isX ? startPower(modulus, residue, exponent) : -1;
    prime.timesRadix(residue, residue, n);
    for (; bit >= 0; bit--) {
      ring.multiplyShifted(residue, residue, residue, exponent.bit(bit));
      if (meter) meter.step(bit + 1);
    }
    if (!isX) power(ring, residue, residue, exponent, meter);
    for (let at = residue; at < residue + ring.bytes; at += field.size) prime.dot(at, at, 0, one, 0, 1);
  } else if (!isX) {
    power(modulus, residue, residue, exponent, meter);
  } else if (isLarge && n > 1 && modulus.bytes < quotient(TABLE_BYTES >> 3, exponent.bits)) {
    powerByGraeffe(residue, modulus.poly, exponent, meter);
  } else {
    for (let bit = startPower(modulus, residue, exponent); bit >= 0; bit--) {
      if (exponent.bit(bit)) modulus.squareAndShift(residue, residue);
      else modulus.multiply(residue, residue, residue);
      if (meter) meter.step(bit + 1);
    }
  }
  release(start);
}
