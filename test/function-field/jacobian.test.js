import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { GeneralJacobian } from "../../src/function-field/jacobian/general.ts";
import { HyperellipticJacobian } from "../../src/function-field/jacobian/hyperelliptic.ts";
import { hyperellipticGroup, jacobianOf } from "../../src/function-field/jacobian/index.ts";
import * as dedekind from "../../src/index.ts";
import { Random } from "../../src/support/random.ts";
import {
  checkCanonicalText,
  checkClassesOfDivisors,
  checkGroupLaws,
  someDivisors,
} from "../helpers/jacobians.js";
import { MODELS, randomFunctionField } from "../helpers/models.js";
import { Dice } from "../helpers/planting.js";

const { GF, functionField } = dedekind;

/** The same curve in coordinates that hide its function of degree 2. */
const disguised = (equation) => equation.replace(/[xy]/g, (name) => (name === "x" ? "(x*y + y)" : "(x + 1)"));

const QUICK = [
  ["2", "y^2 + y = x^3 + x"],
  ["2^19", "y^2 + x*y = x^3 + a*x^2 + a^5"],
  ["3^2", "y^2 = a*x^3 + x^2 + 1"],
  ["101", "y^2 + x*y + 3y = x^3 + 5"],
  ["101", "y^2 = 2x^4 + x + 3"],
  ["7", "x^3 + y^3 + 2"],
  ["2^31 - 1", "y^2 = x^3 + 2x^2 + 7"],
  ["2^255 - 19", "y^2 = x^3 + 486662x^2 + x"],
  ["2", "y^2 + (x^2 + x)*y = x^5 + x^3 + 1"],
  ["2", "y^2 + (x^4 + x + 1)*y = x^3 + x"],
  ["2^4", "y^2 + (x^3 + 1)*y = a^3*x^6 + x + a"],
  ["3", "y^2 = x^8 + x^2 + 2"],
  ["3^5", "y^2 = x^9 + a*x + 1"],
  ["5", "y^2 = x^2*(x + 1)^4*(x^5 + x + 2)"],
  ["13", "x*y^2 = x^6 + 3x + 1"],
  ["31", "y^2 = 3x^8 + x + 5"],
  ["31", "y^2 = 3x*(x^5 + x + 5)"],
  ["31", disguised("y^2 = x^7 + x + 3")],
  ["11", disguised("y^2 = 2x^6 + x + 3")],
  ["13", "x^2 = y^6 + y + 1"],
  ["65521", "y^2 = x^12 + 5x + 1"],
  ["2^31 - 1", "y^2 = x^6 + x + 1"],
  ["2^61 - 1", "y^2 = x^7 + x + 1"],
  ["2^127 - 1", "y^2 = 5x^5 + x + 1"],
];

const GENERAL = [
  ["3", "y^2 + x^6 + 2x^2 + 1"],
  ["3", "y^2 + x^8 + 2x^2 + 1"],
  ["2", "x^4 + y^4 + 1 + x^2*y^2 + x^2 + y^2 + x^2*y + x*y^2 + x*y"],
  ["5", "x^4 + y^4 + 1"],
  ["3", "y^4 + x^3*y^2 + x*y^2 + x^6 + x^2"],
  ["2^61 - 1", "(y^2 - x^3 - x)^2 + 1"],
  ["2", "x^3*y + y^3 + x"],
  ["3^2", "y^3 + y = x^4"],
  ["2^2", "y^4 + y = x^5"],
  ["31", "y^3 = 3x^6 + x + 1"],
  ["7^3", "y^3 + a*x*y = x^4 + 1"],
  ["2^31 - 1", "x^4 + 3y^4 + x*y + 1"],
  ["2^127 - 1", "y^3 + x*y = x^4 + 1"],
];

/** The TypeScript backend is slow over long residues, so it takes the short ones, and the multiples below. */
const isShort = (q) => !/\^\d\d+ -/.test(q) || q === "2^31 - 1";

describe.each(["wasm", "js"])("on %s", (backend) => {
  const isQuickEnough = ([q]) => backend === "wasm" || isShort(q);

  test.each(QUICK.filter(isQuickEnough))("the quick model over GF(%s): %s", (q, equation) => {
    const [K, dice] = [functionField(GF(q), equation, { backend }), new Dice(1)];
    expect(jacobianOf(K.curve)).toBeInstanceOf(HyperellipticJacobian);
    checkGroupLaws(jacobianOf(K.curve), dice);
    checkClassesOfDivisors(K, dice);
  });

  test.each(GENERAL.filter(isQuickEnough))("the general model over GF(%s): %s", (q, equation) => {
    const [K, dice] = [functionField(GF(q), equation, { backend }), new Dice(2)];
    expect(jacobianOf(K.curve)).toBeInstanceOf(GeneralJacobian);
    checkGroupLaws(jacobianOf(K.curve), dice);
    checkClassesOfDivisors(K, dice);
  });
});

