import { describe, expect, test } from "vitest";
import { FiniteScalars } from "../../src/finite/scalars.ts";
import { printPolynomial } from "../../src/text/print.ts";
import { readGenerators } from "../../src/text/read.ts";
import { residueTextFor } from "../../src/text/residues.ts";
import { Dice } from "../helpers/planting.js";
import { ringOf } from "../kernel/fields.js";

const PIECES = [
  ..."0129xyz*^+- ()e,.",
  "",
  "\0",
  "\u0130",
  "\u0178",
  "\ud800",
  "**",
  "^0",
  "2047",
  "2048",
  "65521",
  "4294967291",
];

const SETTINGS = [["x", "y"], ["t"], ["y", "x"]].flatMap((variables) =>
  ["wasm", "js"].map((backend) => ({ variables, backend })),
);

describe.each(SETTINGS)("in $variables on $backend", ({ variables, backend }) => {
  test.each([2, 13, 65521, 65537, 4294967291])("the short cut agrees with the grammar over GF(%i)", (p) => {
    const scalars = new FiniteScalars(ringOf({ p: BigInt(p) }, backend));
    const B = scalars.bivariates;
    const names = { variables, generator: undefined };
    const quick = residueTextFor(scalars.polynomials, names);
    const dice = new Dice(p % 1000);
    let accepted = 0;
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
      expect(JSON.stringify(quick.read(printed) ?? [])).toBe(JSON.stringify(f));
      for (let change = 0; change < 10; change++) {
        const at = dice.below(printed.length + 1);
        const text = printed.slice(0, at) + dice.pick(PIECES) + printed.slice(at + dice.below(3));
        const read = quick.read(text);
        if (!read) continue;
        accepted++;
        const expected = readGenerators(text, scalars, names).map((terms) => B.fromTerms(terms));
        expect(JSON.stringify([read]), text).toBe(JSON.stringify(expected));
      }
    }
    expect(accepted).toBeGreaterThan(50);
  });
});

describe.each(["wasm", "js"])("on %s", (backend) => {
  const P = ringOf({ p: 13n }, backend);
  const sum = (letter, n) => Array.from({ length: n }, (_, i) => `2*${letter}^${n - i}`).join(" + ");

  test.each([3, 2047])("a sum of %i terms is read, but not past a character outside ASCII", (n) => {
    const quick = residueTextFor(P, { variables: ["x"] });
    expect(quick.read(sum("x", n))).toEqual([[0, ...Array(n).fill(2)]]);
    for (const tail of ["²", "\u0130", "é1", "𝟙"]) expect(quick.read(sum("x", n) + tail)).toBeUndefined();
  });

  test.each(["é", "θ"])("the letter %s is left to the grammar", (letter) => {
    const quick = residueTextFor(P, { variables: [letter] });
    for (const n of [1, 50]) expect(quick.read(sum(letter, n))).toBeUndefined();
    expect(quick.print([[1, 2]])).toBe(`2*${letter} + 1`);
  });
});
