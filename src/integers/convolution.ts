/** The product of polynomials with integer coefficients, given by rising power. */
import { checkDeadline } from "../support/watch.js";
import { checkSize, engineHolds, height } from "./euclid.js";

/** With no more terms than this in one factor, packing costs more than it saves. */
const FEW_TERMS = 16;

/** A product of integers up to this long is over before a time-out is missed by much. */
const PACKED_BITS = 2 ** 26;

/** The powers whose coefficient is not zero. */
export function support(f: readonly bigint[]): number[] {
  const powers: number[] = [];
  for (let i = 0; i < f.length; i++) if (f[i] !== 0n) powers.push(i);
  return powers;
}

/** The value at 2^bits of the `length` coefficients from `start` on. */
function pack(f: readonly bigint[], start: number, length: number, bits: number): bigint {
  if (length === 1) return f[start];
  const half = length >> 1;
  return pack(f, start, half, bits) + (pack(f, start + half, length - half, bits) << BigInt(half * bits));
}

/** Appends the `length` signed digits of n in base 2^bits, each of which is below 2^(bits − 2) in size. */
function unpack(n: bigint, length: number, bits: number, digits: bigint[]): bigint[] {
  if (length === 1) {
    digits.push(n);
    return digits;
  }
  const half = length >> 1;
  const low = BigInt.asIntN(half * bits, n);
  unpack(low, half, bits, digits);
  return unpack((n - low) >> BigInt(half * bits), length - half, bits, digits);
}

/** One product of integers (Kronecker), or several if that would be too long. */
function packedProduct(f: readonly bigint[], g: readonly bigint[], bits: number): bigint[] {
  if (f.length < g.length) return packedProduct(g, f, bits);
  checkDeadline();
  const length = f.length + g.length - 1;
  if (length * bits <= PACKED_BITS && engineHolds(length * bits)) {
    return unpack(pack(f, 0, f.length, bits) * pack(g, 0, g.length, bits), length, bits, []);
  }
  const half = f.length >> 1;
  const product = packedProduct(f.slice(0, half), g, bits);
  packedProduct(f.slice(half), g, bits).forEach(
    (c, i) => (product[half + i] = c + (product[half + i] ?? 0n)),
  );
  return product;
}

/** The bits that hold any coefficient of f·g and its sign, if it is a sum of so many products at most. */
function productBits(f: readonly bigint[], g: readonly bigint[], overlap: number): number {
  return height(f) + height(g) + 34 - Math.clz32(Math.max(overlap - 1, 0));
}

/** Term by term if f or g is short or sparse, and otherwise packed. An empty list stands for zero. */
export function convolution(f: readonly bigint[], g: readonly bigint[]): bigint[] {
  if (f.length === 0 || g.length === 0) return [];
  const [left, right] = [support(f), support(g)];
  if (left.length < right.length) return convolution(g, f);
  const overlap = right.length;
  const length = f.length + g.length - 1;
  if (overlap > FEW_TERMS && left.length * right.length > length)
    return packedProduct(f, g, productBits(f, g, overlap));
  const product = new Array<bigint>(length).fill(0n);
  for (const i of left) {
    checkDeadline();
    for (const j of right) product[i + j] += f[i] * g[j];
  }
  return product;
}

/** The same, or `LIMIT` if the product would be too large for a polynomial over the rationals. */
export function checkedConvolution(f: readonly bigint[], g: readonly bigint[]): bigint[] {
  const [m, n] = [support(f).length, support(g).length];
  checkSize(Math.min(f.length + g.length - 1, m * n), productBits(f, g, Math.min(m, n)));
  return convolution(f, g);
}
