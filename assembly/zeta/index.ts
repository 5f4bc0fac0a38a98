/** The kernels of zeta functions. */
export { cartierRow } from "./cartier-manin";
export { conjugate, frobeniusTraces } from "./galois-ring";
export { kedlayaBlock } from "./kedlaya";
export { schoofTrace } from "./schoof";
export { traceMatrix } from "./trace-formula";
