import embedded from "../../build/kernel.wasm";

/** The WebAssembly binary. Undoes scripts/embed.mjs. */
export function kernelBytes(): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(embedded.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = 122 - embedded.charCodeAt(i);
  return bytes;
}

/** Without AssemblyScript's loader, which would be a fortieth of what a browser has to fetch. */
export function instantiate(module: WebAssembly.Module, imports: WebAssembly.Imports): WebAssembly.Instance {
  return new WebAssembly.Instance(module, imports);
}
