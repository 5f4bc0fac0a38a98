/** Plane curves put into space, where all must come out as in the plane. The tests and the soak both draw from here. */
import assert from "node:assert/strict";
import { randomFunction } from "./models.js";
import { summary } from "./planting.js";
import { splitting } from "./theorems.js";

/**
 * The graph of a function z on the curve, sheared so that the old y is y + z and, unless x is kept, the old x is x + cz.
 * Projecting to the new x and y then no longer gives the curve.
 */
class Embedding {
  constructor(k, curve, dice, keepsX) {
    const shears = {
      x: keepsX ? "x" : `(x + ${dice.scalar(k)}*z)`,
      y: dice.pick(["(y)", "(y + z)", "(y + z)"]),
    };
    this.carry = (text) => String(text).replace(/[xy]/g, (name) => shears[name]);
    const graph = `z - ${this.carry(dice.polynomial(k, dice.between(0, 2), dice.below(2)))}`;
    const image = this.carry(curve);
    this.variables = ["x", ...dice.pick(["yz", "zy"])];
    this.equations = dice.pick([
      [image, graph],
      [`(${image})*(x + 1)`, graph, `(${image})*x + y*(${graph})`],
    ]);
    if (dice.below(3) === 0) {
      this.variables.splice(dice.between(1, 3), 0, "w");
      this.equations.push("w - x*z - y");
    }
    if (!keepsX && dice.below(2) === 0) this.variables.reverse();
  }
}

/** A smooth plane curve R in space, with the way there for its ideals. */
export function embedRing({ coordinateRing }, R, dice, options) {
  const field = R.field.characteristic > 0 ? R.field : { characteristic: 5n, degree: 1 };
  const { equations, variables, carry } = new Embedding(field, R.equation, dice, false);
  const S = coordinateRing(R.field, equations, { ...options, variables });
  return { S, carry: (generators) => S.ideal(generators.map(carry)) };
}

/** The factors in space are the images of those in the plane, and the rest of the toolkit agrees with them. */
export function checkFactors(R, { S, carry }, generators, method) {
  const plane = R.ideal(generators).factor();
  const expected = plane.map(({ prime, exponent }) => ({ prime: carry(prime.toJSON()), exponent }));
  const a = carry(generators);
  const found = a.factor({ method });
  assert.deepEqual(summary(found).sort(), summary(expected).sort());
  assert(found.verify());
  assert.deepEqual(summary(a.steps({ method }).factorization), summary(found));
  for (const { prime, exponent } of found) assert.equal(carry(generators).valuation(prime), exponent);
  if (found.length === 0) return;
  const { prime } = found.at(0);
  assert(S.ideal(prime.twoGenerators()).equals(prime));
  assert.equal(prime.uniformizer().valuation(prime), 1);
  const moduli = found.map(({ prime }, i) => ({ ideal: prime, element: `x + ${i}` })).slice(0, 3);
  const solution = S.crt(moduli);
  for (const { ideal, element } of moduli) assert(ideal.contains(solution.sub(element)));
}

/** Over a small field: the primes of degree d in space are the images of those in the plane, each once. */
export function checkPrimesOfDegree(R, { S, carry }, d) {
  const expected = Array.from(R.primesOfDegree(d), (prime) => String(carry(prime.toJSON())));
  assert.deepEqual(Array.from(S.primesOfDegree(d), String).sort(), expected.sort());
  if (expected.length > 0) assert(expected.includes(String(S.randomPrime(d, { seed: d }))));
}

/** The same field over the same k(x): its invariants, and the divisor of a function, which reads back. */
export function checkFunctionField({ functionField, readFactorization }, K, dice, options) {
  const { equations, variables, carry } = new Embedding(K.field, K.equation, dice, true);
  const L = functionField(K.field, equations, { ...options, variables });
  const facts = (M) => [M.degree, M.genus(), M.constantFieldDegree()];
  assert.deepEqual(facts(L), facts(K));
  for (const equation of equations) assert(L.element(equation).isZero());

  const f = randomFunction(K, dice);
  const g = L.element(carry(f));
  assert.equal(String(g.norm()), String(f.norm()));
  assert(L.element(String(g)).equals(g) && L.element(g.coefficients()).equals(g));
  const terms = (D) =>
    splitting(D.map(({ place, multiplicity }) => ({ prime: place, exponent: multiplicity })));
  assert.deepEqual(terms(g.divisor()), terms(f.divisor()));
  assert(readFactorization(JSON.stringify(g.divisor())).equals(g.divisor()));
}
