import type { Field } from "../../assembly/field/field.js";
import type * as exported from "../../assembly/index.js";

export type { KernelHost } from "./js/host.js";

/** The kernels that every program needs. */
export type Kernel = typeof exported;

/** Opaque: in WebAssembly it is an address. */
export type KernelField = Field;

export interface Views {
  readonly bytes: Uint8Array;
  readonly words: Uint16Array;
  readonly ints: Int32Array;
}

/** The kernels with a memory of their own. */
export interface Instance {
  readonly kernel: Kernel;
  /** The kernels that have the names of these TypeScript twins. */
  family<Family extends object>(twins: Family): Family;
  /** Views of the memory, good until the kernels next run. */
  views(): Views;
  /** Gives the memory back. */
  close(): void;
}
