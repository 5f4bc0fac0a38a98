/** Bundles the benchmark. The library stays outside, so that what is measured is dist/ as users get it. */
import { build } from "esbuild";

await build({
  entryPoints: ["bench/main.ts", "bench/write-docs.ts", "bench/jobs/index.ts", "bench/cutoffs/index.ts"],
  outdir: "build/bench",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "es2022",
  tsconfig: "tsconfig.json",
  external: ["commander", "dedekind", "esbuild", "tinybench"],
  loader: { ".wasm": "binary" },
});
