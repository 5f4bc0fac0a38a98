/** What the kernel benchmarks cover. */
import type { FieldSpec } from "../src/support/scalars.js";
import type { Poly, Polynomials } from "../src/finite/univariate.js";
import type { Random } from "../src/support/random.js";

const prime = (characteristic: bigint): FieldSpec => ({ characteristic, modulus: undefined });

export const KERNEL_FIELDS = {
  "GF(2)": { spec: prime(2n), degrees: [64, 1024, 16384] },
  "GF(13)": { spec: prime(13n), degrees: [32, 256, 2048] },
  "GF(65521)": { spec: prime(65521n), degrees: [32, 256, 2048] },
  "GF(2³¹ − 1)": { spec: prime(2n ** 31n - 1n), degrees: [32, 256] },
  "GF(2⁶¹ − 1)": { spec: prime(2n ** 61n - 1n), degrees: [32, 256] },
  "GF(2²⁵⁵ − 19)": { spec: prime(2n ** 255n - 19n), degrees: [16, 64] },
  "GF(2⁸)": {
    spec: { characteristic: 2n, modulus: [1n, 0n, 1n, 1n, 1n, 0n, 0n, 0n, 1n] },
    degrees: [32, 256],
  },
  "GF(3⁵)": { spec: { characteristic: 3n, modulus: [1n, 2n, 0n, 0n, 0n, 1n] }, degrees: [32, 256] },
} satisfies Record<string, { spec: FieldSpec; degrees: number[] }>;

export type KernelField = keyof typeof KERNEL_FIELDS;

export const KERNELS = ["product", "reduction", "b^(q⁴−1)", "Frobenius step", "gcd"] as const;

export function randomMonic(P: Polynomials, degree: number, random: Random): Poly {
  return P.add(P.fromCoefficients([...Array<Poly>(degree).fill([]), P.one]), P.random(degree, random));
}
