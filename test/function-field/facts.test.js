/** Facts about whole fields, from Sage, PARI and theory. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { GF, functionField, numberField } from "../../src/index.ts";

const read = (name) =>
  readFileSync(`test/function-field/${name}.jsonl`, "utf8").trim().split("\n").map(JSON.parse);

const FACTS = {
  genus: (K) => K.genus(),
  constantFieldDegree: (K) => K.constantFieldDegree(),
  discriminant: (K) => String(K.maximalOrder().discriminant()),
  lPolynomial: (K) => K.lPolynomial().map(String),
  classNumber: (K) => String(K.classNumber()),
  places: (K, counts) =>
    counts.map((_, i) => {
      const listed = [...K.places(i + 1)].length;
      expect(K.countPlaces(i + 1)).toBe(BigInt(listed));
      return listed;
    }),
  dimensions: (K, spaces) =>
    spaces.map(({ finite, infinite }) => {
      const D = K.maximalOrder().ideal(finite).divisor().add(K.infiniteOrder().ideal(infinite).divisor());
      expect(D.riemannRoch()).toHaveLength(D.dimension());
      return { finite, infinite, degree: D.degree, dimension: D.dimension() };
    }),
};

const CASES = [...read("function-fields"), ...read("number-fields")];

/** Listing the places over these fields is slow in TypeScript, and takes no path that smaller fields leave out. */
const LARGE = ["3^6", "2^8"];

describe.each(["wasm", "js"])("%s", (backend) => {
  const isShort = ({ field, curve, numberField }) =>
    (curve ?? numberField).length < 120 && !LARGE.includes(field);

  test.each(backend === "js" ? CASES.filter(isShort).filter((_, i) => i % 4 === 0) : CASES)(
    "$id",
    (given) => {
      const K = given.numberField
        ? numberField(given.numberField, { backend })
        : functionField(GF(given.field, { modulus: given.modulus }), given.curve, { backend });
      for (const [fact, value] of Object.entries(given.expect))
        expect(FACTS[fact](K, value), fact).toEqual(value);
    },
  );
});

test("the genus is taken over the exact constant field", () => {
  const K = functionField(GF(3), "y^4 + (x^3 + x) y^2 + x^6 + x^2");
  const component = functionField(GF(9, { modulus: "a^2 + 1" }), "y^2 = x^3 + a x^2 + x");
  expect([K.constantFieldDegree(), K.genus(), K.lPolynomial()]).toEqual([2, 1, component.lPolynomial()]);
});

test("the canonical divisor of a curve that is not monic is as the manual says", () => {
  // Here c = s = x and ∂F/∂y = 3xy². The divisor of dx is the different less twice the poles of x.
  const K = functionField(GF(5), "x y^3 = x + 1");
  const ramified = ["x", "x + 1"].map((p) => ({
    place: K.maximalOrder().primesAbove(p).at(0).prime,
    multiplicity: 2,
  }));
  const dx = K.divisor(ramified).sub(K.element("x").divisor().poles().mul(2));
  expect(K.canonicalDivisor().equals(dx.add(K.element("(x/x^2)/(3x y^2)").divisor()))).toBe(true);
});
