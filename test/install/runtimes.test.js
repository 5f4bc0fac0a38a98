/** The tarball under other runtimes and tools than Node's own. They are installed from their makers' npm packages. */
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { fromJsonLines, node, ROOT, run, scratchFolder, toJsonLines } from "../helpers/command.js";
import { SMALL, SMALL_FACTORS } from "../helpers/requests.js";
import { install } from "./npm.js";

const TOOLS = ["bun@1.5.0", "deno@2.9.6", "jest@30", "jest-environment-jsdom@30", "@vercel/nft@0.29.4"];
const COUNT = 300;

const [folder, deployments] = [scratchFolder(), scratchFolder()];
const CLI = "node_modules/dedekind/dist/cli.js";

function save(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

const USE = `const R = coordinateRing(GF(13), "y^2 = x^3 + x");
  const factored = R.backend + " " + R.ideal("y").factor().length;`;

const USE_PARALLEL = `(async () => {
    let count = 0;
    for await (const { factors } of factorMany(Array(${COUNT}).fill(${JSON.stringify(SMALL)}), { jobs: 2 }))
      count += factors.length;
    console.log(factored, count);
  })();`;

const PROGRAMS = {
  "use.mjs": `import { coordinateRing, GF } from "dedekind"; import { factorMany } from "dedekind/parallel";`,
  "use.cjs": `const { coordinateRing, GF } = require("dedekind"), { factorMany } = require("dedekind/parallel");`,
};
const WORKS = { status: 0, stdout: `wasm 3 ${3 * COUNT}\n`, stderr: "" };

beforeAll(async () => {
  await install(folder, inject("tarball"), ...TOOLS);
  for (const [name, imports] of Object.entries(PROGRAMS)) save(name, imports + USE + USE_PARALLEL);
});

describe.each([
  ["bun", []],
  ["deno", ["run", "--allow-all"]],
])("under %s", (name, flags) => {
  const start = (args, input) =>
    run(join(folder, "node_modules/.bin", name), [...flags, ...args], { cwd: folder, input });

  test.each(Object.keys(PROGRAMS))("%s runs", async (program) => {
    expect(await start([program])).toMatchObject(WORKS);
  });

  test.each(["1", "2"])("a batch runs with %s jobs, from a file and from standard input", async (jobs) => {
    const requests = toJsonLines(Array(COUNT).fill(SMALL));
    for (const file of [save("requests.jsonl", requests), "-"]) {
      const { status, stdout, stderr } = await start([CLI, "batch", "-j", jobs, file], requests);
      expect([status, stderr]).toEqual([0, ""]);
      expect(fromJsonLines(stdout)).toEqual(Array(COUNT).fill({ factors: SMALL_FACTORS }));
    }
  });
});

test("it works in Jest's jsdom environment", async () => {
  save(
    "jsdom.test.js",
    `const { coordinateRing, GF } = require("dedekind");
     test("factors", () => { ${USE} expect(factored).toBe("wasm 3"); });`,
  );
  const { status, stderr } = await node(["node_modules/jest/bin/jest.js", "--env=jsdom"], { cwd: folder });
  expect(status, stderr).toBe(0);
});

test.each(Object.keys(PROGRAMS))("%s runs from the files that @vercel/nft traces", async (program) => {
  const { nodeFileTrace } = createRequire(join(folder, "package.json"))("@vercel/nft");
  const { fileList } = await nodeFileTrace([join(folder, program)], { base: folder });
  for (const file of fileList) cpSync(join(folder, file), join(deployments, program, file));
  expect(await node([join(deployments, program, program)])).toMatchObject(WORKS);
});

/**
 * Node 20 can hang on exit if its background compiler is then joining two constant strings (nodejs/node#54918).
 * The compiler's own trace shows whether it ever does so in our code.
 */
test.each(readdirSync(join(ROOT, "examples")).map((file) => basename(file, ".js")))(
  "the compiler joins no constant strings in the example %s",
  async (name) => {
    const file = save(`${name}.mjs`, readFileSync(join(ROOT, `examples/${name}.js`), "utf8"));
    const trace = `"$0" --no-concurrent-recompilation --trace-opt --trace-turbo-reduction ${file}`;
    const filter = `grep -aE '^.compiling method|JSAdd.* with #[0-9]+: HeapConstant'`;
    const { stdout } = await run("sh", ["-c", `${trace} | ${filter}`, process.execPath], { cwd: folder });
    expect(stdout).toContain("compiling method");
    expect(stdout.match(/HeapConstant.*/g)).toBeNull();
  },
);
