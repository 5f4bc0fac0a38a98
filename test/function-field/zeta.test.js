/** L-polynomials and numbers of places through the public calls, whichever method they choose. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { countPoints } from "../../src/function-field/zeta/points.ts";
import { lPolynomialOf } from "../../src/function-field/zeta/weil.ts";
import * as dedekind from "../../src/index.ts";
import { Dice } from "../helpers/planting.js";
import { expectRefusal } from "../helpers/refusal.js";
import { disguised, hyperellipticCurve, planeCurve, randomCurve, ZETA_CURVES } from "../helpers/zeta.js";

const { GF, functionField } = dedekind;

/** From Sage, PARI and theory. */
const CASES = readFileSync("test/function-field/zeta.jsonl", "utf8").trim().split("\n").map(JSON.parse);

function byCounting(K) {
  const c = K.constantFieldDegree();
  const q = K.field.order ** BigInt(c);
  const trace = (m) => q ** BigInt(m) + 1n - BigInt(countPoints(K.curve, c * m) / c);
  return lPolynomialOf(
    q,
    Array.from({ length: K.genus() }, (_, i) => trace(i + 1)),
  );
}

/** (1 + a·T^k)^n. */
function binomialPower(a, k, n) {
  const L = new Array(k * n + 1).fill(0n);
  for (let i = 0, c = 1n; i <= n; c = (c * a * BigInt(n - i)) / BigInt(++i)) L[k * i] = c;
  return L;
}

describe.each(["wasm", "js"])("known L-polynomials on %s", (backend) => {
  const isQuick = ({ id }) =>
    /^(elliptic-(p24|j0)|g2-(p14|inert|f3)|g[347]-(split|f)|cover|fermat|herm)/.test(id);

  test.each(backend === "js" ? CASES.filter(isQuick) : CASES)(
    "$id",
    ({ field, modulus, curve, expect: known }) => {
      const K = functionField(GF(field, { modulus }), curve, { backend });
      expect(K.lPolynomial().map(String)).toEqual(known.lPolynomial);
      expect(String(K.classNumber())).toBe(known.classNumber);
    },
  );
});

test.each(Object.keys(ZETA_CURVES))("a random curve agrees with counting, in disguise too: %s", (kind) => {
  const dice = new Dice(kind.length);
  for (const q of [2, 3, 4, 7, 9, 16, 23]) {
    const k = GF(q);
    const { K, equation } = randomCurve(dedekind, k, () => ZETA_CURVES[kind](dice, k));
    if (q ** K.genus() > 20000) continue;
    const L = byCounting(K);
    expect(K.lPolynomial(), String(K)).toEqual(L);
    if (K.equation.length < 150)
      expect(functionField(k, disguised(equation)).lPolynomial(), String(K)).toEqual(L);
  }
});

test.each([
  [2, "(y^2 + x y + x^3 + 1)^2 + (y^2 + x y + x^3 + 1) x + x^2"],
  [2, "(y^2 + y + x^3)^3 + (y^2 + y + x^3) x^2 + x^3"],
  [3, "(y^2 - x^5 - x)^2 + (x + 1)^2"],
  [3, "(y^2 - x^3)^4 + (y^2 - x^3) x^3 + 2 x^4"],
  [4, "(y^2 + y + x^5)^2 + (y^2 + y + x^5) x + a x^2"],
  [9, "(x y^2 - x^4 - 1)^2 - a"],
])("a larger constant field, over GF(%i): %s", (q, equation) => {
  const K = functionField(GF(q), equation);
  expect(K.constantFieldDegree()).toBeGreaterThan(1);
  expect(K.lPolynomial()).toEqual(byCounting(K));
});

test("a larger constant field is no obstacle past counting", () => {
  const K = functionField(GF("2^31 - 1"), "(y^2 - x^3 - 3x - 1)^2 + (x + 5)^2");
  const component = functionField(
    GF("(2^31 - 1)^2", { modulus: "a^2 + 1" }),
    "y^2 = x^3 + 3x + 1 + a (x + 5)",
  );
  expect(K.lPolynomial()).toEqual(component.lPolynomial());
});

test.each([
  [16, "y^2 + x y = x^5 + a^5 x + 1"],
  [64, "y^2 + (x^2 + a^9) y = x^5 + 1"],
  [81, "y^2 = x^5 + a^10 x + 1"],
  [27, "x^3 y + y^3 + x + 1"],
])("a curve over a subfield of GF(%i)", (q, equation) => {
  const K = functionField(GF(q), equation);
  expect(K.lPolynomial()).toEqual(byCounting(K));
});

test("a curve over a small subfield of a large field", () => {
  const K = functionField(
    GF("2^163", { modulus: "a^163 + a^7 + a^6 + a^3 + 1" }),
    "y^2 + x y = x^3 + x^2 + 1",
  );
  expect(K.classNumber()).toBe(2n * 5846006549323611672814741753598448348329118574063n);
});

