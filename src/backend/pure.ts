/** The pure-TypeScript backend: the portable part of assembly/, bundled over the machine in js/. */
import * as kernel from "../../assembly/index.js";
import type { KernelHost, Instance } from "./instance.js";
import { connect } from "./js/machine.js";
import { resetMemory, views } from "./js/memory.js";

export function startJs(host: KernelHost): Instance {
  connect(host);
  // A plain copy: the namespace object would cost a getter on each call.
  return { kernel: { ...kernel }, family: (twins) => twins, views: () => views, close: resetMemory };
}
