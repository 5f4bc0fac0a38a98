import type { Scalars } from "./scalars.js";

/** Σ digits[i] · aⁱ; a prime field takes at most one digit. */
export function fromDigits<C>(scalars: Scalars<C>, digits: readonly (number | bigint)[]): C {
  let c = scalars.integer(digits.at(-1) ?? 0);
  for (let i = digits.length - 2; i >= 0; i--) {
    c = scalars.add(scalars.multiply(c, scalars.generator!), scalars.integer(digits[i]));
  }
  return c;
}

/** Least significant first. */
export function digits(n: bigint, base: bigint): bigint[] {
  const result = [];
  for (; n > 0n; n /= base) result.push(n % base);
  return result;
}
