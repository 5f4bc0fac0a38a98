import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

/** It runs in a process of its own, where nothing has started WebAssembly before. */
const PROGRAM = `
import { functionField, GF, numberField, polynomialRing, QQ, readRing, ZZ } from "dedekind";

let starts = 0;
for (const name of ["Module", "Instance"]) {
  const construct = (Class, args) => (starts++, new Class(...args));
  WebAssembly[name] = new Proxy(WebAssembly[name], { construct });
}
const k = GF(9, { modulus: "a^2 + 1" });
const elements = [k.element("a + 1").pow(4), k.fromInteger(5).inverse()];

const js = { backend: "js" };
const O = numberField("x^2 + 5", { ...js, primes: [1000003] }).maximalOrder();
const R = readRing({ field: "2^8", modulus: "a^8 + a^4 + a^3 + a + 1", curve: "y^2 + y = x^3" }, js);
elements.push(R.ideal("x, y").residue("x + a").pow(8), O.ideal(3, "x + 1").residue("x").inverse());
const answers = [
  ...[O, ZZ].map((ring) => ring.ideal(1000003n * 1000033n).factor().length),
  O.ideal((2n ** 31n - 1n) * (2n ** 61n - 1n)).factor().verify(),
  numberField(["x^2 - 2", "y^2 - 3"], js).maximalOrder().ideal("x + y + 3").factor().length,
  polynomialRing(QQ, js).ideal("x^8 - 40x^6 + 352x^4 - 960x^2 + 576").isPrime(),
  Number(functionField(GF(5), "y^2 = x^3 + x + 1", js).classNumber()),
];
const withJs = starts;
numberField("x^2 + 5");
elements.push(k.fromInteger(5).inverse());
console.log(JSON.stringify({ elements, answers, withJs, withWasm: starts }));
`;

test("a program that asks only for the TypeScript backend starts no WebAssembly", () => {
  const output = execFileSync(process.execPath, ["--input-type=module"], { input: PROGRAM });
  expect(JSON.parse(output)).toEqual({
    elements: ["2", "a + 1", "a^4 + a^3 + a + 1", "2", "a + 1"],
    answers: [3, 2, true, 1, true, 9],
    withJs: 0,
    withWasm: 2,
  });
});
