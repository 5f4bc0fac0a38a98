import { expect, test } from "vitest";
import { GF } from "../../src/index.ts";
import { rationalScalars } from "../../src/rational/scalars.ts";
import { readPlainVectors } from "../../src/text/plain-vectors.ts";
import { expand } from "../../src/text/read.ts";
import { Dice } from "../helpers/planting.js";

const NAMES = { variables: ["x", "x1", "e"], generator: undefined };
const PIECES = [
  "x",
  "x1",
  "e",
  "x2",
  "7",
  "14",
  "0",
  "*",
  "*",
  "*",
  "^2",
  "^",
  " + ",
  " + ",
  "-",
  " ",
  "(",
  ")",
];

test.each([GF(7).scalars, rationalScalars])(
  "what the quick reading takes, the full grammar reads alike",
  (scalars) => {
    const dice = new Dice(1);
    let taken = 0;
    for (let round = 0; round < 20_000; round++) {
      const text = Array.from({ length: dice.between(1, 7) }, () => dice.pick(PIECES)).join("");
      const quick = readPlainVectors(text, scalars, NAMES);
      if (!quick) continue;
      taken++;
      expect([quick], text).toEqual(expand(text, scalars, NAMES, "list"));
    }
    expect(taken).toBeGreaterThan(1000);
  },
);
