import { allocate, copy, mark, release } from "machine";
import { Natural, bitLength, greatest, least } from "../integers";
import { Meter } from "../meter";
import { ResidueRing } from "./ring";

/** base^exponent for exponent ≥ 1, by a sliding window. The target may be the base. */
export function power(
  ring: ResidueRing,
  target: i32,
  base: i32,
  exponent: Natural,
  meter: Meter | null = null,
): void {
  const start = mark();
  const bytes = ring.bytes;
  // The table of odd powers costs 2^(window − 1) products, and the windows about bits / (window + 1).
  const window = least(greatest(bitLength(exponent.bits) - 3, 1), 5);
  const odd = allocate(1 << (window - 1), bytes);
  copy(odd, base, bytes);
  if (window > 1) ring.multiply(target, odd, odd);
  for (let i = 1; i < 1 << (window - 1); i++) ring.multiply(odd + i * bytes, odd + (i - 1) * bytes, target);
  for (let high = exponent.bits - 1; high >= 0;) {
    let low = exponent.bit(high) ? greatest(high - window + 1, 0) : high;
    while (low < high && !exponent.bit(low)) low++;
    const first = high == exponent.bits - 1;
    let digit = 0;
    for (; high >= low; high--) {
      digit = 2 * digit + exponent.bit(high);
      if (!first) ring.multiply(target, target, target);
      if (meter) meter.step(high + 1);
    }
    if (first) copy(target, odd + (digit >> 1) * bytes, bytes);
    else if (digit > 0) ring.multiply(target, target, odd + (digit >> 1) * bytes);
  }
  release(start);
}
