import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { readFactorization } from "../../src/index.ts";

const sage = (...args) => spawnSync(process.env.SAGE ?? "sage", args, { encoding: "utf8", timeout: 110_000 });
export const hasSage = !sage("--version").error;

export const singular = (input) =>
  spawnSync("Singular", ["-q", "--no-rc"], { input, encoding: "utf8", timeout: 60_000 });
export const hasSingular = !singular("quit;").error;

/** The same result with its first exponent doubled. */
export function spoiled(result) {
  const json = result.toJSON();
  json.factors[0].exponent *= 2;
  return readFactorization(json);
}

/** A bare divisor equals nothing else, so its script checks only its degree. */
const isClaim = (json) => json.factors.length > 0 && ("ideal" in json || "function" in json);

/** Runs the scripts as one file: each must print True, and False once it is spoiled. */
export function expectSageVerdicts(results, spoil = spoiled) {
  const runs = Object.entries(results).flatMap(([name, result]) => [
    { name, result, verdict: "True" },
    ...(isClaim(result.toJSON()) ? [{ name, result: spoil(result), verdict: "False" }] : []),
  ]);
  const folder = mkdtempSync(join(tmpdir(), "dedekind-"));
  const file = join(folder, "check.sage");
  writeFileSync(file, runs.map(({ result }) => `${result.format("sage")}\n`).join(""));
  const { stdout, stderr } = sage(file);
  rmSync(folder, { recursive: true });
  const verdicts = stdout.match(/^(True|False)$/gm) ?? [];
  expect(
    runs.map(({ name }, i) => [name, verdicts[i]]),
    stderr,
  ).toEqual(runs.map(({ name, verdict }) => [name, verdict]));
}
