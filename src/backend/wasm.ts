import { instantiateSync } from "@assemblyscript/loader";
import binary from "../../build/kernel.wasm";
import { DedekindError } from "../support/errors.js";
import type { KernelHost, Instance, Kernel, Views } from "./instance.js";

/** Undefined where WebAssembly is missing, lacks SIMD, or is forbidden by a content security policy. */
export function compileWasm(): WebAssembly.Module | undefined {
  try {
    return new WebAssembly.Module(binary);
  } catch {
    return undefined;
  }
}

/** An instance reserves some 10 GB of addresses, which `ulimit -v` may deny it. */
function tryInstance(module: WebAssembly.Module, host: KernelHost): WebAssembly.Instance {
  try {
    // The loader wraps each export in a closure, so the raw instance is used.
    return instantiateSync(module, { host: { ...host } }).instance;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new DedekindError("LIMIT", 'WebAssembly cannot get its memory here; choose the backend "js"');
  }
}

export function startWasm(module: WebAssembly.Module, host: KernelHost): Instance {
  const { exports } = tryInstance(module, host);
  const memory = exports.memory as WebAssembly.Memory;
  const view = (): Views => ({
    bytes: new Uint8Array(memory.buffer),
    words: new Uint16Array(memory.buffer),
    ints: new Int32Array(memory.buffer),
  });
  let views = view();
  // asconfig.json lists the entry of every family, so the module exports each of their kernels.
  const all: object = { ...exports };
  return {
    kernel: all as Kernel,
    family: <Family>() => all as Family,
    // Growing detaches the old buffer, whose views then have length 0.
    views: () => (views.words.length > 0 ? views : (views = view())),
    close: () => undefined,
  };
}
