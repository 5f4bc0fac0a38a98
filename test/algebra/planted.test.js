import { describe, expect, test } from "vitest";
import * as dedekind from "../../src/index.ts";
import { CURVES, Dice, FIELDS, Garden, summary } from "../helpers/planting.js";

const KINDS = Object.keys(CURVES);

describe.each(FIELDS.map((field, index) => ({ ...field, index })))("GF($order) $modulus", (field) => {
  // Tiny fields have the most special cases, and get every kind of curve. The others take the kinds in turn.
  const isTiny = dedekind.GF(field.order, { modulus: field.modulus }).order < 10n;

  test.each(isTiny ? KINDS : [KINDS[field.index % KINDS.length]])(
    "a planted factorization is found: %s",
    (kind) => {
      const garden = new Garden(dedekind, field, kind, new Dice(100 * field.index + KINDS.indexOf(kind)));
      for (let seed = 0; seed < (isTiny ? 2 : 1); seed++) {
        const { generators, expected } = garden.plant();
        const where = `${generators.join(", ")} in ${garden.ring}`;
        const factor = (backend, method) => garden.rings[backend].ideal(generators).factor({ method, seed });
        const found = summary(factor("wasm", "fast"));
        expect(found.toSorted(), where).toEqual(expected);
        expect(summary(factor("js", "fast")), where).toEqual(found);
        expect(summary(factor(isTiny && seed % 2 ? "js" : "wasm", "intrinsic")), where).toEqual(found);
      }
    },
  );
});

test.each([3, 40, 2000])("a generator of degree %i in y gives the power of its base's ideal", (exponent) => {
  const R = dedekind.coordinateRing(dedekind.GF(13), "y^2 = x^5 + 3x + 1");
  const base = [...R.ideal("y - 1").factor()];
  const power = [...R.ideal(`(y - 1)^${exponent}`).factor()];
  expect(power.map((factor) => [String(factor.prime), factor.exponent])).toEqual(
    base.map((factor) => [String(factor.prime), factor.exponent * exponent]),
  );
});
