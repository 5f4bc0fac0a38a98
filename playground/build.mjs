/** Builds the playground into playground/dist, from the built library. With --serve, then serves it locally. */
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build, context } from "esbuild";

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const { values } = parseArgs({ options: { serve: { type: "boolean" }, port: { type: "string" } } });

const common = {
  absWorkingDir: path("."),
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  alias: { dedekind: path("../dist/index.js") },
};

rmSync(path("dist"), { recursive: true, force: true });
await build({
  ...common,
  entryPoints: {
    index: "index.html",
    style: "style/index.css",
    main: "src/main.ts",
    "licences/dedekind": "../LICENSE",
    "licences/temml": "../node_modules/temml/LICENSE",
    "licences/stix-two-math": "../node_modules/@fontsource/stix-two-math/LICENSE",
    "licences/stix-two-text": "../node_modules/@fontsource/stix-two-text/LICENSE",
  },
  loader: { "": "copy", ".html": "copy", ".woff2": "file" },
  assetNames: "fonts/[name]",
});

// In a worker this script runs. In the page it only defines its function, for src/runner.ts to fall back on.
await build({
  ...common,
  entryPoints: { worker: "src/worker/index.ts" },
  banner: { js: "function playgroundWorker() {" },
  footer: { js: '}\nif (typeof document === "undefined") playgroundWorker();' },
});

if (values.serve) {
  const server = await context({ logLevel: "warning" });
  const wanted = values.port === undefined ? undefined : Number(values.port);
  const { port } = await server.serve({ host: "127.0.0.1", port: wanted, servedir: path("dist") });
  console.log(`The playground is at http://127.0.0.1:${port}/ (Ctrl-C stops it).`);
} else {
  console.log("The playground is in playground/dist.");
}
