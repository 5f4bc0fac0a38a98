/** Each method for the zeta function, against counting. */
import { describe, expect, test } from "vitest";
import { candidates, member } from "../../src/function-field/zeta/candidates.ts";
import { asCyclicCover } from "../../src/function-field/zeta/cover.ts";
import { kedlayaTraces } from "../../src/function-field/zeta/kedlaya.ts";
import { familiesOf } from "../../src/function-field/zeta/plan.ts";
import { countPoints } from "../../src/function-field/zeta/points.ts";
import { search } from "../../src/function-field/zeta/search.ts";
import { withHyperellipticModel, witnessesOf } from "../../src/function-field/zeta/shape.ts";
import * as dedekind from "../../src/index.ts";
import { Dice } from "../helpers/planting.js";
import { hyperellipticCurve, planeCurve, randomCurve, ZETA_CURVES } from "../helpers/zeta.js";

const { GF, functionField } = dedekind;

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
const counted = (K, count) =>
  upTo(count).map((m) => K.field.order ** BigInt(m) + 1n - BigInt(countPoints(K.curve, m)));
const shapeOf = (K) => withHyperellipticModel({ models: [K.curve] });

/** Runs the first methods of this name that are cheap enough, and returns how many there were. */
function checkMethods(name, K, shape, { most, cost }) {
  const reach = Math.max(1, Math.floor(Math.log(1400) / Math.log(Number(K.field.order))));
  const count = K.genus() === 1 ? 1 : reach;
  const traces = counted(K, count);
  let tried = 0;
  for (const family of familiesOf({ shape, genus: K.genus(), count })) {
    for (const method of family) {
      if (method.name !== name || tried === most || method.cost > cost) break;
      const errors = method.traces().map((trace, i) => (trace - traces[i]) % method.modulus(i + 1));
      expect(errors, `modulo ${method.modulus(count)} on ${K}`).toEqual(traces.map(() => 0n));
      tried++;
    }
  }
  return tried;
}

