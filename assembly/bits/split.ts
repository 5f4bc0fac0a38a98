import { copy, mark, quotient, randomWord, release, storeWord, xorWords } from "machine";
import { bitLength } from "../integers";
import { Meter } from "../meter";
import { Bits, viewBits, zeroBits } from "./bits";
import { BitModulus } from "./modulus";

/**
 * `equalDegree` on packed bits, which spoils f. The trace of a random residue is 0 or 1 at each factor.
 * A residue of 2·degree coefficients is uniform modulo any two factors, and its first squares need no reduction.
 */
export function splitBits(f: Bits, degree: i32, tag: i32, meter: Meter): void {
  if (f.length == degree + 1) {
    f.emit(tag);
    return;
  }
  const start = mark();
  const modulus = new BitModulus(f);
  const bytes = modulus.bytes;
  const random = zeroBits(bytes);
  const trace = zeroBits(bytes);
  const here = meter.take(1.0 / bitLength(quotient(f.length - 2, degree)));
  let part: Bits;
  do {
    const attempt = here.take(0.5);
    for (let i = 0; i < bytes && 4 * i < degree; i += 2) storeWord(random + i, randomWord());
    copy(trace, random, bytes);
    for (let i = 1; i < degree; i++) {
      modulus.multiply(trace, trace, trace);
      xorWords(trace, trace, random, bytes >> 1);
      attempt.step(degree - i);
    }
    part = f.gcd(viewBits(trace, bytes));
  } while (part.length == 1 || part.length == f.length);
  const forRest = meter.take(1 - (1.0 * part.length) / f.length);
  splitBits(f.divide(part), degree, tag, forRest);
  splitBits(part, degree, tag, meter);
  release(start);
}
