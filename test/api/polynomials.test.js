import { describe, expect, test } from "vitest";
import { coordinateRing, GF, polynomialRing, QQ, readFactorization, readRing } from "../../src/index.ts";
import { expectRefusal } from "../helpers/refusal.js";

const ringOver = (k, variables = "x, y, z", backend) => polynomialRing(k, { variables, backend });
const A = ringOver(GF(7));

function cyclic(k, n, backend) {
  const x = (i) => `x${i % n}`;
  const range = (length) => [...Array(length).keys()];
  const sums = range(n - 1).map((d) =>
    range(n)
      .map((i) =>
        range(d + 1)
          .map((j) => x(i + j))
          .join("*"),
      )
      .join(" + "),
  );
  return ringOver(k, range(n).map(x), backend).ideal(sums, `${range(n).map(x).join("*")} - 1`);
}

test("a ring names itself, and is read back", () => {
  expect([String(A), A.toLatex(), A.variables]).toEqual([
    "GF(7)[x, y, z]",
    "\\mathbb{F}_{7}[x, y, z]",
    ["x", "y", "z"],
  ]);
  expect(readRing(JSON.parse(JSON.stringify(A))).equals(A)).toBe(true);
  expect(ringOver(GF(7), "x, y, z", "js").ideal("x, y^2, z").equals(A.ideal("z, x + y^2, x"))).toBe(true);
  expectRefusal(() => A.ideal(ringOver(GF(5)).ideal("x")), "BAD_REQUEST", /different ring/);
  expectRefusal(() => A.ideal("x, y, w"), "SYNTAX", /w/);
  expectRefusal(() => polynomialRing(QQ, { variable: "x", variables: "x, y" }), "BAD_REQUEST", /not both/);
});

test("elements have their arithmetic and their coefficients", () => {
  const f = A.element("(x + 2y z)^2 - 1");
  expect(String(f.mul("x - z").sub(f.mul("x")).add(f.mul("z")))).toBe("0");
  expect(A.element("3 z + x y").coefficients()).toEqual([[[], [0n, 1n]], [[3n]]]);
  expect([A.element(f.coefficients()).equals(f), String(A.element([1, 0, 2]))]).toEqual([true, "2*x^2 + 1"]);
  expect(String(ringOver(QQ).element("x/2 + y").pow(2))).toBe("y^2 + x*y + 1/4*x^2");
});

test("an ideal of higher dimension may be an operand, and is refused as a subject", () => {
  const a = A.ideal("x^2, y^2, z^2 - 3");
  expect([a.add("x").degree, a.colon("x y").degree, a.contains("x^2 z"), a.contains("x, y")]).toEqual([
    4,
    2,
    true,
    false,
  ]);
  expect(A.ideal("x").mul("y").add("x + y, z").degree).toBe(2);
  expectRefusal(() => A.ideal("x y - z, x + y").primaryDecomposition(), "UNSUPPORTED", /dimension 1/);
  expectRefusal(() => A.ideal("x y").degree, "UNSUPPORTED", /dimension 2/);
  expectRefusal(() => A.ideal("x, y").pow(2), "UNSUPPORTED", /dimension 1/);
  expectRefusal(() => A.ideal(0).primaryDecomposition(), "ZERO_IDEAL", /zero/);
  expect("factor" in a).toBe(false);
});

describe.each([GF(7), QQ])("over %s", (k) => {
  const R = ringOver(k);

  test("the unit ideal takes part in everything", () => {
    const [one, a] = [R.ideal("x y - 1, x z, z - 1"), R.ideal("x^2, y^2 - 1, z")];
    for (const method of ["fast", "intrinsic"])
      expect(String(one.primaryDecomposition({ method }))).toBe("a = ⟨1⟩");
    const results = [one.radical(), one.add(a), one.colon(a), a.colon(a), one.mul(one), one.intersect(one)];
    expect(results.map(String)).toEqual(results.map(() => "⟨1⟩"));
    expect([one.mul(a), one.intersect(a), a.colon(one)].every((b) => b.equals(a))).toBe(true);
    expect([one.isPrime(), one.points(), String(one.powMod("x", 5)), String(one.reduce("y"))]).toEqual([
      false,
      [],
      "0",
      "0",
    ]);
  });

  test("normal forms do not depend on how the ideal was given", () => {
    const a = R.ideal("x^2 + y + z - 1, x + y^2 + z - 1, x + y + z^2 - 1");
    const b = R.ideal(a.toJSON());
    expect(String(a.reduce("(y + z)^9"))).toBe(String(b.powMod("y + z", 9)));
    expect(a.contains(a.reduce("z^3 y").sub("z^3 y"))).toBe(true);
    expect(a.points().map(String).sort().slice(0, 3)).toEqual(["0,0,1", "0,1,0", "1,0,0"]);
  });

  test("in one variable, and on a curve, the components are the powers of the primes", () => {
    const line = polynomialRing(k, { variables: ["t"] }).ideal("t^2 (t - 1)");
    const onCurve = coordinateRing(k, "y^2 = x^3 + x").ideal("x");
    expect(line.primaryDecomposition().map(({ multiplicity }) => multiplicity)).toEqual([1, 2]);
    expect([line.factor().length, line.points().map(String), onCurve.points().map(String)]).toEqual([
      2,
      ["1", "0"],
      ["0,0"],
    ]);
    expect(readFactorization(onCurve.primaryDecomposition().format("json")).verify()).toBe(true);
  });
});

