/** Subgroups whose order is a power of a prime. */
import { cokernel, unitVector } from "../linalg/smith.js";
import { BabySteps } from "./baby-steps.js";
import type { Group } from "./group.js";
import { chainOf, sumOfMultiples } from "./order.js";
import { rho } from "./rho.js";
import { RHO_FROM } from "./tuning.js";

/** The direct sum of the cyclic groups of a basis. */
export class PrimarySubgroup<E> {
  /** The orders of the basis. */
  readonly invariants: readonly bigint[];
  /** The multiples of each element of the basis by powers of the prime. The last ones span the elements of prime order. */
  private readonly chains: readonly E[][];
  #search: BabySteps<E> | undefined;

  constructor(
    private readonly G: Group<E>,
    private readonly prime: bigint,
    readonly basis: readonly E[],
  ) {
    this.chains = basis.map((b) => chainOf(G, b, prime));
    this.invariants = this.chains.map(({ length }) => prime ** BigInt(length));
  }

  /**
   * The coordinates of an element whose order is a power of the prime, or undefined if it lies outside. Each turn
   * lowers the order of what is left of it (Pohlig and Hellman, 1978; Teske, 1999). Knowing that it lies inside
   * allows a method that needs no memory.
   */
  log(a: E, isInside: boolean): bigint[] | undefined {
    const { G, prime, chains, basis } = this;
    const log = basis.map(() => 0n);
    for (let chain; (chain = chainOf(G, a, prime)).length > 0;) {
      const { length } = chain;
      const digits = this.logInSocle(chain[length - 1], isInside);
      if (!digits || digits.some((digit, i) => digit > 0n && chains[i].length < length)) return undefined;
      const terms = digits.map((digit, i) =>
        digit > 0n ? digit * prime ** BigInt(chains[i].length - length) : 0n,
      );
      terms.forEach((term, i) => (log[i] = (log[i] + term) % this.invariants[i]));
      a = G.add(a, G.negate(sumOfMultiples(G, terms, basis)));
    }
    return log;
  }

  /** The subgroup that this one spans with a, whose order is a power of the prime. */
  with(a: E): PrimarySubgroup<E> {
    const { G, prime, basis, invariants } = this;
    const chain = chainOf(G, a, prime);
    // The least power of the prime that takes a into this subgroup gives the one new relation.
    let [depth, log] = [chain.length, basis.map(() => 0n)];
    for (let next; depth > 0 && (next = this.log(chain[depth - 1], false)); depth--) log = next;
    if (depth === 0) return this;
    const width = basis.length + 1;
    const rows = [...invariants.map((d, i) => unitVector(width, i, d)), [...log, -(prime ** BigInt(depth))]];
    const exponent = invariants.reduce((most, d) => (d > most ? d : most), prime ** BigInt(chain.length));
    const { generators } = cokernel(rows, width, exponent);
    return new PrimarySubgroup(
      G,
      prime,
      generators.map((weights) => sumOfMultiples(G, weights, [...basis, a])),
    );
  }

  private logInSocle(a: E, isInside: boolean): bigint[] | undefined {
    const { G, prime } = this;
    const socle = this.chains.map((chain) => chain[chain.length - 1]);
    if (isInside && socle.length === 1 && prime >= RHO_FROM) return [rho(G, a, socle[0], prime)];
    return (this.#search ??= new BabySteps(G, socle, prime)).log(a);
  }
}
