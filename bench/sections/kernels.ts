import { strictEqual } from "node:assert";
import { isolated } from "../isolate.js";
import { KERNEL_FIELDS, type KernelField, KERNELS } from "../kernels.js";

export interface KernelRow {
  readonly field: KernelField;
  readonly degree: number;
  /** The ms of each backend, in the order of `KERNELS`. */
  readonly times: readonly { readonly wasm: number; readonly js: number }[];
}

export function measureKernels(): KernelRow[] {
  return (Object.keys(KERNEL_FIELDS) as KernelField[]).flatMap((field) => {
    const [wasm, js] = [isolated("timeKernels", field, "wasm"), isolated("timeKernels", field, "js")];
    return KERNEL_FIELDS[field].degrees.map((degree, i) => {
      const times = KERNELS.map((kernel, k) => {
        strictEqual(
          wasm[i][k].digest,
          js[i][k].digest,
          `the backends differ: ${kernel}, ${field}, degree ${degree}`,
        );
        return { wasm: wasm[i][k].ms, js: js[i][k].ms };
      });
      return { field, degree, times };
    });
  });
}
