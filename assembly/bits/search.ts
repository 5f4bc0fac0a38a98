/** Distinct-degree factorization on packed bits: a square for each degree, and a gcd for each batch of them. */
import { copy, loadWord, mark, release, report, storeWord } from "machine";
import { least } from "../integers";
import { silentMeter } from "../meter";
import { GCD_BATCH, PACKED_SEARCH } from "../tuning";
import { Bits, viewBits, zeroBits } from "./bits";
import { BitModulus } from "./modulus";
import { splitBits } from "./split";

/** Takes all powers of the factors of a part out of the rest, and emits those factors with their exponents. */
function takeFactors(rest: Bits, part: Bits, degree: i32): void {
  for (let exponent = 1; part.length > 1; exponent++) {
    const higher = rest.divide(part).gcd(part);
    if (higher.length < part.length) splitBits(part.divide(higher), degree, exponent, silentMeter());
    part = higher;
  }
}

/**
 * Emits what `distinctDegree` does, or if `isComplete` what `factorSmall` does, and takes it out of the rest.
 * Returns false if it has given up on a long rest without small factors, for which giant steps are quicker.
 */
export function searchBits(rest: Bits, bound: i32, isComplete: bool): bool {
  const power = zeroBits(rest.bytes);
  const slot = (rest.bytes + 47) & ~15;
  storeWord(power, 2);
  const start = mark();
  let modulus = new BitModulus(rest);
  let covered = 0;
  while (covered < least((rest.length - 1) >> 1, bound)) {
    if (covered >= GCD_BATCH && rest.length > PACKED_SEARCH) return false;
    const round = mark();
    const length = rest.length;
    const bytes = modulus.bytes;
    const goal = least((length - 1) >> 1, bound);
    // No degree of a batch divides another.
    const count = least(least(covered + 1, goal - covered), least(1 + (length >> 5), GCD_BATCH));
    const differences = zeroBits((count + 1) * slot);
    const all = differences + count * slot;
    for (let at = differences; at < all; at += slot) {
      modulus.multiply(power, power, power);
      copy(at, power, bytes);
      storeWord(at, loadWord(at) ^ 2);
      if (at == differences) copy(all, at, bytes);
      else modulus.multiply(all, all, at);
    }
    const caught = rest.gcd(viewBits(all, bytes));
    for (let j = 0; j < count && caught.length > 1; j++) {
      const part = count > 1 ? caught.gcd(viewBits(differences + j * slot, bytes)) : caught.clone();
      caught.divide(part);
      if (isComplete) takeFactors(rest, part, covered + j + 1);
      else if (part.length > 1) part.emit(covered + j + 1);
      if (!isComplete) rest.divide(part);
    }
    covered += count;
    release(round);
    if (rest.length < length && rest.length > 1) {
      release(start);
      viewBits(power, bytes).reduce(rest, 0);
      modulus = new BitModulus(rest);
    }
    if (count == GCD_BATCH && covered < goal) report((1.0 * covered) / goal);
  }
  if (rest.length > 1) rest.emit(isComplete ? 1 : 2 * covered + 2 >= rest.length ? rest.length - 1 : 0);
  return true;
}
