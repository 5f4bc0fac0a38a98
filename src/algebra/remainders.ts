/** The Chinese remainder theorem in a Dedekind domain. */
import { lcm } from "../integers/euclid.js";
import { badRequest } from "../support/errors.js";
import { productOf } from "../support/product.js";
import type { Arithmetic } from "./arithmetic.js";
import { secondGenerator } from "./two-generators.js";

export interface Congruence<E, I> {
  readonly ideal: I;
  readonly element: E;
}

/** The normal form, modulo the product of the ideals, of an element with these residues. The ideals are integral. */
export function chineseRemainder<E, I>(R: Arithmetic<E, I>, congruences: readonly Congruence<E, I>[]): E {
  const proper = congruences
    .filter(({ ideal }) => !R.isUnit(ideal))
    .map(({ ideal, element }) => ({ ideal, element: R.reduce(ideal, element) }));
  if (proper.length === 0) return R.integer(0);
  return productOf(proper, ({ ideal: a, element: f }, { ideal: b, element: g }) => {
    if (!R.isUnit(R.sum(a, b))) throw badRequest("crt needs ideals that are pairwise coprime");
    const ideal = R.product(a, b);
    return { ideal, element: R.reduce(ideal, R.add(g, R.multiply(R.subtract(f, g), R.idempotent(a, b)))) };
  }).element;
}

/**
 * An element of b that is 1 modulo a, for coprime ideals with finite residue fields. A g with b = ab + ⟨g⟩ is a unit
 * modulo a, so by Fermat a power w of it is 1 modulo each prime of a. A power of 1 − w then lies in a.
 */
export function idempotentByPowers<E, I>(R: Arithmetic<E, I>, a: I, b: I): E {
  const factors = R.factor(a, {});
  const period = factors.reduce((n, { prime }) => lcm(n, R.residueRingSize(prime) - 1n), 1n);
  const depth = factors.reduce((most, { exponent }) => Math.max(most, exponent), 1);
  const [whole, one] = [R.product(a, b), R.integer(1)];
  const w = R.powMod(whole, secondGenerator(R, b, whole, R.generators(b)[0]), period);
  return R.subtract(one, R.powMod(whole, R.subtract(one, w), BigInt(depth)));
}
