/** The declarations serve strict programs: the released clients, the manual's examples, and one on the other rings. */
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { linkedFolder, node, RELEASES, ROOT } from "../helpers/command.js";
import { PAGES, programsOf } from "../helpers/manual.js";

const folder = linkedFolder();

/** Takes pairs of a file's name and its text. */
async function expectStrict(programs) {
  for (const [name, code] of programs) writeFileSync(join(folder, name), code);
  const flags = "--strict --noEmit --skipLibCheck --target es2022 --module nodenext --types node".split(" ");
  const tsc = [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    ...flags,
    "--typeRoots",
    join(ROOT, "node_modules/@types"),
  ];
  const { stdout, status } = await node([...tsc, ...programs.map(([name]) => name)], { cwd: folder });
  expect([stdout, status]).toEqual(["", 0]);
}

const PROGRAM = `
import { GF, ZZ, functionField, numberField, radicalDecomposition, readFactorization } from "dedekind";
import type { Divisor, Factorization, FunctionFieldElement, FunctionFieldIdeal, IntegerIdeal, NumberFieldIdeal } from "dedekind";

const K = functionField(GF(2), "y^3 = x^2 (x^2 + x + 1)^2");
const O = K.maximalOrder();
const factors: Factorization<FunctionFieldIdeal> = O.ideal("y", K.element("x").inverse()).factor();
const [{ prime }] = factors;
const numbers: number[] = [prime.degree, prime.ramification, K.element("y").valuation(prime), K.genus()];
const D: Divisor = prime.divisor().add(K.divisor([{ place: prime, multiplicity: 2 }])).mul(K.classNumber());
const functions: FunctionFieldElement[] = [...D.riemannRoch(), ...O.basis(), prime.below, O.discriminant(), prime.norm()];
const stored: Divisor = readFactorization<Divisor>(D.toJSON());
const Z = numberField("x^2 + 5").maximalOrder();
const a: NumberFieldIdeal = Z.ideal(6).div("x + 1");
const integers: bigint[] = [Z.discriminant(), a.denominator(), Z.primesAbove(ZZ.ideal(2)).at(0)!.prime.below];
radicalDecomposition<NumberFieldIdeal>(Z, a);
readFactorization<Factorization<IntegerIdeal>>("").at(0)!.prime.generators satisfies bigint[];
// @ts-expect-error Ideals of different kinds of ring do not mix.
a.mul(prime);
export { functions, integers, numbers, stored };
`;

test("a program on function fields and number fields", () => expectStrict([["program.mts", PROGRAM]]));

test("the released clients", () =>
  expectStrict(
    RELEASES.map(({ name, folder }) => [`${name}.mts`, readFileSync(join(folder, "client.mts"))]),
  ));

test("the examples in the manual", () =>
  expectStrict(
    PAGES.flatMap(({ page, text }) =>
      programsOf(text).map(({ code, line, isModule }) => [
        `${basename(page, ".md")}-${line}.${isModule ? "mts" : "cts"}`,
        code,
      ]),
    ),
  ));
