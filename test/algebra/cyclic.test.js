import { describe, expect, test } from "vitest";
import { lead, shifted, trimmed } from "../../src/finite/bivariate.ts";
import { FiniteScalars } from "../../src/finite/scalars.ts";
import { cyclicBasis, cyclicReader } from "../../src/algebra/plane/cyclic.ts";
import { lowered } from "../../src/algebra/plane/eliminate.ts";
import { FiniteCurve } from "../../src/algebra/plane/finite-curve.ts";
import { FiniteCurveArithmetic } from "../../src/algebra/plane/finite-domain.ts";
import { normalForm } from "../../src/algebra/plane/normal-form.ts";
import { factorization } from "../../src/paper/factorization.ts";
import { PolynomialBase } from "../../src/rings/polynomials.ts";
import { Random } from "../../src/support/random.ts";
import { printPolynomial } from "../../src/text/print.ts";
import { readGenerators } from "../../src/text/read.ts";
import { FIELDS, randomMonic, ringOf } from "../kernel/fields.js";

/** What is put into printed texts, to try the edges of the short cut. */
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

/** Random curves, which may be singular or reducible, and random polynomials. */
function setting(field, backend) {
  const P = ringOf(field, backend);
  const scalars = new FiniteScalars(P);
  const B = scalars.bivariates;
  const random = new Random(1);
  const below = (n) => random.word() % n;
  const monic = (degree) => randomMonic(P, degree + 1, random);
  const rows = (count, length) => Array.from({ length: count }, () => P.random(length, random));
  const curveOf = (height, leadDegree) =>
    new FiniteCurve(scalars, B.terms([...rows(height, 4), monic(leadDegree)]));
  return { P, B, below, monic, rows, curveOf };
}

describe.each(["wasm", "js"])("on %s", (backend) => {
  // The stages above the kernels are the same code, so the slower backend takes every third field.
  const fields = FIELDS.filter((_, i) => backend === "wasm" || i % 3 === 0);

  test.each(fields)("cyclic ideals get the basis and the factors of the general way: $name", (field) => {
    const { P, B, below, monic, rows, curveOf } = setting(field, backend);
    let cyclic = 0;
    for (let round = 0; round < (P.words > 2 || backend === "js" ? 2 : 6); round++) {
      const curve = curveOf(1 + below(P.words > 2 ? 2 : 3), below(2));
      const R = new FiniteCurveArithmetic(curve);
      const f = trimmed(rows(2, 1 + below(3)));
      const [[norm], line = f] = curve.ideal([f])?.basis ?? [[P.one]];
      const shapes = [
        [f],
        [[], B.scale(f, monic(1))],
        [[P.multiply(norm, monic(1))], f],
        [line, [norm], B.multiply(f, trimmed(rows(3, 2)))],
        [f, trimmed(rows(2, 2))],
        [[P.multiply(norm, norm)], B.multiply(f, f)],
        [[P.multiply(P.multiply(norm, norm), monic(0))], f, curve.equation],
      ];
      // A long multiple of the equation changes nothing, and keeps the short cut away.
      const padding = B.scale(curve.equation, monic(Math.ceil(1024 / P.words)));
      for (const generators of shapes) {
        const quick = cyclicBasis(P, curve.equation, generators);
        const a = curve.ideal(generators);
        if (quick) {
          expect(cyclicBasis(P, curve.equation, [...generators, padding])).toBeUndefined();
          expect(quick).toEqual(curve.ideal([...generators, padding]).basis);
          cyclic += quick.length - 1;
        }
        if (!a) continue;
        const shown = (factors) => factors.map(({ prime, exponent }) => [curve.basis(prime), exponent]);
        expect(shown(R.factor(a, {}))).toEqual(shown(R.sort(factorization(R.stages({}), a))));
      }
    }
    expect(cyclic).toBeGreaterThan(2);
  });

  test.each(FIELDS.filter(({ p, modulus }) => p < 2n ** 32n && !modulus))(
    "short texts get the basis of their polynomials: $name",
    (field) => {
      const { P, B, below, monic, rows, curveOf } = setting(field, backend);
      const names = { variables: ["x", "y"] };
      let [cyclic, accepted] = [0, 0];
      for (let round = 0; round < 25; round++) {
        const curve = curveOf(1 + below(3), below(2));
        const read = cyclicReader(P, curve.equation, [120, 121]);
        const printed = (g) => printPolynomial(B.terms(g), curve.scalars, names);
        const f = [...rows(1, 1 + below(4)), monic(below(2))];
        const [[norm]] = curve.ideal([f])?.basis ?? [[P.one]];
        for (const generators of [[f], [[norm], f], [f, [monic(2)], trimmed(rows(3, 2))], [[norm]]]) {
          const texts = generators.map(printed);
          const a = read(texts);
          if (!a) continue;
          expect(a).toEqual(curve.ideal(generators));
          if (a.degree > 0) cyclic++;
          for (let change = 0; change < 8; change++) {
            const at = below(texts[0].length + 1);
            const text = texts[0].slice(0, at) + PIECES[below(PIECES.length)] + texts[0].slice(at + below(3));
            const changed = read([text, ...texts.slice(1)]);
            if (!changed) continue;
            accepted++;
            const byGrammar = readGenerators(text, curve.scalars, names).map((terms) => B.fromTerms(terms));
            expect(changed, text).toEqual(curve.ideal([...byGrammar, ...generators.slice(1)]));
          }
          for (const other of ["x^200", "x + x", "x,y", "", 1])
            expect(read([...texts, other])).toBeUndefined();
        }
      }
      expect(cyclic).toBeGreaterThan(15);
      expect(accepted).toBeGreaterThan(5);
    },
  );

  test.each(FIELDS.filter(({ p, modulus }) => (p === 2n || p === 31n) && !modulus && backend === "wasm"))(
    "tall polynomials get the normal forms of Horner's rule: $name",
    (field) => {
      const { P, B, below, monic, rows, curveOf } = setting(field, backend);
      let shortened = 0;
      for (let round = 0; round < 6; round++) {
        const curve = curveOf(1 + below(3), round % 3);
        const u = P.multiply(monic(round % 4 ? 110 : 2), round % 2 ? lead(curve.equation) : P.one);
        const a = curve.ideal(round % 5 ? [[u]] : [[u, monic(3)]]);
        if (!a) continue;
        const f = [
          trimmed(rows(90, 2)),
          shifted([P.x, P.one], 700),
          shifted(trimmed(rows(3, 3)), 1400),
        ].reduce((sum, part) => B.add(sum, part));
        const g = round % 2 ? f : shifted(f, 600);
        const expected = g.reduceRight((sum, row) => normalForm(P, a.basis, trimmed([row, ...sum])), []);
        expect(normalForm(P, a.basis, g)).toEqual(expected);
        expect(curve.reduce(a, g)).toEqual(expected);
        expect(curve.ideal([...a.basis, B.subtract(g, expected)]).basis).toEqual(a.basis);
        if (lowered(new PolynomialBase(curve.scalars), g, curve.equation, a.basis[0][0]) !== g) shortened++;
      }
      expect(shortened).toBeGreaterThan(0);
    },
  );
});
