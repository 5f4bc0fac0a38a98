/** Ideals in several variables whose primary components are known. The tests and the soak both draw from here. */
import assert from "node:assert/strict";

export const VARIABLES = ["x", "y", "z", "w"];

/** An element of a finite field, or a small fraction, as text. */
export const scalar = (dice, k) =>
  k.degree ? dice.scalar(k) : `(${dice.between(-9, 9)}/${dice.between(1, 3)})`;

/** A polynomial of at most this total degree, with one term in `sparseness`. */
export function randomPolynomial(dice, k, names, degree, sparseness = 1) {
  const monomials = (from, left) =>
    ["1"].concat(
      left > 0
        ? names.slice(from).flatMap((v, i) => monomials(from + i, left - 1).map((m) => `${v}*${m}`))
        : [],
    );
  const terms = monomials(0, degree).filter(() => dice.below(sparseness) === 0);
  return `(${terms.map((m) => `${scalar(dice, k)}*${m}`).join(" + ") || "0"})`;
}

/** f(u), v − g(u), … for the variables in a random order, and an irreducible f. They are local parameters at its prime. */
function parameters({ polynomialRing }, k, names, dice, shared) {
  const order = [...names];
  if (!shared) order.unshift(...order.splice(dice.below(names.length), 1));
  const [u, ...others] = order;
  const monic = `${u}^${k.degree ? 4 : 2} + ${randomPolynomial(dice, k, [u], k.degree ? 3 : 1)}`;
  const { prime } = dice.pick([
    ...polynomialRing(k, { variable: u })
      .ideal(shared ?? monic)
      .factor(),
  ]);
  const graphs = others.map((v) => `(${v} - ${randomPolynomial(dice, k, [u], prime.degree - 1)})`);
  return { degree: prime.degree, generators: [`(${prime.generators[0]})`, ...graphs] };
}

/** Each gives generators in local parameters, and the multiplicity of their ideal. */
const SHAPES = [
  (p) => [p, 1],
  (p) => [p, 1],
  ([s, ...rest]) => [[`${s}^3`, ...rest], 3],
  ([s, t, ...rest]) => [[s, `${t}^2`, ...rest], 2],
  ([s, t, ...rest]) => [[`${s}^2`, `${s}*${t}`, `${t}^2`, ...rest], 3],
  ([s, t, ...rest]) => [[`${s}^2`, `${t}^2`, ...rest.map((r) => `${r} - ${s}*${t}`)], 4],
  ([s, t, ...rest]) => [[`${s} - ${t}^2`, `${t}^3`, ...rest], 3],
];

/** Half of the time the primes lie above the same factors in x, so that no variable alone tells them apart. */
export function plant(dedekind, k, count, dice, options) {
  const names = VARIABLES.slice(0, count);
  const A = dedekind.polynomialRing(k, { variables: names, ...options });
  const shared = dice.below(2) ? `x^2 + ${randomPolynomial(dice, k, ["x"], 1)}` : undefined;
  const components = [];
  for (let tries = dice.between(1, k.degree ? 4 : 3); tries > 0; tries--) {
    const { degree, generators } = parameters(dedekind, k, names, dice, shared);
    const [primary, multiplicity] = dice.pick(SHAPES)(generators);
    const prime = A.ideal(generators);
    if (!components.some((other) => other.prime.equals(prime)))
      components.push({ prime, primary: A.ideal(primary), degree, multiplicity });
  }
  return { A, components, ideal: components.map(({ primary }) => primary).reduce((a, b) => a.mul(b)) };
}

/** The planted components are found again from other generators, and the arithmetic agrees with them. */
export function checkPlanted({ A, components, ideal }, dice, method) {
  const mixed = ideal.generators.map((f, i, all) =>
    i > 0 ? f.add(all[i - 1].mul(dice.pick(A.variables))) : f,
  );
  const a = A.ideal(mixed);
  const found = a.primaryDecomposition({ method, seed: dice.below(1000) });
  const rows = (list) =>
    list.map((c) => [c.prime, c.primary, c.degree ?? c.prime.degree, c.multiplicity].join()).sort();
  assert.deepEqual(rows([...found]), rows(components));
  assert.ok(found.verify());

  const [first, ...others] = components;
  const product = (ideals) => ideals.reduce((b, c) => b.intersect(c), A.ideal(1));
  assert.ok(a.radical().equals(product(components.map(({ prime }) => prime))));
  assert.ok(a.colon(first.primary).equals(product(others.map(({ primary }) => primary))));
  assert.ok(a.add(first.prime).equals(first.prime) && first.primary.contains(a));
  assert.equal(
    a.isRadical(),
    components.every(({ multiplicity }) => multiplicity === 1),
  );
  assert.equal(a.isPrime(), others.length === 0 && first.multiplicity === 1);
  assert.equal(a.points().length, components.filter(({ degree }) => degree === 1).length);
  if (first.degree > 2) return;
  // A prime of a regular ring of dimension n has a square of multiplicity n + 1.
  const square = first.prime.pow(2);
  assert.equal(square.degree, (A.variables.length + 1) * first.degree);
  assert.ok(square.colon(first.prime).equals(first.prime));
}

/** A random system, by F4 and both methods, against the zeros that a search of a small field finds. */
export function checkSystem(dedekind, k, count, dice, options) {
  const names = VARIABLES.slice(0, count);
  const A = dedekind.polynomialRing(k, { variables: names, ...options });
  const system = names.map(() =>
    randomPolynomial(dice, k, names, dice.between(1, count > 3 ? 2 : 3), dice.between(1, 3)),
  );
  const a = A.ideal(system);
  try {
    void a.degree;
  } catch (error) {
    if (/^the ideal (has dimension|is zero)/.test(error.message)) return false;
    throw error;
  }
  const found = a.primaryDecomposition();
  assert.ok(
    found.verify() && found.map(({ primary }) => system.every((f) => primary.contains(f))).every(Boolean),
  );
  if (!k.degree || k.order < 2n ** 17n)
    assert.equal(String(a.primaryDecomposition({ method: "intrinsic" })), String(found));
  if (k.degree && k.order ** BigInt(count) <= 100n) {
    const all = names.reduce(
      (points) => points.flatMap((p) => [...k.elements()].map((c) => [...p, c])),
      [[]],
    );
    const at = (f, point) => f.replace(/[xyzw]/g, (v) => `(${point[names.indexOf(v)]})`);
    const zeros = all.filter((point) => system.every((f) => k.element(at(f, point)).isZero()));
    assert.deepEqual(a.points().map(String).sort(), zeros.map(String).sort());
  }
  return true;
}
