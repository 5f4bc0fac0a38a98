import { build } from "esbuild";

const common = {
  bundle: true,
  format: "esm",
  target: "es2022",
  loader: { ".wasm": "base64" },
  outdir: "dist",
};
await build({ ...common, entryPoints: ["src/index.ts"] });
