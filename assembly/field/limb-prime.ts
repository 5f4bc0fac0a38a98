import {
  accumulate,
  allocate,
  carry,
  clear,
  dotLimbs,
  floorPlane,
  loadFloat,
  loadWord,
  mark,
  narrow,
  quotient,
  randomWord,
  release,
  storeFloat,
  storeWord,
  toInt,
  widen,
} from "machine";
import { Natural, greatest, inverseModulo, least } from "../integers";
import { planeStride } from "../poly/spectra";
import { CACHE_BYTES, DOT_COLUMNS, limbCutoffs } from "../tuning";
import { spend } from "../work";
import { DigitPrime } from "./digit-prime";
import { inverseDigits } from "./divsteps";

/** The integer in so many words, divided by the weight of the top word. */
function scaledValue(words: i32, digits: i32): f64 {
  let value: f64 = 0;
  for (let j = 0; j < digits; j++) value = value / 65536 + loadWord(words + 2 * j);
  return value;
}

/** More than the error of an estimated quotient, which is below 2^26 and has 300 roundings at most. */
const ESTIMATE_BIAS: f64 = 1.0 / 65536;

/**
 * GF(p) for p > 2^32, with L digits of 16 bits. Products are summed
 * as planes of floats, where 2^20 products of digits fit before anything is carried or reduced.
 */
export class LimbPrime extends DigitPrime {
  /** For each digit j, that of 2^(16t) mod p for t = L … 2L, and that of −p. */
  private foldDigits: i32 = 0;
  /** For each digit, the first of those that is not zero, and the end of them: near a power of 2 few are. */
  private bands: i32 = 0;
  /** For each plane t, (2^(16t) mod p) / p. */
  private fractions: i32 = 0;
  /** For `dotLimbs`: −1/p modulo 2^16, and the residue of R². */
  private inverse: i32 = 0;
  private radixSquared: i32 = 0;

  constructor(p: Natural) {
    super(p, limbCutoffs(p.bits));
    const digits = this.digits;
    const scaled = scaledValue(p.data, digits);
    this.foldDigits = allocate(digits * (digits + 2), 8);
    this.fractions = allocate(2 * digits + 1, 8);
    this.bands = allocate(digits, 4);
    clear(this.bands, 4 * digits);
    const fold = this.zeros(1);
    storeWord(fold + 2 * digits - 2, 1);
    for (let t = 0; t <= digits; t++) {
      for (let bit = 0; bit < 16; bit++) this.add(fold, fold, fold, 1);
      storeFloat(this.fractions + 8 * (digits + t), scaledValue(fold, digits) / scaled);
      for (let j = 0; j < digits; j++) {
        const digit = loadWord(fold + 2 * j);
        const band = this.bands + 4 * j;
        storeFloat(this.foldDigits + 8 * (j * (digits + 2) + t), digit);
        if (digit > 0) storeWord(band + 2, t + 1);
        else if (loadWord(band + 2) == 0) storeWord(band, t + 1);
      }
    }
    for (let t = digits - 1, fraction = 1 / scaled; t >= 0; t--, fraction /= 65536) {
      storeFloat(this.fractions + 8 * t, fraction);
      storeFloat(this.foldDigits + 8 * (t * (digits + 2) + digits + 1), -loadWord(p.data + 2 * t));
    }
    for (let bit = 32 * digits; bit < 16 * this.size + 64; bit++) this.add(fold, fold, fold, 1);
    this.radixSquared = fold;
    this.inverse = 65536 - toInt(inverseModulo(loadWord(p.data), 65536));
  }

  /** Σ a[i]·b[i] / R, with Montgomery's R. The target may be among the operands. */
  dot(target: i32, a: i32, aStride: i32, b: i32, bStride: i32, count: i32): void {
    dotLimbs(target, a, aStride, b, bStride, count, this.characteristic.data, this.size, this.inverse);
  }

  /** target = R·a on n elements; the target may be a. */
  timesRadix(target: i32, a: i32, n: i32): i32 {
    for (let i = 0; i < n * this.size; i += this.size)
      this.dot(target + i, a + i, 0, this.radixSquared, 0, 1);
    return target;
  }

  override multiply(target: i32, a: i32, aLength: i32, b: i32, bLength: i32, from: i32, to: i32): void {
    if (aLength < bLength) {
      this.multiply(target, b, bLength, a, aLength, from, to);
    } else if (bLength >= this.cutoffs.product || to - from > 2 * DOT_COLUMNS) {
      super.multiply(target, a, aLength, b, bLength, from, to);
    } else {
      const start = mark();
      const size = this.size;
      const scaled = this.timesRadix(allocate(bLength, size), b, bLength);
      for (let k = from; k < to; k++, target += size) {
        const first = greatest(k - aLength + 1, 0);
        this.dot(
          target,
          scaled + first * size,
          size,
          a + (k - first) * size,
          -size,
          least(k + 1, bLength) - first,
        );
      }
      release(start);
      spend(aLength * size * size);
    }
  }

