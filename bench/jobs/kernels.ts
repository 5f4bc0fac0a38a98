import { deepStrictEqual } from "node:assert";
import { selectBackend } from "../../src/backend/backend.js";
import type { BackendName } from "../../src/backend/names.js";
import { type Poly, Polynomials } from "../../src/finite/univariate.js";
import { Random } from "../../src/support/random.js";
import { KERNEL_FIELDS, type KernelField, KERNELS, randomMonic } from "../kernels.js";
import { measureInTurns } from "../measure.js";

/** The kernels on random residues modulo a random polynomial of this degree. */
function kernels(P: Polynomials, degree: number): Record<(typeof KERNELS)[number], () => Poly> {
  const random = new Random(degree);
  const [f, g] = [P.random(degree, random), P.random(degree, random)];
  const modulus = randomMonic(P, degree, random);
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

/** For each of the field's degrees, the ms of each kernel. */
export function timeKernels(field: KernelField): Record<BackendName, number>[][] {
  const { spec, degrees } = KERNEL_FIELDS[field];
  const rings = [selectBackend("wasm"), selectBackend("js")].map((backend) => new Polynomials(spec, backend));
  return degrees.map((degree) => {
    const works = rings.map((P) => kernels(P, degree));
    return KERNELS.map((kernel) => {
      const [wasm, js] = measureInTurns(
        works.map((work) => work[kernel]),
        { warmMs: 60, timeMs: 50, runs: 3 },
      );
      deepStrictEqual(wasm.result, js.result, `the backends differ: ${kernel}, ${field}, degree ${degree}`);
      return { wasm: wasm.ms, js: js.ms };
    });
  });
}
