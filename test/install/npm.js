import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { run } from "../helpers/command.js";

export async function npm(cwd, args, input) {
  const { status, stdout, stderr } = await run("npm", args, { cwd, input, timeout: 800_000 });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Makes the folder a project, with no "type", that has these packages. */
export function install(folder, ...packages) {
  writeFileSync(join(folder, "package.json"), "{}");
  return npm(folder, ["install", "--no-audit", ...packages]);
}
