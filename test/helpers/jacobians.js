/** What must hold of every model of a Jacobian. The tests and the soak both use it. */
import assert from "node:assert/strict";
import { dimension } from "../../src/function-field/classes.ts";
import { addMultiple, degree, multiple, ZERO_DIVISOR } from "../../src/function-field/divisor.ts";
import { multipleOfPlace } from "../../src/function-field/jacobian/functions.ts";

export function checkGroupLaws(G, random) {
  const [a, b, c] = [0, 1, 2].map(() => G.random(random));
  assert.deepEqual(G.add(a, b), G.add(b, a));
  assert.deepEqual(G.add(G.add(a, b), c), G.add(a, G.add(b, c)));
  assert.deepEqual(G.add(G.add(a, b), G.negate(b)), a);
  assert(G.isZero(G.add(a, G.negate(a))));
  const multiples = [G.zero];
  for (let i = 1; i <= 9; i++) multiples.push(G.add(multiples[i - 1], a));
  for (const n of [2, 3, 6, 9]) assert.deepEqual(G.multiply(a, BigInt(n)), multiples[n]);
  assert.deepEqual(G.add(G.multiply(a, 1234n), G.multiply(a, -1227n)), multiples[7]);
  if (G.hashIgnoresSign) assert.equal(G.hash(a), G.hash(G.negate(a)));

  const { hashes, next } = G.progression(G.zero, a, 9);
  assert.deepEqual([...hashes, next], [...multiples.slice(0, 9).map((m) => G.hash(m)), multiples[9]]);
  const [starts, jumps] = [
    [G.zero, a, G.negate(b)],
    [a, b],
  ];
  const { marks, ends } = G.walk(starts, jumps, 3, 1);
  for (const { walker, element, taken } of [...marks, ...ends]) {
    const sum = taken.reduce((s, count, j) => G.add(s, G.multiply(jumps[j], BigInt(count))), starts[walker]);
    assert.deepEqual(element, sum);
  }
  assert(marks.every(({ element }) => G.hash(element) % 2 === 0));
  assert.deepEqual(
    ends.map(({ walker, taken }) => [walker, taken[0] + taken[1]]),
    starts.map((_, walker) => [walker, 3]),
  );
}

/** The places at infinity, over the singular points, and over a few polynomials. */
function somePlaces(curve, random) {
  const { base, finite, infinite } = curve;
  const below = [base.P.x, base.P.random(3, random)].flatMap((u) => base.factor(u));
  const primes = [
    ...curve.singularPlaces,
    ...below.flatMap(({ factor }) => finite.primesOver(finite.at(factor))),
  ];
  return [
    ...infinite.places.map((prime) => multipleOfPlace(1, { prime, isInfinite: true })),
    ...primes.map((prime) => multipleOfPlace(1, { prime, isInfinite: false })),
  ];
}

/** Divisors of degree 0, each between two places. */
export function someDivisors(curve, random, count) {
  const places = somePlaces(curve, random);
  return Array.from({ length: count }, () => {
    const [P, Q] = [0, 1].map(() => places[random.word() % places.length]);
    return addMultiple(multiple(degree(Q), P), -degree(P), Q);
  });
}

/** Riemann–Roch spaces, which know nothing of the model, say which divisors are equivalent. */
export function checkClassesOfDivisors(J, curve, random) {
  const areEquivalent = (D, E) => dimension(curve, addMultiple(D, -1, E)) > 0;
  const [D, E, F] = someDivisors(curve, random, 3);
  for (const divisor of [D, addMultiple(E, 3, F)]) {
    const c = J.classOf(divisor);
    assert(areEquivalent(J.divisor(c), divisor));
    assert.deepEqual(J.classOf(J.divisor(c)), c);
    assert.equal(J.isZero(c), areEquivalent(divisor, ZERO_DIVISOR));
  }
  const c = J.random(random);
  const sum = J.add(c, J.classOf(D));
  assert(areEquivalent(J.divisor(sum), addMultiple(J.divisor(c), 1, D)));
  const { base, finite } = curve;
  const f = finite.elements.canonical(finite.elements.of([base.P.random(2, random), base.one]));
  if (f.numerator.length > 0) assert(J.isZero(J.classOf(curve.divisorOf(f))));
}
