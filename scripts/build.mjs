/** Builds dist/. The kernel is compiled only if its sources have changed, and `--keep-kernel` skips even that. */
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { embedWasm } from "./embed.mjs";
import { replaceFile, ROOT } from "./files.mjs";

process.chdir(ROOT);

const KERNEL = "build/kernel.wasm";
const { version } = JSON.parse(readFileSync("package.json", "utf8"));

function compileKernel() {
  const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = readdirSync("assembly", { recursive: true }).map((name) => join("assembly", name));
  const settings = readdirSync(".").filter((name) => name.startsWith("asconfig."));
  if ([...sources, ...settings].every((file) => changed(file) < changed(KERNEL))) return;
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

/** Puts these modules of src/backend/node in the place of their namesakes. */
const nodeVersions = (...names) => ({
  name: "node-versions",
  setup(bundler) {
    bundler.initialOptions.define = { KERNEL_BASE64: JSON.stringify(readFileSync(KERNEL, "base64")) };
    for (const name of names) {
      const path = join(ROOT, `src/backend/node/${name}.ts`);
      bundler.onResolve({ filter: new RegExp(`/${name}\\.js$`) }, () => ({ path }));
    }
  },
});

const library = { entryPoints: ["src/index.ts"], plugins: [embedWasm] };
/** By the package's name, they get whichever build of the library suits this Node or bundler. */
const forNode = { platform: "node", packages: "external", plugins: [libraryAt("dedekind")] };

const BUNDLES = {
  "index.js": library,
  "node.js": { ...library, platform: "node", plugins: [nodeVersions("embedded")] },
  "index.cjs": { ...library, format: "cjs", platform: "node", plugins: [nodeVersions("embedded")] },
  "dedekind.min.js": { ...library, format: "iife", globalName: "dedekind", minify: true },
  "worker.js": { ...forNode, entryPoints: ["src/programs/parallel/worker.ts"] },
  "parallel.js": { ...forNode, entryPoints: ["src/programs/parallel/index.ts"] },
  "parallel.cjs": {
    ...forNode,
    entryPoints: ["src/programs/parallel/index.ts"],
    format: "cjs",
    plugins: [libraryAt("./index.cjs")],
    banner: { js: '"use strict";\nconst moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
    define: { "import.meta.url": "moduleUrl" },
  },
  "cli.js": {
    ...forNode,
    entryPoints: ["src/programs/cli/main.ts"],
    minifyWhitespace: true,
    lineLimit: 100,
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

try {
  if (!process.argv.includes("--keep-kernel")) compileKernel();
  await Promise.all(Object.entries(BUNDLES).map(bundle));
  // Where Node cannot require an ES module, `import` gets the CommonJS copy too: a program must hold only one.
  for (const name of ["index", "parallel"])
    replaceFile(`dist/${name}.mjs`, `export * from "./${name}.cjs";\n`);
} catch (error) {
  // Both compilers have printed their own diagnostics.
  if (!error.errors && !error.status) throw error;
  process.exitCode = 1;
}