  /**
   * For entries below 2^52. The planes from L on are carried down to 16 bits, and replaced by their
   * residues; one more sum over the planes estimates the quotient of the result by p. The estimate is biased
   * upwards, so the remainder is below p, and now and then a little below 0.
   */
  reduce(target: i32, planes: i32, stride: i32, n: i32, _width: i32): void {
    const digits = this.digits;
    const high = planes + digits * stride;
    const estimate = planes + (2 * digits + 1) * stride;
    for (let t = 2 * digits - 1; t < this.workPlanes; t++) clear(planes + t * stride, 8 * n + 8);
    carry(planes, stride, 2 * digits + 1, n);
    const first = greatest(digits - 4, 0);
    accumulate(
      estimate,
      n,
      this.fractions + 8 * first,
      8,
      planes + first * stride,
      stride,
      2 * digits + 1 - first,
    );
    floorPlane(estimate, n, ESTIMATE_BIAS);
    for (let j = 0; j < digits; j++) {
      const weights = this.foldDigits + 8 * j * (digits + 2);
      const from = loadWord(this.bands + 4 * j);
      const to = loadWord(this.bands + 4 * j + 2);
      const isWhole = to > digits;
      accumulate(
        planes + j * stride,
        n,
        weights + 8 * from,
        8,
        high + from * stride,
        stride,
        (isWhole ? to + 1 : to) - from,
      );
      if (!isWhole) accumulate(planes + j * stride, n, weights + 8 * (digits + 1), 8, estimate, stride, 1);
    }
    carry(planes, stride, digits, n);
    if (this.size > 2 * digits + 2) clear(target, n * this.size);
    narrow(target, this.size, n, planes, stride, digits);
    for (let i = 0; i < n; i++)
      if (loadFloat(high - stride + 8 * i) < 0) this.addPrime(target + i * this.size);
  }

  private addPrime(element: i32): void {
    for (let j = 0, sum = 0; j < ((2 * this.digits + 2) & ~3); j += 2, sum >>= 16) {
      sum += loadWord(element + j) + loadWord(this.characteristic.data + j);
      storeWord(element + j, sum);
    }
  }

  combine(target: i32, n: i32, addend: i32, scalars: i32, rows: i32, stride: i32, count: i32): void {
    if (n > DOT_COLUMNS || count > 4 * DOT_COLUMNS) {
      this.combineLines(target, n, addend, scalars, 1, rows, stride, count);
      return;
    }
    const start = mark();
    const size = this.size;
    const scaled = this.timesRadix(allocate(count, size), scalars, count);
    const sums = addend ? allocate(n, size) : target;
    for (let j = 0; j < n * size; j += size) this.dot(sums + j, scaled, size, rows + j, stride, count);
    if (addend) this.add(target, addend, sums, n);
    release(start);
    spend(n * size * size);
  }

  override multiplyMatrices(target: i32, n: i32, scalars: i32, height: i32, rows: i32, count: i32): void {
    this.combineLines(target, n, 0, scalars, height, rows, n * this.size, count);
  }

  /** `combine` for several lines of scalars, over columns few enough that their planes stay in the cache. */
  private combineLines(
    target: i32,
    n: i32,
    addend: i32,
    scalars: i32,
    height: i32,
    rows: i32,
    stride: i32,
    count: i32,
  ): void {
    const start = mark();
    const size = this.size;
    const digits = this.digits;
    const block = least(greatest(quotient(CACHE_BYTES >> 3, digits * (count + 2)) & ~7, 8), (n + 7) & ~7);
    const weightStride = planeStride(height * count);
    const rowStride = planeStride(block * count);
    const sumStride = planeStride(block);
    const weights = allocate(digits, weightStride);
    const rowPlanes = allocate(digits, rowStride);
    const sums = allocate(this.workPlanes, sumStride);
    widen(weights, weightStride, digits, scalars, size, height * count);
    clear(rowPlanes, digits * rowStride);
    for (let column = 0; column < n; column += block) {
      const width = least(block, n - column);
      for (let i = 0; i < count; i++) {
        widen(rowPlanes + 8 * i * block, rowStride, digits, rows + i * stride + column * size, size, width);
      }
      for (let line = 0; line < height; line++) {
        clear(sums, this.workPlanes * sumStride);
        if (addend) widen(sums, sumStride, digits, addend + column * size, size, width);
        for (let t = 0; t < 2 * digits - 1; t++) {
          const first = greatest(t - digits + 1, 0);
          const pairs = least(t, digits - 1) - first + 1;
          const weight = weights + first * weightStride + 8 * line * count;
          const row = rowPlanes + (t - first) * rowStride;
          const sum = sums + t * sumStride;
          // A double sum over digits and rows, with the longer one inside.
          if (count >= pairs) {
            for (let j = 0; j < pairs; j++)
              accumulate(sum, width, weight + j * weightStride, 8, row - j * rowStride, 8 * block, count);
          } else {
            for (let i = 0; i < count; i++)
              accumulate(sum, width, weight + 8 * i, weightStride, row + 8 * i * block, -rowStride, pairs);
          }
        }
        this.reduce(target + (line * n + column) * size, sums, sumStride, width, 8);
        spend(digits * rowStride);
      }
    }
    release(start);
  }

  invert(target: i32, a: i32): void {
    this.reduceDigits(target, mark(), inverseDigits(a, this.characteristic.data, this.digits), this.digits);
  }

  randomize(target: i32, n: i32): void {
    for (let i = 0; i < n; i++) {
      const start = mark();
      const values = allocate(this.digits + 1, 8);
      for (let t = 0; t <= this.digits; t++) storeFloat(values + 8 * t, randomWord());
      this.reduceDigits(target + i * this.size, start, values, this.digits + 1);
    }
  }

  /** Reduces one integer given by its digits as floats, and releases the memory from `start`. */
  private reduceDigits(target: i32, start: i32, values: i32, count: i32): void {
    const stride = planeStride(1);
    const planes = allocate(this.workPlanes, stride);
    clear(planes, this.workPlanes * stride);
    for (let t = 0; t < count; t++) storeFloat(planes + t * stride, loadFloat(values + 8 * t));
    this.reduce(target, planes, stride, 1, 8);
    release(start);
  }
}
