import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const run = (name) =>
  execFileSync(process.execPath, [`examples/${name}.js`], {
    encoding: "utf8",
    timeout: 100_000,
  });

test("the logarithm in genus 4 is the secret", () => {
  const output = run("relation-search");
  expect(output).toContain("has genus 4\n");
  expect(output).toContain("secret:    314159265358\nlogarithm: 314159265358\n");
});

test("the divisor on the Hermitian curve", () => {
  const output = run("hermitian-divisor");
  // At the origin x has order 1 and y has order 5. At infinity they have poles of orders 4 and 5.
  expect(output).toContain("   3 at (0, 0)\n");
  expect(output).toContain("  -1 at infinity\n");
});

test("the Hermitian code has the dimension that Riemann–Roch gives, and words of the designed weight", () => {
  const output = run("hermitian-code");
  // The curve over GF(q²) has q³ finite points and genus q(q − 1)/2.
  expect(output).toContain("[27, 8, ≥ 17] code over GF(3^2), which corrects 8 errors\n");
  const rows = output.match(/^\d( \d){26}$/gm);
  expect(rows).toHaveLength(8);
  for (const row of rows) expect(row.match(/[1-8]/g).length).toBeGreaterThanOrEqual(17);
  expect(output).toContain("decoded: 3 1 4 1 5 0 2 6\n");
});

test("the code on the tower brings its text through", () => {
  const output = run("tower-code");
  // Over GF(q²), the third field has genus (q² − 1)(q − 1), and q³(q − 1) places that split completely.
  expect(output).toContain("genus 45\n[192, 52, ≥ 96] code over GF(2^4)\n");
  expect(output).toContain("after 47 errors: Towers make long codes ...\n");
});

test("J1(17) has the order that modular symbols give, and its cusps a subgroup of order 584", () => {
  const output = run("jacobian-order");
  expect(output).toContain("genus 5, and J1(17)(GF(31)) = Z/39641336\n");
  expect(output).toContain("8 rational cusps generate a subgroup of order 584\n");
});
