/** Builds dist/. The kernel is compiled only if its sources have changed, and `--keep-kernel` skips even that. */
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { replaceFile, ROOT } from "./files.mjs";

process.chdir(ROOT);

const KERNEL = "build/kernel.wasm";
const { version } = JSON.parse(readFileSync("package.json", "utf8"));

function compileKernel() {
  const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = readdirSync("assembly", { recursive: true }).map((name) => join("assembly", name));
  if ([...sources, "asconfig.json"].every((file) => changed(file) < changed(KERNEL))) return;
  const asc = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  const draft = `${KERNEL}.${process.pid}.wasm`;
  execFileSync(process.execPath, [asc, "--config", "asconfig.json", "--outFile", draft], {
    stdio: "inherit",
  });
  renameSync(draft, KERNEL);
}

/** Leaves the library out of a bundle, so that a program holds one copy of it, and one `DedekindError`. */
const libraryAt = (path) => ({
  name: "library",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\.\/\.\.\/index\.js$/ }, () => ({ path, external: true })),
});

const library = {
  entryPoints: ["src/index.ts"],
  loader: { ".wasm": "binary" },
  inject: ["scripts/text-decoder.mjs"],
};
const forNode = { platform: "node", packages: "external", plugins: [libraryAt("./index.mjs")] };

const BUNDLES = {
  "index.js": library,
  "index.cjs": { ...library, format: "cjs", platform: "node" },
  "dedekind.min.js": { ...library, format: "iife", globalName: "dedekind", minify: true },
  "worker.js": { ...forNode, entryPoints: ["src/programs/parallel/worker.ts"] },
  "parallel.js": {
    ...forNode,
    entryPoints: ["src/programs/parallel/index.ts"],
    plugins: [libraryAt("dedekind")],
  },
  "parallel.cjs": {
    ...forNode,
    entryPoints: ["src/programs/parallel/index.ts"],
    format: "cjs",
    plugins: [libraryAt("./index.cjs")],
    // The module's own URL serves only to find the worker. Named like this, that is found by file tracers too.
    banner: {
      js: '"use strict";\nconst workerUrl = require("node:url").pathToFileURL(require.resolve("./worker.js"));',
    },
    define: { "import.meta.url": "workerUrl" },
  },
  "cli.js": {
    ...forNode,
    entryPoints: ["src/programs/cli/main.ts"],
    define: { VERSION: JSON.stringify(version) },
  },
};

async function bundle([name, options]) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    format: "esm",
    target: "es2022",
    // Named here so that it governs assembly/ too, which is bundled as the pure-TypeScript backend.
    tsconfig: "tsconfig.json",
    ...options,
  });
  const { text } = outputFiles[0];
  replaceFile(join("dist", name), text, text.startsWith("#!") ? 0o755 : 0o644);
}

/**
 * In Node `import` gets the CommonJS build too, since a program that also uses `require` must hold only one copy.
 * Node scans an imported CommonJS file for its exports, which for the library would double the start-up. So a
 * bridge of two lines is imported in its place, and the exports are named here.
 */
function writeFaces() {
  const names = Object.keys(createRequire(import.meta.url)("../dist/index.cjs")).join(", ");
  replaceFile("dist/bridge.cjs", 'const library = require("./index.cjs");\nmodule.exports = library;\n');
  replaceFile(
    "dist/index.mjs",
    `import library from "./bridge.cjs";\nexport const { ${names} } = library;\n`,
  );
  replaceFile("dist/parallel.mjs", 'export * from "./parallel.cjs";\n');
}

try {
  if (!process.argv.includes("--keep-kernel")) compileKernel();
  await Promise.all(Object.entries(BUNDLES).map(bundle));
  writeFaces();
} catch (error) {
  // Both compilers have printed their own diagnostics.
  if (!error.errors && !error.status) throw error;
  process.exitCode = 1;
}
