import { describe, expect, test } from "vitest";
import { selectBackend } from "../../src/backend/backend.ts";
import { orderDividing, productOfPowers, sumOfMultiples } from "../../src/groups/order.ts";
import { rho } from "../../src/groups/rho.ts";
import { discreteLog, structureOf } from "../../src/groups/structure.ts";
import { factorInteger } from "../../src/integers/factor.ts";
import { Random } from "../../src/support/random.ts";
import { expectRefusal } from "../helpers/refusal.js";

/** A sum of cyclic groups, on vectors. With few hash bits, false matches are common. */
function sumOfCyclic(orders, hashBits = 48) {
  const reduced = (entry) => orders.map((d, i) => ((entry(i) % d) + d) % d);
  const G = {
    zero: reduced(() => 0n),
    hashIgnoresSign: false,
    isZero: (a) => a.every((n) => n === 0n),
    equals: (a, b) => G.key(a) === G.key(b),
    key: String,
    hash: (a) =>
      Number(
        BigInt.asUintN(
          hashBits,
          a.reduce((h, n) => ((h + n) ** 2n + n) % (2n ** 61n - 1n), 3n ** 30n),
        ),
      ),
    add: (a, b) => reduced((i) => a[i] + b[i]),
    negate: (a) => G.multiply(a, -1n),
    multiply: (a, n) => reduced((i) => a[i] * n),
    random: (random) => reduced(() => BigInt(random.word()) * 2n ** 32n + BigInt(random.word())),
    progression(start, step, count) {
      const term = (i) => G.add(start, G.multiply(step, BigInt(i)));
      return { hashes: Float64Array.from({ length: count }, (_, i) => G.hash(term(i))), next: term(count) };
    },
    walk(starts, jumps, steps, rarity) {
      const marks = [];
      const ends = starts.map((element, walker) => {
        const taken = jumps.map(() => 0);
        for (let i = 0; i < steps; i++) {
          const j = Math.floor(G.hash(element) / 2 ** 24) % jumps.length;
          element = G.add(element, jumps[j]);
          taken[j]++;
          if (G.hash(element) % 2 ** rarity === 0) marks.push({ walker, element, taken: [...taken] });
        }
        return { walker, element, taken };
      });
      return { marks, ends };
    },
  };
  return G;
}

const factorsOf = (orders) =>
  factorInteger(
    orders.reduce((a, b) => a * b, 1n),
    selectBackend(),
  );

describe.each([
  [[], []],
  [
    [4n, 9n, 10n],
    [2n, 180n],
  ],
  [
    [2n, 8n, 4n, 64n, 2n],
    [2n, 2n, 4n, 8n, 64n],
  ],
  [
    [3n, 3n, 3n, 3n, 3n, 81n],
    [3n, 3n, 3n, 3n, 3n, 81n],
  ],
  [
    [101n, 101n ** 2n, 303n],
    [101n, 101n, 3n * 101n ** 2n],
  ],
  [[1000003n ** 2n], [1000003n ** 2n]],
])("the sum of cyclic groups of orders %s", (orders, invariants) => {
  const [G, factors] = [sumOfCyclic(orders, 10), factorsOf(orders)];

  test("has its invariants, generators of those orders, and coordinates", () => {
    const structure = structureOf(G, factors);
    const generators = structure.generators();
    expect(structure.invariants).toEqual(invariants);
    expect(generators.map((a) => productOfPowers(orderDividing(G, a, factors)))).toEqual(invariants);
    const weights = invariants.map((d, i) => (7n ** 20n + BigInt(i)) % d);
    expect(structure.log(sumOfMultiples(G, weights, generators))).toEqual(weights);
  });

  test("gives the least logarithm", () => {
    const base = G.multiply(G.random(new Random(5)), 2n);
    const order = productOfPowers(orderDividing(G, base, factors));
    expect(discreteLog(G, G.multiply(base, 11n ** 20n), base, factors)).toBe(11n ** 20n % order);
  });
});

test("a logarithm exists exactly for the multiples of the base", () => {
  const orders = [4n, 12n];
  const [G, factors] = [sumOfCyclic(orders), factorsOf(orders)];
  const all = Array.from({ length: 48 }, (_, i) => [BigInt(i % 4), BigInt(i >> 2)]);
  for (const base of all.filter((_, i) => i % 5 === 0)) {
    const multiples = Array.from({ length: 12 }, (_, n) => G.key(G.multiply(base, BigInt(n))));
    for (const a of all)
      expect(Number(discreteLog(G, a, base, factors) ?? -1)).toBe(multiples.indexOf(G.key(a)));
  }
});

test.each([1009n, 1000003n, 268435459n])("Pollard's walks find a logarithm modulo %s", (p) => {
  expect(rho(sumOfCyclic([p]), [(7n * 987654321n) % p], [7n], p)).toBe(987654321n % p);
});

test.each([
  [2n, 80, [1024n]],
  [3n, 60, []],
  [1000003n, 6, []],
])("a Sylow subgroup for %s of rank %s is refused after few operations", (prime, rank, more) => {
  const orders = [...new Array(rank).fill(prime), ...more];
  const G = sumOfCyclic(orders);
  let steps = 0;
  const progression = (start, step, count) => ((steps += count), G.progression(start, step, count));
  expectRefusal(
    () => structureOf({ ...G, progression }, factorsOf(orders), 1000),
    "LIMIT",
    new RegExp(`rank about \\d+ for the prime ${prime} .*limit of ${2 ** 40}`),
  );
  expect(steps).toBeLessThan(5000);
});

test("a logarithm out of reach is refused", () => {
  const orders = [2n ** 89n - 1n];
  expectRefusal(
    () => discreteLog(sumOfCyclic(orders), [5n], [3n], factorsOf(orders)),
    "LIMIT",
    /group operations/,
  );
});
