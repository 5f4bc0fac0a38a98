/** What must hold of every class group. The tests and the soak both use it. */
import assert from "node:assert/strict";
import { someDivisors } from "./jacobians.js";

const product = (numbers) => numbers.reduce((a, b) => a * b, 1n);

export const sumOf = (J, weights, classes) =>
  classes.reduce((sum, c, i) => sum.add(c.mul(weights[i])), J.zero);

/** Generators of these orders, whose combinations have these coordinates, in a group of this order. */
export function checkStructure(K, dice, order) {
  const [G, J] = [K.classGroup(), K.jacobian()];
  assert.deepEqual([G.order, product(G.invariants)], [order, order]);
  assert(G.invariants.every((d, i) => d > 1n && d % (G.invariants[i - 1] ?? 1n) === 0n));
  assert.deepEqual(
    G.generators.map((c) => c.order()),
    G.invariants,
  );
  const weights = G.invariants.map((d) => BigInt(dice.below(2 ** 30)) % d);
  assert.deepEqual(G.log(sumOf(J, weights, G.generators)), weights);
  for (const D of someDivisors(K, dice, 2)) assert(sumOf(J, G.log(D), G.generators).equals(J.classOf(D)));
}

export function checkLogarithms(K, dice) {
  const J = K.jacobian();
  const [base, other] = [0, 1].map(() => J.random({ seed: dice.below(1000) }));
  const n = BigInt(dice.below(2 ** 30)) ** 2n;
  assert.equal(base.mul(n).log(base), n % base.order());
  const log = other.log(base);
  if (log !== undefined) assert(base.mul(log).equals(other));
  else if (base.order() < 200n)
    for (let i = 0n, c = J.zero; i < base.order(); i++, c = c.add(base)) assert(!c.equals(other));
}

/** The ideal class number is h·δ over the regulator, where δ is the least degree of a divisor at infinity. */
export function checkIdealClasses(K, dice) {
  const O = K.maximalOrder();
  const H = O.classGroup();
  const infinity = K.element("x").divisor().poles();
  const places = infinity.map(({ place }) => place);
  const units = K.relations(places);
  assert.equal(units.length, places.length - 1);
  assert(units.every((D) => D.isPrincipal()));
  const minor = determinant(units.map((D) => places.slice(1).map((P) => BigInt(D.multiplicity(P)))));
  const index = (minor < 0n ? -minor : minor) * H.order * BigInt(K.constantFieldDegree());
  assert.equal(index, K.classGroup().order * BigInt(places[0].degree));

  H.generators.forEach((a, i) =>
    assert.deepEqual(
      H.log(a),
      H.invariants.map((_, j) => (i === j ? 1n : 0n)),
    ),
  );
  const f = K.element(`(x^2 + ${dice.polynomial(K.field, 1)})/(x^3 + ${dice.polynomial(K.field, 2)})`);
  for (const { prime } of O.ideal("x^2 + x").factor()) {
    const isTrivial = H.log(prime).every((n) => n === 0n);
    assert.equal(prime.isPrincipal(), isTrivial);
    if (!isTrivial) assert.throws(() => prime.generator(), { code: "BAD_REQUEST" });
    else if (K.classGroup().order < 200n) assert(O.ideal(prime.generator()).equals(prime));
  }
  const principal = O.ideal(K.element("y + x").isZero() ? f : f.mul("y + x"));
  assert(O.ideal(principal.generator()).equals(principal));
  const local = dice.pick(places).pow(dice.pick([-3, 2]));
  assert(K.infiniteOrder().ideal(local.generator()).equals(local));
}

/** By Bareiss's elimination, up to sign. */
export function determinant(matrix) {
  const rows = matrix.map((row) => [...row]);
  let last = 1n;
  for (let j = 0; j < matrix.length; j++) {
    const found = rows.findIndex((row) => row[j] !== 0n);
    if (found < 0) return 0n;
    const [pivot] = rows.splice(found, 1);
    rows.forEach(
      (row, i) => (rows[i] = row.map((entry, k) => (entry * pivot[j] - row[j] * pivot[k]) / last)),
    );
    last = pivot[j];
  }
  return last;
}

/** Exchanging x and y gives other places at infinity, other singular points and other relations. */
export function checkExchange({ functionField }, K) {
  if (!K.equation.includes("x")) return;
  const L = functionField(K.field, K.equation, { variables: ["y", "x"], backend: K.backend });
  assert.deepEqual(L.classGroup().invariants, K.classGroup().invariants);
}