test.each(["2^31 - 1", "2^32 - 5", "2^32 + 15"])(
  "over GF(%s), both backends find one elliptic curve's order",
  (p) => {
    const [wasm, js] = ["wasm", "js"].map((backend) =>
      functionField(GF(p), "y^2 = x^3 - 3x - 5", { backend }).lPolynomial(),
    );
    expect(wasm).toEqual(js);
  },
);

test("a curve with j = 0 over a prime of 256 bits", () => {
  const K = functionField(GF("2^256 - 2^32 - 977"), "y^2 = x^3 + 7");
  expect(K.classNumber()).toBe(0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n);
});

describe("a curve that meets the Weil bound", () => {
  test.each([
    ["2^10", "y^32 + y = x^33", binomialPower(32n, 1, 992)],
    ["2^8", "(y + a x)^16 + y + a x = (x + a)^17", binomialPower(16n, 1, 240)],
    ["2^12", "y^8 + y = x^9", binomialPower(-64n, 1, 56)],
    ["23", "y^12 + x^12 + 1", binomialPower(23n, 2, 55)],
  ])("over GF(%s): %s", (q, equation, L) => {
    expect(functionField(GF(q), equation).lPolynomial()).toEqual(L);
  });
});

describe("a cyclic cover in disguise", () => {
  test.each([
    ["with a place at infinity", "y^3 = x^8 + 3x^5 + x + 2"],
    ["whose only rational branch point is elsewhere", "y^3 = (x - 5) (x^8 + 3x^5 + x + 2)"],
  ])("%s", (_, equation) => {
    const k = GF(61);
    expect(functionField(k, disguised(equation)).lPolynomial()).toEqual(
      functionField(k, equation).lPolynomial(),
    );
  });
});

test("a supersingular curve, on whose Jacobian several candidates annihilate every element", () => {
  expect(functionField(GF(1048571), "y^2 = x^7 - x").lPolynomial()).toEqual(binomialPower(1048571n, 2, 3));
});

test("Klein's quartic, whose Jacobian has a small exponent", () => {
  const k = GF(211);
  // Its Jacobian is isogenous to the cube of a curve of conductor 49, since 211 ≡ 1 modulo 7.
  const [, t, p] = functionField(k, "y^2 + x y = x^3 - x^2 - 2x - 1").lPolynomial();
  const L = functionField(k, "x^3 y + y^3 + x").lPolynomial();
  expect(L.slice(0, 4)).toEqual([1n, 3n * t, 3n * t * t + 3n * p, t ** 3n + 6n * t * p]);
});

test("places of a low degree are counted where the whole L-polynomial is out of reach", () => {
  const [k, dice] = [GF(4099), new Dice(1)];
  const K = functionField(k, hyperellipticCurve(dice, k, 150));
  expectRefusal(() => K.lPolynomial(), "LIMIT", /out of reach/);
  expect(K.countPlaces(1)).toBe(BigInt(countPoints(K.curve, 1)));
});

describe("what no method reaches is refused", () => {
  test.each([
    ["2^127 - 1", (d, k) => hyperellipticCurve(d, k, 2)],
    ["2^521 - 1", (d, k) => hyperellipticCurve(d, k, 1)],
    ["1009", (d, k) => planeCurve(d, k, 7)],
    ["3", (d, k) => planeCurve(d, k, 20)],
  ])("over GF(%s)", (q, equationOf) => {
    const k = GF(q);
    const K = functionField(k, equationOf(new Dice(1), k));
    expectRefusal(() => K.lPolynomial(), "LIMIT", /genus \d+ .* out of reach/);
  });
});

test.each([
  ["2^61 - 1", "y^2 = x^3 + 3x + 5"],
  ["101", "y^2 = x^15 + 3x + 5"],
  ["13", "x^5 + y^5 + x^2 y + 3y + 1"],
])("progress over GF(%s) only rises, through the stages of factoring", (q, equation) => {
  const stages = ["basis", "radical", "distinct-degree", "equal-degree"];
  const seen = [];
  functionField(GF(q), equation).lPolynomial({
    onProgress: ({ stage, done }) => seen.push(stages.includes(stage) ? stages.indexOf(stage) + done : NaN),
  });
  expect(seen).toEqual(seen.filter(Number.isFinite).sort((a, b) => a - b));
  expect(seen.at(-1)).toBeGreaterThanOrEqual(3);
});

test("a listener may ask the same field", () => {
  const equation = "y^2 = x^9 + 3x + 5";
  const [K, L] = [functionField(GF(31), equation), functionField(GF(31), equation).lPolynomial()];
  const inner = [];
  expect(K.lPolynomial({ onProgress: () => inner.push(K.lPolynomial()) })).toEqual(L);
  expect(inner.at(0)).toEqual(L);
});

test("a call that is stopped leaves the field usable", () => {
  const { field, curve, expect: known } = CASES.find(({ id }) => id.startsWith("g3-p20"));
  const K = functionField(GF(field), curve);
  const stop = ({ stage }) => {
    if (stage === "equal-degree") throw new RangeError("stopped");
  };
  expect(() => K.lPolynomial({ onProgress: stop })).toThrow(RangeError);
  expect(K.lPolynomial().map(String)).toEqual(known.lPolynomial);
});
