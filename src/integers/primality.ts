/** Primality and roots of integers. */
import { power } from "../support/power.js";
import { checkDeadline } from "../support/watch.js";

/** The least k with |n| < 2^k. */
export function bitLength(n: bigint): number {
  const size = Math.abs(Number(n));
  if (size < 2 ** 53) return size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
  const digits = (n < 0n ? -n : n).toString(16);
  return 4 * digits.length + 28 - Math.clz32(parseInt(digits[0], 16));
}

/** For exponent ≥ 1. */
export function powMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  return power(base % modulus, exponent, (m, n) => (m * n) % modulus);
}

/** ⌊n^(1/k)⌋ for n ≥ 0 and k ≥ 1, by Newton's method from just above the root. */
export function integerRoot(n: bigint, k: number): bigint {
  if (n < 2n) return n;
  const dropped = Math.max(0, bitLength(n) - 53);
  const logarithm = (Math.log2(Number(n >> BigInt(dropped))) + dropped) / k;
  const shift = Math.max(0, Math.floor(logarithm) - 30);
  const degree = BigInt(k);
  let root = BigInt(Math.ceil(2 ** (logarithm - shift) * (1 + 1e-6))) << BigInt(shift);
  for (;;) {
    const next = ((degree - 1n) * root + n / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

/** Euler's criterion modulo one prime q ≡ 1 (mod k), which costs far less than a root. */
function mayBePower(n: bigint, k: bigint): boolean {
  let q = k + 1n;
  while (!isPrime(q)) q += k;
  return powMod(n, (q - 1n) / k, q) < 2n;
}

/** n ≥ 2 as a power with the largest possible exponent, given that no divisor of n lies between 1 and 2^leastBits. */
export function perfectPower(n: bigint, leastBits = 1): [base: bigint, exponent: number] {
  for (let k = 2, bits = bitLength(n); k * leastBits < bits; k++) {
    if (!isPrime(BigInt(k))) continue;
    checkDeadline();
    if (!mayBePower(n, BigInt(k))) continue;
    const root = integerRoot(n, k);
    if (root ** BigInt(k) !== n) continue;
    const [base, exponent] = perfectPower(root, leastBits);
    return [base, exponent * k];
  }
  return [n, 1];
}

/** n > 0 as an odd number times a power of 2. */
function oddPart(n: bigint): [odd: bigint, twos: number] {
  const twos = bitLength(n & -n) - 1;
  return [n >> BigInt(twos), twos];
}

/** The Jacobi symbol (a/n) for an odd n > 0. */
function jacobi(a: bigint, n: bigint): number {
  let sign = 1;
  for (a = ((a % n) + n) % n; a !== 0n;) {
    const [odd, twos] = oddPart(a);
    if (twos % 2 === 1 && (n % 8n === 3n || n % 8n === 5n)) sign = -sign;
    if (odd % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % odd, odd];
  }
  return n === 1n ? sign : 0;
}

/** The strong test of Miller and Rabin to the base 2, for an odd n. */
function isStrongProbablePrime(n: bigint): boolean {
  const [odd, twos] = oddPart(n - 1n);
  let x = powMod(2n, odd, n);
  if (x === 1n) return true;
  for (let i = 0; i < twos; i++, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

/** The strong Lucas test with Selfridge's parameters P = 1 and Q = (1 − D)/4, for an odd n that is no square. */
function isStrongLucasProbablePrime(n: bigint): boolean {
  let D = 5n;
  while (jacobi(D, n) !== -1) D = D > 0n ? -D - 2n : 2n - D;
  const Q = (1n - D) / 4n;
  // In Z[t]/(t² − t + Q), t^k = U_k·t − Q·U_(k−1), and its trace is V_k.
  const multiply = ([a, b]: bigint[], [c, d]: bigint[]): bigint[] => {
    const [high, low] = [a * c, b * d];
    return [((a + b) * (c + d) - low) % n, (low - Q * high) % n];
  };
  const [odd, twos] = oddPart(n + 1n);
  let t = power([1n, 0n], odd, multiply);
  if (t[0] === 0n) return true;
  for (let i = 0; i < twos; i++, t = multiply(t, t)) if ((t[0] + 2n * t[1]) % n === 0n) return true;
  return false;
}

/** Below 2^22, trial division alone is quicker than the tests. */
const TRIAL_BOUND = 2048;

/** The test of Baillie, Pomerance, Selfridge and Wagstaff: proven below 2^64, and no composite is known to pass. */
export function isPrime(n: bigint): boolean {
  if (n < TRIAL_BOUND ** 2) {
    const small = Number(n) | 0;
    if (n < 4n) return n > 1n;
    if (small % 2 === 0 || small % 3 === 0) return false;
    for (let d = 5; d * d <= small; d += 6) if (small % d === 0 || small % (d + 2) === 0) return false;
    return true;
  }
  if (n % 2n === 0n) return false;
  for (let d = 3n; d < 256n; d += 2n) if (n % d === 0n) return false;
  return isStrongProbablePrime(n) && integerRoot(n, 2) ** 2n !== n && isStrongLucasProbablePrime(n);
}
