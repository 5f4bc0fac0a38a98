/** Orders of elements. */
import type { PrimePower } from "../integers/factor.js";
import type { Group } from "./group.js";

export function sumOfMultiples<E>(G: Group<E>, weights: readonly bigint[], elements: readonly E[]): E {
  return weights.reduce((sum, n, i) => (n === 0n ? sum : G.add(sum, G.multiply(elements[i], n))), G.zero);
}

export function productOfPowers(powers: readonly PrimePower[]): bigint {
  return powers.reduce((n, { factor, exponent }) => n * factor ** BigInt(exponent), 1n);
}

/** For an a that the product of these powers annihilates: for each power, a times all the others. */
export function primaryParts<E>(G: Group<E>, a: E, powers: readonly PrimePower[]): E[] {
  if (powers.length <= 1) return powers.map(() => a);
  const [low, high] = [powers.slice(0, powers.length >> 1), powers.slice(powers.length >> 1)];
  return [
    ...primaryParts(G, G.multiply(a, productOfPowers(high)), low),
    ...primaryParts(G, G.multiply(a, productOfPowers(low)), high),
  ];
}

/** a, ℓ·a, ℓ²·a, … as far as they are not zero, for an a whose order is a power of ℓ. */
export function chainOf<E>(G: Group<E>, a: E, prime: bigint): E[] {
  const chain: E[] = [];
  for (; !G.isZero(a); a = G.multiply(a, prime)) chain.push(a);
  return chain;
}

/** The order of a, given the factors of a multiple of it. */
export function orderDividing<E>(G: Group<E>, a: E, multiple: readonly PrimePower[]): PrimePower[] {
  return primaryParts(G, a, multiple)
    .map((part, i) => ({ factor: multiple[i].factor, exponent: chainOf(G, part, multiple[i].factor).length }))
    .filter(({ exponent }) => exponent > 0);
}
