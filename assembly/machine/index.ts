/**
 * The inner loops, in SIMD, on raw memory. All other kernel code is portable: it imports "machine", which
 * is this folder in WebAssembly and src/backend/js in pure TypeScript. The contracts stand here.
 *
 * Pointers and strides count bytes. A loop may read up to 64 bytes past an operand. It writes exactly
 * the words that it is asked for, but may fill a plane with junk up to a multiple of 8 entries.
 * Words lie at even addresses, floats at multiples of 8, and limbs, logarithms and the operands of
 * `remainderBits` at multiples of 4: typed arrays need it.
 *
 * The hottest loops test at the bottom. V8 moves a constant or a division out of a loop only if the body is sure to
 * run, and would otherwise compute it again in each pass.
 */
export { emit, exhausted, poll, randomWord, report } from "./host";
export {
  allocate,
  bitLength,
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
export { LEAST_WIDTH, forward, inverse, roundRoots } from "./fft";
export { multiplySpectra } from "./spectra";
export { combineEight, multiplyEight } from "./montgomery";
export { shortDivisor } from "./rho";
