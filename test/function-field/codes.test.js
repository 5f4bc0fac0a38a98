/** Algebraic-geometry codes: their matrices, and decoding inside and outside the radius. */
import { describe, expect, test } from "vitest";
import * as dedekind from "../../src/index.ts";
import { checkCode, distance, randomSymbols, withErrors } from "../helpers/local.js";
import { MODELS, randomFunctionField } from "../helpers/models.js";
import { Dice } from "../helpers/planting.js";
import { expectRefusal } from "../helpers/refusal.js";

const { BACKENDS, GF, functionField } = dedekind;

/** The code of m times the last rational place, at all the others or at all. */
function onePoint(K, m, usesAll = false) {
  const places = [...K.places(1)];
  return K.divisor(places.at(-1))
    .mul(m)
    .code(usesAll ? places : places.slice(0, -1));
}

function expectCorrection(code, dice, trials) {
  for (let i = 0; i < trials; i++) {
    const message = randomSymbols(code.field, dice, code.dimension);
    expect(code.decode(withErrors(code.field, dice, code.encode(message), code.radius))).toEqual(message);
  }
}

describe.each(BACKENDS)("on %s", (backend) => {
  test("the theorems hold for random divisors on singular curves", () => {
    const radii = Object.keys(MODELS).flatMap((kind, seed) =>
      (backend === "wasm" ? [9, 16] : [11]).map((order) => {
        const dice = new Dice(order + 100 * seed + backend.length);
        return checkCode(randomFunctionField(dedekind, GF(order), kind, dice, 3, { backend }), dice, 16);
      }),
    );
    expect(radii.filter((radius) => radius > 0).length).toBeGreaterThan(2);
  });

  test.each(["251", "65537", "2^32 + 15", "2^53 - 111", "2^11", "2^20", "3^5", "7^3", "65537^2"])(
    "symbols of GF(%s) are packed and unpacked",
    (order) => {
      const k = GF(order, order === "65537^2" ? { modulus: "a^2 - 3" } : {});
      const K = functionField(k, "y^2 + x*y + y = x^5 + 1", { backend });
      const places = [];
      for (const P of K.places(1)) if (places.push(P) === 15) break;
      const code = K.divisor("7*infinity").code(places);
      expect([code.dimension, code.radius]).toEqual([7 + 1 - K.genus(), 3]);
      expectCorrection(code, new Dice(1), 2);
      checkCode(K, new Dice(2), 10);
    },
  );

  test.each([
    ["Hermite's curve", 64, "y^8 + y = x^9", 259, [512, 232, 126]],
    ["Suzuki's curve, with fewer errors than its genus", 8, "y^8 + y = x^10 + x^3", 55, [64, 42, 4]],
    ["a line", 509, "y", 200, [509, 201, 154]],
    [
      "a curve in space, of genus 9 with 56 points",
      16,
      ["y^4 + y = x^4/(x^3 + 1)", "z - x*y"],
      30,
      [55, 22, 12],
    ],
  ])("a word on %s is corrected at the full radius", (_, q, curve, m, parameters) => {
    const code = onePoint(functionField(GF(q), curve, { backend }), m);
    expect([code.length, code.dimension, code.radius]).toEqual(parameters);
    expectCorrection(code, new Dice(m), 4);
  });
});

