/** Stands for ../embedded.ts in the builds for Node, which can decode the binary without a loop. */
import { instantiateSync } from "@assemblyscript/loader";
import type * as embedded from "../embedded.js";

/** The build puts the binary here. */
declare const KERNEL_BASE64: string;
const binary = Buffer.from(KERNEL_BASE64, "base64");

export const kernelBytes: typeof embedded.kernelBytes = () => binary;

/** The loader wraps each export in a closure, so the raw instance is used. */
export const instantiate: typeof embedded.instantiate = (module, imports) =>
  instantiateSync(module, imports).instance;
