import { bitLength } from "../integers/primality.js";
import type { Scalars } from "../support/scalars.js";
import { fromTerms, multiply, terms } from "./bivariate.js";
import { type Fraction, fraction } from "./fraction.js";
import { abs, checkSize } from "../integers/euclid.js";

export type { Fraction };

function checked(numerator: bigint, denominator: bigint): Fraction {
  checkSize(1, Math.max(bitLength(numerator), bitLength(denominator)));
  return fraction(numerator, denominator);
}

function power(n: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  if (abs(n) <= 1n) return exponent % 2n === 0n ? n * n : n;
  checkSize(1, bitLength(abs(n) - 1n) * Number(exponent));
  return n ** exponent;
}

export const rationalScalars: Scalars<Fraction> = {
  field: undefined,
  one: { numerator: 1n, denominator: 1n },
  generator: undefined,
  words: undefined,

  integer: (n) => checked(BigInt(n), 1n),
  isZero: (c) => c.numerator === 0n,
  add: (c, d) =>
    checked(c.numerator * d.denominator + d.numerator * c.denominator, c.denominator * d.denominator),
  negate: (c) => ({ numerator: -c.numerator, denominator: c.denominator }),
  multiply: (c, d) => checked(c.numerator * d.numerator, c.denominator * d.denominator),
  invert: (c) => ({
    numerator: c.numerator < 0n ? -c.denominator : c.denominator,
    denominator: abs(c.numerator),
  }),
  power: (c, exponent) => ({
    numerator: power(c.numerator, exponent),
    denominator: power(c.denominator, exponent),
  }),
  product: (f, g) => terms(multiply(fromTerms(f), fromTerms(g))),
  spell: (c) => ({ numerators: [c.numerator], denominator: c.denominator }),
};
