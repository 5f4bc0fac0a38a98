/** What must hold in every global field. The tests and the soak both check it, on the library that they pass in. */
import assert from "node:assert/strict";
import { characteristicPolynomial, randomFunction, randomNumber } from "./models.js";
import { unless } from "./planting.js";

const sum = (items) => items.reduce((m, n) => m + n, 0);
const shown = (factors) => factors.map(({ prime, exponent }) => `${prime}^${exponent}`);
export const splitting = (factors) =>
  factors.map(({ prime, exponent }) => [prime.ramification, prime.degree, exponent].join()).sort();

/** Σ e·f = n, and each prime is what it prints as. */
export function checkPrimesAbove(O, p, degree) {
  const factors = O.primesAbove(p);
  assert.equal(sum(factors.map(({ prime }) => prime.ramification * prime.degree)), degree);
  for (const { prime, exponent } of factors) {
    assert.equal(prime.ramification, exponent);
    assert(prime.generators.length === 2 || prime.degree === degree);
    assert(!prime.toJSON().includes("0"));
    assert.deepEqual(shown(O.ideal(prime.toJSON()).factor()), [`${prime}^1`]);
  }
  return factors;
}

/** Both methods agree, the factors multiply back as Hermite forms, and a·a⁻¹ = 1. */
export function checkIdeal(O, generators, method) {
  const a = O.ideal(generators);
  const factors = O.ideal(generators).factor();
  assert(a.mul(a.inverse()).isUnit());
  assert.equal(String(a), String(factors.product()));
  assert(factors.verify());
  assert.deepEqual(shown(O.ideal(a.toJSON()).factor({ method })), shown(factors));
  assert(O.ideal(...a.twoGenerators()).equals(a));
  assert(a.mul(a.denominator()).isIntegral());
  assert.equal(String(a.norm()), String(factors.product().norm()));
  for (const { prime, exponent } of factors) assert.equal(O.ideal(generators).valuation(prime), exponent);
}

/** What a prime prints as does not depend on how far the field has been lifted before. */
export function checkFreshness({ functionField }, K) {
  const fresh = functionField(K.field, K.equation);
  const primes = K.maximalOrder()
    .primesAbove("x")
    .map(({ prime }) => prime);
  for (const place of primes) K.divisor([{ place, multiplicity: 40 }]).riemannRoch();
  assert.equal(String(K.maximalOrder().primesAbove("x")), String(fresh.maximalOrder().primesAbove("x")));
}

export function checkOrders(K, dice, method) {
  const [f, g] = [randomFunction(K, dice), randomFunction(K, dice)];
  for (const p of ["x", "x + 1"]) checkPrimesAbove(K.maximalOrder(), p, K.degree);
  checkPrimesAbove(K.infiniteOrder(), "1/x", K.degree);
  assert.equal(f.divisor().degree, 0);
  assert(f.mul(g).divisor().equals(f.divisor().add(g.divisor())));
  assert(f.mul(f.inverse()).equals(1) && K.element(String(f)).equals(f));
  assert(f.mul(g).norm().equals(f.norm().mul(g.norm())) && f.add(g).trace().equals(f.trace().add(g.trace())));
  for (const O of [K.maximalOrder(), K.infiniteOrder()]) checkIdeal(O, [f, g.mul("x^2 + x")], method);
}

function somePlaces(K, dice) {
  const places = [K.element("x^2 + x"), randomFunction(K, dice)].flatMap((f) =>
    f.divisor().map(({ place }) => place),
  );
  return places.sort((p, q) => p.degree - q.degree).slice(0, 8);
}

