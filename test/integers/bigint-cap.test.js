/** Firefox and Safari hold no bigint past 2^20 bits. Here the library is built so that Node does not either. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import * as uncapped from "../../src/index.ts";

const { SyntaxKind: Kind, factory } = ts;
const GROWING = [
  Kind.AsteriskToken,
  Kind.AsteriskEqualsToken,
  Kind.AsteriskAsteriskToken,
  Kind.LessThanLessThanToken,
];

/** Passes the value of each product, power, shift and conversion through `held`. */
const guard = (context) =>
  function visit(node) {
    const visited = ts.visitEachChild(node, visit, context);
    const grows = ts.isBinaryExpression(node)
      ? GROWING.includes(node.operatorToken.kind)
      : ts.isCallExpression(node) && node.expression.text === "BigInt";
    return grows
      ? factory.createCallExpression(factory.createIdentifier("held"), undefined, [visited])
      : visited;
  };

const guarded = {
  name: "guarded",
  setup: (bundler) =>
    bundler.onLoad({ filter: /src.(integers|rational|algebra.plane-rational|text).*\.ts$/ }, ({ path }) => ({
      contents: ts.transpileModule(readFileSync(path, "utf8"), {
        compilerOptions: { target: "es2022", module: "esnext", useDefineForClassFields: false },
        transformers: { after: [guard] },
      }).outputText,
    })),
};

const { outputFiles } = await build({
  absWorkingDir: fileURLToPath(new URL("../..", import.meta.url)),
  entryPoints: ["src/index.ts"],
  tsconfig: "tsconfig.json",
  loader: { ".wasm": "base64" },
  plugins: [guarded],
  bundle: true,
  write: false,
  globalName: "library",
});

const [ABOVE, BELOW] = [1n << (2n ** 20n), -1n << (2n ** 20n)];
let refusals = 0;

function held(value) {
  if (typeof value !== "bigint" || (value < ABOVE && value > BELOW)) return value;
  refusals++;
  throw new RangeError("BigInt is too large to allocate");
}

const capped = new Function("held", `${outputFiles[0].text}; return library;`)(held);

const line = ({ polynomialRing, QQ }) => polynomialRing(QQ);
const curve = ({ coordinateRing, QQ }) => coordinateRing(QQ, "y^2 = x^3 + 1");

test.each([
  ["a long product", (library) => line(library).element("(x + 1)^500 (x + 2)^500")],
  ["its factors", (library) => line(library).ideal("(x + 1)^500 (x + 2)^500").factor()],
  ["a product of few, long terms", (library) => line(library).element("(x + 3^1500)^20 (x - 5^1000)^20")],
  ["long factors", (library) => line(library).ideal("(x + 3^80000)(x + 5^55000)").factor()],
  [
    "long numerals over a finite field",
    ({ polynomialRing, GF }) =>
      polynomialRing(GF(65521)).element(`${"7".repeat(450_000)}x + 0x${"c".repeat(300_001)}`),
  ],
  ["a long point", (library) => curve(library).ideal("x - 7^20000")],
])("%s: the same answer", (_, work) => {
  expect(String(work(capped))).toBe(String(work(uncapped)));
  // The library asks the engine once what it holds.
  expect(refusals).toBe(1);
});

test.each([
  ["a power", (library) => line(library).element("3^600000")],
  ["a sum of fractions", (library) => line(library).element("1/3^160000 + 1/5^110000 + 1/7^90000")],
  ["a product", (library) => line(library).element("x + 3^160000").pow(8)],
  ["a remainder", (library) => line(library).ideal("3^100000 x - 1").reduce("x^9")],
  ["a basis", (library) => curve(library).ideal("x - 7^90000")],
  ["a long exponent", (library) => line(library).element(`x^${"7".repeat(400_000)}`)],
  ["a long numeral", (library) => line(library).element("7".repeat(400_000))],
])("%s past the cap: LIMIT", (_, work) => {
  expect(() => work(capped)).toThrow(expect.objectContaining({ code: "LIMIT" }));
  expect(refusals).toBe(1);
});
