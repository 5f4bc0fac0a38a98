/** The command `code`. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { GF, functionField } from "../../src/index.ts";
import { dedekind, linesOf, run, scratchFolder } from "../helpers/command.js";

const ELLIPTIC = ["--field", "4", "--curve", "y^2 + y = x^3"];
const has = (program) => !spawnSync(program, ["--version"], { input: "" }).error;

async function output(...args) {
  const { status, stdout, stderr } = await dedekind(["code", ...args]);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

test("the JSON is the library's code at the places outside G", async () => {
  const K = functionField(GF(4), "y^2 + y = x^3");
  const G = K.divisor("4*infinity - point(0, 1)");
  const places = [...K.places(1)].filter((P) => G.multiplicity(P) === 0);
  const json = JSON.parse(
    await output(...ELLIPTIC, "4*infinity", "-point(0, 1)", "--matrix", "parity-check", "--format", "json"),
  );
  expect(json).toMatchObject({ length: 7, dimension: 3, designedDistance: 4, radius: 1 });
  expect(json.places).toEqual(places.map((P) => P.toJSON()));
  expect(json.parityCheckMatrix).toEqual(G.code(places).parityCheckMatrix());
});

test("a Reed–Solomon code at places that are given", async () => {
  expect(
    linesOf(await output("--field", "11", "--curve", "y", "2*infinity", "--places", "zeros(x^5 - 1)")),
  ).toEqual([
    "length 5, dimension 3, designed distance 3, radius 1",
    " 1  1  1  1  1",
    " 9  5  4  3  1",
    " 4  3  5  9  1",
  ]);
});

test.each([
  [[...ELLIPTIC, "infinity", "--places", "2*point(0, 0)"], 1, /is repeated/],
  [[...ELLIPTIC, "infinity", "--places", "-point(0, 0)"], 1, /none subtracted/],
  [[...ELLIPTIC, "infinity", "--length", "9"], 1, /only 8 rational places/],
  [["--field", "2^31 - 1", "--curve", "y", "infinity"], 1, /give --length or --places/],
  [[...ELLIPTIC, "infinity", "--matrix", "none", "--format", "gap"], 2, /needs a matrix/],
  [[...ELLIPTIC, "infinity", "--length", "1", "--places", "infinity"], 2, /not both/],
  [["infinity"], 2, /give --field and --curve/],
])("%j is refused", async (args, status, message) => {
  expect(await dedekind(["code", ...args])).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

/** Codes of length 6 and dimension 3, over a prime field and over one whose modulus is not Conway's. */
const CODES = [["7"], ["9", "--modulus", "a^2 + 1"]].map((field) => [
  "--field",
  ...field,
  "--curve",
  "y^2 = x^3 + x",
  "3*infinity",
  "--length",
  "6",
]);

/** Both matrices of each code, and then a line that the system is to print. */
async function scriptOf(format, verdict) {
  const parts = CODES.flatMap((code) => [
    ...["generator", "parity-check"].map((matrix) => output(...code, "--matrix", matrix, "--format", format)),
    `${verdict}\n`,
  ]);
  const file = join(folder, `codes.${format}`);
  writeFileSync(file, (await Promise.all(parts)).join(""));
  return file;
}

const folder = scratchFolder();

test.runIf(has("sage"))("in Sage the matrices are those of dual codes", async () => {
  const verdict = "print(generator.rank(), generator.right_kernel() == parity_check.row_space())";
  const { stdout } = await run("sage", [await scriptOf("sage", verdict)]);
  expect(linesOf(stdout)).toEqual(["3 True", "3 True"]);
});

test.runIf(has("gap"))("in GAP too", async () => {
  const verdict =
    'Print(RankMat(generator), RankMat(parity_check), IsZero(generator * TransposedMat(parity_check)), "\\n");';
  const { stdout } = await run("gap", ["-q", "-A", await scriptOf("gap", verdict)], { input: "QUIT;\n" });
  expect(linesOf(stdout)).toEqual(["33true", "33true"]);
});

test("the script for Magma builds the field from its modulus", async () => {
  const lines = linesOf(await output(...CODES[1], "--format", "magma"));
  expect([lines[1], lines.at(-1)]).toEqual([
    "field<a> := ext<GF(3) | Polynomial(GF(3), [1, 0, 1])>;",
    "generator := Matrix(field, 3, 6, [field | Seqelt([GF(3) | d : d in Intseq(n, 3, 2)], field) : n in row, row in symbols]);",
  ]);
});
