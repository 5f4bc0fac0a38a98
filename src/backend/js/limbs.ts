/** Vectors of n residues modulo a large p. Each limb of 32 bits goes in halves, to keep a carry in range. */
import { views } from "./memory";

/** target = a + sign·b − (p & bias), and p more where that is negative. */
function addSigned(
  target: number,
  a: number,
  b: number,
  n: number,
  p: number,
  size: number,
  sign: number,
  bias: number,
): void {
  const { ints } = views;
  const first = p >> 2;
  const end = (p + size) >> 2;
  for (let t = target >> 2, i = a >> 2, j = b >> 2; n > 0; n--) {
    let carry = 0;
    for (let k = first; k < end; k++, t++, i++, j++) {
      const x = ints[i];
      const y = ints[j];
      const z = ints[k] & bias;
      const low = (x & 0xffff) + Math.imul(sign, y & 0xffff) - (z & 0xffff) + carry;
      const high = (x >>> 16) + Math.imul(sign, y >>> 16) - (z >>> 16) + (low >> 16);
      ints[t] = (low & 0xffff) | (high << 16);
      carry = high >> 16;
    }
    // The carry is now 0 or −1, a mask: a branch here would be mispredicted half the time.
    for (let k = first, at = t - (size >> 2), high = 0; k < end; k++, at++) {
      const x = ints[at];
      const z = ints[k] & carry;
      const low = (x & 0xffff) + (z & 0xffff) + (high >> 16);
      high = (x >>> 16) + (z >>> 16) + (low >> 16);
      ints[at] = (low & 0xffff) | (high << 16);
    }
  }
}

export function addLimbs(target: number, a: number, b: number, n: number, p: number, size: number): void {
  addSigned(target, a, b, n, p, size, 1, -1);
}

export function subtractLimbs(
  target: number,
  a: number,
  b: number,
  n: number,
  p: number,
  size: number,
): void {
  addSigned(target, a, b, n, p, size, -1, 0);
}
