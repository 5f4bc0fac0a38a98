/**
 * Runs the examples of the README and the manual.
 *
 * A program must print what its comments `// → text` say. In a `console` block each `$ command` must print the
 * lines below it; the commands of a page share a folder. In both, `…` stands for anything. An `sh` block sets
 * something up and is not run.
 */
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { CLI, linkedFolder, node, ROOT, run } from "../helpers/command.js";
import { blocksOf, linksOf, PAGES, programsOf } from "../helpers/manual.js";

const { scripts } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The tests need only Node, so the recipe for GNU parallel is skipped where that is not installed. */
const canRun = (code) =>
  process.platform !== "win32" &&
  (!/^\$ parallel /m.test(code) || spawnSync("parallel", ["--version"]).status === 0);

function expectOutput(output, expected) {
  const [got, wanted] = [output, expected].map((text) => text.replace(/ +$/gm, "").trimEnd());
  const literal = (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  if (wanted.includes("…"))
    expect(got).toMatch(new RegExp(`^${wanted.split("…").map(literal).join(".*")}$`, "s"));
  else expect(got).toBe(wanted);
}

describe.each(PAGES)("$page", ({ page, text }) => {
  const folder = linkedFolder();
  const bin = join(folder, "node_modules/.bin");
  mkdirSync(bin);
  const PATH = [bin, dirname(process.execPath), process.env.PATH].join(delimiter);
  writeFileSync(join(bin, "dedekind"), `#!/bin/sh\nexec node "${CLI}" "$@"\n`, { mode: 0o755 });

  test("names only npm scripts and files that exist", () => {
    for (const [, name] of text.matchAll(/npm run (?:--silent )?([\w:]+)/g))
      expect(scripts).toHaveProperty([name]);
    for (const path of linksOf(text)) expect(existsSync(join(ROOT, dirname(page), path)), path).toBe(true);
  });

  test.each(programsOf(text))("the program on line $line", async ({ code, line, isModule }) => {
    const file = join(folder, `line-${line}.${isModule ? "mjs" : "cjs"}`);
    writeFileSync(file, transformSync(code, { loader: "ts", target: "node20" }).code);
    const { status, stdout, stderr } = await node([file], { cwd: folder });
    expect([stderr, status]).toEqual(["", 0]);
    expectOutput(stdout, Array.from(code.matchAll(/\/\/ → ?(.*)/g), ([, printed]) => printed).join("\n"));
  });

  for (const { code, line } of blocksOf(text, "console"))
    test.runIf(canRun(code))(`the commands on line ${line}`, async () => {
      for (const entry of code.split(/^\$ /m).slice(1)) {
        const [, command, printed] = /^((?:.*\\\n)*.*)\n([^]*)$/.exec(entry);
        const { stdout } = await run("sh", ["-c", `exec 2>&1\n${command}`], {
          cwd: folder,
          env: { ...process.env, PATH },
        });
        expectOutput(stdout, printed);
      }
    });
});
