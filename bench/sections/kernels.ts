import { isolated } from "../isolate.js";
import { KERNEL_FIELDS, type KernelField } from "../kernels.js";

export interface KernelRow {
  readonly field: KernelField;
  readonly degree: number;
  /** The ms of each backend, in the order of `KERNELS`. */
  readonly times: readonly { readonly wasm: number; readonly js: number }[];
}

export function measureKernels(): KernelRow[] {
  return (Object.keys(KERNEL_FIELDS) as KernelField[]).flatMap((field) =>
    isolated("timeKernels", field).map((times, i) => ({
      field,
      degree: KERNEL_FIELDS[field].degrees[i],
      times,
    })),
  );
}