test.each([65521, 65537, 2147483647, 2147483659, 4294967291, 4294967311])(
  "the laws hold modulo %i, where residues change their width or their top bit",
  (p) => {
    for (const equation of ["y^2 + 3x*y = x^3 + 5", "y^2 = x^5 + x + 3", "y^2 = x^8 + x + 3"])
      checkGroupLaws(jacobianOf(functionField(GF(p), equation).curve), new Dice(5));
  },
);

test.each(QUICK)("the quick and the general model agree over GF(%s): %s", (q, equation) => {
  const K = functionField(GF(q), equation);
  const [J, general] = [jacobianOf(K.curve), new GeneralJacobian(K.curve)];
  const [D, E] = someDivisors(K, new Dice(3), 2).map(({ terms }) => terms);
  const [quick, slow] = [J, general].map((G) => G.add(G.multiply(G.classOf(D), 37n), G.classOf(E)));
  expect(J.classOf(general.divisor(slow))).toEqual(quick);
  expect(general.classOf(J.divisor(quick))).toEqual(slow);
});

test.each([...QUICK, ...GENERAL].filter(([q]) => q.length <= 3 && q !== "7^3"))(
  "both backends print alike over GF(%s): %s",
  (q, equation) => {
    const [K, copy] = ["wasm", "js"].map((backend) => functionField(GF(q), equation, { backend }));
    checkCanonicalText(K, copy, new Dice(4));
  },
);

test.each(Object.keys(MODELS))("a random model: %s", (kind) => {
  for (const q of [2, 3, 4]) {
    const dice = new Dice(q * kind.length);
    const K = randomFunctionField(dedekind, GF(q), kind, dice, 4);
    checkGroupLaws(jacobianOf(K.curve), dice);
    checkClassesOfDivisors(K, dice);
  }
});

const FACTS = readFileSync("test/function-field/multiples.jsonl", "utf8").trim().split("\n").map(JSON.parse);

test.each(FACTS.flatMap((fact) => ["wasm", "js"].map((backend) => ({ ...fact, backend }))))(
  "the multiples of Sage and PARI: $id on $backend",
  ({ field, curve, backend, expect: { multiples } }) => {
    const K = functionField(GF(field), curve, { backend });
    const classOf = (generators) => {
      const D = K.maximalOrder().ideal(generators).divisor();
      return K.jacobian().classOf(D.sub(K.divisor("infinity").mul(D.degree)));
    };
    const c = classOf(multiples.of);
    for (const [n, multiple] of multiples.are)
      expect(String(c.mul(BigInt(n)))).toBe(String(classOf(multiple)));
  },
);

test("a progression past the lanes that share an inversion, through zero and through doublings", () => {
  for (const equation of ["y^2 = x^3 + x + 1", "y^2 = x^5 + x + 3"]) {
    const K = functionField(GF(13), equation);
    const [G, period] = [jacobianOf(K.curve), Number(K.classNumber())];
    const step = G.random(new Random(5));
    const hashes = Array.from({ length: period }, (_, i) => G.hash(G.multiply(step, BigInt(i))));
    const found = G.progression(G.zero, step, 20000);
    expect(found.hashes.every((hash, i) => hash === hashes[i % period])).toBe(true);
    expect(found.next).toEqual(G.multiply(step, 20000n));
  }
});

test.each([...QUICK, ...GENERAL].filter(([q]) => q.length === 1))(
  "random classes generate a group of the class number over GF(%s): %s",
  (q, equation) => {
    const K = functionField(GF(q), equation);
    const [J, random] = [jacobianOf(K.curve), new Random(3)];
    const group = new Map([[J.key(J.zero), J.zero]]);
    for (let i = 0; i < 16; i++) {
      const [c, subgroup] = [J.random(random), [...group.values()]];
      for (let m = c; !group.has(J.key(m)); m = J.add(m, c))
        for (const sum of subgroup.map((a) => J.add(a, m))) group.set(J.key(sum), sum);
    }
    expect(BigInt(group.size)).toBe(K.classNumber());
  },
);

test.each(["y^2 = x^5 + x + 3", "y^2 = 2x^6 + x + 3", "y^2 = 2x^3 + 1"])(
  "the group of the equation %s",
  (equation) => {
    const K = functionField(GF(11), equation);
    const { base, finite } = K.curve;
    const G = hyperellipticGroup(base, { h: [], f: base.subtract([], finite.model.F[0]), genus: K.genus() });
    checkGroupLaws(G, new Dice(4));
    expect(G.isZero(G.multiply(G.random(new Random(4)), K.classNumber()))).toBe(true);
  },
);
