/** The commands on function fields and number fields. */
import { describe, expect, test } from "vitest";
import { CLI, dedekind, fromJsonLines, linesOf, run } from "../helpers/command.js";

const over = (field, curve) => ["--field", String(field), "--curve", curve];
/** A nodal cubic: genus 0, with two places above the node. */
const NODE = over(5, "y^2 = x^3 + x^2");
const HERMITIAN = over(9, "y^3 + y = x^4");

async function json(...args) {
  const { status, stdout, stderr } = await dedekind([...args, "--format", "json"]);
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

describe("factor", () => {
  test("without a curve factors a polynomial", async () => {
    const { factors } = await json("factor", "--field", "QQ", "--variables", "t", "t^3 - 1");
    expect(factors.map(({ generators }) => generators)).toEqual([["t - 1"], ["t^2 + t + 1"]]);
  });

  test("gives a divisor, with the steps in both orders", async () => {
    const { stdout } = await dedekind(["factor", ...NODE, "--function", "-", "--steps"], "-y/x^2\n");
    expect(stdout).toMatch(
      /^R = maximal order [^]*\nR = infinite order [^]*\nDivisor\nD = -P1 - P2 \+ P3 \+ P4\n/,
    );
    const radical = /Radical decomposition\n.*\n {2}(\S+) = /.exec(stdout)[1];
    expect(stdout).toContain(`Distinct-degree factorization\n${radical} = `);
  });

  test("stops after the first stage in a number field", async () => {
    const { factors } = await json("factor", "--number-field", "t^2 + 5", "6", "--stage", "radical");
    expect(factors.map(({ generators, exponent }) => [generators.join(), exponent])).toEqual([
      ["3", 1],
      ["2,t + 1", 2],
    ]);
  });
});

test("primes lists the places of each order", async () => {
  const list = async (ring) =>
    fromJsonLines(
      (await dedekind(["primes", ...NODE, "--ring", ring, "--degree", "1", "--format", "json"])).stdout,
    );
  expect((await list("maximal")).map(({ below }) => below).sort()).toEqual([
    "x",
    "x",
    "x + 1",
    "x + 2",
    "x + 2",
  ]);
  expect(await list("infinite")).toMatchObject([{ below: "1/x", ramification: 2 }]);
});

describe("info", () => {
  test("the Hermitian curve is maximal, and ramified only at infinity", async () => {
    expect(await json("info", ...HERMITIAN, "--l-polynomial")).toMatchObject({
      degree: 3,
      genus: 3,
      constantFieldDegree: 1,
      ramified: [{ below: "1/x", ramification: 3, degree: 1 }],
      rationalPlaces: "28",
      lPolynomial: ["1", "18", "135", "540", "1215", "1458", "729"],
      classNumber: "4096",
    });
  });

  test.each([
    [over(2, "y^2 = x^3 + x + 1"), { genus: 0, ramified: "all", rationalPlaces: "3" }],
    [over(3, "y^2 + x^2"), { constantFieldDegree: 2, ramified: [], rationalPlaces: "0" }],
    [over("2^61 - 1", "y^2 = x^5 + x + 7"), { genus: 2, rationalPlaces: null }],
    [
      ["--number-field", "x^2 - 5"],
      { discriminant: "5", basis: ["1", "1/2*x + 1/2"], ramified: [{ below: "5" }] },
    ],
  ])("%j", async (args, facts) => expect(await json("info", ...args)).toMatchObject(facts));

  test("gives the class group, which for the Hermitian curve over GF(q²) is killed by q + 1", async () => {
    const classGroup = { order: "4096", invariants: Array(6).fill("4") };
    expect(await json("info", ...HERMITIAN, "--class-group")).toMatchObject({ classGroup });
    expect((await dedekind(["info", ...HERMITIAN, "--class-group"])).stdout).toMatch(
      /^class group +\(Z\/4\)\^6, of order 4096$/m,
    );
  });

  test("takes a tower of either kind", async () => {
    const tower = over(4, "y^2 + y = x^2/(x + 1), z^2 + z = y^2/(y + 1)");
    expect(await json("info", ...tower)).toMatchObject({ degree: 4, genus: 3 });
    expect(await json("info", "--number-field", "x^2 + 5, y^2 + 1", "--primes", "2,5")).toMatchObject({
      discriminant: "400",
    });
  });

  const slow = ["info", ...over("2^127 - 1", "y^2 = x^10001 + x^17 + 1")];

  test("a time-out leaves the facts that were found", async () => {
    const { status, stdout, stderr } = await dedekind([...slow, "--timeout", "2s"]);
    expect([status, linesOf(stdout)[1]]).toEqual([1, "degree           2"]);
    expect(stderr).toMatch(/TIMEOUT.* 2000 ms/);
  });

  test.runIf(process.platform === "linux")("names its task on a terminal, and wipes it", async () => {
    const command = [process.execPath, CLI, "info", ...NODE].map((word) => `'${word}'`).join(" ");
    const { stdout } = await run("script", ["-qc", command, "/dev/null"], {
      env: { ...process.env, TERM: "xterm" },
    });
    expect(stdout.replaceAll("\r\x1b[K", "|")).toMatch(/\|genus…(\|.*% genus +\d+ s)*\|genus +0\r?\n/);
  });
});

describe("space", () => {
  test.each([
    [HERMITIAN, ["7*infinity"], 7, 5],
    [HERMITIAN, ["canonical"], 4, 3],
    [HERMITIAN, ["-point(0, 0)", "2 poles(y) − ⟨x, y + a + 1⟩"], 6, 4],
    [NODE, ["0"], 0, 1],
    [NODE, ["zeros(x) - div(y) - 3∞"], -1, 0],
  ])("%j: %j", async (curve, divisor, degree, dimension) => {
    const space = await json("space", ...curve, ...divisor);
    expect([space.degree, space.dimension, space.basis.length]).toEqual([degree, dimension, dimension]);
  });

  test("reads the divisor of y as Sage prints it", async () => {
    const printed =
      "-3*Place (1/x, 1/x^2*y)\n + Place (x, 1/x*y + 1)\n + Place (x, 1/x*y + 4)\n + Place (x + 1, 1/x*y)";
    expect((await dedekind(["space", ...NODE, "-"], printed)).stdout).toBe(
      "deg D = 0, dim L(D) = 1\n  y/(x^3 + x^2)\n",
    );
  });

  test("gives a dimension where the basis would be too long", async () => {
    expect((await json("space", ...HERMITIAN, "1000000000 infinity", "--dimension")).dimension).toBe(
      999_999_998,
    );
  });

  test.each([
    ["point(0, 0)", /BAD_REQUEST.*2 places lie there/],
    ["(1, 2)", /BAD_REQUEST.*point\(a, b\)/],
    ["point(x, 1)", /SYNTAX.*constants/],
    ["infinity + 3", /SYNTAX.*"\+ 3"/],
    ["poles(x) zeros(y)", /SYNTAX/],
  ])("%s is refused", async (divisor, message) => {
    expect(await dedekind(["space", ...NODE, divisor])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });
});
