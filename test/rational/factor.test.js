import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { selectBackend } from "../../src/backend/backend.js";
import { factor as factorModulo } from "../../src/finite/factor.js";
import { convolution } from "../../src/integers/convolution.js";
import { factorOverZ } from "../../src/rational/factor.js";
import { Hensel } from "../../src/rational/hensel.js";
import { primitive } from "../../src/rational/integral.js";
import { fieldAbove } from "../../src/rational/modular.js";
import { watch } from "../../src/support/watch.js";
import { binomial, expand, substitute, swinnertonDyer } from "./polynomials.js";

const sorted = (powers) => powers.map(({ factor, exponent }) => `${factor} ^ ${exponent}`).sort();
const simple = (factors) => factors.map((factor) => ({ factor, exponent: 1 }));

/** Irreducible by Eisenstein's criterion at 11, and then shifted so that it does not show. */
const irreducible = (degree, bits) => {
  const integer = fc.bigInt(-(2n ** bits), 2n ** bits);
  return fc
    .tuple(
      integer,
      fc.array(integer, { maxLength: degree - 1, size: "max" }),
      fc.oneof(fc.constant(0n), integer),
      fc.bigInt(-2n, 2n),
    )
    .map(([low, middle, top, shift]) =>
      primitive(substitute([121n * low + 11n, ...middle.map((c) => 11n * c), 11n * top + 1n], [shift, 1n])),
    );
};

describe.each(["wasm", "js"])("factorOverZ on %s", (name) => {
  const backend = selectBackend(name);
  const expectFactors = (powers, content = 1n) =>
    expect(sorted(factorOverZ(convolution(expand(powers), [content]), backend))).toEqual(sorted(powers));

  test.each([
    [3, 2n, 8, 40],
    [9, 30n, 5, 20],
    [24, 70n, 3, 8],
    [4, 2500n, 2, 4],
  ])("finds planted factors up to degree %s with %s bits", (degree, bits, maxLength, numRuns) => {
    const power = fc.record({ factor: irreducible(degree, bits), exponent: fc.constantFrom(1, 1, 1, 2, 5) });
    const powers = fc.uniqueArray(power, { maxLength, selector: ({ factor }) => String(factor) });
    fc.assert(
      fc.property(
        powers,
        fc.constantFrom(1n, -1n, 12n),
        (planted, content) => void expectFactors(planted, content),
      ),
      { seed: 1, numRuns: name === "js" ? numRuns / 2 : numRuns },
    );
  });

  test("recombines Swinnerton-Dyer polynomials, whose factors modulo a prime have degree 2 at most", () => {
    expectFactors(simple([swinnertonDyer([2n, 3n, 5n, 7n, 11n, 13n])]));
    const [f, g] = [swinnertonDyer([2n, 3n, 5n, 7n]), swinnertonDyer([-1n, 3n, 11n, 13n, 17n])];
    expectFactors(simple([f, g, primitive(substitute(f, [1n, 3n])), [0n, 1n], [-(10n ** 40n), 1n]]));
    // Even, with more than 40 modular factors, and with a pair of factors that are not even.
    expectFactors(simple([f, g, substitute(g, [1n, 1n]), substitute(g, [-1n, 1n])]));
  });

  test("has a cyclotomic factor of x^n ± 1 for each divisor", () => {
    for (const n of [1, 2, 12, 32, 33, 105, 360, 1001]) {
      const divisors = (m) => Array.from({ length: m }, (_, d) => d + 1).filter((d) => m % d === 0).length;
      for (const [constant, count] of [
        [-1n, divisors(n)],
        [1n, divisors(2 * n) - divisors(n)],
      ]) {
        const factors = factorOverZ(binomial(n, constant), backend);
        expect([factors.length, expand(factors)]).toEqual([count, binomial(n, constant)]);
      }
    }
  });

  test("factors other binomials", () => {
    expectFactors(simple([binomial(5000, -24n)]));
    expectFactors(simple([binomial(64, -121n * 11n)]));
    const [plus, minus] = [2n, -2n].map((c) => substitute([2n, c, 1n], binomial(27, 0n)));
    expectFactors(simple([plus, minus]));
  });

  test("is not misled by the primes that it tries first", () => {
    const unlucky =
      37n * 41n * 79n * 83n * 163n * 167n * 331n * 4099n * 4111n * 8209n * 8219n * 16421n * 16427n * 32843n;
    expectFactors(
      simple([
        [1n, 1n],
        [1n + unlucky, 1n],
        [1n, 0n, 1n],
      ]),
    );
    expectFactors([{ factor: [1n, 1n], exponent: 2 }, ...simple([[1n + unlucky, 1n]])]);
    expectFactors([{ factor: [1n, unlucky], exponent: 2 }, ...simple([[unlucky, 0n, 1n]])]);
  });

  test("lifts factors through every kind of residue, to past the kernels' longest", () => {
    const f = convolution(swinnertonDyer([2n, 3n, 5n, 7n, 11n]), [5n ** 99n, 1n, 6n]);
    const field = fieldAbove(4096n, backend);
    const local = factorModulo(field, field.image(f)).map(({ factor }) => factor);
    expect(local.length).toBeGreaterThan(2);
    for (const hensel = new Hensel(f, local, field); hensel.modulus < 2n ** 8000n; hensel.lift()) {
      const product = hensel.factors.reduce(convolution, [6n]);
      expect(product.map((c, i) => (c - f[i]) % hensel.modulus)).toEqual(f.map(() => 0n));
    }
  });

  test("obeys a deadline", () => {
    const f = swinnertonDyer([2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n]);
    const work = () => watch({ timeoutMs: 20 }, () => factorOverZ(f, backend));
    expect(work).toThrow(expect.objectContaining({ code: "TIMEOUT" }));
  });
});

test("128 modular factors are recombined", () => {
  const f = swinnertonDyer([2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n]);
  expect(factorOverZ(f, selectBackend())).toEqual(simple([f]));
});
