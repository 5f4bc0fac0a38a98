/**
 * The inner loops of assembly/machine in pure TypeScript, on typed arrays over one buffer. That folder
 * states the contract of each; the files here mirror it. Only `connect` and `buffer` are new.
 */
import { type KernelHost, setHost } from "./host";
import { resetMemory } from "./memory";

export { emit, exhausted, poll, randomWord, report } from "./host";
export {
  allocate,
  bitLength,
  buffer,
  clear,
  copy,
  copyRows,
  hashInts,
  loadByte,
  loadFloat,
  loadInt,
  loadWord,
  mark,
  quotient,
  release,
  storeByte,
  storeFloat,
  storeInt,
  storeWord,
  toInt,
  trimZeros,
} from "./memory";
export { addWords, combineWords, liftWords, multiplyAdd, reducePlane, subtractWords } from "./words";
export { addScatteredWords } from "./scattered";
export { multiplyShort } from "./short";
export { multiplyWordMatrices } from "./matrices";
export { combineByLogs, combineByTable, xorWords } from "./binary";
export {
  foldBits,
  gcdShortBits,
  multiplyBits,
  packBits,
  remainderBits,
  squareBits,
  unpackBits,
} from "./bits";
export { STRIP, addSelectedRows } from "./russians";
export { combineInts, multiplyInts, reduceInts } from "./ints";
export { addLimbs, subtractLimbs } from "./limbs";
export { dotLimbs } from "./dot";
export { accumulate, carry, floorPlane, narrow, widen } from "./planes";
export { dotFloats, subtractFloats } from "./floats";
export { LEAST_WIDTH, forward, inverse, multiplySpectra, roundRoots } from "./fft";
export { combineEight, multiplyEight } from "./montgomery";
export { shortDivisor } from "./rho";

/** Starts afresh, with an empty memory, as instantiating the WebAssembly module does. */
export function connect(host: KernelHost): void {
  setHost(host);
  resetMemory();
}
