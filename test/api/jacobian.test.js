import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { GF, functionField } from "../../src/index.ts";
import { expectRefusal } from "../helpers/refusal.js";

const elliptic = () => functionField(GF(7), "y^2 = x^3 + 2x + 1");
const K = elliptic();
const J = K.jacobian();
const c = J.classOf("point(0, 1) - infinity");

describe("a class", () => {
  test("follows chords and tangents", () => {
    expect(String(c)).toBe("[⟨x, y + 6⟩ - ⟨1/x, y/x^2⟩]");
    expect(c.add(c).equals(J.classOf("point(1, 5) - infinity"))).toBe(true);
    expect(c.neg().equals(J.classOf("point(0, -1) - infinity"))).toBe(true);
    expect([c.mul(5), c.mul(0), c.sub(c), c.mul(-(5n ** 99n))].map(String)).toEqual([
      "[0]",
      "[0]",
      "[0]",
      "[0]",
    ]);
    expect([c.isZero(), J.zero.isZero(), J.zero.divisor().length]).toEqual([false, true, 0]);
  });

  test("reads back from its text and its JSON", () => {
    for (const a of [c, J.zero]) {
      for (const stored of [a, String(a), a.toJSON(), JSON.stringify(a), a.divisor()])
        expect(J.classOf(stored).equals(a)).toBe(true);
    }
    expect(c.toJSON()).toEqual({ version: 1, ...K.toJSON(), class: String(c) });
  });

  test.each([
    ["4", ["y^2 + y = x^2/(x + 1)", "z^2 + z = y^2/(y + 1)"]],
    ["13", ["y^2 = x^2 + 1", "z^2 = x^2 + 2x + 5"]],
    ["5", "x^4 + y^3*z + x*z^3"],
  ])("reads back over GF(%s) from a field of %j", (q, equations) => {
    const M = functionField(GF(q), equations, { variables: ["x", "y", "z"] }).jacobian();
    for (const seed of [1, 2, 3]) {
      const a = M.random({ seed });
      expect(M.classOf(JSON.stringify(a)).equals(a)).toBe(true);
    }
  });

  test("shows its text to a console, and has a form in LaTeX", () => {
    expect([inspect(c), inspect(J)]).toEqual([String(c), `Jacobian of ${K}`]);
    expect(c.toLatex()).toMatch(/^\\left\[\\langle x,\\ y \+ 6 \\rangle - \\langle .*\\right\]$/);
  });

  test("is shared by equal fields", () => {
    const other = elliptic().jacobian().classOf(String(c));
    expect([other.equals(c), c.sub(other).isZero()]).toEqual([true, true]);
  });

  test("is drawn alike from one seed", () => {
    const large = functionField(GF("2^61 - 1"), "y^3 = x^4 + x + 1").jacobian();
    const [first, again, second] = [1, 1, 2].map((seed) => large.random({ seed }));
    expect([first.equals(again), first.equals(second)]).toEqual([true, false]);
  });

  test("takes multiplicities of any size", () => {
    const L = functionField(GF(5), "x^4 + y^4 + 1");
    const [P, Q] = L.places(2);
    const [D, M] = [L.divisor(P).sub(Q), L.jacobian()];
    expect(M.classOf(D.mul(10 ** 12 + 1)).equals(M.classOf(D).mul(10 ** 12 + 1))).toBe(true);
  });

  test("is zero in genus 0, however large the model", () => {
    const line = functionField(GF(5), "y^301 = x").jacobian();
    expect([line.random(), line.classOf("point(1, 1) - point(0, 0)")].map(String)).toEqual(["[0]", "[0]"]);
  });
});

describe("refusals", () => {
  const stranger = functionField(GF(7), "y^2 = x^3 + 3").jacobian().random({ seed: 1 });

  test.each([
    [() => J.classOf("point(0, 1)"), "BAD_REQUEST", /degree 0, and this one has degree 1/],
    [() => J.classOf(5), "BAD_REQUEST", /a divisor must be/],
    [() => J.classOf("[⟨x⟩ - 2·infinity]"), "BAD_REQUEST", /not one place/],
    [() => J.classOf("[zero]"), "SYNTAX", /expected a multiple of/],
    [() => J.classOf("{ class"), "BAD_REQUEST", /must be JSON/],
    [() => J.classOf({ ...c.toJSON(), version: 2 }), "BAD_REQUEST", /"version" must be 1/],
    [() => J.classOf(c.divisor().toJSON()), "BAD_REQUEST", /"class" must be a text/],
    [() => J.classOf(stranger.toJSON()), "BAD_REQUEST", /different function field: its "curve"/],
    [() => c.add(stranger), "BAD_REQUEST", /different function field/],
    [() => c.equals(c.divisor()), "BAD_REQUEST", /a class must be/],
    [() => c.mul(0.5), "BAD_REQUEST", /the multiplier must be an integer/],
    [() => J.random({ sed: 1 }), "BAD_REQUEST", /name of an option/],
    [
      () => functionField(GF(101), "y^200 = x^3 + x + 1").jacobian(),
      "LIMIT",
      /Jacobian's table would be \d+/,
    ],
  ])("%s", (work, code, message) => expectRefusal(work, code, message));

  test.each(["y^2 = x^3 + x + 1", "y^2 = x^5 + x + 1", "y^2 = x^7 + x + 1", "y^3 = x^4 + x + 1"])(
    "a long multiple on %s stops at its deadline, and the next one is right",
    (equation) => {
      const a = functionField(GF("2^61 - 1"), equation).jacobian().random({ seed: 1 });
      expectRefusal(() => a.mul(1n << 1000000n, { timeoutMs: 1 }), "TIMEOUT", /./);
      expect(a.mul(3).equals(a.add(a).add(a))).toBe(true);
    },
  );
});
