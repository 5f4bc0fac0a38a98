import { describe, expect, test } from "vitest";
import { FiniteScalars } from "../../src/finite/scalars.ts";
import { printPolynomial } from "../../src/text/print.ts";
import { residueTextFor } from "../../src/text/residues.ts";
import { Dice } from "../helpers/planting.js";
import { ringOf } from "../kernel/fields.js";

describe.each([{ variables: ["x", "y"] }, { variables: ["t"] }, { variables: ["y", "x"] }])(
  "in $variables",
  ({ variables }) => {
    test.each([2, 13, 65521, 65537, 4294967291])(
      "the short cut prints as the general printer over GF(%i)",
      (p) => {
        const scalars = new FiniteScalars(ringOf({ p: BigInt(p) }, "js"));
        const B = scalars.bivariates;
        const names = { variables, generator: undefined };
        const quick = residueTextFor(scalars.polynomials, names);
        const dice = new Dice(p % 1000);
        for (let trial = 0; trial < 200; trial++) {
          const terms = [];
          for (const y of variables.length > 1 ? [11, 2, 1, 0] : [0]) {
            for (const x of [100, 2, 1, 0]) {
              const coefficient = scalars.integer(dice.pick([0, 0, 0, 0, 1, p - 1, dice.below(p)]));
              if (coefficient.length > 0) terms.push({ x, y, coefficient });
            }
          }
          const f = B.fromTerms(terms);
          const printed = printPolynomial(terms, scalars, names);
          expect(quick.print(f)).toBe(printed);
        }
      },
    );
  },
);

test("a letter outside ASCII prints, and a long polynomial is left to the general printer", () => {
  const P = ringOf({ p: 13n }, "js");
  expect(residueTextFor(P, { variables: ["θ"] }).print([[1, 2]])).toBe("2*θ + 1");
  expect(residueTextFor(P, { variables: ["x"] }).print([Array(1000).fill(2)])).toBeUndefined();
});
