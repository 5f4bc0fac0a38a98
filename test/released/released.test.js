/**
 * What was written against each release must go on working. The files in the folders beside this one are never
 * updated. The install tests check the clients' types, and the browser tests open the links.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { readFactorization } from "../../dist/index.js";
import { CLI, linesOf, linkedFolder, node, RELEASES, run } from "../helpers/command.js";

/** An inert prime was once stored with a second generator 0, which was a fault. */
const withoutZero = (factor) => ({
  ...factor,
  generators: factor.generators.includes("0") ? [factor.generators[0]] : factor.generators,
});

describe.each(RELEASES)("release $name", ({ folder }) => {
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const project = linkedFolder();

  test("the client prints what it did", async () => {
    const client = join(project, "client.mjs");
    writeFileSync(client, transformSync(read("client.mts"), { loader: "ts" }).code);
    expect(await node([client])).toMatchObject({ status: 0, stdout: read("client.txt") });
  });

  test.runIf(process.platform !== "win32")("the commands print what they did", async () => {
    const script = 'node=$1 cli=$2; dedekind() { "$node" "$cli" "$@"; }; . "$3" 2>&1';
    const commands = join(folder, "commands.sh");
    const { stdout } = await run("bash", ["-c", script, "bash", process.execPath, CLI, commands]);
    expect(stdout).toBe(read("commands.txt"));
  });

  test.each(linesOf(read("results.jsonl")).map((line, i) => [i + 1, line]))(
    "stored result %i opens whole",
    (_, line) => {
      const result = readFactorization(line);
      const [stored, opened] = [line, JSON.stringify(result)].map((json) => JSON.parse(json).factors);
      expect(result.verify()).toBe(true);
      expect(opened.map(withoutZero)).toEqual(stored.map(withoutZero));
    },
  );
});