describe.each([
  ["wasm", { most: 5, cost: 6e6 }, 2],
  ["js", { most: 3, cost: 3e6 }, 1],
])("on %s", (backend, budget, rounds) => {
  test.each([
    ["schoof", "elliptic", [2, 3, 4, 5, 8, 9, 25, 27, 128, 1009]],
    ["complex-multiplication", "j = 0 or 1728", [5, 7, 13, 19, 31, 37, 41, 43, 61, 73, 1009]],
    ["cartier-manin", "hyperelliptic", [11, 13, 17, 19, 23, 1009]],
    ["kedlaya", "hyperelliptic", [3, 5, 7, 9, 27, 125]],
    ["kedlaya", "cyclic cover", [2, 3, 4, 7, 8, 11, 25]],
    ["kedlaya", "cover with several exponents", [2, 3, 4, 5, 7, 9, 13]],
    ["trace-formula", "hyperelliptic", [2, 4, 8]],
    ["trace-formula", "quartic", [2, 3, 4, 7, 9]],
    ["trace-formula", "singular quintic", [2, 3, 5, 13]],
    ["trace-formula", "not monic", [2, 3, 4, 7]],
    ["trace-formula", "pinched", [2, 3, 5]],
    ["trace-formula", "wild", [2, 3]],
    ["trace-formula", "inseparable", [2, 3]],
  ])("%s: %s", (name, kind, orders) => {
    const dice = new Dice(kind.length * name.length + rounds);
    let tried = 0;
    for (const k of orders.flatMap((q) => new Array(rounds).fill(GF(q)))) {
      const { K } = randomCurve(dedekind, k, () => ZETA_CURVES[kind](dice, k), { backend });
      tried += checkMethods(name, K, name === "trace-formula" ? { models: [K.curve] } : shapeOf(K), budget);
    }
    expect(tried).toBeGreaterThanOrEqual(orders.length / 2);
  });

  // The kernels hold a residue in one word, in two, or in limbs; and an even one only below 2^32.
  test.each([
    [3, "y^2 = x^5 + 2x + 1", [8, 9, 17, 18, 31]],
    [9, "y^2 = a x^6 + x + a", [8, 9, 17, 18]],
    [4, "y^3 = a (x^4 + x + a)", [10, 11, 25]],
    [4, "(x^2 + x) y^3 = x^4 + (a + 1) (x^3 + x^2) + x + a", [1, 2, 3, 4, 5]],
    [251, "y^3 = x (x^2 + 1)^2 (x + 7)", [2, 3, 4, 5]],
  ])("Kedlaya's algorithm over GF(%i), at each width of residue", (q, equation, precisions) => {
    const K = functionField(GF(q), equation, { backend });
    const count = q > 100 ? 1 : 3;
    for (const precision of precisions) {
      const modulus = K.field.characteristic ** BigInt(precision);
      const traces = kedlayaTraces(asCyclicCover(K.curve), precision, count);
      expect(counted(K, count).map((trace, i) => (trace - traces[i]) % modulus)).toEqual(
        traces.map(() => 0n),
      );
    }
  });

  test.each([
    [1009, "y^2 = x^3 + 1"],
    [121, "y^2 = x^3 + x"],
    [64, "y^2 + y = x^3"],
    [81, "y^2 = x^3 - x"],
  ])("Schoof's algorithm over GF(%i), where Frobenius is a scalar on some torsion", (q, equation) => {
    const K = functionField(GF(q), equation, { backend });
    expect(checkMethods("schoof", K, shapeOf(K), { most: 4, cost: Infinity })).toBe(4);
  });

  test.each([
    [1009, 0, (d, k) => hyperellipticCurve(d, k, 1)],
    [256, 0, (d, k) => hyperellipticCurve(d, k, 1)],
    [101, 0, (d, k) => hyperellipticCurve(d, k, 2)],
    [64, 1, (d, k) => hyperellipticCurve(d, k, 2)],
    [19, 1, (d, k) => hyperellipticCurve(d, k, 3)],
    [17, 2, (d, k) => planeCurve(d, k, 4)],
  ])("a search over GF(%i) finds the traces after the first %i", (q, known, equationOf) => {
    const [k, dice] = [GF(q), new Dice(q + rounds)];
    const { K } = randomCurve(dedekind, k, () => equationOf(dice, k), { backend });
    const traces = counted(K, K.genus());
    const congruences = traces.map((trace, i) =>
      i < known ? { residue: trace, modulus: 0n } : { residue: 0n, modulus: 1n },
    );
    const left = search(
      k.order,
      candidates(k.order, K.genus(), congruences),
      witnessesOf(shapeOf(K)),
      K.curve.base.P.backend,
    );
    expect(left.map((run) => [run.count, run.traces])).toEqual([[1, traces]]);
  });
});

test("the candidates are all the traces that fit the congruences, the Weil bounds and Newton's identities", () => {
  const congruences = [2n, 4n, 3n].map((modulus) => ({ residue: 1n, modulus }));
  const range = (bound) => Array.from({ length: 2 * bound + 1 }, (_, i) => i - bound);
  const expected = range(10).flatMap((a) =>
    range(18).flatMap((b) =>
      range(31)
        .filter((c) => (a - 1) % 2 === 0 && (b - 1) % 4 === 0 && (c - 1) % 3 === 0)
        .filter((c) => (a * a - b) % 2 === 0 && (a ** 3 - 3 * a * b + 2 * c) % 6 === 0)
        .map((c) => [a, b, c].map(BigInt)),
    ),
  );
  const found = candidates(3n, 3, congruences).flatMap((run) =>
    upTo(run.count).map((k) => member(run, k - 1).traces),
  );
  expect(found).toEqual(expected);
  expect(found.length).toBeGreaterThan(100);
});
