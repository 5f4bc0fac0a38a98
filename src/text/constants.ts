/** Integer expressions: exponents, and the orders of fields. */
import { DedekindError } from "../support/errors.js";
import { bitLength } from "../integers/primality.js";
import { checkLimit, LIMITS } from "../support/limits.js";
import type { Algebra } from "./algebra.js";
import type { Literal } from "./scanner.js";

/** Not in lowest terms. */
export type IntegerRatio = readonly [numerator: bigint, denominator: bigint];

const checkBits = (bits: number): void => checkLimit("the bits in an integer", bits, LIMITS.integerBits);

/** The value, or else one that is past the limit on integers too, and that every engine can hold. */
export const saturated = (literal: Literal): bigint =>
  typeof literal === "string" && literal.length > LIMITS.integerBits
    ? 1n << BigInt(3 * LIMITS.integerBits)
    : BigInt(literal);

function power(n: bigint, exponent: bigint): bigint {
  if (n * n <= 1n && exponent > 0n) return exponent % 2n === 0n ? n * n : n;
  checkBits((bitLength(n) - 1) * Number(exponent));
  return n ** exponent;
}

/** Exponents up to this size cost about as much as their text. */
const CHEAP_BITS = 2 ** 13;

/** Each text takes its own. `budget` bounds the bits of all its long results together. */
export function integers(budget = Infinity): Algebra<IntegerRatio> {
  let work = 0;
  const checked = (numerator: bigint, denominator: bigint): IntegerRatio => {
    const bits = Math.max(bitLength(numerator), bitLength(denominator));
    checkBits(bits);
    if (bits > CHEAP_BITS) checkLimit("the bits computed in exponents", (work += bits), budget);
    return [numerator, denominator];
  };
  return {
    integer(literal) {
      if (typeof literal === "number") return [BigInt(literal), 1n];
      return checked(saturated(literal), 1n);
    },
    name() {
      throw new DedekindError("SYNTAX", "expected an integer as the exponent, but found a name");
    },
    add: ([a, b], [c, d]) => checked(a * d + c * b, b * d),
    negate: ([a, b]) => [-a, b],
    multiply: ([a, b], [c, d]) => checked(a * c, b * d),
    invert([a, b]) {
      if (a === 0n) throw new DedekindError("SYNTAX", "expected a divisor that is not zero");
      return [b, a];
    },
    power: ([a, b], exponent) => checked(power(a, exponent), power(b, exponent)),
    vanishes: ([a]) => a === 0n,
  };
}

export function integerOf([numerator, denominator]: IntegerRatio): bigint {
  if (denominator === 1n) return numerator;
  if (numerator % denominator === 0n) return numerator / denominator;
  throw new DedekindError("SYNTAX", "expected an integer, but found a fraction");
}
