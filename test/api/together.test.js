/** Each feature of a function field, on each kind of model. */
import { describe, expect, test } from "vitest";
import { GF, functionField, readFactorization } from "../../src/index.ts";

const MODELS = [
  { kind: "a wild tower", k: GF(4), curve: ["y^2 + y = x^2/(x + 1)", "z^2 + z = y^2/(y + 1)"], genus: 3 },
  { kind: "a projective curve", k: GF(3), curve: "X^3*Y + Y^3*Z + Z^3*X", variables: "X, Y, Z", genus: 3 },
  { kind: "an inseparable tower", k: GF(2), curve: ["y^2 = x", "z^2 + z = y^5"], genus: 2 },
  { kind: "a tower with more constants", k: GF(3), curve: ["y^2 = x^3 + x + 1", "z^2 + 1"], genus: 1 },
  { kind: "a line in space", k: GF(2), curve: ["y = x^2", "z = x^3"], genus: 0 },
  { kind: "a curve with no rational place", k: GF(3), curve: "y^2 + x^6 + 2x^2 + 1", genus: 2 },
  {
    kind: "a curve with its own names and modulus",
    k: GF(9, { modulus: "t^2 + 1", generator: "t" }),
    curve: "b^2 = a^5 + t*a + 1",
    variables: "a, b",
    genus: 2,
  },
];

const classNumberByCounting = (K) => K.lPolynomial().reduce((sum, c) => sum + c);

function expectCoordinates(K) {
  const [G, J] = [K.classGroup(), K.jacobian()];
  const c = J.random({ seed: 3 });
  const sum = G.log(c).reduce((s, m, i) => s.add(G.generators[i].mul(m)), J.zero);
  expect(String(sum)).toBe(String(c));
}

describe.each(MODELS)("$kind", ({ k, curve, variables, genus }) => {
  const K = functionField(k, curve, { variables });
  const [x, y] = K.variables;
  const f = K.element(`(${K.variables.at(-1)} + ${x}^2 + 1)/(${y}^3 + ${x}^4 + ${x})`);
  const places = f.divisor().map(({ place }) => place);

  test("reads back what it prints and stores", () => {
    const [D, J] = [f.divisor(), K.jacobian()];
    const c = J.random({ seed: 1 });
    expect(K.element(f.coefficients()).equals(f)).toBe(true);
    expect(K.divisor(String(D)).equals(D)).toBe(true);
    expect(readFactorization(JSON.stringify(D)).equals(D)).toBe(true);
    for (const text of [String(c), c.toLatex(), JSON.stringify(c)])
      expect(J.classOf(text).equals(c)).toBe(true);
  });

  test("has a class group of the order that its zeta function gives", () => {
    const G = K.classGroup();
    expect(G.order).toBe(classNumberByCounting(K));
    expect(G.generators.map((c) => c.order())).toEqual(G.invariants);
    expectCoordinates(K);
    expect(K.relations(places).map((D) => D.isPrincipal())).toEqual(places.slice(1).map(() => true));
  });

  test("finds a generator in either order", () => {
    for (const O of [K.maximalOrder(), K.infiniteOrder()])
      expect(O.ideal(O.ideal(f).generator()).equals(O.ideal(f))).toBe(true);
  });

  test("starts a series with the residue of its unit", () => {
    for (const P of places) {
      const { valuation, coefficients } = f.expand(P, 1);
      expect(coefficients[0].equals(P.residue(f.div(P.uniformizer().pow(valuation))))).toBe(true);
    }
  });

  test("has the orders of f for the residues of df/f", () => {
    const w = f.differential().mul(f.inverse());
    expect(w.divisor().degree).toBe(K.constantFieldDegree() * (2 * genus - 2));
    for (const P of places) expect(w.residue(P).equals(f.valuation(P) * P.degree)).toBe(true);
    expect(places[0].gaps()).toHaveLength(genus);
  });
});

test("a code on a tower decodes with a divisor at a place of higher degree", () => {
  const K = functionField(MODELS[0].k, MODELS[0].curve);
  const C = K.divisor(K.randomPlace(5, { seed: 2 })).code(K.places(1));
  expect([C.length, C.dimension, C.radius]).toEqual([14, 3, 4]);
  const word = C.encode([1, 2, 3]).map((symbol, i) => (i < C.radius ? symbol ^ 1 : symbol));
  expect(C.decode(word)).toEqual([1, 2, 3]);
});

test.each([
  "y^2 + (x^3 + x + 1)*y = x^8 + x^6 + x^2 + 1",
  "y^2 + (x^4 + x^3)*y = x^10 + x^8 + x^7 + x^2 + x + 1",
  "(x^7 + x^2 + 1)*y^2 + x^6*y = x^9 + x^7 + x^6 + x^5 + 1",
])("a tiny class group over GF(2) is found without index calculus: %s", (curve) => {
  const K = functionField(GF(2), curve);
  const stages = new Set();
  expect(K.classGroup({ onProgress: ({ stage }) => stages.add(stage) }).order).toBe(classNumberByCounting(K));
  expect(stages).not.toContain("relations");
  expectCoordinates(K);
});

test("a Jacobian stores as its field", () => {
  const K = functionField(GF(7), "y^2 = x^3 + 1");
  expect(JSON.stringify(K.jacobian())).toBe(JSON.stringify(K));
});
