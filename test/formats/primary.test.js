import { describe, expect, test } from "vitest";
import { coordinateRing, GF, polynomialRing, QQ, readFactorization } from "../../src/index.ts";
import { expectSageVerdicts, hasSage, hasSingular, singular } from "./systems.js";

const decompose = (k, variables, ideal) =>
  polynomialRing(k, { variables }).ideal(ideal).primaryDecomposition();

const RESULTS = {
  "a prime field": decompose(GF(7), "x, y, z", "x^3 - x^2, y^2 - x y, z^2 - 3"),
  "an extension field": decompose(GF(4), "x, y, z", "x^3 + a, y^2, z^2 + z + x y"),
  "the rationals": decompose(QQ, "x, y, z", "x^2 + y + z - 1, x + y^2 + z - 1, x + y + z^2 - 1"),
  "names that other systems reserve": decompose(GF(5), "in, deg, for", "in^2 - 1, deg^2, for - in deg"),
  "a large prime": decompose(GF("2^127 - 1"), "x, y", "x^2 - 1, (y - x)^2"),
  "one variable": decompose(GF(5), ["t"], "t^2 (t^2 + 2)"),
  "a curve": coordinateRing(GF(13), "y^2 = x^3 + x").ideal("x (x - 2)").primaryDecomposition(),
  "the unit ideal": decompose(GF(5), "x, y", "x, x y - 1"),
};

/** The same result without its first component. */
const spoiled = (result) =>
  readFactorization({ ...result.toJSON(), factors: result.toJSON().factors.slice(1) });

describe.each(Object.keys(RESULTS))("%s", (name) => {
  const result = RESULTS[name];

  test("reads back from JSON", () => {
    const read = readFactorization(result.format("json"), { backend: "js" });
    expect([JSON.stringify(read), read.verify()]).toEqual([JSON.stringify(result), true]);
  });

  test.runIf(hasSingular)("intersects back in Singular", () => {
    expect(singular(`${result.format("singular")}\n`).stdout).toBe("1\n");
    if (result.length > 0) expect(singular(`${spoiled(result).format("singular")}\n`).stdout).toBe("0\n");
  });
});

test.runIf(hasSage)("all intersect back in Sage", () => expectSageVerdicts(RESULTS, spoiled), 120_000);

test("text, LaTeX and Magma name each component and its prime", () => {
  const result = decompose(GF(5), "x, y", "x^2 - x, y^2 - x y, x y");
  expect(String(result)).toBe(
    "a = p1 ∩ q2\n  p1 = ⟨x + 4, y⟩  degree 1\n  q2 = ⟨x, y^2⟩  multiplicity 2, with radical p2\n  p2 = ⟨x, y⟩  degree 1",
  );
  expect(result.toLatex()).toContain("\\sqrt{\\mathfrak{q}_{2}} &= \\langle x,\\ y \\rangle");
  expect(result.format("magma")).toContain("<ideal<ambient | x, y>, ideal<ambient | x, y^2>>");
});
