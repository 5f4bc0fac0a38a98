import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const path = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Embeds the kernel as esbuild does in the build. */
const embedWasm = {
  name: "embed-wasm",
  enforce: "pre",
  load: (id) =>
    id.endsWith(".wasm")
      ? `export default Buffer.from("${readFileSync(id, "base64")}", "base64");`
      : undefined,
};

export default defineConfig({
  plugins: [embedWasm],
  resolve: { alias: { machine: path("src/backend/js/machine.ts") } },
  test: {
    include: ["test/**/*.test.{js,ts}"],
    exclude: ["test/browser/**", "test/install/**"],
    reporters: ["default", "./test/helpers/skips.js"],
    // Node reads these certificates at each start, which takes longer than most commands under test.
    env: { NODE_EXTRA_CA_CERTS: "" },
    // Loading the library anew for each file would take longer than the tests do.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 120_000,
  },
});
