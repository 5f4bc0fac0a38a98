import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DedekindError } from "../../src/support/errors.js";
import { readField } from "../../src/api/field/construct.js";
import { collectBy, toPlane } from "../../src/support/terms.js";
import { readPlain } from "../../src/text/plain.js";
import { printPolynomial } from "../../src/text/print.js";
import { readGenerators, expand, readPolynomial } from "../../src/text/read.js";
import { watch } from "../../src/support/watch.js";
import { mutatedFields, mutatedFormulas, mutatedSums } from "./mutations.js";
import { over } from "./scalars.js";

const collect = (terms, scalars) => collectBy(terms, scalars, (s, t) => t.y - s.y || t.x - s.x);
const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 5, numRuns });

/** "read", or the code of the refusal. Some damage makes a large but valid text, hence the time-out. */
function outcome(read) {
  try {
    watch({ timeoutMs: 20 }, read);
    return "read";
  } catch (error) {
    if (error instanceof DedekindError) return error.code;
    throw error;
  }
}

test("a damaged field is read or refused", () => {
  const seen = new Set();
  check(600, mutatedFields, (text) => void seen.add(outcome(() => readField(text))));
  expect([...seen]).toEqual(expect.arrayContaining(["read", "BAD_FIELD", "LIMIT"]));
});

describe.each([["2"], ["2^255 - 19"], ["3^5"], ["2^8", { generator: "z8" }], ["QQ"]])(
  "over %s",
  (field, options) => {
    const [scalars, names] = over(field, options);
    const integers = fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt()).map((n) => scalars.integer(n));
    const coefficients = fc.tuple(integers, integers, integers, fc.bigInt(0n, 300n)).map(([b, c, d, k]) => {
      const sum = scalars.add(b, scalars.multiply(c, scalars.power(scalars.generator ?? scalars.one, k)));
      return scalars.isZero(d) ? sum : scalars.multiply(sum, scalars.invert(d));
    });
    const polynomials = fc
      .array(fc.record({ x: fc.nat(12), y: fc.nat(2), coefficient: coefficients }), {
        size: "+1",
        maxLength: 20,
      })
      .map((terms) => collect(terms, scalars).map((term) => ({ ...term })));
    const print = (f, notation) => printPolynomial(f, scalars, names, notation);

    test.each(["text", "latex"])("what is printed as %s reads back", (notation) => {
      check(30, polynomials, (f) => {
        expect(readPolynomial(print(f, notation), scalars, names)).toEqual(f);
        expect(expand(`<${print(f, notation)}, 0>`, scalars, names, "list").map(toPlane)).toEqual([f, []]);
      });
    });

    test("products and powers are those of multiplying term by term", () => {
      const times = (f, g) =>
        collect(
          f.flatMap((s) =>
            g.map((t) => ({
              x: s.x + t.x,
              y: s.y + t.y,
              coefficient: scalars.multiply(s.coefficient, t.coefficient),
            })),
          ),
          scalars,
        );
      check(8, polynomials, polynomials, (f, g) => {
        const text = `(${print(f)})^2 (${print(g)})`;
        expect(readPolynomial(text, scalars, names)).toEqual(times(times(f, f), g));
      });
    });

    test("a damaged text is read or refused", () => {
      const seen = new Set();
      check(
        300,
        mutatedFormulas,
        (text) => void seen.add(outcome(() => readGenerators(text, scalars, names))),
      );
      seen.delete("TIMEOUT");
      expect([...seen].sort()).toEqual(["LIMIT", "SYNTAX", "read"]);
    });
  },
);

test.each(["13", "2^255 - 19", "3^2", "QQ"])("the quick reading agrees with the grammar over %s", (field) => {
  const [scalars, names] = over(field);
  let compared = 0;
  check(1500, mutatedSums, (text) => {
    const terms = readPlain(text, scalars, names);
    if (!terms) return;
    compared++;
    expect(expand(text, scalars, names, "list").map(toPlane)).toEqual([terms]);
  });
  expect(compared).toBeGreaterThan(30);
});
