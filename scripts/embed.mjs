import { readFileSync } from "node:fs";

/**
 * The kernel as a module whose default export is text: one character for each byte, which is taken from 122.
 * The common bytes are then printable, and it gzips to a fifth less than base64. src/backend/embedded.ts reads it.
 */
export function embeddedWasm(path) {
  const text = Buffer.from(readFileSync(path).map((byte) => 122 - byte)).toString("latin1");
  return `export default ${JSON.stringify(text)};`;
}

/** For esbuild. */
export const embedWasm = {
  name: "embed-wasm",
  setup: (bundler) => bundler.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({ contents: embeddedWasm(path) })),
};