test("a prime has its residue field", () => {
  const p = A.ideal("x - 1, y^2 - 3, z - y");
  expect([String(p.residueField()), p.residueRingSize(), String(p.residue("y z"))]).toEqual([
    "GF(7^2)",
    49n,
    "3",
  ]);
  expect(String(p.lift(p.residue("z + x")))).toBe("y + 1");
});

test("a field equation of high degree picks out the rational zeros", () => {
  const a = cyclic(GF(65521), 5);
  const generators = ["x^3 - x y - 7, y^2 - x - 5, z - x y"];
  const b = ringOver(GF(65521)).ideal(generators, "x^65521 - x, y^65521 - y");
  expect(b.degree).toBe(ringOver(GF(65521)).ideal(generators).points().length);
  expect([a.points().length, a.contains("x3^65521 - x3")]).toEqual([70, true]);
});

test.each([GF(5), QQ])("over %s, long chains of variables cost little", (k) => {
  const names = [...Array(60).keys()].map((i) => `x${i}`);
  const links = (link) => names.slice(1).map((name, i) => link(name, names[i]));
  const R = ringOver(k, names);
  expect(
    String(
      R.ideal(
        "x0^2 + x0 + 1",
        links((v, u) => `${v} - ${u}^2`),
      ).reduce("x58"),
    ),
  ).toBe("x0");
  expectRefusal(() => R.ideal(links((v, u) => `${v} ${u}`)).degree, "UNSUPPORTED", /dimension 30/);
});

test("a power with too many terms is refused", () => {
  expectRefusal(() => A.element("x + y + z + 1").pow(7 ** 5 - 1), "LIMIT", /terms/);
});

test("a long lexicographic basis is read back", () => {
  const a = cyclic(GF(65521), 6);
  expect(a.ring.ideal(a.toJSON()).equals(a)).toBe(true);
});

test("verify finds each kind of fault", () => {
  const json = A.ideal("x^2, y^2, z^2 - 1").primaryDecomposition().toJSON();
  const [first, second] = json.factors;
  const holds = (factors) => readFactorization({ ...json, factors }).verify();
  const joined = { generators: ["x", "y", "z^2 - 1"], primary: json.ideal };
  const faults = [
    [first],
    [first, second, second],
    [joined],
    [
      { ...first, generators: second.generators },
      { ...second, generators: first.generators },
    ],
  ];
  expect([holds(json.factors), ...faults.map(holds)]).toEqual([true, false, false, false, false]);
  expectRefusal(() => readFactorization({ ...json, stage: "factor" }), "BAD_REQUEST", /"primary"/);
});

describe.each(["wasm", "js"])("on %s", (backend) => {
  test.each(["fast", "intrinsic"])("the %s method reports progress that never goes back", (method) => {
    for (const k of [GF(31), QQ]) {
      const heard = [];
      cyclic(k, 5, backend).primaryDecomposition({ method, onProgress: (progress) => heard.push(progress) });
      expect([heard[0].stage, heard.at(-1).done]).toEqual(["groebner-basis", 1]);
      expect(
        heard.filter(
          ({ stage, done }, i) => stage === heard[i - 1]?.stage && done < heard[i - 1].done - 1e-9,
        ),
      ).toEqual([]);
    }
  });

  test("long work stops at its deadline, and large work at a limit", () => {
    for (const k of [GF(65521), QQ])
      expectRefusal(() => cyclic(k, 10, backend).primaryDecomposition({ timeoutMs: 30 }), "TIMEOUT", /30 ms/);
    const R = ringOver(GF(2), "x, y, z", backend);
    expectRefusal(() => R.ideal("x^1000, y^1000, z^1000").degree, "LIMIT", /degree of an ideal/);
    expectRefusal(() => R.ideal("x^160, y^160, z").primaryDecomposition(), "LIMIT", /bytes/);
    expectRefusal(() => R.ideal("x^40000 y - 1, y^2 - z, z^2 - x").degree, "LIMIT", /total degree/);
    expect(R.ideal("x^2, y, z").primaryDecomposition().length).toBe(1);
  });
});
