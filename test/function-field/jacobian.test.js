import { describe, expect, test } from "vitest";
import { GeneralJacobian } from "../../src/function-field/jacobian/general.ts";
import { HyperellipticJacobian } from "../../src/function-field/jacobian/hyperelliptic.ts";
import { hyperellipticGroup, jacobianOf } from "../../src/function-field/jacobian/index.ts";
import * as dedekind from "../../src/index.ts";
import { Random } from "../../src/support/random.ts";
import { checkClassesOfDivisors, checkGroupLaws, someDivisors } from "../helpers/jacobians.js";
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
  ["5", "y = x^2"],
  ["5", "y^2 = x^3 + x^2"],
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

const curveOf = (q, equation, backend) => functionField(GF(q), equation, { backend }).curve;

describe.each(["wasm", "js"])("on %s", (backend) => {
  test.each(QUICK)("the quick model over GF(%s): %s", (q, equation) => {
    const curve = curveOf(q, equation, backend);
    const [J, random] = [jacobianOf(curve), new Random(1)];
    expect(J).toBeInstanceOf(HyperellipticJacobian);
    checkGroupLaws(J, random);
    checkClassesOfDivisors(J, curve, random);

    const general = new GeneralJacobian(curve);
    const [D, E] = someDivisors(curve, random, 2);
    const [quick, slow] = [J, general].map((G) => G.add(G.multiply(G.classOf(D), 37n), G.classOf(E)));
    expect(J.classOf(general.divisor(slow))).toEqual(quick);
    expect(general.classOf(J.divisor(quick))).toEqual(slow);
  });

  test.each(GENERAL)("the general model over GF(%s): %s", (q, equation) => {
    const curve = curveOf(q, equation, backend);
    const [J, random] = [jacobianOf(curve), new Random(2)];
    expect(J).toBeInstanceOf(GeneralJacobian);
    checkGroupLaws(J, random);
    checkClassesOfDivisors(J, curve, random);
  });
});

test.each(Object.keys(MODELS))("a random model: %s", (kind) => {
  for (const q of [2, 3, 4]) {
    const dice = new Dice(q * kind.length);
    const { curve } = randomFunctionField(dedekind, GF(q), kind, dice, 4);
    const [J, random] = [jacobianOf(curve), new Random(q)];
    checkGroupLaws(J, random);
    checkClassesOfDivisors(J, curve, random);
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
    const random = new Random(4);
    checkGroupLaws(G, random);
    expect(G.isZero(G.multiply(G.random(random), K.classNumber()))).toBe(true);
  },
);
