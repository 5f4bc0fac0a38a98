/** What must work in a project that has installed the package. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { expect, test } from "vitest";
import { node, ROOT } from "../helpers/command.js";
import { SMALL } from "../helpers/requests.js";

const USE = `const R = coordinateRing(GF(13), "y^2 = x^3 + x");
  console.log(R.backend + " " + R.ideal("y").factor().length);`;

const USE_PARALLEL = `let same = false;
  try { factorMany(0); } catch (error) { same = error instanceof DedekindError; }
  factorMany([${JSON.stringify(SMALL)}], { jobs: 1 }).next().then(({ value }) => console.log(same, value.factors.length));`;

const IMPORTS = `import { coordinateRing, DedekindError, GF } from "dedekind";
  import { factorMany } from "dedekind/parallel";`;

const REQUIRES = `const { coordinateRing, DedekindError, GF } = require("dedekind");
  const { factorMany } = require("dedekind/parallel");`;

const TYPED = `${IMPORTS}
  for (const { prime, exponent } of coordinateRing(GF(13), "y = x").ideal("x").factor({ method: "intrinsic" })) {
    const size: number = prime.degree * exponent;
    // @ts-expect-error A degree is no text.
    const text: string = prime.degree;
  }
  const code: string = new DedekindError("LIMIT", "").code;
  factorMany([{ field: 13, curve: "y = x", ideal: ["x"] }], { jobs: 2 });
  factorMany([{ field: 13, curve: "y = x", function: "1/x" }, { numberField: "x^2 + 5", ideal: "6" }]);
  factorMany([{ field: 13, ring: "polynomial", ideal: "x" }], { onWarning: ({ line }) => line + 1 });
  // @ts-expect-error A request needs a curve.
  factorMany([{ field: 13 }]);`;

/** Runs a script among the globals that a page has, and gives what it logs. */
function runAsPage(script) {
  const logged = [];
  const page = { atob, performance, console: { log: (text) => logged.push(text) } };
  runInNewContext(script, page);
  return logged;
}

export function testConsumer(folder) {
  function save(name, text) {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }

  const works = { status: 0, stdout: "wasm 3\ntrue 3\n", stderr: "" };
  const pageScript = () => save("page.js", `import { coordinateRing, GF } from "dedekind";\n${USE}`);

  test("import", async () => {
    expect(await node([save("use.mjs", IMPORTS + USE + USE_PARALLEL)])).toMatchObject(works);
  });

  test("require, also where Node cannot require an ES module", async () => {
    const file = save("use.cjs", REQUIRES + USE + USE_PARALLEL);
    expect(await node([file])).toMatchObject(works);
    if (!process.features.require_module) return;
    expect(await node(["--no-experimental-require-module", file])).toMatchObject(works);
  });

  test("the TypeScript backend, with its kernels for orders and integers, also from a bundle for Node", async () => {
    const program = `import { functionField, GF, ZZ } from "dedekind";
      const K = functionField(GF(2), "y^3 = x^2 (x^2 + x + 1)^2", { backend: "js" });
      console.log(K.backend, K.genus(), K.countPlaces(1), ZZ.ideal(2n ** 128n + 1n).factor().length);`;
    const outfile = join(folder, "bundled/twin.mjs");
    await esbuild({
      entryPoints: [save("twin.mjs", program)],
      bundle: true,
      platform: "node",
      format: "esm",
      outfile,
    });
    for (const file of [join(folder, "twin.mjs"), outfile])
      expect(await node(["--no-expose-wasm", file])).toMatchObject({ status: 0, stdout: "js 1 3n 2\n" });
  });

  test("import and require share one copy, in Node and in a bundle", async () => {
    save("required.cjs", `${REQUIRES} module.exports = { GF, factorMany };`);
    const compare = `import required from "./required.cjs";\nconsole.log(GF === required.GF`;
    const file = save("both.mjs", `${IMPORTS}${compare} && factorMany === required.factorMany);`);
    for (const flags of process.features.require_module ? [[], ["--no-experimental-require-module"]] : [[]])
      expect(await node([...flags, file])).toMatchObject({ status: 0, stdout: "true\n" });
    save("required.cjs", 'module.exports = { GF: require("dedekind").GF };');
    const entryPoints = [save("both.js", `import { GF } from "dedekind";${compare});`)];
    for (const platform of ["browser", "node"]) {
      const { outputFiles } = await esbuild({ entryPoints, bundle: true, write: false, platform });
      expect(runAsPage(outputFiles[0].text)).toEqual([true]);
    }
  });

  test("the type declarations, without those of Node", async () => {
    const tsc = [
      join(ROOT, "node_modules/typescript/bin/tsc"),
      "--noEmit",
      "--strict",
      "--skipDefaultLibCheck",
    ];
    const files = [save("typed.mts", TYPED), save("typed.cts", TYPED)];
    const result = await node([...tsc, "--module", "node16", "--target", "es2022", ...files], {
      cwd: folder,
    });
    expect(result).toMatchObject({ status: 0, stdout: "" });
  });

  test("esbuild, for a browser, which drops what the program does not import", async () => {
    const { outputFiles } = await esbuild({ entryPoints: [pageScript()], bundle: true, write: false });
    const whole = readFileSync(join(folder, "node_modules/dedekind/dist/index.js"), "utf8");
    expect(runAsPage(outputFiles[0].text)).toEqual(["wasm 3"]);
    for (const name of ["FunctionField", "NumberField", "Divisor", "MaximalOrder"]) {
      const declaration = new RegExp(`var _?${name} = class`);
      expect([name, declaration.test(whole), declaration.test(outputFiles[0].text)]).toEqual([
        name,
        true,
        false,
      ]);
    }
  });

  test("Vite", async () => {
    pageScript();
    save("index.html", '<script type="module" src="./page.js"></script>');
    const build = { write: false, modulePreload: false };
    const { output } = await vite({ root: folder, configFile: false, logLevel: "error", build });
    expect(runAsPage(output[0].code)).toEqual(["wasm 3"]);
  });

  test("a script tag", () => {
    const script = readFileSync(join(folder, "node_modules/dedekind/dist/dedekind.min.js"), "utf8");
    expect(runAsPage(`${script}\nconst { coordinateRing, GF } = dedekind;\n${USE}`)).toEqual(["wasm 3"]);
  });
}
