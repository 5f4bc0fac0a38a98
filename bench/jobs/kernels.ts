import { createHash } from "node:crypto";
import { selectBackend } from "../../src/backend/backend.js";
import type { BackendName } from "../../src/backend/names.js";
import { type Poly, Polynomials } from "../../src/poly/univariate.js";
import { Random } from "../../src/random.js";
import { KERNEL_FIELDS, type KernelField, KERNELS } from "../kernels.js";
import { measure } from "../measure.js";

export interface KernelTime {
  readonly ms: number;
  /** A hash of the result, to compare the backends by. */
  readonly digest: string;
}

/** The kernels on random residues modulo a random polynomial of this degree. */
function kernels(P: Polynomials, degree: number): Record<(typeof KERNELS)[number], () => Poly> {
  const random = new Random(degree);
  const [f, g] = [P.random(degree, random), P.random(degree, random)];
  const modulus = P.add(
    P.fromCoefficients([...Array<Poly>(degree).fill([]), P.one]),
    P.random(degree, random),
  );
  const product = P.multiply(f, g);
  const exponent = P.order ** 4n - 1n;
  return {
    product: () => P.multiply(f, g),
    reduction: () => P.remainder(product, modulus),
    "b^(q⁴−1)": () => P.powMod(f, exponent, modulus),
    "Frobenius step": () => P.powMod(f, P.order, modulus),
    gcd: () => P.gcd(modulus, f),
  };
}

/** For each of the field's degrees, the time of each kernel. */
export function timeKernels(field: KernelField, backend: BackendName): KernelTime[][] {
  const { spec, degrees } = KERNEL_FIELDS[field];
  const P = new Polynomials(spec, selectBackend(backend));
  return degrees.map((degree) => {
    const work = kernels(P, degree);
    return KERNELS.map((kernel) => {
      const { ms, result } = measure(work[kernel], { warmMs: 80, timeMs: 100, runs: 3 });
      return { ms, digest: createHash("sha256").update(result.join()).digest("hex") };
    });
  });
}