export function checkRiemannRoch(K, dice) {
  const [genus, c, W] = [K.genus(), K.constantFieldDegree(), K.canonicalDivisor()];
  assert.deepEqual([W.degree, W.riemannRoch().length], [2 * c * (genus - 1), c * genus]);
  const places = somePlaces(K, dice);
  const random = K.divisor(places.map((place) => ({ place, multiplicity: dice.between(-2, 2) })));
  const D = random.add(K.divisor(places[0]).mul(Math.round((c * genus - random.degree) / places[0].degree)));
  const [basis, dual] = [D.riemannRoch(), W.sub(D).riemannRoch()];
  assert.equal(basis.length - dual.length, D.degree + c * (1 - genus));
  assert.equal(D.dimension(), basis.length);
  for (const f of basis.slice(-2)) assert(f.divisor().add(D).isEffective());

  const f = randomFunction(K, dice);
  const quotient = f.divisor().generator().div(f);
  assert.equal(quotient.divisor().length, 0);
  for (const place of places.filter((place) => f.valuation(place) >= 0)) {
    const difference = f.sub(f.evaluate(place));
    assert(difference.isZero() || difference.valuation(place) > 0);
    if (place.degree === 1) assert.doesNotMatch(String(f.evaluate(place)), /[xy]/);
  }
}

/** For q^g small enough to count. Returns whether the field has a rational place, and so `reduce` was checked too. */
export function checkClasses(K, dice) {
  const h = K.classNumber();
  for (const d of [1, 2]) assert.equal(BigInt([...K.places(d)].length), K.countPlaces(d));
  const places = somePlaces(K, dice);
  const [rational] = K.places(1);
  const [P, Q] = [rational ?? places[0], dice.pick(places)];
  const D = K.divisor(Q).mul(P.degree).sub(K.divisor(P).mul(Q.degree));
  assert(D.mul(h).isPrincipal());
  assert.equal(D.mul(1000n * h + 1n).isPrincipal(), D.isPrincipal());
  if (!rational) {
    assert.throws(() => D.reduce(P), { code: "BAD_REQUEST" });
    return false;
  }
  const reduced = D.mul(3).reduce(P);
  const r = -reduced.multiplicity(P);
  assert(reduced.sub(D.mul(3)).isPrincipal() && reduced.zeros().degree === r && r <= K.genus());
  assert.equal(
    K.divisor(P)
      .mul(r - 1)
      .add(reduced)
      .dimension(),
    0,
  );
  const moved = D.mul(h + 3n).add(randomFunction(K, dice).divisor());
  assert(moved.reduce(P).equals(reduced));
  return true;
}

/** Genus, constant field and counts survive swapping x with y, and putting x²y + x + 1 for y. */
export function checkBirational({ coordinateRing, functionField }, K) {
  const facts = (L) => [L.genus(), L.constantFieldDegree(), L.field.order < 100n && L.countPlaces(2)];
  const substitute = (images) => K.equation.replace(/[xy]/g, (name) => images[name]);
  // Without x the curve is a union of horizontal lines, which stand vertical once swapped.
  const swap = () => functionField(K.field, substitute({ x: "y", y: "x" }));
  if (K.equation.includes("x")) assert.deepEqual(facts(swap()), facts(K));
  else assert.throws(swap, { code: "BAD_CURVE" });
  // The shear may bring a power of x as a factor. It is divided out in a ring whose equation is too tall to act.
  const plane = coordinateRing(K.field, `y^${K.degree + 1} - x`);
  const rows = plane.element(substitute({ x: "x", y: "(x^2*y + x + 1)" })).coefficients();
  const isZero = (c) => [c].flat().every((digit) => Number(digit) === 0);
  let shift = 0;
  while (rows.every((row) => isZero(row[shift] ?? 0))) shift++;
  const sheared = plane.element(rows.map((row) => row.slice(shift)));
  assert.deepEqual(facts(functionField(K.field, String(sheared))), facts(K));
}

/** Another generator gives the same splitting. Returns the field in that generator, if it is one. */
export function checkNumberRing({ numberField }, K, p, dice, method) {
  const O = K.maximalOrder();
  const factors = checkPrimesAbove(O, p, K.degree);
  const f = randomNumber(K, dice);
  if (!f.isZero()) checkIdeal(O, [f.mul(p), K.element(`30*${p}^3`), randomNumber(K, dice).mul(30)], method);
  const L = unless(["BAD_FIELD"], () => numberField(characteristicPolynomial(K, f)));
  if (!L) return undefined;
  assert.deepEqual(splitting(L.maximalOrder().primesAbove(p)), splitting(factors));
  return L;
}
