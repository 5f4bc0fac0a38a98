import { describe, expect, test } from "vitest";
import * as dedekind from "../../src/index.ts";
import { Dice } from "../helpers/planting.js";
import { checkPlanted, checkSystem, plant } from "../helpers/primary.js";

const FIELDS = ["2", "3", "4", "9", "101", "65521", "2^31 - 1", "2^20", "2^255 - 19", "QQ"];

describe.each(["wasm", "js"])("on %s", (backend) => {
  describe.each(backend === "wasm" ? FIELDS : ["2", "9", "65521", "2^31 - 1", "QQ"])("over %s", (name) => {
    const k = dedekind.readField(name);
    const isLarge = !k.degree || k.order > 2n ** 17n;
    const seeds = isLarge ? [1] : [1, 2, 3];

    test.each(["fast", "intrinsic"])("the %s method finds planted components", (method) => {
      for (const seed of seeds) {
        const dice = new Dice(100 * FIELDS.indexOf(name) + 10 * method.length + seed);
        checkPlanted(plant(dedekind, k, isLarge ? 2 : 1 + seed, dice, { backend }), dice, method);
      }
    });

    test("a sequence and an elimination give the same lexicographic basis", () => {
      // A sum is always found by elimination. The degrees lie on both sides of the cut-off for a sequence.
      const A = dedekind.polynomialRing(k, { variables: "x, y, z", backend });
      for (const n of isLarge ? [48] : [47, 48]) {
        const a = A.ideal(`y^2 + y - x^3 - x, z - x y - 1, y - x^${n} - x^2, z^2 - (x y + 1)^2`);
        expect([a.degree, String(a)]).toEqual([2 * n, String(a.add(a))]);
      }
    });

    test("random systems intersect back, and have the zeros that a search finds", () => {
      const dice = new Dice(FIELDS.indexOf(name));
      const counts = isLarge ? [2, 2] : [2, 2, 3, 3, 3, 4];
      expect(counts.filter((count) => checkSystem(dedekind, k, count, dice, { backend }))).not.toEqual([]);
    });
  });
});
