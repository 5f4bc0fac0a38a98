import type { Field } from "../../assembly/field/field.js";
import type * as exported from "../../assembly/index.js";
import type * as ofIntegers from "../../assembly/integer/index.js";
import type * as ofOrders from "../../assembly/order/index.js";
import type * as ofTables from "../../assembly/tables.js";

export type { Host } from "./js/host.js";

export type OrderKernels = typeof ofOrders;
export type IntegerKernels = typeof ofIntegers;

/**
 * The pure-TypeScript backend leaves the kernels of function fields and of integers to those who call them,
 * and has no tables.
 */
export type Kernel = typeof exported & Partial<OrderKernels & IntegerKernels & typeof ofTables>;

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
  /** Views of the memory, good until the kernels next run. */
  views(): Views;
  /** Gives the memory back. */
  close(): void;
}
