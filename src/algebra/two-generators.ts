import { Random } from "../support/random.js";
import type { Arithmetic } from "./arithmetic.js";

/**
 * An element g with a = ⟨f, g⟩, for an integral a and the principal ideal `multiple` of some f in it.
 * Any other nonzero ideal within a may stand for ⟨f⟩.
 *
 * Call a prime of f good if ⟨f, g⟩ and a have the same exponent at it. Adding to g an element of
 * a · (the good primes) keeps those good, and a random one mends each other prime at least half the time.
 * So a logarithmic number of rounds is enough even over GF(2), where one random g may hardly ever do.
 */
export function secondGenerator<E, I>(R: Arithmetic<E, I>, a: I, multiple: I, first: E): E {
  const random = new Random(0);
  let primes: I | undefined;
  for (let g = first; ; g = R.reduce(multiple, g)) {
    const excess = R.colon(R.adjoin(multiple, [g]), a);
    if (R.isUnit(excess)) return g;
    const good = R.colon((primes ??= R.radical(multiple)), excess);
    for (const h of R.generators(R.product(a, good))) if (random.word() & 1) g = R.add(g, h);
  }
}
