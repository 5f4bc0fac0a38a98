/** What must hold of every model of a Jacobian. The tests and the soak both use it. */
import assert from "node:assert/strict";

/** On a `Group`, with its batched steps. */
export function checkGroupLaws(G, dice) {
  const random = { word: () => dice.below(2 ** 32) };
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

/** Divisors of degree 0, each between two places: at infinity, over x, which is often singular, or anywhere. */
export function someDivisors(K, dice, count) {
  const functions = ["x", "x + 1", `x^2 + ${dice.polynomial(K.field, 1)}`];
  const places = functions.flatMap((f) =>
    K.element(f)
      .divisor()
      .map(({ place }) => place),
  );
  return Array.from({ length: count }, () => {
    const [P, Q] = [dice.pick(places), dice.pick(places)];
    return K.divisor(P).mul(Q.degree).sub(K.divisor(Q).mul(P.degree));
  });
}

/** Riemann–Roch spaces, which know nothing of the model, say which divisors are equivalent. */
export function checkClassesOfDivisors(K, dice) {
  const J = K.jacobian();
  const [D, E, F] = someDivisors(K, dice, 3);
  for (const divisor of [D, E.add(F.mul(dice.pick([3, -37])))]) {
    const c = J.classOf(divisor);
    assert(c.divisor().sub(divisor).isPrincipal());
    assert(J.classOf(c.divisor()).equals(c));
    assert.equal(c.isZero(), divisor.isPrincipal());
  }
  const c = J.random({ seed: dice.below(1000) });
  const sum = c.add(J.classOf(D));
  assert(sum.divisor().sub(c.divisor()).sub(D).isPrincipal());
  assert(J.classOf(String(sum)).equals(sum));
  const f = K.element(`y + ${dice.polynomial(K.field, 1)}`);
  if (!f.isZero()) assert(J.classOf(f.divisor()).isZero());
}

/** The same class, reached another way in a fresh copy of the field, prints alike. */
export function checkCanonicalText(K, copy, dice) {
  const [D, E] = someDivisors(K, dice, 2);
  const J = copy.jacobian();
  const text = String(J.classOf(E).mul(5).add(J.classOf(D)));
  assert.equal(text, String(K.jacobian().classOf(D.add(E.mul(5)))));
}