describe("decoding", () => {
  test.each([
    ["with a place left over", 3, false],
    ["at all places", 4, true],
    ["at all places, where none is 0 at infinity", 0, true],
  ])("agrees with a search of all codewords, %s", (_, m, usesAll) => {
    const k = GF(4);
    const code = onePoint(functionField(k, "y^2 + y = x^3"), m, usesAll);
    const messages = Array.from({ length: 4 ** code.dimension }, (_, n) =>
      Array.from({ length: code.dimension }, (_, i) => (n >> (2 * i)) & 3),
    );
    const codewords = messages.map((message) => code.encode(message));
    const dice = new Dice(m);
    const found = Array.from({ length: 600 }, () => {
      const word = withErrors(k, dice, dice.pick(codewords), code.radius + dice.below(3));
      const nearest = messages[codewords.findIndex((codeword) => distance(codeword, word) <= code.radius)];
      expect(code.decode(word)).toEqual(nearest);
      return nearest !== undefined;
    });
    expect(new Set(found).size).toBe(2);
  });

  test("errors that fill whole lines need the majority", () => {
    const K = functionField(GF(16), "y^4 + y = x^5");
    for (const [m, usesAll] of [
      [31, false],
      [39, false],
      [47, false],
      [40, true],
      [56, true],
    ]) {
      const code = onePoint(K, m, usesAll);
      const dice = new Dice(m);
      // The places of one line x = c follow each other. With all places, some runs pass through infinity.
      for (let start = 0; start < code.length; start += 4) {
        const message = randomSymbols(K.field, dice, code.dimension);
        const word = code.encode(message);
        for (let i = 0; i < code.radius; i++) word[(start + i) % code.length] ^= dice.pick([1, 1, 1, 7]);
        expect(code.decode(word)).toEqual(message);
      }
    }
  });

  test("a listener may use the library meanwhile", () => {
    const K = functionField(GF(25), "y^5 + y = x^6");
    const [code, other] = [onePoint(K, 60), onePoint(K, 20)];
    const message = randomSymbols(K.field, new Dice(1), code.dimension);
    const stages = new Set();
    const onProgress = ({ stage }) => (stages.add(stage), expectCorrection(other, new Dice(2), 1));
    expect(
      code.decode(withErrors(K.field, new Dice(3), code.encode(message), code.radius), { onProgress }),
    ).toEqual(message);
    expect([...stages]).toEqual(["series", "linear-algebra"]);
  });
});

describe("the edges", () => {
  const K = functionField(GF(4), "y^2 + y = x^3");
  const places = [...K.places(1)];
  const G = K.divisor("3*infinity");
  const code = onePoint(K, 3);

  test("the zero code and the whole space", () => {
    const [zero, whole] = [onePoint(K, -1), onePoint(K, 20)];
    expect([zero.generatorMatrix(), zero.encode([]), zero.parityCheckMatrix().length]).toEqual([
      [],
      Array(8).fill(0),
      8,
    ]);
    expect([zero.decode([1, 0, 0, 0, 0, 0, 0, 2]), zero.decode(Array(8).fill(1))]).toEqual([[], undefined]);
    expect([String(whole), whole.radius, whole.parityCheckMatrix()]).toEqual([
      "[8, 8, ≥ 1] code over GF(2^2)",
      0,
      [],
    ]);
    expect(whole.encode(whole.decode([0, 1, 2, 3, 3, 2, 1, 1]))).toEqual([0, 1, 2, 3, 3, 2, 1, 1]);
  });

  test("typed arrays are words, and a matrix is the caller's own", () => {
    code.generatorMatrix()[0].fill(3);
    expect(code.encode(Uint8Array.of(1, 0, 0))).toEqual(Array(8).fill(1));
    expect(code.contains(new Uint8Array(8))).toBe(true);
  });

  test.each([
    [() => code.encode([1, 2]), "BAD_REQUEST", /has 3 symbols, and this one has 2/],
    [() => code.decode([0]), "BAD_REQUEST", /has 8 symbols, and this one has 1/],
    [() => code.contains("01230123"), "BAD_REQUEST", /array of symbols/],
    ...[4, -1, 0.5, NaN, "1", 1n, undefined].map((symbol) => [
      () => code.encode([0, symbol, 0]),
      "BAD_REQUEST",
      /symbol 1 of the message must be a whole number from 0 to 3/,
    ]),
    [
      () => G.code([places[0], places[1], K.maximalOrder().ideal(String(places[0]))]),
      "BAD_REQUEST",
      /is repeated/,
    ],
    [() => G.code(K.places(3)), "BAD_REQUEST", /has degree 3/],
    [() => G.code([]), "BAD_REQUEST", /at least one place/],
    [() => G.code(places[0]), "BAD_REQUEST", /list of places/],
    [() => G.code(["x, y"]), "BAD_REQUEST", /a place must be/],
    [() => G.code(functionField(GF(4), "y^2 + y = x^5").places(1)), "BAD_REQUEST", /different/],
    [() => G.mul(10 ** 8).code(places), "LIMIT", /matrix of the code/],
    [() => functionField(GF("2^61 - 1"), "y").divisor().code([]), "UNSUPPORTED", /2\^53/],
  ])("refusal %#", expectRefusal);
});
